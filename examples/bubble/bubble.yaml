# One function, an expansion in n − 4, a square-root threshold and a special case.
format: 1
name: bubble
description: >-
  The finite part of the one-loop bubble with two masses, B = −∫₀¹ log((u·m1² + (1−u)·m2² + u·(1−u)·p)/μ²) du.

variable: p
side: below # a real p means p − i0
parameters: [m1, m2, mu]
functions: [B]
remainders: [G]
domain: [0 < m1, 0 < m2, 0 < mu]

symbols:
  p: the Euclidean momentum squared, p²
  m1: the mass of one line
  m2: the mass of the other line
  mu: the scale of dimensional regularisation
  n: the dimension of space-time
  B: the bubble, without the factor Γ(3 − n/2)
  tadpole: the one-loop tadpole of squared mass x

definitions:
  M: m1 + m2
  x: m1^2
  y: m2^2
  Lx: 2*log(m1/mu)
  Ly: 2*log(m2/mu)
  D: (p + (m1+m2)^2) * (p + (m1-m2)^2)
  tadpole(x,Lx): 4*x*exp((n-4)*Lx/2) / ((n-2)*(n-4))

equations:
  - p * D * dB/dp = ((n-3)*p*(p+x+y) - (n-2)/2*D)*B
    - (n-2)/2*((p+x-y)*tadpole(x,Lx) + (p-x+y)*tadpole(y,Ly))

expansion:
  variable: n
  around: 4
  poles:
    B: -2/(n-4)

singularPoints:
  zero: { at: 0, regular: true }
  threshold: { at: -(m1+m2)^2 }
  pseudothreshold: { at: -(m1-m2)^2, regular: true }

scales:
  B: 1

charts:
  zero:
    description: The only solution that is finite at p = 0, so no value need be given.
    at: 0

  threshold:
    description: The equation fixes the integer powers of t, and the two-body phase space the others.
    change: p = M^2*(t - 1)
    terms:
      - { power: 1/2, B: -2*pi*sqrt(m1*m2)/M }

  infinity:
    description: The system in t = (m1+m2)²/p, with the logarithm at large p subtracted.
    change: p = M^2/t
    ansatz:
      B: 2 - 2*log(M/mu) + log(t) + G
    values: { G: 0 }

cases:
  equalMasses:
    description: The pseudothreshold merges with p = 0.
    when: { m2: m1 }
