// What the generator of version 0.1 wrote: a system as code. Members that nothing reads any more are left open.
import type { Arithmetic } from "../arithmetic/arithmetic.js";
import type { Case, Chart, Layout, Model, Remainders } from "../model.js";

/** `k` holds the parameters, and then the logarithms and roots of them that tables need. */
export type ListKernel = <T>(ops: Arithmetic<T>, k: readonly T[]) => T[];
type InDoubles = (k: readonly number[]) => number[];

interface Open {
  readonly [member: string]: unknown;
}

interface Recurrence extends Open {
  readonly layout: Layout & Open;
}

/** Its layout is that of `plainTable`. */
export type TaylorRecurrence = Recurrence;
/** Its layout is that of `chartTable`. */
export type FrobeniusRecurrence = Recurrence;

export interface ReleasedChart
  extends Pick<Chart, "name" | "inverse" | "regular">,
    Pick<Remainders, "path" | "shear" | "rhs">,
    Open {
  /** The index of the singular point at t = 0, or −1. */
  readonly singularPoint: number;
  readonly subtracted: readonly { readonly index: number; readonly power: number; readonly level: number }[];
  /** `levels` counts the powers of the logarithm, and `given` the orders that `start` holds. */
  readonly branches: readonly {
    readonly power: readonly [number, number];
    readonly levels: number;
    readonly given: number;
  }[];
  readonly frobenius: FrobeniusRecurrence;
  readonly taylor: TaylorRecurrence;
  /** Origin and scale, of the parameters. */
  readonly frame: ListKernel;
  /** Origin, scale, and each singular point less the origin. */
  readonly geometry: InDoubles;
  /** A polynomial in the distance from the origin, whose roots are the singular points that have no formula. */
  readonly otherSingularities?: ListKernel;
  /** The remainders' given terms, by branch, level, order and function. */
  readonly start: ListKernel;
  readonly chartTable: ListKernel;
  /** The original system, in the distance from the origin. */
  readonly plainTable: ListKernel;
  /** The factor of each remainder, then the coefficient of each subtracted term. */
  readonly ansatzTable: ListKernel;
}

export interface ReleasedCase {
  readonly name: string;
  /** For each singular point, whether the solution is analytic there. */
  readonly regular: readonly boolean[];
  readonly charts: readonly ReleasedChart[];
  readonly conditions: InDoubles;
  /** Gives `k` from the parameters. */
  readonly constants: ListKernel;
  readonly scales: InDoubles;
  poles<T>(ops: Arithmetic<T>, k: readonly T[], variable: T): T[];
}

export interface ReleasedModel extends Omit<Model, "cases"> {
  readonly margins: InDoubles;
  readonly cases: readonly ReleasedCase[];
}

export type AnyChart = Chart | ReleasedChart;
export type AnyCase = (Omit<Case, "charts" | "tape"> | Omit<ReleasedCase, "charts">) & {
  readonly charts: readonly AnyChart[];
  /** Generated code names this member's type. */
  readonly tape?: Case["tape"] | undefined;
};

export interface AnyModel extends Omit<Model, "cases"> {
  readonly margins?: InDoubles;
  readonly cases: readonly AnyCase[];
}
