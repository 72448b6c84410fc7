import type { Complex } from "complex.js";
import { model } from "../generated/index.js";
import { timesPowerOfTwo } from "../runtime/arithmetic/big-float.js";
import { doubleDouble } from "../runtime/arithmetic/double-double.js";
import { complex } from "../runtime/complex.js";
import { requirePoint, valueIn } from "../runtime/input.js";
import { Problem } from "../runtime/problem.js";
import { checkArguments } from "./arguments.js";
import type { Masses, Momentum, Options } from "./types.js";
import { Units } from "./units.js";

/** The coefficients of 1/(n−4)² and of 1/(n−4) in F0…F3. */
export interface Poles {
  double: Complex[];
  /** For the Fi of a zero mass, `re` is −Infinity. */
  single: Complex[];
}

/** The pole coefficients. Of the options, `mu` and `reduced` matter. */
export function poles(masses: Masses, p2: Momentum, options: Options = {}): Poles {
  checkArguments(masses, options);
  requirePoint("p2", p2);
  const { mu, reduced = false } = options;
  const m = doubleDouble;
  const units = new Units(masses, mu);
  const problem = new Problem(model, units.parameters(mu));
  const all = problem.system.poles(m, problem.constants(m), valueIn(m, units.momentum(p2, reduced)));
  const [single, double] = [all.slice(0, 4), all.slice(4)].map(([first, ...others]) => {
    const [re, , im] = reduced
      ? m.div(first, units.squaredSum(m))
      : first.map((part) => timesPowerOfTwo(part, 2 * units.exponent));
    return [complex(re, im), ...[0, 1, 2].map((i) => complex(m.real(others[units.order.indexOf(i)]), 0))];
  });
  for (let i = 0; i < 3; i++) if (masses[i] === 0) single[i + 1] = complex(-Infinity, 0);
  return { double, single };
}
