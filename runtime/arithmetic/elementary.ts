// Roots, logarithms and exponentials for the arithmetics that have no hardware for them.
import { type Arithmetic, logRadius, modulus, rootRadius, sizeOf, widen } from "./arithmetic.js";
import { inverseTangentSeries, logOfTwo, pi, powerSeries, sequence } from "./constants.js";

/** The principal square root in doubles, as [re, im]. */
export function roughRoot(re: number, im: number): [number, number] {
  const large = Math.sqrt(modulus(re, im) / 2 + Math.abs(re) / 2);
  const small = im === 0 ? 0 : Math.abs(im) / (2 * large);
  const sign = im < 0 ? -1 : 1;
  return re >= 0 ? [large, sign * small] : [small, sign * large];
}

export function newtonRoot<T>(m: Arithmetic<T>, a: T): T {
  const size = sizeOf(m, a);
  const inherited = rootRadius(size, m.radius(a));
  if (size === 0) return m.withRadius(a, inherited);
  let root = m.of(...roughRoot(m.real(a), m.imag(a)));
  for (let error = 2 ** -52; error > m.unit; error *= error) root = m.combine([0.5, 0.5], [root, m.div(a, root)]);
  return m.withRadius(root, inherited + 4 * m.unit * Math.sqrt(size));
}

function logNearOne<T>(m: Arithmetic<T>, a: T): T {
  const one = m.of(1);
  return m.scale(inverseTangentSeries(m, m.div(m.sub(a, one), m.add(a, one)), 1), 2);
}

export function seriesLog<T>(m: Arithmetic<T>, a: T): T {
  const size = sizeOf(m, a);
  if (!(size > 1e-300 && size < 1e300)) return m.of(Number.NaN);
  const octaves = Math.round(Math.log2(size));
  const scaled = m.scale(m.withRadius(a, 0), 2 ** -octaves);
  let reduced: T;
  if (m.imag(a) !== 0) reduced = m.scale(logNearOne(m, m.sqrt(m.sqrt(scaled))), 4);
  else if (m.real(a) > 0) reduced = logNearOne(m, scaled);
  else reduced = m.mulAdd(pi(m), m.of(0, 1), logNearOne(m, m.scale(scaled, -1)));
  return widen(m, m.combine([octaves, 1], [logOfTwo(m), reduced]), logRadius(size, m.radius(a)));
}

const inverseFactorials = sequence((m, k, earlier) => (k === 0 ? m.of(1) : m.div(earlier[k - 1], m.of(k))));

export function seriesExp<T>(m: Arithmetic<T>, a: T): T {
  const size = sizeOf(m, a);
  if (!(size < 1e15)) return m.of(Number.NaN);
  const halvings = Math.max(0, Math.ceil(Math.log2(size)) + 4);
  let power = powerSeries(m, inverseFactorials, m.scale(a, 2 ** -halvings));
  for (let k = 0; k < halvings; k++) power = m.mul(power, power);
  return power;
}
