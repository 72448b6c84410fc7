// Reads charts and cases, writing out what they inherit.
import { LIMITS } from "../limits.js";
import { readDefinitions, readFormulas, sumOf } from "./entries.js";
import { RESERVED_NAMES } from "./expression.js";
import { listedValues } from "./matrix.js";
import type { ChartDocument } from "./schema.js";
import type { Path, Source } from "./source.js";
import { NO_SYMMETRY } from "./symmetry.js";
import type { CaseSpec, ChartSpec, Formula, Formulas, SeriesTerm, Spec, Symmetry } from "./types.js";

export const GENERAL_CASE = "general";

type Header = Pick<Spec, "variable" | "parameters" | "functions" | "remainders" | "symmetry" | "definitions">;

function withSummand(formulas: Formulas, summand: Formula | undefined): Formulas {
  return summand ? new Map([...formulas].map(([name, own]) => [name, sumOf([own, summand], own.location)])) : formulas;
}

class ChartReader {
  private readonly earlier = new Map<string, ChartSpec>();

  constructor(
    private readonly source: Source,
    private readonly header: Header,
    private readonly taken: readonly string[],
  ) {}

  read(caseName: string, name: string, path: Path, entry: ChartDocument): ChartSpec {
    if (name === "auto") throw this.source.error(path, '"auto" is the automatic choice of a start; use another name');
    const parent = this.parent(caseName, name, path, entry.like);
    const symmetry = entry.cyclic === "false" ? NO_SYMMETRY : this.header.symmetry;
    const variable = entry.variable ?? parent?.variable ?? this.freeVariable();
    if (this.taken.includes(variable) || RESERVED_NAMES.includes(variable))
      throw this.source.error([...path, "variable"], `"${variable}" is already defined`);
    const inherit = (key: "ansatz" | "smooth" | "values" | "slopes", subtracted?: Formulas): Formulas => {
      const own = entry[key] ?? {};
      if (own === "none") return new Map();
      if (typeof own === "string") return listedValues(this.source, [...path, key], own);
      return new Map([...(parent?.[key] ?? []), ...this.byFunction([...path, key], own, symmetry, subtracted)]);
    };
    const ansatz = inherit("ansatz");
    if (ansatz.size > 0 && this.header.remainders === this.header.functions) {
      throw this.source.error([...path, "ansatz"], 'an ansatz needs "remainders", the names of its unknowns');
    }
    const taken = [...this.taken, variable];
    const definitions = readDefinitions(
      this.source,
      [...path, "definitions"],
      entry.definitions ?? {},
      taken,
      symmetry,
    );
    const terms = entry.terms === "none" ? [] : entry.terms;
    const plus = entry.plus === undefined ? undefined : this.source.formula([...path, "plus"], entry.plus);
    const chart: ChartSpec = {
      name,
      description: entry.description ?? parent?.description ?? "",
      location: this.source.locate(path),
      variable,
      change: this.change(path, entry, variable, parent),
      path: entry.path ?? parent?.path ?? "triangle",
      definitions: new Map([...(parent?.definitions ?? []), ...definitions]),
      ansatz,
      smooth: inherit("smooth"),
      values: withSummand(inherit("values", ansatz), plus),
      slopes: withSummand(inherit("slopes", ansatz), plus),
      terms: (
        terms?.map((term, k) => this.term([...path, "terms", k], term, symmetry, ansatz)) ??
        parent?.terms ??
        []
      ).map((term) => ({ ...term, coefficients: withSummand(term.coefficients, plus) })),
    };
    this.earlier.set(`${caseName}.${name}`, chart);
    return chart;
  }

  private parent(caseName: string, name: string, path: Path, like: string | undefined): ChartSpec | undefined {
    if (like === undefined) return this.earlier.get(`${GENERAL_CASE}.${name}`);
    const parent = [like, `${caseName}.${like}`, `${GENERAL_CASE}.${like}`].find((key) => this.earlier.has(key));
    if (parent === undefined) throw this.source.error([...path, "like"], `no chart "${like}" stands above this one`);
    return this.earlier.get(parent);
  }

  private freeVariable(): string {
    let variable = "t";
    for (let k = 1; this.taken.includes(variable); k++) variable = `t${k}`;
    return variable;
  }

  private change(path: Path, entry: ChartDocument, variable: string, parent: ChartSpec | undefined): Formula {
    if (entry.at !== undefined && entry.change === undefined) {
      const at = this.source.formula([...path, "at"], entry.at);
      return { ...at, text: at.text === "infinity" ? `1/${variable}` : `${at.text} + ${variable}` };
    }
    if (entry.at === undefined && entry.change !== undefined) {
      const change = this.source.formula([...path, "change"], entry.change);
      const sides = change.text.split("=").map((side) => side.trim());
      if (sides.length === 2 && sides[0] === this.header.variable) return { ...change, text: sides[1] };
      throw this.source.error(
        [...path, "change"],
        `expected "${this.header.variable} = " and a formula in ${variable}`,
      );
    }
    if (entry.at === undefined && parent) return parent.change;
    throw this.source.error(path, 'a chart needs either "at" or "change"');
  }

  /** A function that has an ansatz in `subtracted` differs from its remainder, so it cannot stand for it. */
  private byFunction(path: Path, entries: Record<string, string>, symmetry: Symmetry, subtracted?: Formulas): Formulas {
    const { functions, remainders } = this.header;
    const written = readFormulas(this.source, path, entries, [...new Set([...functions, ...remainders])], symmetry);
    const result = new Map<string, Formula>();
    functions.forEach((name, j) => {
      if (written.has(name) && (subtracted?.has(name) || (remainders !== functions && written.has(remainders[j])))) {
        throw this.source.error([...path, name], `give this for the remainder ${remainders[j]} alone`);
      }
      const formula = written.get(name) ?? written.get(remainders[j]);
      if (formula) result.set(name, formula);
    });
    return result;
  }

  private term(path: Path, entry: Record<string, string>, symmetry: Symmetry, ansatz: Formulas): SeriesTerm {
    const { power, log = "0", ...coefficients } = entry;
    if (power === undefined) throw this.source.error(path, 'a term needs its "power"');
    if (!/^\d+$/.test(log) || Number(log) > LIMITS.logPower) {
      throw this.source.error([...path, "log"], `expected a whole number up to the limit of ${LIMITS.logPower}`);
    }
    return {
      power: this.source.formula([...path, "power"], power),
      log: Number(log),
      coefficients: this.byFunction(path, coefficients, symmetry, ansatz),
    };
  }
}

/** The general case, then the special ones. `taken` holds every name that the spec has declared or defined. */
export function readCases(source: Source, header: Header, taken: readonly string[]): CaseSpec[] {
  const { start, charts, cases, description } = source.content;
  const reader = new ChartReader(source, header, taken);
  const readCharts = (caseName: string, path: Path, entries: Record<string, ChartDocument>) =>
    Object.entries(entries).map(([name, entry]) => reader.read(caseName, name, [...path, name], entry));

  if (start && "start" in charts) throw source.error(["charts", "start"], '"start" is already defined');
  const first = start ? [reader.read(GENERAL_CASE, "start", ["start"], start)] : [];
  const general: CaseSpec = {
    name: GENERAL_CASE,
    description,
    location: source.locate(["equations"]),
    when: new Map(),
    definitions: new Map(),
    charts: [...first, ...readCharts(GENERAL_CASE, ["charts"], charts)],
  };
  if (general.charts.length === 0) throw source.error([], 'starting values are missing: add "start" or "charts"');

  const constants = [...header.definitions].filter(([, entry]) => !entry.parameters).map(([name]) => name);
  const special = Object.entries(cases).map(([name, entry]): CaseSpec => {
    const path = ["cases", name];
    if (name.toLowerCase() === GENERAL_CASE) throw source.error(path, `"${GENERAL_CASE}" is already defined`);
    const own = entry.charts ?? Object.fromEntries(general.charts.map((chart) => [chart.name, {}]));
    for (const [key, entries] of Object.entries({ when: entry.when, charts: own })) {
      if (Object.keys(entries).length === 0) throw source.error([...path, key], "needs at least one entry");
    }
    const overrides = readFormulas(source, [...path, "definitions"], entry.definitions, constants);
    return {
      name,
      description: entry.description,
      location: source.locate(path),
      when: readFormulas(source, [...path, "when"], entry.when, header.parameters),
      definitions: new Map([...overrides].map(([key, formula]) => [key, { formula }])),
      charts: readCharts(name, [...path, "charts"], own),
    };
  });
  return [general, ...special];
}
