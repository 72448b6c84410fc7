// Puts an ansatz and a derived system back into the original equations, and sees what is left.
import Fraction from "fraction.js";
import { type Evaluate, evaluator, NoMeaning, raise } from "../formula/evaluate.js";
import type { PrintedSystem } from "../present/types.js";
import { type ChartReading, isConstant } from "../reading/read.js";
import { differentiate, type Exact, exact, substitute, textOf, unknown } from "./nerdamer.js";
import { derivativeName, functionName, type Original } from "./original.js";
import type { RationalPoint } from "./point.js";

export type Substitution = Pick<ChartReading, "variable" | "change" | "ansatz">;

/** nerdamer's names for the chart's variable and for its logarithm, which stays an opaque symbol. */
const [T, LOG] = ["t", "u"];
const remainderName = (index: number) => `g${index}`;
const integer = (value: number) => exact.number(new Fraction(value));

/** A chart's change of variable and ansatz, with a symbol for each constant so that they can be differentiated. */
class OpaqueChart {
  readonly evaluate: Evaluate<Exact>;
  private readonly constants: Record<string, Exact> = {};

  constructor(
    private readonly point: RationalPoint,
    chart: Substitution,
    unknowns: readonly string[],
  ) {
    const { spec } = point.reading;
    this.evaluate = evaluator(exact, (tree, evaluate) => {
      if (isConstant(spec, tree)) return this.hide(point.constant(tree));
      if (tree.kind === "function" && tree.name === "log") return this.logarithmOf(evaluate(tree.operands[0]));
      if (tree.kind !== "symbol") return undefined;
      if (tree.name === chart.variable) return unknown(T);
      return tree.name === spec.variable ? evaluate(chart.change) : unknown(remainderName(unknowns.indexOf(tree.name)));
    });
  }

  at(value: Exact, t: Exact): Exact {
    return substitute(value, { ...this.constants, [T]: t });
  }

  /** The t at which a + b·t or a + b/t has the given value. */
  invert(change: Exact, value: Exact): Exact {
    const [plus, minus] = [1, -1].map((t) => exact.div(this.at(change, integer(t)), integer(2)));
    const ratio = exact.div(exact.sub(value, exact.add(plus, minus)), exact.sub(plus, minus));
    const found = [ratio, exact.div(integer(1), ratio)].find((t) => exact.isZero(exact.sub(this.at(change, t), value)));
    if (!found) throw new NoMeaning("the change of variable is neither a + b·t nor a + b/t");
    return found;
  }

  private hide(value: Exact): Exact {
    const name = `c${Object.keys(this.constants).length}`;
    this.constants[name] = value;
    return unknown(name);
  }

  /** log(c·t^k) = log(c) + k·log(t) */
  private logarithmOf(argument: Exact): Exact {
    const constant = this.at(argument, integer(1));
    const power = exact.div(this.at(differentiate(argument, T), integer(1)), constant);
    const expected = exact.mul(constant, raise(exact, integer(7), Number(textOf(power))));
    if (!exact.isZero(exact.sub(this.at(argument, integer(7)), expected)))
      throw new NoMeaning("the argument of a logarithm is not a power of the chart's variable");
    return exact.add(this.hide(this.point.standIn("log", [constant])), exact.mul(power, unknown(LOG)));
  }
}

/** The derivative in t of each remainder, according to the derived system. */
function slopesAt(point: RationalPoint, { variable, matrix, source }: PrintedSystem, t: Exact): Exact[] {
  const entry = evaluator(exact, (tree) => {
    if (!tree.symbols.has(variable)) return point.constant(tree);
    if (tree.kind === "function" && tree.name === "log" && tree.operands[0].kind === "symbol") return unknown(LOG);
    return tree.kind === "symbol" ? t : undefined;
  });
  return matrix.map((row, i) =>
    row.reduce(
      (total, tree, j) => exact.add(total, exact.mul(entry(tree), unknown(remainderName(j)))),
      entry(source[i]),
    ),
  );
}

export interface Remains {
  readonly equation: number;
  /** The unknowns whose coefficients do not vanish. */
  readonly unknowns: readonly string[];
  readonly inSource: boolean;
}

/** What does not cancel, for each equation in which anything is left. */
export function insert(
  point: RationalPoint,
  original: Original,
  chart: Substitution,
  system: PrintedSystem,
): Remains[] {
  const { unknowns } = system;
  const opaque = new OpaqueChart(point, chart, unknowns);
  const change = opaque.evaluate(chart.change);
  const t = opaque.invert(change, original.variable);
  const jacobian = opaque.at(differentiate(change, T), t);
  const slopes = slopesAt(point, system, t);

  const values: Record<string, Exact> = {};
  chart.ansatz.map(opaque.evaluate).forEach((ansatz, i) => {
    const partial = (name: string) => opaque.at(differentiate(ansatz, name), t);
    const parts = [partial(T), exact.div(partial(LOG), t), exact.mul(partial(remainderName(i)), slopes[i])];
    values[functionName(i)] = opaque.at(ansatz, t);
    values[derivativeName(i)] = exact.div(parts.reduce(exact.add), jacobian);
  });

  return original.equations.flatMap((equation, index) => {
    const rest = substitute(equation, values).expand();
    if (exact.isZero(rest)) return [];
    const zeros = Object.fromEntries(unknowns.map((_, j) => [remainderName(j), integer(0)]));
    return {
      equation: index,
      unknowns: unknowns.filter((_, j) => rest.variables().includes(remainderName(j))),
      inSource: !exact.isZero(substitute(rest, zeros)),
    };
  });
}
