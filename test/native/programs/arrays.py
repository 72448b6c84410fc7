"""The installed package, with NumPy's arrays."""

from concurrent.futures import ThreadPoolExecutor
from unittest import TestCase

import numpy as np
import sunrise_integrals as si
from numpy.testing import assert_allclose, assert_array_equal

raises = TestCase().assertRaisesRegex
x, s = np.array([[0.0], [1.0]]), np.array([-5, 30, 8 - 2j])

basis = si.self_energy([x, 2, 3, 4, 5], s, 1, derivatives=True)
assert basis.value.shape == (2, 3, len(si.FUNCTIONS)) and basis.converged.shape == (2, 3) and basis.converged.all()
assert_allclose(basis["Uxzuv"].value, si.U(x, 3, 4, 5, s, 1).value, rtol=2e-12)
assert_allclose(basis["Bxz"].derivative, si.dBds(x, 3, s, 1).value, rtol=2e-12)
assert np.isinf(basis["Txuv"].value[0].real).all() and (basis["M"].error.real > 0).all()

strided = np.linspace(-20, 80, 40).reshape(5, 8)[:, ::2].T
scanned = si.scan([1, 2, 3, 4, 5], strided, 1)
assert_allclose(scanned.value, si.self_energy([1, 2, 3, 4, 5], strided, 1).value, atol=1e-10)
assert_array_equal(si.bold_S([1, 3], 2, 3, 30, 1).value[:, 2], [-3, -4])
assert si.A(1, 1).value == -1 and si.self_energy([1, 2, 3, 4, 5], 30, 1)["M"].value.shape == ()
assert si.A([], 1).value.shape == (0,) and si.scan([1, 2, 3, 4, 5], [], 1).value.shape == (0, len(si.FUNCTIONS))

missed = si.S(1, 2, 3, 30, 1, accuracy=1e-25)
assert not missed.converged and missed.status == si.Status.ROUNDED and "double" in si.Status.ROUNDED.text

with raises(ValueError, "mass y must not be negative, but is -2"):
    si.B(1, [2, -2], 3, 1)
with raises(TypeError, "x must hold real numbers"):
    si.A(1j, 1)
with raises(TypeError, "s must hold real numbers"):
    si.scan([1, 2, 3, 4, 5], [1j], 1)
with raises(ValueError, "squares must be"):
    si.self_energy([1, 2, 3], 1, 1)
with raises(KeyError, "no function is called 'W'"):
    basis["W"]

with ThreadPoolExecutor(3) as pool:
    assert_array_equal(list(pool.map(lambda point: si.M(1, 2, 3, 4, 5, point).value, s)), si.M(1, 2, 3, 4, 5, s).value)
print("done")
