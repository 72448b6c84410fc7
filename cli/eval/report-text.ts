import type { ExactReal } from "../../runtime/exact.js";
import { alignColumns, complexText, isFiniteValue, signed, whyNotFinite, withError } from "../output/text.js";
import type { Report } from "../problems/problem.js";

/** With more digits, two parts no longer fit on a line. */
const MOST_DIGITS_SIDE_BY_SIDE = 32;

/** The error of decimal text covers its rounding already. */
function partCells(value: ExactReal, error: ExactReal): string[] {
  return typeof value === "number" ? withError(value, Number(error)) : [signed(value), `± ${error}`];
}

function valueRows({ names, evaluation }: Report, isStacked: boolean): string[][] {
  const rows = names.flatMap((name, j) => {
    const [value, error] = [evaluation.values[j], evaluation.errors[j]];
    if (!isFiniteValue(value.re) || !isFiniteValue(value.im)) {
      const cells = [
        signed(isFiniteValue(value.re) ? complexText(value) : value.re),
        `(${whyNotFinite(value, error)})`,
      ];
      return [isStacked ? [name, "", cells.join(" ")] : [name, ...cells]];
    }
    const [re, im] = [partCells(value.re, error.re), partCells(value.im, error.im)];
    if (!isStacked) return [[name, ...re, ...im]];
    return [
      [name, "re", re.join(" ")],
      ["", "im", im.join(" ")],
    ];
  });
  return isStacked ? rows : [["", " real part", "", " imaginary part"], ...rows];
}

export function reportText(report: Report, digits = 0): string {
  const { heading, poles, evaluation } = report;
  const sections = [`${heading}\n`, alignColumns(valueRows(report, digits > MOST_DIGITS_SIDE_BY_SIDE))];
  if (poles) {
    const rows = poles.rows.map(([name, coefficients]) => [name, ...coefficients.map(complexText).map(signed)]);
    sections.push(alignColumns([["", ...poles.titles.map(signed)], ...rows]));
  }
  if (evaluation.reason) sections.push(`NOT CONVERGED: ${evaluation.reason}\n`);
  return sections.join("\n");
}
