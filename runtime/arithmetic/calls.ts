// The functions as generated code calls them.
import type { Arithmetic, FunctionName } from "./arithmetic.js";

const calling =
  (name: FunctionName) =>
  <T>(m: Arithmetic<T>, ...operands: T[]): T =>
    m.call(name, ...operands);

export const abs = calling("abs");
export const atan = calling("atan");
export const cos = calling("cos");
export const EulerGamma = calling("EulerGamma");
export const exp = calling("exp");
export const gamma = calling("gamma");
export const ifPositive = calling("ifPositive");
export const im = calling("im");
export const Li = calling("Li");
export const Li2 = calling("Li2");
export const log = calling("log");
export const pi = calling("pi");
export const polygamma = calling("polygamma");
export const re = calling("re");
export const sign = calling("sign");
export const sin = calling("sin");
export const sqrt = calling("sqrt");
export const xlogx = calling("xlogx");
export const zeta = calling("zeta");

export const ratio = <T>(m: Arithmetic<T>, numerator: bigint, denominator: bigint): T =>
  m.fraction(numerator, denominator);
