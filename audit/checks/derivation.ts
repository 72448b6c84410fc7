// nerdamer puts each ansatz and each printed system back into the equations as the spec wrote them.

import { once } from "../../generator/once.js";
import { insert, type Substitution } from "../exact/insert.js";
import { DivisionByZero } from "../exact/laurent.js";
import { exact } from "../exact/nerdamer.js";
import { type Original, originalAt } from "../exact/original.js";
import { RationalPoint } from "../exact/point.js";
import { examine, type Finding, faultsOr, placeOf } from "../findings.js";
import { evaluator } from "../formula/evaluate.js";
import { symbol } from "../formula/tree.js";
import type { PrintedCase, PrintedSystem } from "../present/types.js";
import { type CaseReading, isConstant } from "../reading/read.js";

const POINTS = 3;
/** A point at which a denominator happens to vanish is replaced by the next one. */
const SPARE_POINTS = 5;

type Test = (point: RationalPoint, original: Original) => string[];

function systemTest({ spec }: CaseReading, chart: Substitution, system: PrintedSystem): Test {
  return (point, original) =>
    insert(point, original, chart, system).map(({ equation, unknowns, inSource }) => {
      const coefficients = unknowns.length > 0 ? [`the coefficient of ${unknowns.join(", ")}`] : [];
      const parts = [...coefficients, ...(inSource ? ["the source"] : [])].join(" and ");
      return `the derived system does not satisfy the equation of ${spec.functions[equation]}: it is off in ${parts}`;
    });
}

function polesTest({ spec }: CaseReading, { poles }: PrintedCase): Test {
  return (point, original) => {
    const evaluate = evaluator(exact, (tree) => {
      if (isConstant(spec, tree)) return point.constant(tree);
      return tree.kind === "symbol" ? original.variable : undefined;
    });
    const isRight = (j: number) =>
      poles.every((order, k) => exact.isZero(exact.sub(evaluate(order[j]), original.pole(j, k + 1))));
    return spec.functions.flatMap((name, j) => [
      ...(original.polesLeft[j] > 0
        ? [`a pole of order ${original.polesLeft[j]} is left in the equation of ${name}`]
        : []),
      ...(isRight(j) ? [] : [`the derived poles of ${name} are not those of the spec`]),
    ]);
  };
}

export function checkDerivation(reading: CaseReading, printed: PrintedCase): Finding[] {
  const { spec } = reading;
  const points = Array.from({ length: POINTS + SPARE_POINTS }, (_, seed) => {
    const point = new RationalPoint(reading, seed);
    return { point, original: once(() => originalAt(point)) };
  });

  const run = (place: string, subject: string, ...tests: Test[]) =>
    examine("derivation", place, () => {
      const results: string[][] = [];
      for (const { point, original } of points) {
        try {
          results.push(tests.flatMap((test) => test(point, original())));
        } catch (error) {
          if (!(error instanceof DivisionByZero)) throw error;
        }
        if (results.length === POINTS)
          return faultsOr(results.flat(), `${subject} exactly, at ${POINTS} rational points`);
      }
      throw new Error("a denominator vanishes at almost every rational point");
    });

  const unchanged = { variable: spec.variable, change: symbol(spec.variable), ansatz: spec.functions.map(symbol) };
  const subject = spec.expansion
    ? "the poles cancel and the finite parts satisfy the original equations"
    : "the system is that of the original equations";
  return [
    ...run(reading.name, subject, systemTest(reading, unchanged, printed.system), polesTest(reading, printed)),
    ...reading.charts.flatMap((chart, k) =>
      run(
        placeOf(reading, chart),
        "the ansatz and the derived system satisfy the original equations",
        systemTest(reading, chart, printed.charts[k].system),
      ),
    ),
  ];
}
