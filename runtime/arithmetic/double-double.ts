// About 31 digits: each part is an unevaluated sum of two doubles (Dekker, 1971).
import { type Arithmetic, modulus, quotientRadius } from "./arithmetic.js";
import { newtonRoot, seriesExp, seriesLog } from "./elementary.js";

export type WideBall = readonly [reHigh: number, reLow: number, imHigh: number, imLow: number, radius: number];

export const DOUBLE_DOUBLE_UNIT = 2 ** -103;
const SPLITTER = 2 ** 27 + 1;
const RE = 0;
const IM = 2;
const RADIUS = 4;

export const ball = (a: number, b: number, c: number, d: number, radius: number): WideBall => [a, b, c, d, radius];
const size = (a: WideBall) => modulus(a[RE], a[IM]);

// Complex sums of products are gathered here in the layout of a ball, and taken out by `collect`. Real ones, which are
// most, stay in registers.
const sum = new Float64Array(5);

/** The rounding error of `product` = a·b, exactly. */
export function productError(a: number, b: number, product: number): number {
  const aSplit = SPLITTER * a;
  const aHigh = aSplit - (aSplit - a);
  const aLow = a - aHigh;
  const bSplit = SPLITTER * b;
  const bHigh = bSplit - (bSplit - b);
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** The rounding error of `total` = a + b, exactly. */
export function sumError(a: number, b: number, total: number): number {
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
  sum[RADIUS] += size(a) * (b[RADIUS] + DOUBLE_DOUBLE_UNIT * right) + (right + b[RADIUS]) * a[RADIUS];
}

function beginWith(a: WideBall): void {
  sum[0] = a[0];
  sum[1] = a[1];
  sum[2] = a[2];
  sum[3] = a[3];
  sum[RADIUS] = a[RADIUS] + DOUBLE_DOUBLE_UNIT * size(a);
}

function collect(): WideBall {
  return normalised(sum[0], sum[1], sum[2], sum[3], sum[RADIUS]);
}

function normalised(re: number, reLow: number, im: number, imLow: number, radius: number): WideBall {
  const reHigh = re + reLow;
  const imHigh = im + imLow;
  return ball(reHigh, sumError(re, reLow, reHigh), imHigh, sumError(im, imLow, imHigh), radius);
}

function realBall(high: number, low: number, radius: number): WideBall {
  const total = high + low;
  return ball(total, sumError(high, low, total), 0, 0, radius);
}

/** What a product of real balls has beyond `product`, that of their leading doubles. */
function productLow(a: WideBall, b: WideBall, product: number): number {
  return productError(a[0], b[0], product) + (a[0] * b[1] + a[1] * b[0]);
}

function realProductRadius(a: WideBall, b: WideBall): number {
  const right = Math.abs(b[0]);
  return Math.abs(a[0]) * (b[RADIUS] + DOUBLE_DOUBLE_UNIT * right) + (right + b[RADIUS]) * a[RADIUS];
}

function addSigned(a: WideBall, b: WideBall, sign: number): WideBall {
  const re = a[0] + sign * b[0];
  const reLow = sumError(a[0], sign * b[0], re) + (a[1] + sign * b[1]);
  const inherited = a[RADIUS] + b[RADIUS];
  if (a[IM] === 0 && b[IM] === 0)
    return realBall(re, reLow, inherited + DOUBLE_DOUBLE_UNIT * (Math.abs(a[0]) + Math.abs(b[0])));
  const im = a[2] + sign * b[2];
  const imLow = sumError(a[2], sign * b[2], im) + (a[3] + sign * b[3]);
  return normalised(re, reLow, im, imLow, inherited + DOUBLE_DOUBLE_UNIT * (size(a) + size(b)));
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

function complexDot(left: readonly WideBall[], right: readonly WideBall[]): WideBall {
  beginWith(ZERO);
  for (let k = 0; k < left.length; k++) gatherProduct(left[k], right[k]);
  return collect();
}

class DoubleDoubleArithmetic implements Arithmetic<WideBall> {
  readonly unit = DOUBLE_DOUBLE_UNIT;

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
    if (a[IM] !== 0 || b[IM] !== 0) return this.mulAdd(a, b, ZERO);
    const product = a[0] * b[0];
    return realBall(product, productLow(a, b, product), realProductRadius(a, b));
  }

  div(a: WideBall, b: WideBall): WideBall {
    if (a[IM] === 0 && b[IM] === 0) {
      const quotient = a[0] / b[0];
      const back = quotient * b[0];
      const rest = a[0] - back - productError(quotient, b[0], back) + a[1] - quotient * b[1];
      const inherited = quotientRadius(Math.abs(quotient), a[RADIUS], Math.abs(b[0]), b[RADIUS]);
      return realBall(quotient, rest / b[0], inherited + 4 * DOUBLE_DOUBLE_UNIT * Math.abs(quotient));
    }
    const first = roughQuotient(a, b);
    const second = roughQuotient(this.sub(a, this.mul(first, b)), b);
    const inherited = quotientRadius(size(first), a[RADIUS], size(b), b[RADIUS]);
    return this.withRadius(this.add(first, second), inherited + 4 * DOUBLE_DOUBLE_UNIT * size(first));
  }

  mulAdd(a: WideBall, b: WideBall, c: WideBall): WideBall {
    if (a[IM] === 0 && b[IM] === 0 && c[IM] === 0) {
      const product = a[0] * b[0];
      const total = c[0] + product;
      const low = c[1] + sumError(c[0], product, total) + productLow(a, b, product);
      return realBall(total, low, c[RADIUS] + DOUBLE_DOUBLE_UNIT * Math.abs(c[0]) + realProductRadius(a, b));
    }
    beginWith(c);
    gatherProduct(a, b);
    return collect();
  }

  scale(a: WideBall, factor: number): WideBall {
    return this.mul(a, ball(factor, 0, 0, 0, 0));
  }

  combine(weights: readonly number[], terms: readonly WideBall[]): WideBall {
    let high = 0;
    let low = 0;
    let radius = 0;
    for (let k = 0; k < terms.length; k++) {
      const term = terms[k];
      if (term[IM] !== 0)
        return complexDot(
          terms,
          weights.map((weight) => this.of(weight)),
        );
      const weight = weights[k];
      const product = weight * term[0];
      const total = high + product;
      low += sumError(high, product, total) + (productError(weight, term[0], product) + weight * term[1]);
      high = total;
      radius += Math.abs(weight) * term[RADIUS] + DOUBLE_DOUBLE_UNIT * Math.abs(product);
    }
    return realBall(high, low, radius);
  }

  dot(left: readonly WideBall[], right: readonly WideBall[]): WideBall {
    let high = 0;
    let low = 0;
    let radius = 0;
    for (let k = 0; k < left.length; k++) {
      const a = left[k];
      const b = right[k];
      if (a[IM] !== 0 || b[IM] !== 0) return complexDot(left, right);
      const product = a[0] * b[0];
      const total = high + product;
      low += sumError(high, product, total) + productLow(a, b, product);
      high = total;
      radius += realProductRadius(a, b);
    }
    return realBall(high, low, radius);
  }

  polynomial(coefficients: readonly WideBall[], count: number, x: WideBall): WideBall {
    if (x[IM] !== 0) {
      let total = coefficients[count - 1];
      for (let k = count - 2; k >= 0; k--) total = this.mulAdd(total, x, coefficients[k]);
      return total;
    }
    // Horner's rule in doubles, while a second one sums the rounding errors of the first.
    const reach = Math.abs(x[0]) + x[RADIUS];
    let high = 0;
    let low = 0;
    let radius = 0;
    for (let k = count - 1; k >= 0; k--) {
      const coefficient = coefficients[k];
      const product = high * x[0];
      const total = product + coefficient[0];
      const rounding = productError(high, x[0], product) + sumError(product, coefficient[0], total);
      low = low * x[0] + (rounding + high * x[1] + coefficient[1]);
      radius =
        radius * reach +
        (Math.abs(high) * x[RADIUS] +
          coefficient[RADIUS] +
          2 * DOUBLE_DOUBLE_UNIT * (Math.abs(product) + Math.abs(total)));
      high = total;
    }
    return realBall(high, low, radius);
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
