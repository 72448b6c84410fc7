// The named constants that the formulas of a case or a chart need, so that each can be read by itself.
import { definitionsIn, type Named, named, sizeOf, type Tree } from "../formula/tree.js";
import type { PrintedCase, PrintedChart, PrintedExponents, PrintedPoint, PrintedSystem } from "./types.js";

const inSystem = ({ matrix, source }: PrintedSystem) => [...matrix.flat(), ...source];
const inExponents = (exponents?: PrintedExponents) => [...(exponents?.roots ?? []), ...(exponents?.rest ?? [])];
const inPosition = (at: PrintedPoint["at"]) => (typeof at === "object" ? [at] : []);

function inPoint({ at, polynomial, exponents }: PrintedPoint): Tree[] {
  return [...(at ? inPosition(at) : polynomial), ...inExponents(exponents)];
}

/** Helpers that call each other several times over can stand for more than any memory holds. */
const LONGEST_FORMULA = 200_000;

/** The named constants in some formulas, all of which must be short enough to print. */
function printableDefinitions(trees: readonly Tree[]): Named[] {
  const definitions = definitionsIn(trees);
  const isTooLong = (tree: Tree) => sizeOf(tree) > LONGEST_FORMULA;
  const culprit = definitions.find(({ body }) => isTooLong(body))?.name ?? (trees.some(isTooLong) && "a formula");
  if (!culprit) return definitions;
  throw new Error(`with its helpers written out, ${culprit} is too long to print; name its parts in "definitions"`);
}

/** The parameters that select the case come last, since anything else may hold them. */
function definitionsFor({ when }: PrintedCase, trees: readonly Tree[]): Named[] {
  const others = printableDefinitions([...trees, ...when.values()]).filter(({ name }) => !when.has(name));
  return [...others, ...[...when].map(([name, value]) => named(name, value))];
}

export function caseDefinitions(owner: PrintedCase): Named[] {
  return definitionsFor(owner, [
    ...inSystem(owner.system),
    ...owner.poles.flat(),
    ...owner.singularPoints.flatMap(inPoint),
  ]);
}

export function chartDefinitions(owner: PrintedCase, chart: PrintedChart): Named[] {
  return definitionsFor(owner, [
    ...chart.series.flatMap(({ coefficients }) => coefficients),
    ...chart.ansatz,
    chart.change,
    ...inSystem(chart.system),
    ...inExponents(chart.exponents),
    ...chart.positions.flatMap(inPosition),
    ...owner.singularPoints.flatMap(inPoint),
  ]);
}
