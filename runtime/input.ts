// Checks of a caller's numbers. Each throws an error that names the argument.
import { compare, type Exact, type ExactReal, parseRatio } from "./exact.js";

export function describe(value: unknown): string {
  return typeof value === "string" || (typeof value === "object" && value !== null)
    ? JSON.stringify(value)
    : String(value);
}

export function requireFinite(name: string, value: unknown): number {
  if (Number.isFinite(value)) return value as number;
  if (value === undefined) throw new TypeError(`${name} is missing`);
  throw new (typeof value === "number" ? RangeError : TypeError)(
    `${name} must be a finite number, not ${describe(value)}`,
  );
}

/** With `allowsText`, a decimal or a fraction may be given as text, which keeps all its digits. */
export function requireReal(name: string, value: unknown, allowsText = false): ExactReal {
  if (!allowsText || typeof value !== "string") return requireFinite(name, value);
  if (parseRatio(value)) return value;
  throw new TypeError(`${name} must be a number, a decimal or a fraction, not ${describe(value)}`);
}

export function requireNonNegative(name: string, value: unknown, allowsText = false): void {
  if (compare(requireReal(name, value, allowsText), 0) < 0)
    throw new RangeError(`${name} must not be negative, but is ${value}`);
}

export function requirePositive(name: string, value: unknown, allowsText = false): void {
  if (compare(requireReal(name, value, allowsText), 0) <= 0)
    throw new RangeError(`${name} must be positive, but is ${value}`);
}

/** A real number, or `{ re, im }`. */
export function requirePoint(name: string, value: unknown, allowsText = false): Exact {
  if (typeof value !== "object" || value === null) return requireReal(name, value, allowsText);
  const { re, im } = value as { re?: unknown; im?: unknown };
  return { re: requireReal(`${name}.re`, re, allowsText), im: requireReal(`${name}.im`, im, allowsText) };
}

/** `prescale` is applied to each point. */
export function requirePoints(name: string, points: ArrayLike<number>, prescale?: (x: number) => number): Float64Array {
  if (typeof points !== "object" || !Number.isSafeInteger(points?.length))
    throw new TypeError(`${name} must be an array of numbers`);
  const checked = new Float64Array(points.length);
  for (let k = 0; k < checked.length; k++) {
    const point = Number.isFinite(points[k]) ? points[k] : requireFinite(`${name}[${k}]`, points[k]);
    checked[k] = prescale ? prescale(point) : point;
  }
  return checked;
}
