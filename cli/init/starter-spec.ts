export const STARTER_SPEC = `# Differential equations for "sunrise solve" and "sunrise generate". Replace these with your own.
# The reference is node_modules/sunrise-integrals/docs/spec-format.md.
format: 1
name: dilogarithm
description: L = -log(1 - s/m^2) and D = Li2(s/m^2).

variable: s
side: above # on a cut, a real s means s + i0
parameters: [m] # numbers, given at run time
functions: [L, D] # results come in this order
domain: [0 < m] # other values are refused

# Names for constants, and helpers such as "f(a,b): a*b + 1".
definitions:
  x: m^2

# One for each function: first order, linear, and rational in the variable. Write every *.
equations:
  - (x - s) * dL/ds = 1
  - s * dD/ds = L

# Where the solution is known. Values may be closed forms, such as pi^2/6 - log(x).
start:
  at: 0
  values: { L: 0, D: 0 }

# After "sunrise generate my.yaml --out src/solver":
#   import { solve } from "./solver/index.js";
#   const { values, errors, converged } = solve({ m: 1 }, 2.5);
`;
