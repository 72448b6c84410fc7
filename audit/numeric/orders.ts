// A series that is right through order K misses by a multiple of ε^(K+1). Two values of ε tell that from ε^K.
import Fraction from "fraction.js";
import type { Tally } from "../checks/samples.js";
import { big, type Complex } from "../reference/numbers.js";
import { DIGITS, type Trial } from "./trial.js";

/** What rounding may leave, as a share of the largest number. */
export const ROUNDING = 10 ** (6 - DIGITS);

export const largest = (numbers: readonly Complex[]) => Math.max(0, ...numbers.map((z) => z.abs().toNumber()));

/** `gapsAt` gives what each function misses by, and `size` is that of the numbers that were summed for it. */
export function compareOrders(
  trial: Trial,
  size: number,
  gapsAt: (small: Fraction) => readonly Complex[],
  tally: Tally,
  fault: (index: number, by: string) => string,
): void {
  const { spec, orders } = trial.derivation;
  const share = (gap: Complex) => (gap.abs().isZero() ? 0 : gap.abs().toNumber() / size);
  if (!spec.expansion) {
    for (const [j, gap] of gapsAt(new Fraction(0)).entries()) tally.compare(share(gap), ROUNDING, (by) => fault(j, by));
    return;
  }
  const through = orders?.through ?? 0;
  const first = Math.min(-trial.owner.poles.length, ...trial.columns.map(({ order }) => order));
  const places = Math.floor(-Math.log10(ROUNDING) / (through + 1 - first));
  if (places < 2) {
    tally.obstacle = `${through + 1 - first} orders are too many to be told apart in ${DIGITS} digits`;
    return;
  }
  const small = new Fraction(1n, 10n ** BigInt(Math.min(places, 12)));
  const [coarse, fine] = [small.mul(10), small].map((value) =>
    gapsAt(value).map((gap) => share(gap.scale(big(value).pow(-through)))),
  );
  const floor = ROUNDING * small.valueOf() ** (first - through);
  for (const [j, gap] of fine.entries()) tally.compare(gap, Math.max(coarse[j] / 3, floor), (by) => fault(j, by));
}
