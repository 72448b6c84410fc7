format: 1
name: power
variable: x
parameters: [a, A]
functions: [P, Q]
equations:
  - x * dP/dx = eps*P
  - x * dQ/dx = eps*Q
expansion: { variable: eps, around: 0, through: 1 }
start: { at: 1, values: { P: 1/eps, Q: (a + 10*A)/eps } }
