format: 1
name: dilogarithm
variable: s
parameters: [m]
functions: [L, D]
domain: [0 < m]
equations:
  - (m^2 - s) * dL/ds = 1
  - s * dD/ds = L
start: { at: 0, values: { L: 0, D: 0 } }
