// Values of the form Σ coefficient·t^power·log(t)^level, and the way from remainders back to functions.
import { type Arithmetic, sizeOf } from "./arithmetic/arithmetic.js";
import { pi } from "./arithmetic/constants.js";
import { DOUBLE_UNIT } from "./arithmetic/double.js";
import { isDouble, type Vector, zeros } from "./estimate.js";
import type { Site } from "./site.js";

/** Functions at a point and, if asked for, their slopes t·d/dt. */
export interface Local<T> {
  readonly value: Vector<T>;
  readonly slope: Vector<T> | undefined;
}

export function zeroVector<T>(m: Arithmetic<T>, size: number): Vector<T> {
  const zero = m.of(0);
  const values: T[] = [];
  for (let j = 0; j < size; j++) values.push(zero);
  return { values, errors: zeros(2 * size) };
}

/** A value of a chart's variable other than 0. `side` is the sign of Im t on the path that led there. */
export class ChartPoint<T> {
  readonly isComplex: boolean;
  private readonly logPowers: T[];

  constructor(
    readonly m: Arithmetic<T>,
    readonly t: T,
    private readonly side: number,
  ) {
    this.isComplex = m.imag(t) !== 0;
    this.logPowers = [m.of(1)];
  }

  /** log(t)^level, continued a little way through the negative axis from the path's side. */
  logPower(level: number): T {
    const { m, logPowers } = this;
    if (level > 0 && logPowers.length === 1) {
      const logarithm = m.log(this.t);
      const isOnOtherSide = m.real(this.t) < 0 && this.side * m.imag(logarithm) < 0;
      if (!isOnOtherSide) logPowers.push(logarithm);
      else if (this.isComplex) logPowers.push(m.mulAdd(pi(m), m.of(0, 2 * this.side), logarithm));
      else logPowers.push(m.mulAdd(m.im(logarithm), m.of(0, -1), m.re(logarithm)));
    }
    while (logPowers.length <= level) logPowers.push(m.mul(logPowers[logPowers.length - 1], logPowers[1]));
    return logPowers[level];
  }

  /** t^(numerator/denominator)·log(t)^level */
  weight(numerator: number, denominator: number, level: number): T {
    const { m } = this;
    if (denominator !== 1) {
      return m.mul(m.exp(m.div(m.scale(this.logPower(1), numerator), m.of(denominator))), this.logPower(level));
    }
    let weight = this.logPower(level);
    for (let k = 0; k < Math.abs(numerator); k++)
      weight = numerator > 0 ? m.mul(weight, this.t) : m.div(weight, this.t);
    return weight;
  }

  /**
   * vector[j] += weight·coefficient. A real product leaves the imaginary part exact, which is what keeps a small
   * imaginary part accurate relative to itself.
   */
  add(vector: Vector<T>, j: number, weight: T, coefficient: T, errorRe: number, errorIm = 0): void {
    const { m } = this;
    const size = sizeOf(m, weight);
    const relative = m.radius(weight) + m.unit * size;
    const re = size * errorRe + relative * Math.abs(m.real(coefficient));
    const im = size * errorIm + relative * Math.abs(m.imag(coefficient));
    const mixes = this.isComplex || m.imag(weight) !== 0;
    const sum = m.mulAdd(weight, coefficient, vector.values[j]);
    vector.values[j] = sum;
    vector.errors[2 * j] += (mixes ? re + im : re) + m.unit * Math.abs(m.real(sum));
    vector.errors[2 * j + 1] += (mixes ? re + im : im) + m.unit * Math.abs(m.imag(sum));
  }

  /** Adds the slope of coefficient·t^power·log(t)^level, taking the coefficient as constant. */
  addSlope(
    slope: Vector<T>,
    j: number,
    numerator: number,
    denominator: number,
    level: number,
    coefficient: T,
    error: number,
  ): void {
    const { m } = this;
    if (numerator !== 0) {
      const weight = m.div(m.scale(this.weight(numerator, denominator, level), numerator), m.of(denominator));
      this.add(slope, j, weight, coefficient, error);
    }
    if (level > 0)
      this.add(slope, j, m.scale(this.weight(numerator, denominator, level - 1), level), coefficient, error);
  }
}

/** One of the factors or subtracted coefficients of a chart's ansatz. */
function ansatzEntry<T>(m: Arithmetic<T>, site: Site, k: number): T {
  if (!isDouble(m)) return site.preciseTable(m, "ansatzTable")[k];
  const { values, bounds } = site.table("ansatzTable");
  return m.withRadius(m.of(values[k]), values[k] === 1 && bounds[k] === 1 ? 0 : DOUBLE_UNIT * bounds[k]);
}

/** What multiplies each remainder in the ansatz, unless that is 1 for all. */
function factorsAt<T>(site: Site, point: ChartPoint<T>): T[] | undefined {
  const { m } = point;
  if (site.chart.unitFactors) return undefined;
  return site.chart.shear.map((power, j) =>
    power === 0 ? ansatzEntry(m, site, j) : m.mul(ansatzEntry(m, site, j), point.weight(power, 1, 0)),
  );
}

function applyFactors<T>(site: Site, point: ChartPoint<T>, remainders: Local<T>, factors: readonly T[]): Local<T> {
  const { m } = point;
  const { shear } = site.chart;
  const addScaled = (into: Vector<T>, { values, errors }: Vector<T>, j: number, factor: T) =>
    point.add(into, j, factor, values[j], errors[2 * j], errors[2 * j + 1]);
  const value = zeroVector(m, shear.length);
  const slope = remainders.slope && zeroVector(m, shear.length);
  for (let j = 0; j < shear.length; j++) {
    addScaled(value, remainders.value, j, factors[j]);
    if (!slope || !remainders.slope) continue;
    addScaled(slope, remainders.slope, j, factors[j]);
    if (shear[j] !== 0) addScaled(slope, remainders.value, j, m.scale(factors[j], shear[j]));
  }
  return { value, slope };
}

/** Inserts remainders into the ansatz. It may overwrite them. */
export function restore<T>(site: Site, point: ChartPoint<T>, remainders: Local<T>): Local<T> {
  const { m } = point;
  const { shear, subtracted } = site.chart;
  const factors = factorsAt(site, point);
  const functions = factors ? applyFactors(site, point, remainders, factors) : remainders;
  let weight = point.t;
  for (let k = 0; k < subtracted.length; k++) {
    const { index, power, level } = subtracted[k];
    if (k === 0 || power !== subtracted[k - 1].power || level !== subtracted[k - 1].level)
      weight = point.weight(power, 1, level);
    const coefficient = ansatzEntry(m, site, shear.length + k);
    point.add(functions.value, index, weight, coefficient, m.radius(coefficient));
    if (functions.slope) point.addSlope(functions.slope, index, power, 1, level, coefficient, m.radius(coefficient));
  }
  return functions;
}

/** vector/divisor, for turning slopes into derivatives. */
export function divided<T>(m: Arithmetic<T>, { values, errors }: Vector<T>, divisor: T): Vector<T> {
  const point = new ChartPoint(m, divisor, 1);
  const inverse = point.weight(-1, 1, 0);
  const result = zeroVector(m, values.length);
  for (let j = 0; j < values.length; j++) point.add(result, j, inverse, values[j], errors[2 * j], errors[2 * j + 1]);
  return result;
}
