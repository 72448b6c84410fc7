"""Prints functions.csv: the functions of a tape at exact arguments, to 45 digits.

    python3 test/runtime/functions.py > test/runtime/functions.csv     # needs mpmath
"""

from fractions import Fraction

import mpmath
from mpmath import mp, mpc, mpf, nstr

mp.dps = 80

ANYWHERE = ["1/3 0", "7/10 -1/5", "-5/2 1/7", "1/2 433/500", "31/3 40", "1/1000000000 -1/30000000"]
NEGATIVE = ["-1/3 0", "-19/2 0"]
UNARY = {
    "sqrt": mpmath.sqrt,
    "log": mpmath.log,
    "exp": mpmath.exp,
    "sin": mpmath.sin,
    "cos": mpmath.cos,
    "atan": mpmath.atan,
    "abs": abs,
    "xlogx": lambda z: z * mpmath.log(z),
    "Li2": lambda z: mpmath.polylog(2, z),
    "gamma": mpmath.gamma,
    "zeta": mpmath.zeta,
}
INDEXED = {"Li": (mpmath.polylog, [1, 3, 6]), "polygamma": (mpmath.psi, [0, 1, 4])}


def show(name, index, point, function):
    re, im = (Fraction(part) for part in point.split())
    z = mpc(mpf(re.numerator) / re.denominator, mpf(im.numerator) / im.denominator)
    value = mpc(mpmath.chop(function(z if im else z.real), mpf(10) ** -70))
    print(name, index, re, im, nstr(value.real, 45), nstr(value.imag, 45), sep=",")


print("name,index,zRe,zIm,re,im")
for name, function in UNARY.items():
    for point in ANYWHERE + NEGATIVE + (["3 0"] if name in ("gamma", "zeta") else []):
        show(name, "", point, function)
for name, (function, indices) in INDEXED.items():
    for index in indices:
        for point in ANYWHERE + NEGATIVE:
            show(name, index, point, lambda z: function(index, z))
