// Roots, logarithms and exponentials for the arithmetics that have no hardware for them.
import { type Arithmetic, logRadius, modulus, rootRadius, sizeOf, widen } from "./arithmetic.js";
import { timesPowerOfTwo } from "./big-float.js";
import { ByArithmetic } from "./by-arithmetic.js";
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
  const rough = roughRoot(m.real(a), m.imag(a));
  let root = m.of(rough[0], rough[1]);
  for (let error = 2 ** -52; error > m.unit; error *= error) root = m.combine([0.5, 0.5], [root, m.div(a, root)]);
  return m.withRadius(root, inherited + 4 * m.unit * Math.sqrt(size));
}

function logNearOne<T>(m: Arithmetic<T>, a: T): T {
  const one = m.of(1);
  return m.scale(inverseTangentSeries(m, m.div(m.sub(a, one), m.add(a, one)), 1), 2);
}

/** log(a) by series alone, for a modulus between 1/2 and 2. */
function slowLog<T>(m: Arithmetic<T>, a: T): T {
  return m.imag(a) === 0 && m.real(a) > 0 ? logNearOne(m, a) : m.scale(logNearOne(m, m.sqrt(m.sqrt(a))), 4);
}

/** Logarithms are remembered on a grid with this many points to the unit, so that short series do the rest. */
const GRID = 32;
const gridLogs = new ByArithmetic();

function gridLog<T>(m: Arithmetic<T>, re: number, im: number): T {
  const known = gridLogs.get<Map<number, T>>(m) ?? gridLogs.set(m, new Map<number, T>());
  const key = re + 8 * GRID * im;
  let logarithm = known.get(key);
  if (logarithm === undefined) {
    logarithm = slowLog(m, m.of(re / GRID, im / GRID));
    known.set(key, logarithm);
  }
  return logarithm;
}

export function seriesLog<T>(m: Arithmetic<T>, a: T): T {
  const size = sizeOf(m, a);
  if (!(size > 1e-300 && size < 1e300)) return m.of(Number.NaN);
  const octaves = Math.round(Math.log2(size));
  const sign = m.real(a) < 0 ? -1 : 1;
  const scaled = m.scale(m.withRadius(a, 0), timesPowerOfTwo(sign, -octaves));
  const re = Math.round(GRID * m.real(scaled));
  const im = Math.round(GRID * m.imag(scaled));
  const near = m.of(re / GRID, im / GRID);
  const rest = inverseTangentSeries(m, m.div(m.sub(scaled, near), m.add(scaled, near)), 1);
  const logarithm = m.combine([octaves, 1, 2], [logOfTwo(m), gridLog(m, re, im), rest]);
  const turned = sign > 0 ? logarithm : m.mulAdd(pi(m), m.of(0, m.imag(a) < 0 ? -1 : 1), logarithm);
  return widen(m, turned, logRadius(size, m.radius(a)));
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
