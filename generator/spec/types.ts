import type { Location } from "../errors.js";

/** A formula as the spec wrote it, with typographic signs and `**` normalised. */
export interface Formula {
  readonly text: string;
  readonly location: Location;
  /** Applies to the names in the formula, after its helpers are written out. */
  readonly renaming: Renaming;
  /** For an equation of another spec, the way there, from the outermost spec inwards. */
  readonly uses: readonly Use[];
  /** If it is a sum of formulas that were written in different places, such as a row of a matrix. */
  readonly summands?: readonly Formula[];
}

/** Names and their images. Any other name stays. */
export type Renaming = ReadonlyMap<string, string>;

/** A group of renamings, the identity first. */
export type Symmetry = readonly Renaming[];

/** Another spec's equations, with formulas of the using spec in place of some names. */
export interface Use {
  readonly spec: Spec;
  readonly location: Location;
  readonly bindings: Formulas;
}

/** A named constant, or a helper function if it has parameters. */
export interface Definition {
  readonly parameters?: readonly string[];
  readonly formula: Formula;
}

export type Definitions = ReadonlyMap<string, Definition>;
export type Formulas = ReadonlyMap<string, Formula>;

export interface Equation {
  readonly left: Formula;
  readonly right: Formula;
}

/** `smaller <= larger`, or `<` if strict. */
export interface Condition {
  readonly smaller: Formula;
  readonly larger: Formula;
  readonly strict: boolean;
}

/** The coefficients of t^power·log(t)^log in some remainders. */
export interface SeriesTerm {
  readonly power: Formula;
  readonly log: number;
  readonly coefficients: Formulas;
}

/** A chart with everything inherited and all images written out. Its maps are keyed by function, not by remainder. */
export interface ChartSpec {
  readonly name: string;
  readonly description: string;
  readonly location: Location;
  readonly variable: string;
  /** The spec's variable in terms of the chart's. */
  readonly change: Formula;
  readonly path: "rectangle" | "triangle";
  readonly definitions: Definitions;
  readonly ansatz: Formulas;
  /** The order in t through which the ansatz must leave a remainder free of logarithms. */
  readonly smooth: Formulas;
  readonly values: Formulas;
  readonly slopes: Formulas;
  readonly terms: readonly SeriesTerm[];
}

/** The system for special values of the parameters. The general case has no conditions. */
export interface CaseSpec {
  readonly name: string;
  readonly description: string;
  readonly location: Location;
  readonly when: Formulas;
  readonly definitions: Definitions;
  readonly charts: readonly ChartSpec[];
}

export interface SingularPointSpec {
  readonly name: string;
  readonly at: Formula;
  /** The equations are singular here, but the wanted solution is not. */
  readonly regular: boolean;
}

/** Singular points that are listed together, as the roots of a polynomial in the variable. */
export interface SingularPolynomialSpec {
  readonly name: string;
  readonly rootsOf: Formula;
  readonly regular: boolean;
}

export interface Expansion {
  readonly variable: string;
  readonly around: Formula;
  readonly poles: Formulas;
  /** The last order that is wanted. Without it, the functions are finite parts. */
  readonly through?: number;
}

export interface Spec {
  readonly file: string;
  /** The other files that it was read from: matrices, starting values and used specs, with theirs. */
  readonly inputs: readonly string[];
  readonly name: string;
  readonly description: string;
  readonly variable: string;
  readonly side: "above" | "below";
  readonly parameters: readonly string[];
  readonly functions: readonly string[];
  /** The unknowns of a chart, in the order of `functions`; the functions themselves if the spec names none. */
  readonly remainders: readonly string[];
  /** What some of the spec's names mean, in words. */
  readonly symbols: ReadonlyMap<string, string>;
  readonly domain: readonly Condition[];
  /** Values of all parameters, at which closed forms are checked. Never empty. */
  readonly samples: readonly Formulas[];
  /** The cycles, all turned together, and each swap. */
  readonly generators: readonly Renaming[];
  readonly symmetry: Symmetry;
  readonly definitions: Definitions;
  readonly equations: readonly Equation[];
  readonly expansion?: Expansion;
  readonly singularPoints: readonly SingularPointSpec[];
  readonly singularPolynomials: readonly SingularPolynomialSpec[];
  readonly scales: Formulas;
  /** Functions, and what is 0 where each is infinite. */
  readonly divergent: Formulas;
  /** The general case first. */
  readonly cases: readonly CaseSpec[];
  readonly formulas: Definitions;
}
