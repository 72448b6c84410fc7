// The integrals that have closed forms. Their arguments are squared masses, s = −p² and the squared scale qq.
import type { Exact, ExactReal } from "../runtime/exact.js";
import { requireNonNegative, requirePoint, requirePositive, requireReal } from "../runtime/input.js";
import { type Argument, CLOSED_FORMS, type ClosedForm } from "./catalogue.js";
import { argumentsOf, evaluateClosedForm } from "./closed-form.js";
import { inDoubles, verdictOf } from "./presentation.js";
import type { Integral } from "./types.js";

type OfOne = (x: ExactReal, qq: ExactReal) => Integral;
type OfTwo = (x: ExactReal, y: ExactReal, s: Exact, qq: ExactReal) => Integral;
type OfThree = (x: ExactReal, y: ExactReal, z: ExactReal, qq: ExactReal) => Integral;
type Polylogarithm = (w: Exact) => Integral;

function check(name: Argument, value: Exact, allowsNegative = false): void {
  if (name === "s" || name === "w") requirePoint(name, value, true);
  else if (name === "qq") requirePositive(name, value, true);
  else if (allowsNegative) requireReal(name, value, true);
  else requireNonNegative(name, value, true);
}

function analytic(form: ClosedForm): (...given: Exact[]) => Integral {
  const names = argumentsOf(form);
  return (...given) => {
    for (let k = 0; k < names.length; k++) check(names[k], given[k], form.allowsNegative);
    const evaluated = evaluateClosedForm(form, given.slice(0, names.length));
    const { values, errors } = inDoubles(evaluated, [0], () => 0);
    return { value: values[0], error: errors[0], ...verdictOf(evaluated.reason) };
  };
}

/** The one-loop vacuum integral x·(log(x/Q²) − 1). A negative x means x − i0. */
export const A: OfOne = /* @__PURE__ */ analytic(CLOSED_FORMS.A);
/** ∂A/∂x */
export const Ap: OfOne = /* @__PURE__ */ analytic(CLOSED_FORMS.Ap);
/** The coefficient of ε in the bold A. */
export const Aeps: OfOne = /* @__PURE__ */ analytic(CLOSED_FORMS.Aeps);

/** The one-loop bubble. A real s means s + i0. */
export const B: OfTwo = /* @__PURE__ */ analytic(CLOSED_FORMS.B);
/** ∂B/∂x */
export const Bp: OfTwo = /* @__PURE__ */ analytic(CLOSED_FORMS.Bp);
/** ∂B/∂s */
export const dBds: OfTwo = /* @__PURE__ */ analytic(CLOSED_FORMS.dBds);
/** The coefficient of ε in the bold B. */
export const Beps: OfTwo = /* @__PURE__ */ analytic(CLOSED_FORMS.Beps);

/** The two-loop vacuum integral. A negative square x means x − i0. */
export const I: OfThree = /* @__PURE__ */ analytic(CLOSED_FORMS.I);
/** ∂I/∂x */
export const Ip: OfThree = /* @__PURE__ */ analytic(CLOSED_FORMS.Ip);
/** ∂²I/∂x² */
export const Ip2: OfThree = /* @__PURE__ */ analytic(CLOSED_FORMS.Ip2);
/** ∂²I/∂x∂y */
export const Ipp: OfThree = /* @__PURE__ */ analytic(CLOSED_FORMS.Ipp);
/** ∂³I/∂x³ */
export const Ip3: OfThree = /* @__PURE__ */ analytic(CLOSED_FORMS.Ip3);
/** The coefficient of ε in the bold I. */
export const Ieps: OfThree = /* @__PURE__ */ analytic(CLOSED_FORMS.Ieps);

/** The dilogarithm. On its cut, the value from below. */
export const Li2: Polylogarithm = /* @__PURE__ */ analytic(CLOSED_FORMS.Li2);
/** The trilogarithm. On its cut, the value from below. */
export const Li3: Polylogarithm = /* @__PURE__ */ analytic(CLOSED_FORMS.Li3);
