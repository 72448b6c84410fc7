// From a command's flags to the problem that they ask for.
import type { Exact } from "../../runtime/exact.js";
import { type ProblemFlags, required } from "../points/flags.js";
import { inDoubles } from "../points/parse-number.js";
import { MASS_NAMES } from "./mass-inputs.js";
import type { MassKind, Point, ProblemDescription, Settings } from "./problem.js";

const PAPER_FLAGS = ["p2", "mu", "reduced", "start", "path", "depth", "side", "via"];
const TSIL_FLAGS = ["s", "qq"];
const MASS_FLAGS = ["masses", "convention", "mu", "qq", "reduced"];
const RK4_FLAGS = ["path", "depth"];

/** Ignoring a flag would give a number that the user did not ask for. */
function refuse(flags: ProblemFlags, names: string[], cause: string): void {
  const stray = names.find((name) => name in flags);
  if (stray !== undefined) throw new Error(`--${stray} ${cause}`);
}

/** Whether decimals keep all their digits, rather than become the nearest doubles. */
export const takesExactNumbers = ({ spec, digits }: ProblemFlags) => spec !== undefined || digits !== undefined;

export function numberFor(flags: ProblemFlags, value: Exact, name: string): Exact {
  return takesExactNumbers(flags) ? value : inDoubles(value, name);
}

function settingsOf(flags: ProblemFlags, numbers: Partial<Point>): Settings {
  const { method, accuracy, start, derivatives, digits, path: shape, depth, side, reduced, functions } = flags;
  const via = flags.via?.map((point) => numberFor(flags, point, "via"));
  const path = (shape ?? depth ?? side ?? via) === undefined ? undefined : { shape, depth, side, via };
  const entries = Object.entries(numbers).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, numberFor(flags, value, name)] as const],
  );
  const options = { method, accuracy, start, derivatives, digits, path };
  return { options, reduced, functions, given: Object.fromEntries(entries) };
}

export function describeMasses(kind: MassKind, flags: ProblemFlags): ProblemDescription {
  refuse(flags, ["set"], "gives the parameters of a spec, and so needs --spec");
  if (kind === "paper")
    refuse(flags, TSIL_FLAGS, "needs --convention tsil, in which the masses are squared and s = −p²");
  else
    refuse(flags, PAPER_FLAGS, "does not go with --convention tsil, which takes only squared masses, s = −p² and Q²");
  const masses = Object.fromEntries(MASS_NAMES[kind].map((name, i) => [name, flags.masses?.[i]]));
  return { kind, ...settingsOf(flags, { ...masses, mu: flags.mu, qq: flags.qq }) };
}

/** Without `needsAll`, a table may give the parameters that --set does not. */
export async function describeSpec(file: string, flags: ProblemFlags, needsAll: boolean): Promise<ProblemDescription> {
  refuse(flags, MASS_FLAGS, "does not go with --spec; give the spec's parameters with --set");
  const cause = "does not go with --spec, since RK4 needs the code that sunrise generate writes";
  if (flags.method === "rk4") throw new Error(`--method rk4 ${cause}`);
  refuse(flags, RK4_FLAGS, cause);
  const settings = settingsOf(flags, flags.set ?? {});
  const { loadSpec } = await import("./load-spec.js");
  return { kind: "spec", ...settings, ...loadSpec(file, settings.given, needsAll) };
}

/** For a command whose flags give every parameter. */
export async function describeProblem(flags: ProblemFlags): Promise<ProblemDescription> {
  if (flags.spec !== undefined) return describeSpec(flags.spec, flags, true);
  const hasFive = required(flags.masses, "--masses").length === MASS_NAMES.basis.length;
  if (flags.convention !== "tsil") {
    if (hasFive) throw new Error("five masses need --convention tsil, in which they are squared and s = −p²");
    return describeMasses("paper", flags);
  }
  const description = describeMasses(hasFive ? "basis" : "tsil", flags);
  required(flags.qq, "--qq");
  return description;
}
