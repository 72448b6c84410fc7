// The systems as nested data, which JSON, SymPy and Mathematica each spell in their own way.
import type { Audit } from "../audit.js";
import { statusOf } from "../findings.js";
import { type Named, number, symbol, type Tree } from "../formula/tree.js";
import { caseDefinitions, chartDefinitions } from "../present/definitions.js";
import type { PrintedCase, PrintedChart, PrintedExponents, PrintedPoint, PrintedSystem } from "../present/types.js";

export class Matrix {
  constructor(readonly entries: readonly Data[]) {}
}

/** Replaces a name. Applied in the order of their list, rules leave no name that has one. */
export class Rule {
  constructor(readonly definition: Named) {}
}

export type Data = null | boolean | string | Tree | Matrix | Rule | readonly Data[] | Map<string, Data>;

export interface Notation {
  readonly list: readonly [open: string, close: string];
  readonly record: readonly [open: string, between: string, close: string];
  literal(value: null | boolean | string): string;
  formula(tree: Tree): string;
  matrix(entries: string): string;
  rule(name: string, value: string): string;
}

const record = (entries: Readonly<Record<string, Data>>) => new Map(Object.entries(entries));

const rules = (definitions: readonly Named[]) => definitions.map((definition) => new Rule(definition));

function systemData({ variable, unknowns, matrix, source }: PrintedSystem) {
  return {
    variable: symbol(variable),
    unknowns: unknowns.map(symbol),
    matrix: new Matrix(matrix),
    source: new Matrix(source),
  };
}

function exponentData(exponents: PrintedExponents | undefined) {
  return { exponents: exponents?.roots ?? null, otherExponentsPolynomial: exponents?.rest ?? null };
}

function pointData({ name, at, polynomial, regular, exponents }: PrintedPoint): Data {
  const position: Record<string, Data> = at ? { at } : { polynomial };
  return record({ name, ...position, regular: regular ?? null, ...exponentData(exponents) });
}

function chartData(owner: PrintedCase, chart: PrintedChart): Data {
  const { spec, change, ansatz, system, positions, series, operations } = chart;
  return record({
    description: spec.description,
    change,
    ansatz,
    ...systemData(system),
    singularPoints: positions.map((at) => at ?? null),
    ...exponentData(chart.exponents),
    series: series.map(({ power, level, coefficients }) =>
      record({ power: number(power), log: number(level), coefficients }),
    ),
    definitions: rules(chartDefinitions(owner, chart)),
    operations: record(operations),
  });
}

function caseData(owner: PrintedCase): Data {
  return record({
    description: owner.spec.description,
    ...systemData(owner.system),
    poles: owner.poles,
    singularPoints: owner.singularPoints.map(pointData),
    definitions: rules(caseDefinitions(owner)),
    charts: new Map(owner.charts.map((chart) => [chart.name, chartData(owner, chart)])),
  });
}

export function dataOf({ spec, cases, findings }: Audit): Map<string, Data> {
  return record({
    name: spec.name,
    description: spec.description,
    passed: statusOf(findings) !== "fail",
    parameters: spec.parameters.map(symbol),
    symbols: new Map(spec.symbols),
    cases: new Map(cases.map((owner) => [owner.name, caseData(owner)])),
    checks: findings.map((finding) => record({ ...finding })),
  });
}

const LINE_WIDTH = 100;

export function spell(data: Data, notation: Notation, indent = ""): string {
  const inner = (item: Data) => spell(item, notation, `${indent}  `);
  const enclose = (open: string, items: readonly string[], close: string) => {
    const line = items.join(", ");
    if (line.length <= LINE_WIDTH && !line.includes("\n")) return open + line + close;
    return `${open}\n${items.map((item) => `${indent}  ${item}`).join(",\n")}\n${indent}${close}`;
  };
  if (data === null || typeof data !== "object") return notation.literal(data);
  if (data instanceof Matrix) return notation.matrix(spell(data.entries, notation, indent));
  if (data instanceof Rule)
    return notation.rule(notation.formula(data.definition), notation.formula(data.definition.body));
  if (data instanceof Map) {
    const [open, between, close] = notation.record;
    return enclose(
      open,
      [...data].map(([key, item]) => notation.literal(key) + between + inner(item)),
      close,
    );
  }
  return "kind" in data ? notation.formula(data) : enclose(notation.list[0], data.map(inner), notation.list[1]);
}
