// The series with logarithms of q·θy = N·y + S at a chart's origin, where θ = t·d/dt.
//
// The term g of t^ν·log(t)^k has the slope ν·g + (k+1)·(the term with one more logarithm). With the residue R,
// it solves (ν − R)·g = owed − (k+1)·upper.
import type { Coefficients } from "../derive/types.js";
import type { Pair } from "../optimise/complex.js";
import { type Kernel, outputs } from "./kernel.js";
import type { Arrangement } from "./layout.js";
import { RecurrenceBuilder, type Variant } from "./recurrence.js";

export interface FrobeniusShape {
  readonly arrangement: Arrangement;
  readonly remainders: readonly string[];
  readonly annihilator: Coefficients;
  readonly tame: boolean;
}

/** The annihilator's coefficients, leading 1 aside, follow the table unless the chart is tame. */
export function tabledCoefficients({ annihilator, tame }: Pick<FrobeniusShape, "annihilator" | "tame">): Coefficients {
  return tame ? [] : annihilator.slice(0, -1);
}

function annihilatorIn(b: RecurrenceBuilder, list: string, shape: FrobeniusShape): Pair[] {
  const tabled = tabledCoefficients(shape).length;
  return shape.annihilator.map(({ constant }, k) =>
    constant && k >= tabled ? b.real(b.graph.number(constant)) : b.read(`chi${k}`, list, b.arrangement.layout.size + k),
  );
}

/** (ν − R)⁻¹·vector = χ(R, ν)·vector/χ(ν), where χ(R) = 0 and χ(R, ν) is its divided difference. */
function resolve(b: RecurrenceBuilder, annihilator: Pair[], exponent: Pair, vector: Pair[]): Pair[] {
  let horner = b.one;
  let result = vector;
  for (let k = annihilator.length - 2; k >= 0; k--) {
    horner = b.addProducts(annihilator[k], [[horner, exponent]]);
    if (k > 0)
      result = b.applyLeading(
        vector.map((entry) => b.mul(horner, entry)),
        result,
        true,
      );
  }
  return result.map((entry) => b.mul(entry, b.invert(horner)));
}

/** Whether the residue couples the equations so little that nothing can cancel in `resolve`. */
function isSimple({ arrangement: { layout, entries }, annihilator }: FrobeniusShape): boolean {
  const coupled = layout.matrix.filter((row) =>
    row.some(([offset, length]) => length > 0 && !entries[offset].value.isZero),
  );
  return annihilator.length <= 2 || coupled.length <= 1;
}

/**
 * The engines take the rounding of a term for a small residual in its equation. With a large residue it is not one,
 * until a step of refinement has made it so.
 */
function solveTerm(b: RecurrenceBuilder, shape: FrobeniusShape, exponent: Pair, vector: Pair[]): Pair[] {
  const chi = annihilatorIn(b, "c", shape);
  const first = resolve(b, chi, exponent, vector);
  if (isSimple(shape)) return first;
  const rest = vector.map((entry, i) => b.addProducts(entry, [[b.negate(exponent), first[i]]]));
  return resolve(b, chi, exponent, b.applyLeading(rest, first, true)).map((entry, i) => b.add(first[i], entry));
}

function scaleKernel(shape: FrobeniusShape): Kernel {
  const b = new RecurrenceBuilder(shape.arrangement, "Precise");
  const chi = annihilatorIn(b, "table", shape).slice(0, tabledCoefficients(shape).length);
  const c = [...b.normalise((span) => b.span(span, "table", true), b.scalars("step")[0], b.one), ...chi];
  return {
    name: "scalePrecise",
    doc: "The polynomials in units of `step`.",
    graph: b.graph,
    precise: true,
    parameters: { table: "list", at: "list" },
    returns: outputs(c.map(({ re }) => re)),
  };
}

function levelKernel(shape: FrobeniusShape, variant: Variant, isGiven: boolean): Kernel {
  const { arrangement, remainders } = shape;
  const b = new RecurrenceBuilder(arrangement, variant);
  const { graph } = b;
  const precise = variant === "Precise";
  const stride = precise ? undefined : remainders.length;
  const [weight, exponent] = precise
    ? b.scalars("weight", "exponent")
    : [b.read("weight"), b.add(b.read("n"), b.read("power"))];
  const upper = remainders.map((name, j) => b.mul(weight, b.read(`${name}Upper`, "upper", j, stride)));
  const accumulators = b.accumulators();
  const term = isGiven
    ? remainders.map((name, j) => b.read(name, "term", j))
    : solveTerm(
        b,
        shape,
        exponent,
        accumulators.map(([owed], i) => b.add(owed, b.negate(upper[i]))),
      );
  for (const [j, name] of remainders.entries()) graph.label(term[j].re, name);
  const slope = term.map((value, j) => b.addProducts(upper[j], [[exponent, value]]));
  const owed = b.advance(accumulators, term, slope, true);

  if (precise) {
    const parameters = { c: "list", state: "list", upper: "list", at: "list" } as const;
    const state = outputs(owed.map(({ re }) => re));
    const common = { doc: `${isGiven ? "Accounts for" : "Computes"} the term of t^exponent.`, graph, precise };
    if (isGiven)
      return { ...common, name: "absorbPrecise", parameters: { ...parameters, term: "list" }, returns: state };
    return {
      ...common,
      name: "stepPrecise",
      parameters,
      returns: [...outputs(term.map(({ re }) => re)), ...state],
    };
  }
  return {
    name: "run",
    doc: "Computes the terms of t^(power + n), for n from `from` to `to` − 1.",
    graph,
    precise,
    parameters: {
      ...b.parameters("buffer", "c", "state", "terms", "upper"),
      ...b.parameters("value", "weight", "power", "from", "to"),
    },
    stores: b.write("terms", term, stride),
    loop: b.loop(accumulators.flat(), owed),
  };
}

export function frobeniusKernels(shape: FrobeniusShape): Kernel[] {
  return [
    levelKernel(shape, "", false),
    scaleKernel(shape),
    levelKernel(shape, "Precise", true),
    levelKernel(shape, "Precise", false),
  ];
}
