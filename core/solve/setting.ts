// A request at one precision: its case, its problem, and the starts that can be used.
import { zeroList } from "../arena";
import { Place } from "../model/frame";
import { Case } from "../model/model";
import { Problem } from "../model/problem";
import { Values } from "../model/values";
import { Field } from "../numbers/field";
import { Ask, Operator, Status } from "../protocol";
import { MOST_EXTRA_BITS } from "../tuning";
import { Request } from "./request";

export class Setting {
  problem: Problem | null = null;
  /** Why there is no problem. */
  status: Status = Status.noStart;
  readonly inputs: Values;
  readonly variable: Place;
  /** For each function, whether the spec declares it divergent at these parameters. */
  readonly isDivergent: StaticArray<bool>;

  constructor(
    private readonly request: Request,
    m: Field,
    trustsBalls: bool,
  ) {
    const model = request.model;
    const inputs = Values.ofNumbers(m, request.recipe, request.address(Ask.numbers), trustsBalls);
    this.inputs = inputs;
    this.variable = new Place(inputs, inputs.resultRegister(model.parameterCount));
    this.isDivergent = zeroList<bool>(model.size);
    this.chooseCase();
  }

  private chooseCase(): void {
    const request = this.request;
    const model = request.model;
    const inputs = this.inputs;
    const m = inputs.m;
    for (let k = 0; k < model.cases.length; k++) {
      const values = inputs.feed(model.cases[k].tape);
      if (k === 0 && !this.isInDomain(model.cases[k], values)) return;
      const conditions = model.cases[k].conditions;
      let applies: bool = true;
      for (let c = 0; applies && c < conditions.length; c++) {
        const value = values.value(conditions[c]);
        applies = m.isZero(value);
        if (!applies && m.mayBeZero(value) && m.isFinite(value)) return;
      }
      if (!applies) continue;
      request.write(Ask.chosenCase, k);
      const problem = new Problem(model.cases[k], values, this.wantedOf(model.cases[k], values));
      if (problem.isResolved) this.problem = problem;
      return;
    }
  }

  /** That of the variable's imaginary part, even if it is too small for a double. */
  get imaginarySign(): f64 {
    const inputs = this.inputs;
    const register = inputs.resultRegister(this.request.model.parameterCount);
    const sign = inputs.m.imaginarySign(this.variable.value);
    if (sign !== 0 || !inputs.tape.operators.includes(Operator.i) || !inputs.isComplex(register)) return sign;
    const m = new Field(MOST_EXTRA_BITS);
    return m.imaginarySign(Values.ofNumbers(m, this.request.recipe, inputs.numbers, false).value(register));
  }

  /** The points that the path is to go through. */
  get via(): Place[] {
    const places: Place[] = [];
    const results = this.request.recipe.results;
    for (let k = this.request.model.parameterCount + 1; k < results.length; k++)
      places.push(new Place(this.inputs, results[k]));
    return places;
  }

  private isInDomain(system: Case, values: Values): bool {
    const m = values.m;
    for (let k = 0; k < system.margins.length; k++) {
      const margin = values.value(system.margins[k]);
      if (m.mayBeZero(margin) && !m.isZero(margin) && m.isFinite(margin)) return false;
      if (m.isZero(margin) ? this.request.model.strict[k] === 0 : m.isReal(margin) && m.realSign(margin) > 0) continue;
      this.status = Status.outOfDomain;
      this.request.write(Ask.brokenCondition, k);
      return false;
    }
    return true;
  }

  private wantedOf(system: Case, values: Values): StaticArray<bool> {
    const wanted = zeroList<bool>(this.isDivergent.length);
    for (let j = 0; j < wanted.length; j++) {
      this.isDivergent[j] = system.divergent[j] >= 0 && values.m.isZero(values.value(system.divergent[j]));
      wanted[j] = this.request.wants(j) && (!this.isDivergent[j] || this.request.flag(Ask.regulated));
    }
    return wanted;
  }
}
