// How a series, a step or a path has ended.
export enum Progress {
  Done,
  /** The terms did not fall, or left the range of the arithmetic. A shorter step may do. */
  Diverged,
  /** The solution is not analytic at a point that the spec calls regular. */
  Mistrusted,
  /** The limit of work is reached. */
  Exhausted,
  /** The equations have lost their digits at this precision. */
  Imprecise,
  /** No local series was found. */
  Irregular,
  /** The path runs into a singular point. */
  Blocked,
}
