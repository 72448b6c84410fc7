import type { PrintedChart } from "./types.js";

/** Whether the ansatz of a function is more than its remainder. */
export const hasAnsatz = ({ ansatz }: PrintedChart, index: number) => ansatz[index].kind !== "symbol";

/** Whether the solution needs more than a Taylor series there: an ansatz, a logarithm or a fractional power. */
export function isSingular(chart: PrintedChart): boolean {
  const isPlain = chart.series.every(({ power, level }) => level === 0 && power.d === 1n);
  return !isPlain || chart.ansatz.some((_, index) => hasAnsatz(chart, index));
}
