import { requireFinite, requireNonNegative, requirePositive } from "../runtime/input.js";
import { SMALLEST_RATIO } from "./units.js";

/** Beyond this ratio to the largest squared mass, the solver's numbers leave the range of doubles. */
const LARGEST_RATIO = 1e279;

export function checkTsilArguments(squares: Record<"x" | "y" | "z", number>, s: number, qq: number): void {
  const named = Object.entries(squares);
  for (const [name, value] of named) requireNonNegative(name, value);
  requireFinite("s", s);
  requirePositive("qq", qq);
  const massive = named.filter(([, value]) => value > 0);
  if (massive.length === 0) return;
  const largest = Math.max(...Object.values(squares));
  if (Math.abs(s) / largest > LARGEST_RATIO) {
    throw new RangeError(`s is beyond ${LARGEST_RATIO} times the largest squared mass`);
  }
  // A tiny s matters only beside two zero masses, whose bubble goes as log s.
  for (const [name, value] of massive.length === 1 ? Object.entries({ s }) : massive) {
    if (value !== 0 && Math.abs(value) / largest < SMALLEST_RATIO) {
      throw new RangeError(`${name} is below ${SMALLEST_RATIO} of the largest squared mass; pass 0 for it`);
    }
  }
}
