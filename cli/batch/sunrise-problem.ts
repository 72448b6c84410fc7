import type { SolverFlags } from "../points/flags.js";
import { type Solver, solverFor } from "../points/solver.js";
import type { TableProblem } from "./problem.js";
import { sunriseInputs } from "./sunrise-inputs.js";

export function sunriseProblem(flags: SolverFlags): TableProblem {
  const solver = solverFor(flags);
  const parameterNames = flags.convention === "tsil" ? ["x", "y", "z", "qq"] : ["m1", "m2", "m3", "mu"];
  // Rows often differ in p² alone, and then share the work that depends on the masses.
  let prepared: { parameters: number[]; evaluate: ReturnType<Solver["prepare"]> } | undefined;
  return {
    inputs: sunriseInputs(flags),
    functions: solver.names,
    solve(point) {
      const parameters = parameterNames.map((name) => point[name] as number);
      if (!prepared?.parameters.every((value, i) => value === parameters[i])) {
        prepared = { parameters, evaluate: solver.prepare(parameters.slice(0, 3), parameters[3]) };
      }
      return prepared.evaluate(point[solver.variable]);
    },
  };
}
