"""The installed package of examples/hypergeometric, where F(1,1;2;z) = −log(1−z)/z."""

from unittest import TestCase

import hypergeometric as solver
import numpy as np
from numpy.testing import assert_allclose

raises = TestCase().assertRaisesRegex
parameters, z = {"a": 1, "b": 1, "c": 2}, np.array([-3, 0.5, 3])
below = -np.log(1 - z + 0j) / z

result = solver.solve(parameters, z, derivatives=True, side="below")
assert_allclose(result["F"].value, below, rtol=1e-13)
assert_allclose(result["F"].derivative, result["H"].value, rtol=1e-12)
assert_allclose(solver.scan(parameters, z)["F"].value, below.conj(), rtol=1e-13)
around = solver.solve(parameters, 0.5, via=[1 + 1j, 2, 1 - 1j])
assert_allclose(around["F"].value, below[1] + 4j * np.pi, rtol=1e-13)
assert_allclose(solver.solve({"a": [1j, 2], "b": 3, "c": 3}, 0.5)["F"].value, [2**1j, 4], rtol=1e-13)

with raises(ValueError, "b must be finite"):
    solver.solve({**parameters, "b": np.nan}, 1)
with raises(ValueError, "the parameters must be"):
    solver.solve({"a": 1}, 1)
with raises(ValueError, "via must have from 0 to"):
    solver.solve(parameters, 1, via=np.ones(99))
print("done")
