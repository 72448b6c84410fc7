// From the generator's derivation to the formulas that the report prints.
import type { Factor } from "../../generator/algebra/factors.js";
import type { Rational } from "../../generator/algebra/rational.js";
import { exponentsAt, exponentsOf } from "../../generator/derive/exponents.js";
import { extendBranch } from "../../generator/derive/local-series.js";
import type {
  Atoms,
  Branch,
  DerivedCase,
  DerivedChart,
  Exponents,
  LinearSystem,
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

function lengthened(chart: DerivedChart, branch: Branch): Branch {
  const termsOfLast = ({ leading }: Branch) =>
    leading.flatMap((level) => level.at(-1) ?? []).reduce((count, { rest }) => count + rest.terms.size, 0);
  const orders = branch.leading[0].length;
  if (orders >= MOST_ORDERS || termsOfLast(branch) > PROMISING_TERMS) return branch;
  const longer = ifFeasible(() => extendBranch(chart.form, branch, orders + 1));
  return longer && termsOfLast(longer) <= READABLE_TERMS ? lengthened(chart, longer) : branch;
}

function seriesOf(chart: DerivedChart, writer: Writer): PrintedTerm[] {
  return chart.branches
    .map((branch) => lengthened(chart, branch))
    .flatMap(({ power, leading }) =>
      leading.flatMap((orders, level) =>
        orders.map((values, n) => ({
          power: power.add(n),
          level,
          coefficients: values.map((c) => writer.factored(c)),
        })),
      ),
    )
    .filter(({ level, coefficients }) => level === 0 || coefficients.some((tree) => !isNumber(tree, 0)))
    .sort((a, b) => a.power.compare(b.power) || b.level - a.level);
}

/** At the roots of a polynomial that does not split, in terms of the root. Undefined unless the poles are simple. */
function exponentsAtRoots({ variable, matrix }: LinearSystem, polynomial: Rational): Exponents | undefined {
  const [factor] = polynomial.factored().powers.keys();
  if (matrix.flat().some(({ denominator }) => (denominator.get(factor) ?? 0) > 1)) return undefined;
  const weight = polynomial.factored().div(polynomial.derivative(variable));
  const residueOf = (entry: Rational) => (entry.denominator.has(factor) ? entry.mul(weight) : entry.scale(0));
  return exponentsOf(matrix.map((row) => row.map((entry) => residueOf(entry).simplified())));
}

class CasePresenter {
  private readonly abbreviations: ReadonlyMap<Factor, Tree>;

  constructor(
    private readonly derived: DerivedCase,
    private readonly reading: CaseReading,
    private readonly manifest: Manifest,
  ) {
    this.abbreviations = abbreviationsOf(reading, derived.system.source[0].ring);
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
    const { name } = this.derived.singularPoints[index];
    return freshName(
      spec,
      `${variable}_${spec.singularPoints.some((point) => point.name === name) ? name : index + 1}`,
    );
  }

  private singularPoints(writer: Writer): PrintedPoint[] {
    const { system, singularPoints, otherSingularities, charts } = this.derived;
    const written = (find: () => Exponents | undefined) => {
      const exponents = ifFeasible(find);
      return exponents && writer.exponents(exponents);
    };
    const listed = new Set(this.reading.spec.singularPoints.map(({ name }) => name));
    return [
      ...singularPoints.map(({ name, at, regular }, k) => ({
        name: listed.has(name) ? name : "",
        polynomial: [writer.factored(at.scale(-1)), number(1)],
        at: writer.position(at, this.positionName(system.variable, k)),
        hasChart: charts.some(({ inverse, origin }) => !inverse && origin.equals(at)),
        regular: regular || (listed.has(name) ? false : undefined),
        exponents: written(() => exponentsAt(system, at)),
      })),
      ...otherSingularities.map((polynomial) => ({
        name: "",
        polynomial: polynomial.coefficients(system.variable).map((value) => writer.factored(value)),
        at: undefined,
        regular: undefined,
        exponents: written(() => exponentsAtRoots(system, polynomial)),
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
    const positions = this.derived.singularPoints.map(({ at }, k) => {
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
      system: writer.system(chart.system, spec.remainders),
      positions: [
        ...positions,
        ...this.derived.otherSingularities.map(() => undefined),
        inverse ? number(0) : "infinity",
      ],
      exponents: writer.exponents(chart.exponents),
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
