// From the generator's derivation to the formulas that the report prints.
import type { Factor } from "../../generator/algebra/factors.js";
import { Rational } from "../../generator/algebra/rational.js";
import { exponentsAt, exponentsByBlock, exponentsOf } from "../../generator/derive/exponents.js";
import type { LocalSeries } from "../../generator/derive/local-series.js";
import type {
  Atoms,
  Coefficients,
  DerivedCase,
  DerivedChart,
  Exponents,
  LinearSystem,
  SingularFactor,
  SingularPoint,
} from "../../generator/derive/types.js";
import type { Manifest } from "../../generator/manifest.js";
import { freshName } from "../formula/names.js";
import { isNumber, number, type Tree } from "../formula/tree.js";
import { type CaseReading, type ChartReading, sampleText } from "../reading/read.js";
import { constantsOf } from "./constants.js";
import type { PrintedCase, PrintedChart, PrintedPoint, PrintedTerm } from "./types.js";
import { abbreviationsOf, ifFeasible, Writer } from "./writer.js";

/** A series is printed beyond its starting values, up to this many orders, for as long as the terms stay readable. */
const MOST_ORDERS = 4;
const READABLE_TERMS = 120;
/** An order that follows a longer one than this is not even tried. */
const PROMISING_TERMS = 12;

/** One order of a branch in all remainders, by function and level. */
const orderOf = ({ rescaling }: DerivedChart, branch: LocalSeries, order: number) =>
  rescaling.map((power, index) => branch.at(index, order - power));

const termCount = (order: readonly Coefficients[]) =>
  order.flat().reduce((count, { rest }) => count + rest.terms.size, 0);

/** From the lowest power of any remainder on. */
function readableOrders(chart: DerivedChart, branch: LocalSeries, lowest: number): Coefficients[][] {
  const last = Math.max(...branch.through.map((order, index) => order + chart.rescaling[index]));
  const orders = Array.from({ length: last + 1 - lowest }, (_, n) => orderOf(chart, branch, lowest + n));
  while (orders.length < MOST_ORDERS && termCount(orders.at(-1) ?? []) <= PROMISING_TERMS) {
    const next = ifFeasible(() => orderOf(chart, branch, lowest + orders.length));
    if (!next || termCount(next) > READABLE_TERMS) break;
    orders.push(next);
  }
  return orders;
}

function seriesOf(chart: DerivedChart, writer: Writer): PrintedTerm[] {
  const lowest = Math.min(...chart.rescaling);
  return chart.branches
    .flatMap((branch) =>
      readableOrders(chart, branch, lowest).flatMap((order, n) =>
        Array.from({ length: Math.max(1, ...order.map(({ length }) => length)) }, (_, level) => ({
          power: branch.power.add(lowest + n),
          level,
          coefficients: order.map((levels) => (levels[level] ? writer.factored(levels[level]) : number(0))),
        })),
      ),
    )
    .filter(({ level, coefficients }) => level === 0 || coefficients.some((tree) => !isNumber(tree, 0)))
    .sort((a, b) => a.power.compare(b.power) || b.level - a.level);
}

/** At the roots of a polynomial that does not split, in terms of the root. Undefined unless each block's poles are simple. */
function exponentsAtRoots({ variable, matrix }: LinearSystem, factor: Factor): Exponents | undefined {
  const polynomial = new Rational(factor.polynomial);
  const weight = polynomial.factored().div(polynomial.derivative(variable));
  const residueOf = (entry: Rational) => (entry.denominator.has(factor) ? entry.mul(weight) : entry.scale(0));
  return exponentsByBlock(matrix, (block) =>
    block.flat().some(({ denominator }) => (denominator.get(factor) ?? 0) > 1)
      ? undefined
      : block.map((row) => row.map((entry) => residueOf(entry).simplified())),
  );
}

class CasePresenter {
  private readonly abbreviations: ReadonlyMap<Factor, Tree>;
  /** The singular points that have formulas, and the factors whose roots have none. */
  private readonly points: readonly SingularPoint[];
  private readonly unsolved: readonly SingularFactor[];

  constructor(
    private readonly derived: DerivedCase,
    private readonly reading: CaseReading,
    private readonly manifest: Manifest,
  ) {
    this.abbreviations = abbreviationsOf(reading, derived.system.source[0].ring);
    this.points = derived.factors.flatMap(({ roots }) => roots);
    this.unsolved = derived.factors.filter(({ roots }) => roots.length === 0);
  }

  present(): PrintedCase {
    const { derived, reading } = this;
    const { spec } = reading;
    const writer = this.writer(derived.atoms, spec.variable);
    const singularPoints = this.singularPoints(writer);
    return {
      name: reading.name,
      spec: derived.spec,
      when: reading.when,
      overrides: [...constantsOf(reading)].flatMap(([name, tree]) =>
        derived.spec.definitions.has(name) ? [tree] : [],
      ),
      samples: [...new Map(derived.samples.map((sample) => [sampleText(sample), sample])).values()],
      singularPoints,
      system: writer.system(derived.system, spec.functions),
      poles: derived.poles.map((order) => order.map((pole) => writer.factored(pole))),
      charts: derived.charts.map((chart, k) => this.chart(chart, reading.charts[k])),
    };
  }

  private writer(atoms: Atoms, variable: string, logarithm?: string): Writer {
    return new Writer(this.reading.spec.parameters, this.abbreviations, atoms, variable, logarithm);
  }

  /** Such as t_threshold. A point that the spec does not list has a number. */
  private positionName(variable: string, index: number): string {
    const { spec } = this.reading;
    const { name } = this.points[index];
    return freshName(
      spec,
      `${variable}_${spec.singularPoints.some((point) => point.name === name) ? name : index + 1}`,
    );
  }

  private singularPoints(writer: Writer): PrintedPoint[] {
    const { system, factors, charts } = this.derived;
    const written = (find: () => Exponents | undefined) => {
      const exponents = ifFeasible(find);
      return exponents && writer.exponents(exponents);
    };
    // The algebra does not see that a formula with square roots is a root of a polynomial.
    const isVisible = (at: Rational) => factors.some(({ roots }) => roots.length === 1 && roots[0].at === at);
    const listed = new Set(
      [...this.reading.spec.singularPoints, ...this.reading.spec.singularPolynomials].map(({ name }) => name),
    );
    return [
      ...this.points.map(({ name, at, regular }, k) => ({
        name: listed.has(name) ? name : "",
        polynomial: [writer.factored(at.scale(-1)), number(1)],
        at: writer.position(at, this.positionName(system.variable, k)),
        hasChart: charts.some(({ inverse, origin }) => !inverse && origin.equals(at)),
        regular: regular || (listed.has(name) ? false : undefined),
        exponents: written(() => (isVisible(at) ? exponentsAt(system, at) : undefined)),
      })),
      ...this.unsolved.map(({ factor, name = "", regular }) => ({
        name,
        polynomial: new Rational(factor.polynomial)
          .coefficients(system.variable)
          .map((value) => writer.factored(value)),
        at: undefined,
        regular: regular || (name === "" ? undefined : false),
        exponents: written(() => exponentsAtRoots(system, factor)),
      })),
      {
        name: "infinity",
        polynomial: [],
        at: "infinity",
        regular: undefined,
        exponents: written(() => exponentsAt(system, "infinity")),
      },
    ];
  }

  private chart(chart: DerivedChart, { name, variable, change, ansatz, data }: ChartReading): PrintedChart {
    const { spec } = this.reading;
    const { origin, scale, inverse } = chart;
    const writer = this.writer(chart.atoms, variable, chart.logarithm);
    const positions = this.points.map(({ at }, k) => {
      const offset = at.sub(origin);
      if (inverse && offset.isZero) return "infinity";
      return writer.position(
        (inverse ? scale.div(offset) : offset.div(scale)).simplified(),
        this.positionName(variable, k),
      );
    });
    return {
      name,
      spec: chart.spec,
      change,
      origin: writer.factored(origin),
      inverse,
      ansatz,
      system: writer.system(chart.system(), spec.remainders),
      positions: [...positions, ...this.unsolved.map(() => undefined), inverse ? number(0) : "infinity"],
      rescaling: chart.rescaling,
      exponents: writer.exponents(exponentsOf(chart.residue())),
      startingValues: data,
      series: seriesOf(chart, writer),
      operations: this.manifest.operations[`${this.reading.name}/${name}`] ?? {},
    };
  }
}

/** This teaches the derivation's ring new factors, which would change code that is emitted from it afterwards. */
export function presentCase(derived: DerivedCase, reading: CaseReading, manifest: Manifest): PrintedCase {
  return new CasePresenter(derived, reading, manifest).present();
}
