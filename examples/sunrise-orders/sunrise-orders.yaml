# The equations of spec/sunrise.yaml, solved two orders beyond the finite part.
format: 1
name: sunrise through (n − 4)²
description: >-
  The four master integrals of the massive two-loop sunrise, without the factor C(n)² and at μ = 1, from their
  double poles through (n − 4)².

variable: p
side: below # a real p means p − i0
parameters: [m1, m2, m3]
functions: [F0, F1, F2, F3]
domain: [0 < m1, 0 < m2, 0 < m3]
expansion: { variable: n, around: 4, through: 2 }

symbols:
  p: the Euclidean momentum squared, p²
  n: the dimension of space-time
  F0: the sunrise
  F1: −∂F0/∂(m1²)

cycles:
  - [m1, m2, m3]
  - [F1, F2, F3]

uses:
  - spec: ../../spec/sunrise.yaml
    with: { Lx: 2*log(m1), Ly: 2*log(m2), Lz: 2*log(m3) }

definitions:
  eps: (4 - n)/2
  norm: 1/(16*gamma(1+eps)^2)

start:
  description: The regions at large p in which three lines and two lines are hard. The sources drive the third.
  at: infinity
  terms:
    - power: 2*eps - 1
      F0: norm*gamma(1-eps)^3*gamma(2*eps-1)/gamma(3-3*eps)
    - power: eps
      F1: norm*m1^(-2*eps)*gamma(eps)^2*gamma(1-eps)^2/gamma(2-2*eps)
