// Points of the complex plane, in doubles.

export interface Point {
  readonly re: number;
  readonly im: number;
}

export const ORIGIN: Point = { re: 0, im: 0 };

/** Math.hypot is several times slower, and only needed where the squares leave the range of doubles. */
export function modulus(re: number, im: number): number {
  const square = re * re + im * im;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(re, im);
}

/** Of a vector with real and imaginary parts interleaved. */
export function moduli(vector: ArrayLike<number>): number[] {
  const sizes: number[] = [];
  for (let k = 0; k < vector.length; k += 2) sizes.push(modulus(vector[k], vector[k + 1]));
  return sizes;
}

export const distance = (a: Point, b: Point = ORIGIN): number => modulus(a.re - b.re, a.im - b.im);

export const between = (a: Point, b: Point, fraction: number): Point => ({
  re: a.re + fraction * (b.re - a.re),
  im: a.im + fraction * (b.im - a.im),
});

export function quotient(a: Point, b: Point): Point {
  const size = distance(b);
  const [re, im] = [b.re / size, b.im / size];
  return { re: (a.re * re + a.im * im) / size, im: (a.im * re - a.re * im) / size };
}

export function nearest(points: readonly Point[], to: Point): number {
  let least = Infinity;
  for (const point of points) least = Math.min(least, distance(point, to));
  return least;
}

/** The argument of re + i·im that is closest to `near`. */
export function angleNear(re: number, im: number, near: number): number {
  const angle = Math.atan2(im, re);
  return angle + 2 * Math.PI * Math.round((near - angle) / (2 * Math.PI));
}
