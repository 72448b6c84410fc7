import type { Problem, ProblemDescription } from "./problem.js";

/** Loads only the equations that it needs. Throws for bad options. */
export async function buildProblem(description: ProblemDescription): Promise<Problem> {
  switch (description.kind) {
    case "paper":
      return (await import("./paper.js")).paperProblem(description);
    case "tsil":
      return (await import("./tsil.js")).tsilProblem(description);
    case "basis":
      return (await import("./basis.js")).basisProblem(description);
    case "spec":
      return (await import("./spec.js")).specProblem(description);
  }
}
