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
}

/** The annihilator's coefficients, leading 1 aside, follow the table if any depends on the parameters. */
export function varyingCoefficients(annihilator: Coefficients): Coefficients {
  return annihilator.every(({ constant }) => constant) ? [] : annihilator.slice(0, -1);
}

function annihilatorIn(b: RecurrenceBuilder, list: string, annihilator: Coefficients): Pair[] {
  const varying = varyingCoefficients(annihilator).length;
  return annihilator.map(({ constant }, k) =>
    constant && k >= varying
      ? b.real(b.graph.number(constant))
      : b.read(`chi${k}`, list, b.arrangement.layout.size + k),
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

function scaleKernel({ arrangement, annihilator }: FrobeniusShape, variant: Variant): Kernel {
  const b = new RecurrenceBuilder(arrangement, variant);
  const varying = annihilatorIn(b, "table", annihilator).slice(0, varyingCoefficients(annihilator).length);
  const c = [...b.normalise((span) => b.span(span, "table", true), b.read("step"), b.one), ...varying];
  const common = { name: `scale${variant}`, doc: "The polynomials in units of `step`.", graph: b.graph };
  const parameters = { table: "list", step: "value" } as const;
  if (variant === "Precise") return { ...common, precise: true, parameters, returns: outputs(c.map(({ re }) => re)) };
  return { ...common, precise: false, parameters: { ...parameters, c: "buffer" }, stores: b.write("c", c) };
}

function levelKernel(
  { arrangement, remainders, annihilator }: FrobeniusShape,
  variant: Variant,
  isGiven: boolean,
): Kernel {
  const b = new RecurrenceBuilder(arrangement, variant);
  const { graph } = b;
  const precise = variant === "Precise";
  const stride = precise ? undefined : remainders.length;
  const exponent = precise ? b.read("exponent") : b.add(b.read("n"), b.read("power"));
  const upper = remainders.map((name, j) => b.mul(b.read("weight"), b.read(`${name}Upper`, "upper", j, stride)));
  const accumulators = b.accumulators();
  const term = isGiven
    ? remainders.map((name, j) => b.read(name, precise ? "term" : "terms", j, stride))
    : resolve(
        b,
        annihilatorIn(b, "c", annihilator),
        exponent,
        accumulators.map(([owed], i) => b.add(owed, b.negate(upper[i]))),
      );
  for (const [j, name] of remainders.entries()) graph.label(term[j].re, name);
  const slope = term.map((value, j) => b.addProducts(upper[j], [[exponent, value]]));
  const owed = b.advance(accumulators, term, slope, true);
  const verb = isGiven ? "Accounts for" : "Computes";

  if (precise) {
    const parameters = { c: "list", state: "list", upper: "list", weight: "value", exponent: "value" } as const;
    const state = outputs(owed.map(({ re }) => re));
    const common = { doc: `${verb} the term of t^exponent.`, graph, precise };
    if (isGiven)
      return { ...common, name: "absorbPrecise", parameters: { ...parameters, term: "list" }, returns: state };
    return {
      ...common,
      name: "stepPrecise",
      parameters,
      returns: new Map([
        ["term", outputs(term.map(({ re }) => re))],
        ["state", state],
      ]),
    };
  }
  return {
    name: isGiven ? "absorb" : "run",
    doc: `${verb} the terms of t^(power + n), for n from \`from\` to \`to\` − 1.`,
    graph,
    precise,
    parameters: {
      ...b.parameters("buffer", "c", "state", "terms", "upper"),
      ...b.parameters("value", "weight", "power", "from", "to"),
    },
    stores: isGiven ? [] : b.write("terms", term, stride),
    loop: b.loop(accumulators.flat(), owed),
  };
}

export function frobeniusKernels(shape: FrobeniusShape): Kernel[] {
  const variants = ["", "Precise"] as const;
  return variants.flatMap((variant) => [
    scaleKernel(shape, variant),
    levelKernel(shape, variant, true),
    levelKernel(shape, variant, false),
  ]);
}
