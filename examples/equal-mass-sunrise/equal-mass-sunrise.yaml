# Two coupled functions, an expansion in n − 4 with double poles, and a logarithmic threshold.
format: 1
name: equal-mass sunrise
description: >-
  The finite parts of the two master integrals of the sunrise with three equal masses, without the factor C(n)².
  F0 is the sunrise and F1 has one propagator squared.

variable: p
side: below # a real p means p − i0
parameters: [m, mu]
functions: [F0, F1]
remainders: [G0, G1]
domain: [0 < m, 0 < mu]

symbols:
  p: the Euclidean momentum squared, p²
  m: the mass of each line
  mu: the scale of dimensional regularisation
  n: the dimension of space-time
  F0: the sunrise
  F1: the sunrise with one propagator squared
  tadpole: the one-loop tadpole
  clausen: Clausen's function at π/3

definitions:
  x: m^2
  L: 2*log(m/mu)
  D: (p + x) * (p + 9*x)
  tadpole: x*exp((n-4)*L/2) / ((n-2)*(n-4))
  clausen: im(Li2(exp(i*pi/3)))

equations:
  - p * dF0/dp = (n-3)*F0 + 3*x*F1
  - p * D * dF1/dp = ((n-4)/2*D - (n-3)*x*(10*p + 18*x))*F1 - (n-3)*(3*n-8)/2*(p + 3*x)*F0
    + (n-2)^2*p/(2*x)*tadpole^2

expansion:
  variable: n
  around: 4
  poles:
    F0: -3*x/8/(n-4)^2 + (p/4 + 9/2*x - 3*x*L)/8/(n-4)
    F1: 1/8/(n-4)^2 + (L/8 - 1/16)/(n-4)

singularPoints:
  zero: { at: 0, regular: true }
  threshold: { at: -9*x }
  pseudothreshold: { at: -x, regular: true }

scales:
  F0: x
  F1: 1/10

charts:
  zero:
    description: The start at p = 0, where the first equation gives F1.
    at: 0
    path: rectangle
    values:
      F0: x*(4*sqrt(3)*clausen - 6*L^2 + 18*L - 21)/32

  threshold:
    description: The system in t = 1 + p/(9m²), with the leading logarithms subtracted.
    change: p = 9*x*(t - 1)
    definitions:
      rho: pi*sqrt(3)
    ansatz:
      F0: -rho/32*x*t^2*log(t) + G0
      F1: rho/48*t*log(t) + G1
    smooth: { G0: 2, G1: 1 }
    values:
      G0: x*(45/8 + 9/2*L - 3*L^2 - 8/3*rho)/16
    slopes:
      G1: (rho*(1 - 9*log(2)) + 15*sqrt(3)*clausen - 9)/144

  infinity:
    description: The system in t = 9m²/p, with all that does not vanish at t = 0 subtracted.
    change: p = 9*x/t
    definitions:
      L9: 2*log(3)
      Lp: L + L9 - log(t)
    ansatz:
      F0: p/32*(Lp - 13/4) + 3*x*(Lp^2 - 2*Lp*L - 5 + 6*L - L^2)/32 + G0
      F1: -Lp^2/32 + Lp*(L+1)/16 + (L^2 - 4*L - 1)/32 + G1
    values: { G0: 0, G1: 0 }
