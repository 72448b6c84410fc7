import type Fraction from "fraction.js";
import type { Factor } from "../algebra/factors.js";
import type { Matrix } from "../algebra/linear.js";
import type { Rational } from "../algebra/rational.js";
import type { Ring } from "../algebra/ring.js";
import type { Location } from "../errors.js";
import type { MovingFactors } from "../orders/denominators.js";
import type { Expression } from "../spec/expression.js";
import type { CaseSpec, ChartSpec, Spec } from "../spec/types.js";
import type { LocalSeries } from "./local-series.js";

/** The closed form behind each symbol that stands for a logarithm, a root or a starting value. */
export type Atoms = ReadonlyMap<string, Expression>;

/** An expansion with `through`. The algebra keeps its variable as a symbol, and the model holds the orders. */
export interface Orders {
  readonly variable: string;
  readonly around: Fraction;
  readonly through: number;
}

/** dy/dv = matrix·y + source */
export interface LinearSystem {
  readonly variable: string;
  readonly matrix: Matrix;
  readonly source: readonly Rational[];
}

/** The coefficients of a polynomial, lowest power first. */
export type Coefficients = readonly Rational[];

/** denominators[i]·(∂y)[i] = Σ matrix[i][j]·y[j] + Σ sources[k][i]·log^k. Equal denominators are one object. */
export interface PolynomialForm {
  readonly denominators: readonly Coefficients[];
  readonly matrix: readonly (readonly Coefficients[])[];
  readonly sources: readonly (readonly Coefficients[])[];
}

export interface SingularPoint {
  readonly name: string;
  readonly at: Rational;
  /** The wanted solution is analytic here. */
  readonly regular: boolean;
}

/** A factor of the denominators. */
export interface SingularFactor {
  readonly factor: Factor;
  /** All its roots, or none if they have no formulas. */
  readonly roots: readonly SingularPoint[];
  /** Under which the spec lists all its roots together, if it does. */
  readonly name?: string;
  /** The spec says of all its roots together that the wanted solution is analytic there. */
  readonly regular: boolean;
}

/** The roots that could be written down, and the polynomial in λ whose roots are the others. */
export interface Exponents {
  readonly roots: readonly Rational[];
  readonly rest: Coefficients;
}

/** function = factor·t^shear·remainder + subtraction */
export interface Ansatz {
  readonly factor: Rational;
  readonly shear: number;
  readonly subtraction: Rational;
}

/** A relation between closed forms that the equations demand, and that only numbers can confirm. */
export interface Constraint {
  readonly mustVanish: Rational;
  /** What to say if it does not vanish. */
  readonly failure: string;
}

export interface DerivedChart {
  readonly spec: ChartSpec;
  readonly atoms: Atoms;
  /** The same, with the rounded decimals in starting values widened by what they may be off. */
  readonly blurredAtoms: Atoms;
  /** Whether a rounded starting value has given way to the one that the equations imply. */
  readonly isSharpened: boolean;
  /** For the atom of each starting value, the function that it belongs to. */
  readonly owners: ReadonlyMap<string, number>;
  /** The symbol that stands for log(t). */
  readonly logarithm: string;
  /** The spec's variable is origin + scale·t, or origin + scale/t if `inverse`. */
  readonly origin: Rational;
  readonly scale: Rational;
  readonly inverse: boolean;
  readonly ansatz: readonly Ansatz[];
  /** The system for the remainders, in t. It is worked out on demand, since the series engine can do without. */
  readonly system: () => LinearSystem;
  /** The powers k[j] for which the system for z[j] = remainder[j]/t^k[j] has at most a simple pole. */
  readonly rescaling: readonly number[];
  /** The system for z, with ∂ = t·d/dt. */
  readonly form: () => PolynomialForm;
  /** Its matrix at t = 0. */
  readonly residue: () => Matrix;
  /** The series of z, the integer powers first. */
  readonly branches: readonly LocalSeries[];
  readonly constraints: readonly Constraint[];
}

export interface DerivedCase {
  readonly spec: CaseSpec;
  readonly atoms: Atoms;
  /** Parameters and the values that select this case. */
  readonly when: ReadonlyMap<string, Rational>;
  readonly system: LinearSystem;
  /** The coefficients of the poles, by order (the simple pole first) and function. */
  readonly poles: Matrix;
  readonly factors: readonly SingularFactor[];
  readonly moving: MovingFactors;
  readonly scales: readonly Rational[];
  /** Functions, and what is 0 where each is infinite. */
  readonly divergent: ReadonlyMap<string, Rational>;
  readonly charts: readonly DerivedChart[];
  /** The spec's samples, moved onto this case. */
  readonly samples: readonly ReadonlyMap<string, Fraction>[];
}

/** A closed form that the generated module exports. */
export interface ExportedFormula {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly body: Expression;
}

export interface Derivation {
  readonly spec: Spec;
  readonly ring: Ring;
  readonly orders: Orders | undefined;
  /** `margin` must be positive, or just not negative unless `strict`. */
  readonly domain: readonly {
    readonly text: string;
    readonly margin: Rational;
    readonly strict: boolean;
    readonly location: Location;
  }[];
  /** The general case first. */
  readonly cases: readonly DerivedCase[];
  readonly formulas: readonly ExportedFormula[];
}
