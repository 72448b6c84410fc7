import numpy as np
import sunrise_integrals as si

s = np.array([10, 20, 30])
basis = si.self_energy([1, 2, 3, 4, 5], s, qq=1)
bubble = si.B(1, 3, s, qq=1)
assert basis.converged.all() and bubble.converged.all()
for name, value in ("M", basis["M"].value[2]), ("B", bubble.value[2]):
    print(f"{name} = {value.real:.11f} {value.imag:.11f}")
