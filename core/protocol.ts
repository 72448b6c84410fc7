// What the core and its callers agree on. This file is both AssemblyScript and plain TypeScript.

export enum Operator {
  input,
  constant,
  sum,
  mul,
  div,
  ifPositive,
  pi,
  i,
  EulerGamma,
  Li,
  polygamma,
  sqrt,
  log,
  exp,
  sin,
  cos,
  atan,
  abs,
  sign,
  re,
  im,
  Li2,
  xlogx,
  gamma,
  zeta,
}

/** The doubles of a request, by index. Addresses and flags are doubles too. */
export enum Ask {
  model,
  /** A program whose results are the parameters, the variable, and the points that the path goes through. */
  recipe,
  /** The recipe's inputs, as balls. */
  numbers,
  /** A double for each function, which is 1 if it is wanted; or 0 for all. */
  wanted,
  /** The index of a start among the names of all charts, or −1. */
  start,
  /** 1 above the real axis, −1 below. */
  side,
  derivatives,
  /** Also compute the regulated values of the functions that the spec declares divergent. */
  regulated,
  /** Relative errors allowed in the modulus and in each part, times 2^shift. */
  goalAbs,
  goalRe,
  goalIm,
  goalShift,
  /** The spec's scales stand in for a smaller modulus. */
  useScales,
  /** The goal refers to values with their tails. */
  keepsTails,
  /** For each function, and then each derivative, one answer. */
  answers,
  /** Room for each value in `limbCount` limbs after its exponent, or 0. */
  limbs,
  limbCount,
  /** Written by the core: the indices of the case and the start, and that of a broken condition of the domain. */
  chosenCase,
  chosenStart,
  brokenCondition,
  length,
}

/** The doubles of one answer, by index. The first six are a ball. */
export enum Answer {
  re,
  im,
  reTail,
  imTail,
  radius,
  size,
  /** Of the value with its tail, times 2^shift. */
  reError,
  imError,
  state,
  unused,
  length,
}

export const BALL_LENGTH = 6;

/** An error this far below the modulus meets any goal for one part, so that a part that is exactly 0 can be accepted. */
export const NEGLIGIBLE_PART = 1e-30;

export enum State {
  unknown,
  finite,
  divergent,
  /** Divergent, with a regulated value in its place. */
  regulated,
}

export enum Status {
  converged,
  /** The goal is finer than the doubles that hold the result. */
  rounded,
  precisionLimit,
  workLimit,
  overflow,
  noPath,
  /** The point is singular, and no local series could be found there. */
  noLocalSeries,
  noStart,
  outOfDomain,
}
