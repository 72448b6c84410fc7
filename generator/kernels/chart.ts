// The kernels of one chart that depend on the parameters alone.
import Fraction from "fraction.js";
import type { Chart, Tables } from "../../runtime/model.js";
import { Rational } from "../algebra/rational.js";
import { monomialText } from "../derive/local-series.js";
import type { Atoms, DerivedCase, DerivedChart } from "../derive/types.js";
import { withShortestAtoms } from "../optimise/shift-atoms.js";
import { Constants } from "./constants.js";
import { tabledCoefficients } from "./frobenius.js";
import type { Kernel } from "./kernel.js";
import { type Arrangement, arrange, type Entry } from "./layout.js";
import { quickTableKernel } from "./quick-table.js";

export interface ChartTables {
  readonly frobenius: Arrangement;
  readonly taylor: Arrangement;
  readonly subtracted: Chart["subtracted"];
  readonly tables: ReadonlyMap<keyof Tables, { readonly entries: readonly Entry[]; readonly atoms: Atoms }>;
  readonly geometry: readonly Entry[];
  readonly otherSingularities: readonly Entry[];
  readonly tame: boolean;
}

function subtractedTerms({ ansatz, spec, logarithm }: DerivedChart) {
  const terms = ansatz.flatMap(({ subtraction }, index) => {
    if (subtraction.isZero) return [];
    const lowest = subtraction.valuation(spec.variable);
    const cleared = subtraction.div(Rational.symbol(subtraction.ring, spec.variable).pow(lowest));
    return cleared
      .coefficients(logarithm)
      .flatMap((part, level) =>
        part.coefficients(spec.variable).map((value, k) => ({ index, power: lowest + k, level, value })),
      );
  });
  // Terms with the same power and logarithm stand together, so that the engine computes each such weight once.
  return terms.filter(({ value }) => !value.isZero).sort((a, b) => a.power - b.power || a.level - b.level);
}

function geometryOf({ origin, scale }: DerivedChart, { singularPoints }: DerivedCase): Entry[] {
  return [
    { name: "origin", value: origin },
    { name: "scale", value: scale },
    ...singularPoints.map(({ name, at }) => ({ name, value: at.sub(origin).simplified() })),
  ];
}

function otherSingularitiesOf(
  { origin, inverse, spec }: DerivedChart,
  { otherSingularities, system }: DerivedCase,
): Entry[] {
  const distance = Rational.symbol(origin.ring, spec.variable);
  const others = otherSingularities
    .reduce((product, factor) => product.mul(factor), Rational.number(origin.ring, 1))
    .substitute(system.variable, origin.add(distance));
  // A root at the chart's own origin is no obstacle to it.
  const coefficients = others.coefficients(spec.variable).slice(inverse ? 0 : others.valuation(spec.variable));
  return coefficients.length > 1 ? coefficients.map((value, k) => ({ name: `power ${k}`, value })) : [];
}

export function chartTables(
  chart: DerivedChart,
  owner: DerivedCase,
  functions: readonly string[],
  tame: boolean,
): ChartTables {
  const frobenius = arrange(chart.form, 0);
  const taylor = arrange(chart.plainForm, functions.length);
  const subtracted = subtractedTerms(chart);
  const exponents = tabledCoefficients({ annihilator: chart.annihilator, tame }).map((value, k) => ({
    name: `chi${k}`,
    value,
  }));
  const ansatz = [
    ...chart.ansatz.map(({ factor }, j) => ({ name: `factor in ${functions[j]}`, value: factor })),
    ...subtracted.map(({ index, power, level, value }) => ({
      name: `${monomialText(chart.spec.variable, new Fraction(power), level)} in ${functions[index]}`,
      value,
    })),
  ];
  const table = (entries: readonly Entry[]) => {
    const { values, atoms } = withShortestAtoms(
      entries.map(({ value }) => value),
      chart.atoms,
    );
    return { entries: entries.map(({ name }, k) => ({ name, value: values[k] })), atoms };
  };
  return {
    frobenius,
    taylor,
    subtracted: subtracted.map(({ index, power, level }) => ({ index, power, level })),
    tables: new Map([
      ["chartTable", table([...frobenius.entries, ...exponents])],
      ["plainTable", table(taylor.entries)],
      ["ansatzTable", table(ansatz)],
    ]),
    geometry: geometryOf(chart, owner),
    otherSingularities: otherSingularitiesOf(chart, owner),
    tame,
  };
}

const POLYNOMIALS = "q{row}_{power}, N{row}_{column}_{power} and S{row}_log{k}_{power}";
const TABLE_DOCS: Record<keyof Tables, string> = {
  chartTable: `The chart's system: ${POLYNOMIALS}.`,
  plainTable: `The original system about the chart's origin: ${POLYNOMIALS}.`,
  ansatzTable: "The factor of each remainder, then the coefficient of each subtracted term.",
};

export function parameterKernels(
  chart: DerivedChart,
  tables: ChartTables,
  constants: Constants,
  remainders: readonly string[],
): Kernel[] {
  const leading = chart.branches.flatMap(({ power, leading: levels }) =>
    levels.flatMap((orders, level) =>
      orders.flatMap((values, order) =>
        values.map(
          (value, j) =>
            [value, `${monomialText(chart.spec.variable, power.add(order), level)} in ${remainders[j]}`] as const,
        ),
      ),
    ),
  );
  const main = chart.inverse ? tables.tables.get("chartTable") : undefined;
  const quickTable = main && quickTableKernel(main.entries, main.atoms, constants);
  return [
    constants.listKernel(
      "geometry",
      "Origin and scale, then each singular point less the origin.",
      false,
      chart.atoms,
      tables.geometry.map(({ name, value }) => [value, name]),
    ),
    ...(tables.otherSingularities.length === 0
      ? []
      : [
          constants.listKernel(
            "otherSingularities",
            "The polynomial in the distance from the origin whose roots are the other singular points.",
            true,
            chart.atoms,
            tables.otherSingularities.map(({ name, value }) => [value, name]),
          ),
        ]),
    // It is needed at the highest precision, where computing all the constants would take most of the time.
    new Constants(constants.parameters).listKernel("frame", "Origin and scale.", true, chart.atoms, [
      chart.origin,
      chart.scale,
    ]),
    constants.listKernel(
      "start",
      "The leading terms of the remainders, from the closed forms.",
      true,
      chart.atoms,
      leading,
    ),
    ...[...tables.tables].map(([table, { entries, atoms }]) =>
      constants.listKernel(
        table,
        TABLE_DOCS[table],
        true,
        atoms,
        entries.map(({ name, value }) => [value, name]),
      ),
    ),
    ...(quickTable ? [quickTable] : []),
  ];
}
