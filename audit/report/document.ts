// What the report says, and in which order.
import { basename } from "node:path";
import type { Audit } from "../audit.js";
import { CHECKS, type Check, type Finding, placeOf, statusOf, summaryOf } from "../findings.js";
import { isNumber, number, operation, power, product, sum, symbol } from "../formula/tree.js";
import { caseDefinitions, chartDefinitions, printableDefinitions } from "../present/definitions.js";
import type { PrintedCase, PrintedChart, PrintedPoint } from "../present/types.js";
import { generalScope, sampleText } from "../reading/read.js";
import { type Block, type Document, formulas, heading, type Inline, paragraph, type Section } from "./blocks.js";
import { Typesetter } from "./typesetter.js";

const EXPONENTS_NOTE =
  "The exponents are the powers of the distance from the point, or of the inverse variable at infinity, with which " +
  "solutions of the homogeneous system begin. Where the pole is not simple, they hold up to whole numbers.";

const described = (description: string) => (description === "" ? [] : [paragraph(description)]);

const solutionAt = ({ regular }: PrintedPoint) => (regular === undefined ? "" : regular ? "regular" : "singular");

function verdicts(findings: readonly Finding[]): Block {
  return { kind: "verdicts", verdicts: findings.map(({ status, check, text }) => ({ status, subject: check, text })) };
}

class Author {
  private readonly set: Typesetter;

  constructor(private readonly audit: Audit) {
    this.set = new Typesetter(audit.spec);
  }

  sections(): Section[] {
    const cases = this.audit.cases.flatMap((owner) => [
      this.case(owner),
      ...owner.charts.map((chart) => this.chart(owner, chart)),
    ]);
    return [this.summary(), this.equations(), ...cases];
  }

  private summary(): Section {
    const { spec, findings } = this.audit;
    const status = statusOf(findings);
    const overview = (Object.keys(CHECKS) as Check[]).map((check) => {
      const own = findings.filter((finding) => finding.check === check);
      return { status: statusOf(own), subject: check, text: `${CHECKS[check]}: ${summaryOf(own)}` };
    });
    const faults = findings
      .filter((finding) => finding.status === "fail")
      .map(({ place, check, text }) => ({ status, subject: place || check, text, place }));
    const samples = this.audit.cases[0].samples.map(sampleText).join("; ");
    return {
      id: "the-verdict",
      level: 1,
      title: status === "fail" ? "The audit failed" : "The audit passed",
      status,
      blocks: [
        ...described(spec.description),
        { kind: "verdicts", verdicts: overview },
        ...(faults.length > 0 ? [heading("Failures"), { kind: "verdicts", verdicts: faults } as const] : []),
        paragraph(
          "The spec is ",
          { code: basename(spec.file) },
          `. Differences are relative${samples === "" ? "" : `, and the numerical checks use the samples ${samples}`}.`,
        ),
      ],
    };
  }

  private equations(): Section {
    const { set } = this;
    const { spec } = this.audit;
    const scope = generalScope(spec);
    const sides = spec.equations.map(({ left, right }) => [scope.resolve(left), scope.resolve(right)]);
    const definitions = printableDefinitions(sides.flat());
    const variable = set.inline(symbol(spec.variable));
    return {
      id: "the-equations",
      level: 1,
      title: "The original equations",
      blocks: [
        paragraph(
          "The functions ",
          ...set.list(spec.functions),
          " depend on ",
          variable,
          ...(spec.parameters.length > 0 ? [" and on the parameters ", ...set.list(spec.parameters)] : []),
          `. A real value of the variable is approached from ${spec.side}. Helpers and cycles are written out.`,
        ),
        formulas(sides.map(([left, right]) => set.equation(left, right))),
        ...(definitions.length > 0 ? [heading("Constants"), set.definitions(definitions)] : []),
      ],
    };
  }

  private poles({ poles }: PrintedCase): Block[] {
    const { spec } = this.audit;
    if (!spec.expansion || poles.length === 0) return [];
    const around = generalScope(spec).resolve(spec.expansion.around);
    const n = symbol(spec.expansion.variable);
    const small = isNumber(around, 0) ? n : operation(n, "-", around);
    const lines = spec.functions.map((name, j) => {
      const parts = poles.map((order, k) => product([order[j] ?? number(0), power(small, -1 - k)]));
      return this.set.equation(`\\operatorname{poles}(${this.set.name(name)})`, sum(parts.reverse()));
    });
    return [
      heading("Poles"),
      paragraph("In all that follows, a function stands for its finite part."),
      formulas(lines),
    ];
  }

  /** The parts that close every case and chart. */
  private section(id: string, level: 1 | 2, title: string, blocks: readonly Block[]): Section {
    const findings = this.audit.findings.filter(({ place }) => place === id);
    return { id, level, title, status: statusOf(findings), blocks: [...blocks, heading("Checks"), verdicts(findings)] };
  }

  private case(owner: PrintedCase): Section {
    const { set } = this;
    const conditions = [...owner.when].map(([name, value]) => set.equation(symbol(name), value));
    const definitions = caseDefinitions(owner).filter(({ name }) => !owner.when.has(name));
    const rows = owner.singularPoints.map((point) => [
      [point.name],
      set.position(point.at, point.polynomial),
      set.exponents(point.exponents),
      [solutionAt(point)],
    ]);
    return this.section(owner.name, 1, `Case ${owner.name}`, [
      ...(conditions.length > 0 ? [...described(owner.description), formulas(conditions)] : []),
      ...this.poles(owner),
      heading("System"),
      ...set.system(owner.system),
      heading("Singular points"),
      { kind: "table", head: ["point", set.inline(symbol(owner.system.variable)), "exponents", "solution"], rows },
      paragraph(EXPONENTS_NOTE),
      ...(definitions.length > 0 ? [heading("Constants"), set.definitions(definitions)] : []),
    ]);
  }

  private chartPoints(owner: PrintedCase, chart: PrintedChart): Block[] {
    const { set } = this;
    const [outer, inner] = [owner, chart].map(({ system }): Inline => set.inline(symbol(system.variable)));
    const rows = owner.singularPoints.map((point, k) => [
      [point.name],
      set.position(point.at, point.polynomial),
      set.position(chart.positions[k]),
      set.exponents(point.exponents),
    ]);
    return [
      { kind: "table", head: ["point", outer, inner, "exponents of the functions"], rows },
      paragraph("At ", inner, " = 0, the exponents of the remainders are ", ...set.exponents(chart.exponents), "."),
    ];
  }

  private numericSeries(chart: PrintedChart): Block[] {
    const series = this.audit.numericSeries.get(chart);
    if (!series?.terms.length) return [];
    const where = series.sample.size > 0 ? `, at ${sampleText(series.sample)}` : "";
    return [paragraph(`In numbers${where}:`), ...this.set.numericSeries(chart.system, series.terms)];
  }

  private chart(owner: PrintedCase, chart: PrintedChart): Section {
    const { set } = this;
    const { spec } = this.audit;
    const definitions = chartDefinitions(owner, chart);
    const operations = Object.entries(chart.operations).map(([code, count]) => [[{ code }], [count]]);
    return this.section(placeOf(owner, chart), 2, `Chart ${chart.name}`, [
      ...described(chart.description),
      heading("Change of variable"),
      formulas([set.equation(symbol(spec.variable), chart.change)]),
      heading("Ansatz"),
      spec.remainders === spec.functions
        ? paragraph("None: the remainders are the functions themselves.")
        : formulas(spec.functions.map((name, j) => set.equation(symbol(name), chart.ansatz[j]))),
      heading("Derived system"),
      ...set.system(chart.system),
      heading("Singular points"),
      ...this.chartPoints(owner, chart),
      heading("Local series"),
      set.series(chart),
      ...this.numericSeries(chart),
      ...(definitions.length > 0 ? [heading("Constants and starting values"), set.definitions(definitions)] : []),
      heading("Operation counts"),
      { kind: "table", head: ["function", "operations in one call, or in one order of a series"], rows: operations },
    ]);
  }
}

export function documentOf(audit: Audit): Document {
  return { title: `Audit of ${audit.spec.name}`, sections: new Author(audit).sections() };
}
