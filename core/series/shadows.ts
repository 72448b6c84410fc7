// The model of errors. Beside each term run four shadows: what the same linear operations make of random
// disturbances, each as large as the error of the operation that it stands for. They grow, cancel and die out as the
// true error does.
import { take } from "../arena";
import { im, lanewise, modulus, Pair, pair, plus, re, scaled } from "../numbers/pair";

export const SHADOWS = 4;
const DIRECTIONS = 1024;

/** The first bytes of a term. Its precise value follows, unless the arithmetic is that of doubles. */
@unmanaged
export class Rough {
  value: Pair;
  /**
   * In units of 2^−unitBits, which is mostly the tolerance. The real parts of two shadows, their imaginary parts, and the
   * same of the other two: so a product needs no exchange of lanes.
   */
  shadow0: Pair;
  shadow1: Pair;
  shadow2: Pair;
  shadow3: Pair;
  size: f64;

  /** The root mean square of the shadows. */
  get spread(): f64 {
    const moduli = pair(
      modulus(pair(modulus(this.shadow0), modulus(this.shadow1))),
      modulus(pair(modulus(this.shadow2), modulus(this.shadow3))),
    );
    return modulus(moduli) / 2;
  }

  /** About the largest shadow, found quickly. */
  @inline
  get roughSpread(): f64 {
    const sum = plus(
      plus(f64x2.abs(this.shadow0), f64x2.abs(this.shadow1)),
      plus(f64x2.abs(this.shadow2), f64x2.abs(this.shadow3)),
    );
    return (re(sum) + im(sum)) / SHADOWS;
  }

  @inline
  setShadows(a: Pair, b: Pair, c: Pair, d: Pair): void {
    this.shadow0 = a;
    this.shadow1 = b;
    this.shadow2 = c;
    this.shadow3 = d;
  }
}

export const ROUGH_BYTES: usize = 96;

export function roughAt(address: usize): Rough {
  return changetype<Rough>(address);
}

/**
 * The disturbance of a sum of products, from the sum and the largest of their sizes and of their radii. Independent
 * errors add in squares, which the geometric mean of those two bounds. This is a tangent above that, and needs no root.
 */
export function amountOf(total: Pair, peak: Pair, spreads: Pair): f64 {
  const parts = lanewise(plus(scaled(total, 0.25), peak), spreads);
  return re(parts) + im(parts);
}

function nextRandom(state: u32): u32 {
  return state * 1664525 + 1013904223;
}

/** Disturbances in directions that look random, but are the same in every call. */
export class Noise {
  private readonly directions: usize = take((DIRECTIONS + SHADOWS) << 4);
  state: u32 = 0;

  constructor() {
    for (let k = 0, state: u32 = 1; k < DIRECTIONS + SHADOWS; k++) {
      const at = this.directions + 32 * (k >> 1) + 8 * (k & 1);
      state = nextRandom(state);
      const angle = (2 * Math.PI * <f64>state) / <f64>u32.MAX_VALUE;
      store<f64>(at, Math.cos(angle));
      store<f64>(at, Math.sin(angle), 16);
    }
  }

  restart(): void {
    this.state = 0;
  }

  /** Sets the shadows to these, disturbed by `amount`. */
  @inline
  apply(term: Rough, amount: f64, a: Pair, b: Pair, c: Pair, d: Pair): void {
    this.state = nextRandom(this.state);
    const at = this.directions + ((<usize>(this.state >> 23)) << 5);
    const size = f64x2.splat(amount);
    term.setShadows(
      plus(a, lanewise(size, load<v128>(at))),
      plus(b, lanewise(size, load<v128>(at, 16))),
      plus(c, lanewise(size, load<v128>(at, 32))),
      plus(d, lanewise(size, load<v128>(at, 48))),
    );
  }
}
