# A matrix from a file, expanded in ε, with a start at infinity that is given region by region.
format: 1
name: three-loop banana
description: >-
  The four master integrals of the three-loop banana with equal masses, in 2 − 2ε dimensions, in the basis of
  Hidding's DiffExp (2021).

variable: t
functions: [B1, B2, B3, B4]
matrix: banana.m
expansion: { variable: ε, around: 0, through: 4 }

symbols:
  t: the momentum squared, in units of the squared mass
  B3: the banana with no propagator squared, times ε³(1 + 3ε)(1 + 4ε)
  B4: the product of three tadpoles, times ε³

definitions:
  norm: exp(3*EulerGamma*ε)
  front: ε^2*(1+3*ε)*(1+4*ε)*norm

start:
  description: The regions at large negative t. The equations give B1, B2 and the region of B3 with a whole power.
  change: t = -1/x
  variable: x
  values:
    B4: norm*gamma(1+ε)^3
  terms:
    - power: 1 + ε
      B3: 6*front*gamma(-ε)^2*gamma(ε)^3/gamma(-2*ε)
    - power: 1 + 2*ε
      B3: 8*front*gamma(-ε)^3*gamma(ε)*gamma(2*ε)/gamma(-3*ε)
    - power: 1 + 3*ε
      B3: 3*front*gamma(-ε)^4*gamma(3*ε)/gamma(-4*ε)
