/** Bounds on a spec, so that a mistake gets a message instead of exhausting time or memory. */
export const LIMITS = {
  fileBytes: 5_000_000,
  formulaCharacters: 200_000,
  /** Operations in all formulas together, after helpers are written out. */
  expressionNodes: 500_000,
  nesting: 400,
  definitionDepth: 40,
  useDepth: 4,
  /** The size of the group that cycles and swaps generate. */
  images: 120,
  functions: 250,
  /** A larger system is solved by the series engine alone. */
  rk4Functions: 40,
  parameters: 40,
  exponent: 64,
  /** Degree in one symbol of any polynomial in the derivation. */
  degree: 127,
  numberDigits: 2500,
  polynomialTerms: 50_000,
  /** Products of terms in one multiplication, and in the whole derivation. */
  productTerms: 500_000,
  totalProductTerms: 20_000_000,
  poleOrder: 8,
  /** Of an expansion: the size of `through`, and of the lowest order of any function. */
  expansionOrder: 60,
  /** How many orders past `through` a function may be needed to. Starting values are checked that far. */
  helperOrders: 12,
  logPower: 8,
  /** The highest order of a chart's series that starting data may fix. */
  leadingOrder: 16,
} as const;
