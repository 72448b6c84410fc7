# A second-order equation as two first-order ones, with no expansion and no charts.
format: 1
name: hypergeometric
description: The Gauss hypergeometric function F = ₂F₁(a, b; c; z), and its derivative H.

variable: z
side: above # on the cut z > 1, a real z means z + i0
parameters: [a, b, c]
functions: [F, H]

symbols:
  z: the argument
  a: the first upper parameter
  b: the second upper parameter
  c: the lower parameter
  F: ₂F₁(a, b; c; z)
  H: dF/dz

equations:
  - dF/dz = H
  - z*(1-z) * dH/dz = a*b*F - (c - (a+b+1)*z)*H

# The solution is regular at z = 0, and that fixes H = a·b/c there.
start:
  at: 0
  values: { F: 1 }
