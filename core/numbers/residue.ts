// Numbers modulo a prime, with i adjoined. A ball can only show that a number is not 0. Where it contains 0 and the
// residue is 0 as well, the number is taken to be exactly 0; by chance, that happens once in 2·10⁹ such balls.
import { im, Pair, re } from "./pair";

/** The real part, the imaginary part above it, and the flag `OPAQUE`. */
export type Residue = u64;

/** It leaves 3 modulo 4, so −1 has no root, and every whole number has one once i is adjoined. */
const PRIME: u64 = 2147483587;
const GAP: u64 = 0x80000000 - PRIME;
/** A logarithm or the like went in as a mere symbol, so the residue may miss that the number is 0. */
const OPAQUE: u64 = 1 << 63;

export const RESIDUE_OF_I: Residue = 1 << 32;

function low(a: Residue): u64 {
  return a & 0x7fffffff;
}

function high(a: Residue): u64 {
  return (a >> 32) & 0x7fffffff;
}

/** Quicker than a division. */
function reduced(a: u64): u64 {
  const once = (a & 0x7fffffff) + GAP * (a >> 31);
  const twice = (once & 0x7fffffff) + GAP * (once >> 31);
  return twice >= PRIME ? twice - PRIME : twice;
}

function join(real: u64, imaginary: u64, flags: u64): Residue {
  return reduced(real) | (imaginary === 0 ? 0 : reduced(imaginary) << 32) | (flags & OPAQUE);
}

export function vanishes(a: Residue): bool {
  return (a & ~OPAQUE) === 0;
}

export function areCongruent(a: Residue, b: Residue): bool {
  return vanishes(a ^ b);
}

export function isOpaque(a: Residue): bool {
  return (a & OPAQUE) !== 0;
}

export function hasImaginaryPart(a: Residue): bool {
  return !isOpaque(a) && high(a) !== 0;
}

/** For a residue that is not opaque. */
export function residuePart(a: Residue, isImaginary: bool): Residue {
  return isImaginary ? high(a) : low(a);
}

export function residueSum(a: Residue, b: Residue): Residue {
  return join(low(a) + low(b), high(a) + high(b), a | b);
}

export function residueProduct(a: Residue, b: Residue): Residue {
  if (a === 0 || b === 0) return 0;
  return join(low(a) * low(b) + high(a) * (PRIME - high(b)), low(a) * high(b) + high(a) * low(b), a | b);
}

function raised(base: u64, exponent: u64): u64 {
  let result: u64 = 1;
  for (let square = base, rest = exponent; rest > 0; rest >>= 1, square = (square * square) % PRIME)
    if (rest & 1) result = (result * square) % PRIME;
  return result;
}

export function residueInverse(a: Residue): Residue {
  const norm = (low(a) * low(a) + high(a) * high(a)) % PRIME;
  return residueProduct(join(low(a), PRIME - high(a), a), raised(norm, PRIME - 2));
}

function residueOfReal(value: f64): u64 {
  const bits = reinterpret<u64>(value);
  const biased = <i32>((bits >> 52) & 0x7ff);
  const mantissa = (bits & 0xfffffffffffff) | (biased > 0 ? (<u64>1) << 52 : 0);
  if (mantissa === 0) return 0;
  const zeros = <i32>ctz(mantissa);
  const exponent = max(biased, 1) - 1075 + zeros;
  const power = <u32>exponent < 31 ? (<u64>1) << exponent : raised(exponent < 0 ? (PRIME + 1) / 2 : 2, abs(exponent));
  const size = ((mantissa >> zeros) % PRIME) * power;
  return value < 0 ? PRIME - (size % PRIME) : size;
}

/** sum + weight·a */
export function residuePlusMultiple(sum: Residue, weight: f64, a: Residue): Residue {
  if (a === 0) return sum;
  const isSmallWhole = weight === <f64>(<i16>weight);
  const factor = isSmallWhole ? PRIME + <i64>weight : residueOfReal(weight);
  return join(low(sum) + factor * low(a), high(sum) + factor * high(a), sum | a);
}

export function residueOf(value: Pair): Residue {
  return join(residueOfReal(re(value)), residueOfReal(im(value)), 0);
}

/** Equal functions of equal residues give equal symbols. */
export function symbolOf(label: i32, a: Residue, b: Residue = 0): Residue {
  let mixed = ((a & ~OPAQUE) + <u64>label + 1) * 0x9e3779b97f4a7c15;
  mixed = (mixed ^ (mixed >> 29) ^ (b & ~OPAQUE)) * 0xbf58476d1ce4e5b9;
  return join(mixed ^ (mixed >> 32), 0, OPAQUE);
}

/** One of the two roots, and not always that of the principal branch. */
export function residueRoot(a: Residue): Residue {
  if (high(a) !== 0) return symbolOf(0, a);
  if (low(a) === 0) return a;
  const root = raised(low(a), (PRIME + 1) / 4);
  return (root * root) % PRIME === low(a) ? join(root, 0, OPAQUE) : join(0, root, OPAQUE);
}
