"""Writes closed-forms.csv: python3 closed-forms.py > closed-forms.csv (needs mpmath).

Every value is a quadrature or a difference quotient of quadratures, so none shares a closed form with the spec.
An empty value is one that diverges.
"""
from mpmath import exp, expm1, log, log1p, mp, mpc, mpf, nstr, pi, quad, sinh, sqrt, zeta

mp.dps = 60
QQ = mpf(3)
STEP = mpf(10) ** -11
# Stands in for a zero mass where a formula below takes its logarithm.
TINY = mpf(10) ** -30


def log_below(w):
    return log(-w) - 1j * pi if w.imag == 0 and w.real < 0 else log(w)


def lam(x, y, z):
    return x * x + y * y + z * z - 2 * (x * y + y * z + z * x)


def tadpoles(x):
    if x == 0:
        return {"A": 0, "Ap": None, "Aeps": 0}
    l = log_below(x / QQ)
    series = mp.taylor(lambda e: -x * exp(e * (mp.euler - l)) * mp.gamma(1 + e) / (1 - e), 0, 2)
    return {"A": series[1], "Ap": l, "Aeps": series[2]}


def bubbles(x, y, s):
    """Feynman-parameter integrals. Above the threshold the contour leaves the real axis."""
    if x == y == s == 0:
        return dict.fromkeys(["B", "Bp", "dBds", "Beps", "Bepsp"])
    threshold = (sqrt(x) + sqrt(y)) ** 2
    bend = 1 / s.real if s.real > threshold and abs(s.imag) < 1e-3 else 0
    bend *= -1 if s.imag < 0 else 1
    vertex = ((s - x + y) / (2 * s)).real if s else 0
    points = sorted({0, 1, *[t for t in (vertex, 1e-8, 1e-4, 1 - 1e-4, 1 - 1e-8) if 0 < t < 1]})

    def integral(f):
        def along(u):
            slope = (x - y - s + 2 * u * s).real
            t = u - 1j * bend * u * (1 - u) * slope
            dt = 1 - 1j * bend * ((1 - 2 * u) * slope + 2 * u * (1 - u) * s.real)
            d = t * x + (1 - t) * y - t * (1 - t) * s
            return f(t, d, log_below(d / QQ)) * dt if d else 0

        return quad(along, points)

    smooth = s != threshold
    return {
        "B": integral(lambda t, d, l: -l),
        "Bp": integral(lambda t, d, l: -t / d) if smooth and x else None,
        "dBds": integral(lambda t, d, l: t * (1 - t) / d) if smooth else None,
        "Beps": zeta(2) / 2 + integral(lambda t, d, l: l * l / 2),
        "Bepsp": integral(lambda t, d, l: t * l / d) if smooth and x else None,
    }


def vacuum(x, y, z):
    """I, from the one-loop triangle with massless lines."""
    x, y, z = sorted((x, y, z), key=abs)

    def triangle(u):
        t = exp(u)
        p, q = (x + y * t) * (1 + t), z * t
        if p == 0:
            return 0
        if abs(p / q - 1) < 1e-3:
            return t / q if p == q else t * log1p((p - q) / q) / (p - q)
        return t * (log_below(x + y * t) + log(1 + t) - log_below(z) - u) / (p - q)

    knees = {0, *[log(abs(ratio)) for ratio in (x / y, x / z, z / y)]}
    xi = quad(triangle, sorted({min(knees) - 150, *[knee + k for knee in knees for k in (-15, 0, 15)], max(knees) + 150}))
    lx, ly, lz = (log_below(square / QQ) for square in (x, y, z))
    products = (x - y - z) * ly * lz + (y - x - z) * lx * lz + (z - x - y) * lx * ly
    return (products - lam(x, y, z) * xi) / 2 + 2 * (x * lx + y * ly + z * lz) - 5 * (x + y + z) / 2


def vacuum_order_eps(squares):
    """From the bold I in 4 - 2e dimensions, at four small e on a circle."""
    x, y, z = sorted(squares)
    r = sqrt(mpc(lam(x, y, z)))
    angles = [log((z + a - b + r) / (2 * sqrt(a * z))) for a, b in ((x, y), (y, x))]

    def bold(e):
        arc = lambda end: end * quad(lambda t: expm1(2 * e * log(2 * sinh(end * t) * QQ / r)) / e, [0, 0.1, 1])
        arcs = r * (arc(sum(angles)) - arc(angles[0]) - arc(angles[1])) if r else 0
        pairs = sum((a + b - c) * (a * b / QQ**2) ** -e for a, b, c in ((x, y, z), (y, z, x), (z, x, y)))
        return (exp(mp.euler * e) * mp.gamma(1 + e)) ** 2 / ((1 - e) * (1 - 2 * e)) * (-pairs / (2 * e * e) - arcs)

    return sum(bold(e) / e for e in (mpf(10) ** -7 * 1j**k for k in range(4))).real / 4


def vacua(*given):
    x, y, z = (square or TINY for square in given)
    values = {"I": vacuum(x, y, z), "Ip": None, "Ip2": None, "Ipp": None, "Ip3": None}
    if given[0]:
        h, k = STEP * x, STEP * y
        far_below, below, above, far_above = (vacuum(x + n * h, y, z) for n in (-2, -1, 1, 2))
        values["Ip"] = (above - below) / (2 * h)
        values["Ip2"] = (above - 2 * values["I"] + below) / h**2
        values["Ip3"] = (far_above - 2 * above + 2 * below - far_below) / (2 * h**3)
    if given[0] and given[1]:
        values["Ipp"] = sum(a * b * vacuum(x + a * h, y + b * k, z) for a in (1, -1) for b in (1, -1)) / (4 * h * k)
    if min(given) >= 0:
        values["Ieps"] = vacuum_order_eps((x, y, z))
    return values


def write(values, *arguments):
    for name, value in values.items():
        parts = ["", ""] if value is None else [nstr(part, 22) for part in (mpc(value).real, mpc(value).imag)]
        print(",".join([name, " ".join(map(repr, arguments)), *parts]), flush=True)


print("function,arguments,re,im")
for x in (0, 0.001, 7, -2):
    write(tadpoles(mpf(x)), x)

# For each pair: 0, the pseudothreshold, the threshold, points beside and between them, and complex points.
BUBBLES = {
    (4, 1): [0, 1, 9, 2**-40, 1 + 2**-40, 3, 5, 7, 8.99, 9.01, 30, -20, 1e6, -1e6, 3 + 2j, 7 - 1j, 30 - 4j, -5 + 3j]
    + [30 + 1e-200j, 30 - 1e-200j, 7 - 1e-200j, 5 + 1j],
    (1, 4): [0, 1, 9, 0.5, 6, 30, 12 + 5j],
    (4, 4): [0, 16, 1e-9, 8, 12, 50, -3, 20 - 1j],
    (4, 4 + 2**-45): [0, 1e-9],
    (4, 0): [0, 4, 1, 30, -6, 4 + 1j, 9 - 2j],
    (0, 4): [0, 4, 1, 30, 9 - 2j],
    (0, 0): [0, 5, -5, 1 - 2j],
    (1e-6, 100): [0, 50, 99.99, 400],
}
for (x, y), points in BUBBLES.items():
    for s in map(complex, points):
        write(bubbles(mpf(x), mpf(y), mpc(s)), x, y, s.real, s.imag)

VACUA = [
    *[(2, 3, 19), (19, 2, 3), (2, 3, 4), (9, 16, 25), (5, 5, 5), (1e-6, 2, 7), (7, 2, 1e-6)],
    *[(9, 1, 4), (1, 9, 4), (1, 4, 9), (4, 1, 1), (9 + 2**-40, 1, 4)],
    *[(0, 2, 5), (2, 0, 5), (5, 2, 0), (2, 2, 0), (2, 0, 2), (0, 2, 2), (2, 0, 0), (0, 0, 2)],
    *[(-1, 2, 5), (2, -7, 5), (-1, -2, 5), (5, -7, -2), (-2, -3, -4), (-2, -3, -19), (-1, -9, -4)],
    *[(-1, 2, 0), (2, -1, 0), (-1, -2, 0), (-2, -2, 0), (-2, 0, 0)],
]
for squares in VACUA:
    write(vacua(*map(mpf, squares)), *squares)
