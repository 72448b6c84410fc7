import { undefinedNumber } from "./elementary";
import { Field, Num } from "./field";
export function eulerGamma(m: Field): Num { return undefinedNumber(m); }
export function gamma(m: Field, z: Num): Num { return undefinedNumber(m); }
export function zeta(m: Field, z: Num): Num { return undefinedNumber(m); }
export function polygamma(m: Field, n: i32, z: Num): Num { return undefinedNumber(m); }
export function polylogarithm(m: Field, n: i32, z: Num): Num { return undefinedNumber(m); }
