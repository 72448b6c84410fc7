import { type Arithmetic, type Exact, sizeOf, widen } from "./arithmetic/arithmetic.js";
import { DOUBLE_UNIT } from "./arithmetic/double.js";
import { doubleDouble, type WideBall } from "./arithmetic/double-double.js";

/** A real number, as a double or as a recipe for any precision. */
export type Real = number | Exact;

/** A value of the variable. */
export type Point = Real | { readonly re: number; readonly im: number };

export function valueIn<T>(m: Arithmetic<T>, input: Point): T {
  if (typeof input === "number") return m.of(input);
  return typeof input === "function" ? input(m) : m.of(input.re, input.im);
}

export function timesUnit(unit: Exact | undefined, x: number): Real {
  return unit ? (m) => m.scale(unit(m), x) : x;
}

export function nearestDouble(input: Real): number {
  return typeof input === "number" ? input : input(doubleDouble)[0];
}

/** What is left of a value when its nearest doubles are taken away. */
export function tailOf<T>(m: Arithmetic<T>, value: T): T {
  return m.sub(value, m.of(m.real(value), m.imag(value)));
}

export function toDoubleDouble<T>(m: Arithmetic<T>, value: T): WideBall {
  const tail = tailOf(m, value);
  const radius = m.radius(value) + DOUBLE_UNIT * sizeOf(m, tail);
  return [m.real(value), m.real(tail), m.imag(value), m.imag(tail), radius];
}

export function fromDoubleDouble<T>(m: Arithmetic<T>, value: WideBall): T {
  const high = m.of(value[0], value[2]);
  const centre = value[1] === 0 && value[3] === 0 ? high : m.add(high, m.of(value[1], value[3]));
  return value[4] === 0 ? centre : widen(m, centre, value[4]);
}

export function describe(value: unknown): string {
  return typeof value === "string" || (typeof value === "object" && value !== null)
    ? JSON.stringify(value)
    : String(value);
}

/** Throws an error that names the argument, unless it is a finite number. */
export function requireFinite(name: string, value: unknown): number {
  if (Number.isFinite(value)) return value as number;
  if (value === undefined) throw new TypeError(`${name} is missing`);
  throw new (typeof value === "number" ? RangeError : TypeError)(
    `${name} must be a finite number, not ${describe(value)}`,
  );
}

export function requirePoint(name: string, value: unknown): void {
  if (typeof value !== "object" || value === null) return void requireFinite(name, value);
  requireFinite(`${name}.re`, (value as { re?: unknown }).re);
  requireFinite(`${name}.im`, (value as { im?: unknown }).im);
}
