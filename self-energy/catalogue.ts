// What every interface to the self-energy basis must know about its functions, as plain data.
import type * as formulas from "../generated/self-energy/formulas.js";

export const SQUARES = ["x", "y", "z", "u", "v"] as const;

/** In the order of the spec. After its first letter, a name lists the function's squared masses. */
export const FUNCTIONS = [
  ...["M", "Uxzuv", "Uzxyv", "Uyuzv", "Uuyxv", "Vxzuv", "Vzxyv", "Vyuzv", "Vuyxv", "Sxuv", "Syzv"],
  ...["Txuv", "Tuxv", "Tvxu", "Tyzv", "Tzyv", "Tvyz", "Bxz", "Byu"],
] as const;

export type FunctionName = (typeof FUNCTIONS)[number];

/** The first letter of a function's name. */
export type Kind = "B" | "S" | "T" | "U" | "V" | "M";

export const kindOf = (name: FunctionName) => name[0] as Kind;

/** A function is multiplied by k^dimension when the squared masses, s and Q² all are by k. */
export const DIMENSIONS: Readonly<Record<Kind, number>> = { B: 0, S: 1, T: 0, U: 0, V: -1, M: -1 };

/** Of the modulus, or of the spec's scale where that is larger. */
export const DEFAULT_ACCURACY = 1e-12;

/** How one function is had alone: which of the basis it is, and which of its arguments stands for each of `SQUARES`. */
export const SINGLES = {
  S: { name: "Sxuv", squares: [0, 0, 1, 1, 2] },
  T: { name: "Txuv", squares: [0, 0, 1, 1, 2] },
  U: { name: "Uxzuv", squares: [0, 0, 1, 2, 3] },
  V: { name: "Vxzuv", squares: [0, 0, 1, 2, 3] },
  M: { name: "M", squares: [0, 1, 2, 3, 4] },
} as const satisfies Record<string, { name: FunctionName; squares: readonly number[] }>;

/**
 * x, y and z are squared masses, and w is any complex number. In what is made from a function of the basis, F is that
 * function and x, y and z are its first squared masses. F is only ever added, so its error carries over as it is.
 */
export type Argument = "x" | "y" | "z" | "s" | "qq" | "w" | "F";

/** One of the spec's formulas, with its arguments. */
export type Call = readonly [formula: keyof typeof formulas, ...Argument[]];

export interface ClosedForm {
  readonly call: Call;
  /** It diverges where one of these is 0. */
  readonly divergent?: readonly (Argument | Call)[];
  /** A negative squared mass x is allowed, and means x − i0. */
  readonly allowsNegative?: boolean;
}

const NO_SCALE: Call = ["bubbleSize", "x", "y", "s"];
const THRESHOLD: Call = ["offThreshold", "x", "y", "s"];

export const CLOSED_FORMS = {
  A: { call: ["vacuumA", "x", "qq"], allowsNegative: true },
  Ap: { call: ["vacuumAp", "x", "qq"], allowsNegative: true, divergent: ["x"] },
  Aeps: { call: ["vacuumAeps", "x", "qq"], allowsNegative: true },
  B: { call: ["bubble", "x", "y", "s", "qq"], divergent: [NO_SCALE] },
  Bp: { call: ["bubbleP", "x", "y", "s", "qq"], divergent: ["x", THRESHOLD] },
  dBds: { call: ["bubbleSlope", "x", "y", "s", "qq"], divergent: [THRESHOLD] },
  Beps: { call: ["bubbleEps", "x", "y", "s", "qq"], divergent: [NO_SCALE] },
  I: { call: ["vacuumI", "x", "y", "z", "qq"], allowsNegative: true },
  Ip: { call: ["vacuumIp", "x", "y", "z", "qq"], allowsNegative: true, divergent: ["x"] },
  Ip2: { call: ["vacuumIp2", "x", "y", "z", "qq"], allowsNegative: true, divergent: ["x"] },
  Ipp: { call: ["vacuumIpp", "x", "y", "z", "qq"], allowsNegative: true, divergent: ["x", "y"] },
  Ip3: { call: ["vacuumIp3", "x", "y", "z", "qq"], allowsNegative: true, divergent: ["x"] },
  Ieps: { call: ["vacuumIeps", "x", "y", "z", "qq"] },
  Li2: { call: ["dilogarithm", "w"] },
  Li3: { call: ["trilogarithm", "w"] },
} as const satisfies Record<string, ClosedForm>;

/** Made from a T, whose regulated value is to be taken where its first mass is 0. */
export const TBAR: ClosedForm = {
  call: ["Tbar", "F", "x", "y", "z", "s", "qq"],
  divergent: [["bubbleSize", "y", "z", "s"]],
};

/** Entry k is the coefficient of 1/ε^k. It has the dimension of F, and diverges also where an F that it takes does. */
export const BOLD = {
  S: [
    { call: ["boldS0", "F", "x", "y", "z", "qq"] },
    { call: ["boldS1", "x", "y", "z", "s", "qq"] },
    { call: ["boldS2", "x", "y", "z"] },
  ],
  T: [
    { call: ["boldT0", "F", "x", "qq"], divergent: ["x"] },
    { call: ["boldT1", "x", "qq"], divergent: ["x"] },
    { call: ["boldT2"] },
  ],
  U: [
    { call: ["boldU0", "F", "x", "y", "s", "qq"], divergent: [NO_SCALE] },
    { call: ["boldU1", "x", "y", "s", "qq"], divergent: [NO_SCALE] },
    { call: ["boldU2"] },
  ],
  V: [
    { call: ["boldV0", "F", "x", "y", "s", "qq"], divergent: ["y", THRESHOLD] },
    { call: ["boldV1", "x", "y", "s", "qq"], divergent: ["y", THRESHOLD] },
    { call: ["boldV2"] },
  ],
} as const satisfies Record<string, readonly ClosedForm[]>;
