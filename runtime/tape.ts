/** The index of an operation in its tape, which stands for that operation's result. */
export type Register = number;

export const CONSTANTS = ["pi", "i", "EulerGamma"] as const;

/** On principal branches. `zeta` and `gamma` take any complex number. */
export const UNARY_FUNCTIONS = [
  ...["sqrt", "log", "exp", "sin", "cos", "atan", "abs", "sign", "re", "im"],
  ...["Li2", "xlogx", "gamma", "zeta"],
] as const;

/** The first operand is a whole number: `Li(n, x)`, and the n-th derivative of the digamma function. */
export const INDEXED_FUNCTIONS = ["Li", "polygamma"] as const;

export type Operation =
  | readonly ["input", index: number]
  /** An exact fraction of any length, such as "-3/7" or "12". */
  | readonly ["number", fraction: string]
  /** A weight, which is a double taken as exact, then a register, and so on. */
  | readonly ["sum", ...number[]]
  | readonly ["mul" | "div" | (typeof INDEXED_FUNCTIONS)[number], Register, Register]
  | readonly [(typeof CONSTANTS)[number]]
  | readonly [(typeof UNARY_FUNCTIONS)[number], Register]
  /** The second operand if the real part of the first is above 0, or else the third. The other is not computed. */
  | readonly ["ifPositive", Register, Register, Register];

/** Straight-line arithmetic in any precision. Operands come before their use, and are computed only on demand. */
export type Tape = readonly Operation[];

/** A tape, and the registers that are wanted of it. */
export interface Program {
  readonly tape: Tape;
  readonly results: readonly Register[];
}

export function operandsOf(operation: Operation): Register[] {
  if (operation[0] === "input" || operation[0] === "number") return [];
  const [name, ...operands] = operation;
  return name === "sum" ? operands.filter((_, k) => k % 2 === 1) : operands;
}
