// A chart, in the order of its derivation.
import type { Audit, NumericSeries } from "../../audit.js";
import { placeOf } from "../../findings.js";
import { monomial, product, sum, symbol } from "../../formula/tree.js";
import { Quoter } from "../../present/quoter.js";
import { hasAnsatz } from "../../present/singular-chart.js";
import type { PrintedCase, PrintedChart } from "../../present/types.js";
import { type Datum, sampleText } from "../../reading/read.js";
import { type Block, described, fold, formulas, heading, math, paragraph, type Section } from "../blocks.js";
import type { Claim, Passage, Press } from "../passage.js";
import {
  checkedSection,
  conditions,
  passageIn,
  pointLabel,
  positionColumn,
  systemBlocks,
  treesOfExponents,
} from "./case-and-chart.js";

const OPEN_TABLES = 2;

class ChartAuthor {
  private readonly quoter: Quoter;
  private readonly passage: Passage;
  /** The chart's variable, as TeX. */
  private readonly variable: string;

  constructor(
    private readonly press: Press,
    private readonly owner: PrintedCase,
    private readonly chart: PrintedChart,
  ) {
    this.quoter = new Quoter(press.spec, owner.spec.definitions, chart.spec.definitions);
    this.passage = passageIn(press, owner, this.quoter);
    this.variable = press.set.name(chart.system.variable);
  }

  blocks(numbers: NumericSeries | undefined): Block[] {
    const { passage, chart } = this;
    const operations = Object.entries(chart.operations).map(([code, count]) => [[{ code }], [count]]);
    const head = ["function", "operations in one call, or in one order of a series"];
    return [
      ...conditions(passage, this.owner),
      heading("Change of variable"),
      ...this.change(),
      heading("Ansatz"),
      ...this.ansatz(),
      heading("Singular points"),
      ...this.points(),
      heading("Derived system"),
      ...systemBlocks(passage, chart.system),
      heading("Starting values"),
      ...this.startingValues(),
      heading("Local series"),
      ...this.series(),
      ...(numbers?.terms.length ? this.numericSeries(numbers) : []),
      fold(["Operation counts of the generated code"], [{ kind: "table", head, rows: operations }]),
    ];
  }

  private change(): Block[] {
    const { spec, set } = this.press;
    const { chart } = this;
    const change = this.quoter.quote(chart.change, [chart.spec.change]);
    const meaning = spec.symbols.get(chart.system.variable);
    return [
      paragraph("The variable of this chart is ", math(this.variable), meaning ? `: ${meaning}` : "", "."),
      ...this.passage.introduce([change]),
      formulas([set.equation([set.name(spec.variable)], change)]),
    ];
  }

  private ansatz(): Block[] {
    const { spec, set } = this.press;
    const { chart } = this;
    const claims = spec.functions.flatMap((subject, j) => {
      if (!hasAnsatz(chart, j)) return [];
      const right = this.quoter.quote(chart.ansatz[j], [chart.spec.ansatz.get(subject)]);
      return { subject, left: [set.name(subject)], right, sides: [symbol(subject), chart.ansatz[j]] };
    });
    if (claims.length === 0) return [paragraph("None: the remainders are the functions themselves.")];
    const others = claims.length < spec.functions.length ? [paragraph("Any other function equals its remainder.")] : [];
    return [...this.passage.claims(claims), ...others];
  }

  private points(): Block[] {
    const { set } = this.press;
    const { chart, owner } = this;
    const { before, cells } = positionColumn(this.passage, chart.positions, [], treesOfExponents(chart.exponents));
    const rows = owner.singularPoints.flatMap((point, k) =>
      chart.positions[k] ? [[[pointLabel(point, k)], cells[k]]] : [],
    );
    const others = rows.length < cells.length ? " The table leaves out the points that are roots of polynomials." : "";
    return [
      ...before,
      { kind: "table", head: ["point", math(this.variable)], rows },
      paragraph(
        "At ",
        math(`${this.variable} = 0`),
        ", the exponents of the remainders are ",
        ...set.exponents(chart.exponents),
        `.${others}`,
      ),
    ];
  }

  private startingValues(): Block[] {
    const { startingValues } = this.chart;
    if (startingValues.length === 0) return [paragraph("None: the equations fix the series.")];
    return [
      paragraph("As the spec gives them. Square brackets take the coefficient of a term of the series."),
      ...this.passage.claims(startingValues.map((datum) => this.startingValue(datum))),
    ];
  }

  private startingValue(datum: Datum): Claim {
    const { spec, set } = this.press;
    const { values, slopes, terms, variable } = this.chart.spec;
    const { index, power, level, value } = datum;
    const subject = spec.remainders[index];
    const given = [values, slopes, ...terms.map(({ coefficients }) => coefficients)];
    const sources = given.map((formulas) => formulas.get(spec.functions[index]));
    const term = monomial(variable, datum);
    const slot = power.n === 0n && level === 0 ? `${this.variable}^{0}` : set.line(term).join(" ");
    const inSeries = this.chart.series.find((other) => other.level === level && other.power.equals(power));
    const own = inSeries?.coefficients[index];
    const defines = own?.kind === "named" && this.quoter.isSame(own.body, value) ? own.name : undefined;
    return {
      subject,
      defines,
      left: [`${defines ? `${set.name(defines)} \\equiv ` : ""}[${slot}]\\,${set.name(subject)}`],
      right: this.quoter.quote(value, sources),
      sides: [product([term, symbol(subject)]), value],
    };
  }

  private series(): Block[] {
    const { system, series } = this.chart;
    return this.passage.claims(
      system.unknowns.map((subject, j) => {
        const right = sum(series.map((term) => product([term.coefficients[j], monomial(system.variable, term)])));
        const left = [this.press.set.name(subject)];
        return { subject, left, right, tail: ["{}+\\dots"], sides: [symbol(subject), right] };
      }),
    );
  }

  private numericSeries({ sample, terms }: NumericSeries): Block[] {
    const title = `In numbers${sample.size > 0 ? `, at ${sampleText(sample)}` : ""}`;
    const size = terms.length * this.chart.system.unknowns.length;
    if (size > this.press.roomLeft) return [paragraph("There is no room here for the series in numbers.")];
    this.press.roomLeft -= size;
    const tables = this.press.set.numericSeries(this.chart.system, terms);
    return tables.length > OPEN_TABLES ? [fold([title], tables)] : [paragraph(`${title}:`), ...tables];
  }
}

export function chartSection(
  { findings, numericSeries }: Audit,
  press: Press,
  owner: PrintedCase,
  chart: PrintedChart,
  isOpen: boolean,
): Section {
  return checkedSection(findings, {
    id: placeOf(owner, chart),
    level: 2,
    title: `Chart ${chart.name}`,
    lead: described(chart.spec.description),
    body: new ChartAuthor(press, owner, chart).blocks(numericSeries.get(chart)),
    summary: isOpen ? undefined : "Change of variable, system, starting values and checks",
  });
}
