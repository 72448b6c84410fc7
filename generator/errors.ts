export interface Location {
  readonly file: string;
  readonly line: number;
  /** The keys that lead to the entry, such as "charts.threshold.ansatz.F1". */
  readonly path: string;
}

/** A fault in a spec. The message reads "file:line: path: cause". */
export class SpecError extends Error {
  override readonly name = "SpecError";

  constructor(
    readonly location: Location,
    readonly reason: string,
  ) {
    super(`${location.file}:${location.line}: ${location.path === "" ? "" : `${location.path}: `}${reason}`);
  }
}

/** A fault found by code that does not know which entry of the spec it is working on. */
export class Refusal extends Error {}

/** Runs `work`, and attributes any refusal in it to `location`. */
export function located<T>(location: Location, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? new SpecError(location, error.message) : error;
  }
}
