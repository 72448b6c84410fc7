// The whole basis at one point, by name.
import type { Exact } from "../runtime/exact.js";
import type { Solution } from "../runtime/question.js";
import type { Basis } from "./basis.js";
import { BOLD, FUNCTIONS, type FunctionName, kindOf, TBAR } from "./catalogue.js";
import { type Derived, derive } from "./derived.js";
import { byName, verdictOf } from "./presentation.js";
import type { BoldName, SelfEnergyResult, TName } from "./types.js";

const T_NAMES = FUNCTIONS.filter((name): name is TName => kindOf(name) === "T");
const BOLD_NAMES = FUNCTIONS.filter((name): name is BoldName => kindOf(name) in BOLD);

const TBARS = T_NAMES.map((name): Derived => [TBAR, FUNCTIONS.indexOf(name)]);
const BOLDS = BOLD_NAMES.flatMap((name) =>
  BOLD[name[0] as keyof typeof BOLD].map((form): Derived => [form, FUNCTIONS.indexOf(name)]),
);

const inThrees = <Item>(items: readonly Item[]) => BOLD_NAMES.map((_, k) => items.slice(3 * k, 3 * k + 3));

export class BasisResult implements SelfEnergyResult<unknown, unknown> {
  values: Record<FunctionName, unknown>;
  errors: Record<FunctionName, unknown>;
  converged: boolean;
  declare reason?: string;
  declare derivatives?: Record<FunctionName, unknown>;
  declare derivativeErrors?: Record<FunctionName, unknown>;
  // These stay out of sight when a result is printed, compared or serialised.
  readonly #basis: Basis;
  readonly #point: Exact;
  readonly #inDoubles: Solution | undefined;
  #Tbar: SelfEnergyResult["Tbar"] | undefined;
  #bold: SelfEnergyResult["bold"] | undefined;

  /** The point is in the core's units. */
  constructor(basis: Basis, point: Exact) {
    const solution = basis.solve(point);
    const functions = basis.present(solution.functions);
    const slopes = solution.derivatives && basis.present(solution.derivatives, true);
    const reason = solution.reason ?? functions.reason ?? slopes?.reason;
    this.values = byName(FUNCTIONS, functions.values);
    this.errors = byName(FUNCTIONS, functions.errors);
    this.converged = reason === undefined;
    if (reason !== undefined) this.reason = reason;
    if (slopes) {
      this.derivatives = byName(FUNCTIONS, slopes.values);
      this.derivativeErrors = byName(FUNCTIONS, slopes.errors);
    }
    this.#basis = basis;
    this.#point = point;
    this.#inDoubles = basis.options.digits === undefined ? solution : undefined;
  }

  get Tbar(): SelfEnergyResult["Tbar"] {
    if (this.#Tbar) return this.#Tbar;
    // The T of a zero mass has to be found again, regulated.
    const known = this.#basis.parameters.squares.includes(0) ? undefined : this.#inDoubles;
    const { values, errors, reason } = derive(this.#basis, this.#point, TBARS, known);
    this.#Tbar = { values: byName(T_NAMES, values), errors: byName(T_NAMES, errors), ...verdictOf(reason) };
    return this.#Tbar;
  }

  get bold(): SelfEnergyResult["bold"] {
    if (this.#bold) return this.#bold;
    const { values, errors, reason } = derive(this.#basis, this.#point, BOLDS, this.#inDoubles);
    this.#bold = {
      values: byName(BOLD_NAMES, inThrees(values)),
      errors: byName(BOLD_NAMES, inThrees(errors)),
      ...verdictOf(reason),
    };
    return this.#bold;
  }
}
