// A user's program. The tests copy it into a project that has installed the package and generated ./solver.
import { type Options, prepare, type SunriseResult, sunrise, t123n, tsilBasis } from "sunrise-integrals";
import * as released from "./released/index.js";
import { solve } from "./solver/index.js";

const options: Options = { method: "series", accuracy: 1e-13 };
const result: SunriseResult = sunrise([1, 9, 200], -66150, options);
const scanned: Float64Array = prepare([2, 1, 4]).scan(Float64Array.of(-60, 5)).values;

const numbers: Record<string, number> = {
  F1: result.values[1].re,
  scanned: scanned[0],
  t123n: t123n([3, 3, 10], -9).value.abs(),
  S: tsilBasis(1, 2, 3, 4, 5).S.re,
  digits: sunrise(["0.1", "1/3", 2], "-7", { digits: 30, mu: "1/7" }).values[0].re.length,
  bubble: released.solve({ m1: 1, m2: 1, mu: 1 }, -4).values[0].re,
  dilogarithm: solve({ m: 3 }, -9).values[1].re,
};
console.log(JSON.stringify(numbers));
