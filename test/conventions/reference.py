"""Prints reference.csv: S, T and Tbar from a dispersion integral, which does not use the differential equations.

    python3 test/conventions/reference.py > test/conventions/reference.csv     # needs mpmath

S(x,y,z) is the bubble B(x,σ), folded with the spectral density of B(y,z) and subtracted twice at s = 0, where it is
the vacuum integral I. The values belong to the doubles nearest to the inputs. An empty cell is infinite.
"""

from mpmath import diff, expjpi, inf, log, mp, mpf, nstr, pi, polylog, quad, sqrt

mp.dps = 200  # The closed forms cancel heavily at large σ and at the stand-in for a zero mass.
TINY = mpf(10) ** -90

POINTS = """
1,81,40000,66150,44100  2,3,5,-7,11  2,3,5,7,0.5  2,3,5,100,3  5,2,3,0,1  1,1,1,9,1  1,1,1,1,2  1,4,9,36,7
1e-8,1,1e4,12000,100  3,5,7,-1e9,2  3,5,7,1e9,2  3,5,7,1e-9,2
4,9,0.25,25,3  4,9,0.25,25.000000000000004,3  4,9,0.25,24.999999999999996,3  4,9,0.25,1,3  1.21,4.41,3,10.24,5
2,2,2,18,1  2,8,0.5,18,1  2,8,0,18,1
0,2,3,-4,5  2,0,3,4,5  2,3,0,40,5  0,9,16,49,2  0,9,16,1,2  0,2,2,0,3  0,2,3,0,3
""".split()


def vacuum(x, y, z, qq):
    """I(x,y,z) = S at s = 0."""
    x, y, z = sorted([x, y, z])
    lx, ly, lz = (log(m / qq) for m in (x, y, z))
    r = sqrt(x * x + y * y + z * z - 2 * (x * y + y * z + z * x))
    a, b = (z + x - y - r) / (2 * z), (z + y - x - r) / (2 * z)
    xi = r * (2 * log(a) * log(b) - log(x / z) * log(y / z) - 2 * polylog(2, a) - 2 * polylog(2, b) + pi**2 / 3)
    logs = (x - y - z) * ly * lz + (y - x - z) * lx * lz + (z - x - y) * lx * ly
    return (logs / 2 + 2 * (x * lx + y * ly + z * lz) - 5 * (x + y + z) / 2 - xi / 2).real


def roots(x, y, s):
    """Of t·x + (1−t)·y − t·(1−t)·s, in t."""
    gap = sqrt((s + y - x) ** 2 - 4 * s * y)
    return (s + y - x + gap) / (2 * s), (s + y - x - gap) / (2 * s)


def bubble(x, y, s, qq):
    """B(x,y) for a complex y or s that keeps the roots off the segment from 0 to 1."""
    return 2 - log(x / qq) + sum(t * log(1 - 1 / t) for t in roots(x, y, s))


def bubble_slope(x, y, s):
    """−∂B(x,y)/∂x"""
    a, b = roots(x, y, s)
    return (a * log(1 - 1 / a) - b * log(1 - 1 / b)) / (s * (a - b))


def folded(y, z, s, kernel):
    """∫ dσ ρ(σ)·kernel(σ), along a ray in the lower half plane, which stands for s + i0."""
    threshold, pseudo, direction = (sqrt(y) + sqrt(z)) ** 2, (sqrt(y) - sqrt(z)) ** 2, expjpi(mpf(-1) / 4)

    def integrand(u):
        with mp.workdps(400):
            step = threshold * direction * mp.exp(u)
            sigma = threshold + step
            return step * sqrt(step) * sqrt(sigma - pseudo) / sigma * kernel(sigma)

    with mp.workdps(30):
        return quad(integrand, [-170, -130, -100, *range(-80, 90, 4)], method="gauss-legendre")


def S(x, y, z, s, qq):
    def kernel(sigma):
        ratio = log(x / sigma)
        at_zero = 1 - (x * log(x) - sigma * log(sigma)) / (x - sigma)
        slope = (x * x - sigma * sigma - 2 * x * sigma * ratio) / (2 * (x - sigma) ** 3)
        return bubble(x, sigma, s, 1) - at_zero - s * slope

    slope = x / 2 * diff(lambda m: vacuum(m, y, z, qq), x, 2) - mpf(1) / 8
    return vacuum(x, y, z, qq) + (s * slope + folded(y, z, s, kernel) if s else 0)


def T(x, y, z, s, qq):
    def kernel(sigma):
        return bubble_slope(x, sigma, s) - (x - sigma - sigma * log(x / sigma)) / (x - sigma) ** 2

    return -diff(lambda m: vacuum(m, y, z, qq), x, h=x * TINY**0.5) + (folded(y, z, s, kernel) if s else 0)


def basis(x, y, z, s, qq):
    """S, the three T and the three Tbar."""
    squares = [m or TINY for m in (x, y, z)]
    cycles = [squares[i:] + squares[:i] for i in range(3)]
    ts = [T(*cycle, s, qq) for cycle in cycles]
    bars = [t + bubble(b, c, s + 1j * TINY * (abs(s) or 1), qq) * log(a / qq) for t, (a, b, c) in zip(ts, cycles)]
    return [S(*sorted(squares, reverse=True), s, qq), *(t if m else inf for t, m in zip(ts, (x, y, z))), *bars]


def cells(value):
    if value == inf:
        return ["", ""]
    imaginary = value.imag if abs(value.imag) > 1e-20 * abs(value) else 0  # Less is the quadrature's noise.
    return [nstr(part, 20) for part in (value.real, imaginary)]


if __name__ == "__main__":
    names = "S Tx Ty Tz Tbarx Tbary Tbarz".split()
    print("x,y,z,s,qq", *(f"{name}_{part}" for name in names for part in ("re", "im")), sep=",")
    for point in POINTS:
        values = basis(*(mpf(float(text)) for text in point.split(",")))
        print(point, *(cell for value in values for cell in cells(value)), sep=",", flush=True)
