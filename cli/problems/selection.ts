// Which of a problem's functions are shown, and how they are taken out of the library's results.
import type { ScanResult } from "../../runtime/scan-result.js";
import { quote } from "../points/parse-number.js";
import type { Evaluation, Output, Settings, Value } from "./problem.js";

export interface Candidate {
  name: string;
  /** A name for several at once, such as T, or a function with all its orders. */
  family?: string;
  dimension?: number;
  /** It comes only in doubles, and without a derivative. */
  isPlain?: boolean;
  /** It is shown only if it is named. */
  isExtra?: boolean;
}

/** A library's result, by the index of the candidate. */
export interface Listed extends Evaluation {
  derivatives?: Value[];
  derivativeErrors?: Value[];
}

const MOST_NAMES_LISTED = 30;

function indicesNamed(wanted: string, candidates: readonly Candidate[]): number[] {
  const spellings = [(text?: string) => text, (text?: string) => text?.toLowerCase()];
  for (const spell of spellings) {
    for (const key of ["name", "family"] as const) {
      const found = [...candidates.keys()].filter((j) => spell(candidates[j][key]) === spell(wanted));
      if (found.length > 0) return found;
    }
  }
  const names = candidates.map(({ name }) => name);
  const families = [...new Set(candidates.map(({ name, family }) => family ?? name))];
  const listed = names.length <= MOST_NAMES_LISTED ? names : families;
  const list = listed.slice(0, MOST_NAMES_LISTED).join(", ") + (listed.length > MOST_NAMES_LISTED ? ", …" : "");
  throw new RangeError(`--functions has ${quote(wanted)}, which is none of ${list}`);
}

function choose(candidates: readonly Candidate[], { functions, options }: Settings): number[] {
  const isAvailable = (j: number) => options.digits === undefined || !candidates[j].isPlain;
  if (!functions) return [...candidates.keys()].filter((j) => isAvailable(j) && !candidates[j].isExtra);
  const chosen = [...new Set(functions.flatMap((wanted) => indicesNamed(wanted, candidates)))];
  const lacking = chosen.find((j) => !isAvailable(j));
  if (lacking !== undefined)
    throw new RangeError(`${candidates[lacking].name} comes only in doubles, without --digits`);
  return chosen;
}

export class Selection {
  readonly indices: number[];
  /** The chosen functions, and then their derivatives. */
  readonly outputs: Output[];
  /** Whether a library's scan gives all that is asked: it has only doubles, no derivatives, and its own path. */
  readonly allowsScan: boolean;
  private readonly differentiated: number[];

  constructor(candidates: readonly Candidate[], settings: Settings) {
    const { derivatives, digits, path } = settings.options;
    this.indices = choose(candidates, settings);
    this.differentiated = derivatives ? this.indices.filter((j) => !candidates[j].isPlain) : [];
    this.outputs = [
      ...this.indices.map((index) => ({ name: candidates[index].name, dimension: candidates[index].dimension, index })),
      ...this.differentiated.map((index) => ({ name: `d${candidates[index].name}`, index })),
    ];
    const twice = this.names.find((name, k, names) => names.indexOf(name) < k);
    if (twice) throw new RangeError(`--derivatives would give a second ${twice}; leave one out with --functions`);
    const hasPlain = this.indices.some((j) => candidates[j].isPlain);
    this.allowsScan = !derivatives && digits === undefined && !path?.via && !hasPlain;
  }

  get names(): string[] {
    return this.outputs.map(({ name }) => name);
  }

  pick({ values, errors, derivatives = [], derivativeErrors = [], reason }: Listed): Evaluation {
    const picked = { values: this.indices.map((j) => values[j]), errors: this.indices.map((j) => errors[j]), reason };
    for (const j of this.differentiated) {
      picked.values.push(derivatives[j]);
      picked.errors.push(derivativeErrors[j]);
    }
    return picked;
  }

  /** `held` are the indices of the functions that the scan has for each point. */
  split({ values, errors, unconverged, reasons }: ScanResult, held: readonly number[]): Evaluation[] {
    const width = 2 * held.length;
    const offsets = this.indices.map((j) => 2 * held.indexOf(j));
    const pairs = (numbers: Float64Array, first: number) =>
      offsets.map((offset) => ({ re: numbers[first + offset], im: numbers[first + offset + 1] }));
    const evaluations = Array.from(
      { length: values.length / width },
      (_, k): Evaluation => ({ values: pairs(values, width * k), errors: pairs(errors, width * k) }),
    );
    for (const [at, k] of unconverged.entries()) evaluations[k].reason = reasons[at];
    return evaluations;
  }
}
