// What every interface to the self-energy basis must know about its functions, as plain data.

export const SQUARES = ["x", "y", "z", "u", "v"] as const;

/** In the order of the spec, whose last function is only an aid. */
export const FUNCTIONS = [
  ...["M", "Uxzuv", "Uzxyv", "Uyuzv", "Uuyxv", "Vxzuv", "Vzxyv", "Vyuzv", "Vuyxv", "Sxuv", "Syzv"],
  ...["Txuv", "Tuxv", "Tvxu", "Tyzv", "Tzyv", "Tvyz", "Bxz", "Byu"],
] as const;

export type FunctionName = (typeof FUNCTIONS)[number];

/** The first letter of a function's name. */
export type Kind = "B" | "S" | "T" | "U" | "V" | "M";

/** A function is multiplied by k^dimension when the squared masses, s and Q² all are by k. */
export const DIMENSIONS: Readonly<Record<Kind, number>> = { B: 0, S: 1, T: 0, U: 0, V: -1, M: -1 };

export const kindOf = (name: FunctionName) => name[0] as Kind;

/** Of the modulus, or of the spec's scale where that is larger. */
export const DEFAULT_ACCURACY = 1e-12;
