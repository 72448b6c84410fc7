// About 31 digits: each part is an unevaluated sum of two doubles (Dekker, 1971).
import { type Arithmetic, modulus, quotientRadius } from "./arithmetic.js";
import { newtonRoot, seriesExp, seriesLog } from "./elementary.js";

export type WideBall = readonly [reHigh: number, reLow: number, imHigh: number, imLow: number, radius: number];

const UNIT = 2 ** -103;
const SPLITTER = 2 ** 27 + 1;
const RE = 0;
const IM = 2;
const RADIUS = 4;

const ball = (a: number, b: number, c: number, d: number, radius: number): WideBall => [a, b, c, d, radius];
const size = (a: WideBall) => modulus(a[RE], a[IM]);

// Every operation is a sum of products, gathered here in the layout of a ball and taken out by `collect`.
const sum = new Float64Array(5);

/** The rounding error of `product` = a·b, exactly. */
function productError(a: number, b: number, product: number): number {
  const aSplit = SPLITTER * a;
  const aHigh = aSplit - (aSplit - a);
  const aLow = a - aHigh;
  const bSplit = SPLITTER * b;
  const bHigh = bSplit - (bSplit - b);
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** The rounding error of `total` = a + b, exactly. */
function sumError(a: number, b: number, total: number): number {
  const share = total - a;
  return a - (total - share) + (b - share);
}

function gatherPart(part: number, a: WideBall, aPart: number, b: WideBall, bPart: number, sign: number): void {
  const left = sign * a[aPart];
  const right = b[bPart];
  const product = left * right;
  const low = productError(left, right, product) + (left * b[bPart + 1] + sign * a[aPart + 1] * right);
  const total = sum[part] + product;
  sum[part + 1] += sumError(sum[part], product, total) + low;
  sum[part] = total;
}

function gatherProduct(a: WideBall, b: WideBall): void {
  gatherPart(RE, a, RE, b, RE, 1);
  if (a[IM] !== 0) gatherPart(IM, a, IM, b, RE, 1);
  if (b[IM] !== 0) gatherPart(IM, a, RE, b, IM, 1);
  if (a[IM] !== 0 && b[IM] !== 0) gatherPart(RE, a, IM, b, IM, -1);
  const right = size(b);
  sum[RADIUS] += size(a) * (b[RADIUS] + UNIT * right) + (right + b[RADIUS]) * a[RADIUS];
}

function beginWith(a: WideBall): void {
  sum[0] = a[0];
  sum[1] = a[1];
  sum[2] = a[2];
  sum[3] = a[3];
  sum[RADIUS] = a[RADIUS] + UNIT * size(a);
}

function collect(): WideBall {
  const re = sum[0] + sum[1];
  const im = sum[2] + sum[3];
  return ball(re, sumError(sum[0], sum[1], re), im, sumError(sum[2], sum[3], im), sum[RADIUS]);
}

function addSigned(a: WideBall, b: WideBall, sign: number): WideBall {
  sum[0] = a[0] + sign * b[0];
  sum[1] = sumError(a[0], sign * b[0], sum[0]) + (a[1] + sign * b[1]);
  sum[2] = a[2] + sign * b[2];
  sum[3] = sumError(a[2], sign * b[2], sum[2]) + (a[3] + sign * b[3]);
  sum[RADIUS] = a[RADIUS] + b[RADIUS] + UNIT * (size(a) + size(b));
  return collect();
}

/** a / b for the leading doubles alone. */
function roughQuotient(a: WideBall, b: WideBall): WideBall {
  if (b[IM] === 0) return ball(a[RE] / b[RE], 0, a[IM] / b[RE], 0, 0);
  const divisor = size(b);
  const re = b[RE] / divisor;
  const im = b[IM] / divisor;
  return ball((a[RE] * re + a[IM] * im) / divisor, 0, (a[IM] * re - a[RE] * im) / divisor, 0, 0);
}

const ZERO = ball(0, 0, 0, 0, 0);

class DoubleDoubleArithmetic implements Arithmetic<WideBall> {
  readonly unit = UNIT;

  of(re: number, im = 0): WideBall {
    return ball(re, 0, im, 0, 0);
  }

  add(a: WideBall, b: WideBall): WideBall {
    return addSigned(a, b, 1);
  }

  sub(a: WideBall, b: WideBall): WideBall {
    return addSigned(a, b, -1);
  }

  mul(a: WideBall, b: WideBall): WideBall {
    return this.mulAdd(a, b, ZERO);
  }

  div(a: WideBall, b: WideBall): WideBall {
    const first = roughQuotient(a, b);
    const second = roughQuotient(this.sub(a, this.mul(first, b)), b);
    const inherited = quotientRadius(size(first), a[RADIUS], size(b), b[RADIUS]);
    return this.withRadius(this.add(first, second), inherited + 4 * UNIT * size(first));
  }

  mulAdd(a: WideBall, b: WideBall, c: WideBall): WideBall {
    beginWith(c);
    gatherProduct(a, b);
    return collect();
  }

  scale(a: WideBall, factor: number): WideBall {
    return this.mulAdd(a, ball(factor, 0, 0, 0, 0), ZERO);
  }

  combine(weights: readonly number[], terms: readonly WideBall[]): WideBall {
    let high = 0;
    let low = 0;
    let radius = 0;
    beginWith(ZERO);
    // Polynomials in real parameters pass through here, so real terms stay in registers.
    for (let k = 0; k < terms.length; k++) {
      const term = terms[k];
      const weight = weights[k];
      if (term[IM] !== 0) {
        gatherProduct(term, ball(weight, 0, 0, 0, 0));
        continue;
      }
      const product = weight * term[0];
      const total = high + product;
      low += sumError(high, product, total) + (productError(weight, term[0], product) + weight * term[1]);
      high = total;
      radius += Math.abs(weight) * term[RADIUS] + UNIT * Math.abs(product);
    }
    const total = sum[0] + high;
    sum[1] += sumError(sum[0], high, total) + low;
    sum[0] = total;
    sum[RADIUS] += radius;
    return collect();
  }

  dot(left: readonly WideBall[], right: readonly WideBall[]): WideBall {
    beginWith(ZERO);
    for (let k = 0; k < left.length; k++) gatherProduct(left[k], right[k]);
    return collect();
  }

  sqrt(a: WideBall): WideBall {
    return newtonRoot(this, a);
  }

  log(a: WideBall): WideBall {
    return seriesLog(this, a);
  }

  exp(a: WideBall): WideBall {
    return seriesExp(this, a);
  }

  re(a: WideBall): WideBall {
    return ball(a[0], a[1], 0, 0, a[RADIUS]);
  }

  im(a: WideBall): WideBall {
    return ball(a[2], a[3], 0, 0, a[RADIUS]);
  }

  real(a: WideBall): number {
    return a[RE];
  }

  imag(a: WideBall): number {
    return a[IM];
  }

  radius(a: WideBall): number {
    return a[RADIUS];
  }

  withRadius(a: WideBall, radius: number): WideBall {
    return ball(a[0], a[1], a[2], a[3], radius);
  }
}

export const doubleDouble: Arithmetic<WideBall> = new DoubleDoubleArithmetic();
