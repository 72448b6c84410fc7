// The flags that the numerical commands share. Loaded at every start, so it must not import the solver.
import { Command, InvalidArgumentError, Option } from "commander";
import { type Options, STARTS } from "../../sunrise/types.js";
import { parseNumber, quote } from "./parse-number.js";

export type ConventionName = "paper" | "tsil";

type PathOptions = NonNullable<Options["path"]>;

export interface SolverFlags extends Omit<Options, "path">, Omit<PathOptions, "shape"> {
  convention: ConventionName;
  qq?: number;
  path?: PathOptions["shape"];
}

export interface RangeFlags {
  from: number;
  to: number;
  points: number;
  log?: boolean;
}

export const TABLE_FORMATS = ["csv", "tsv", "semicolon", "jsonl"] as const;
export type TableFormatName = (typeof TABLE_FORMATS)[number];

export interface TableFlags {
  output?: string;
  format?: TableFormatName;
}

export function commandWith(name: string, options: Option[]): Command {
  return options.reduce((command, option) => command.addOption(option), new Command(name));
}

/** An option whose parser may throw; commander then names the flag beside the cause. */
export function parsedOption<T>(flags: string, description: string, parse: (text: string) => T): Option {
  return new Option(flags, description).argParser((text: string) => {
    try {
      return parse(text);
    } catch (error) {
      throw error instanceof RangeError ? new InvalidArgumentError(error.message) : error;
    }
  });
}

function parsePositive(text: string, name: string): number {
  const value = parseNumber(text, name);
  if (value <= 0) throw new RangeError(`${name} must be positive, not ${value}`);
  return value;
}

export function parseCount(text: string, name: string, least: number, most = Number.MAX_SAFE_INTEGER): number {
  const value = parseNumber(text, name);
  if (!Number.isInteger(value)) throw new RangeError(`${name} must be a whole number, not ${value}`);
  if (value < least) throw new RangeError(`${name} must be at least ${least}, not ${value}`);
  if (value > most) throw new RangeError(`${name} must be at most ${most}, not ${value}`);
  return value;
}

function parseMasses(text: string): number[] {
  const entries = text.split(",");
  if (entries.length !== 3) throw new RangeError(`three masses are needed, as in 1,9,200, not ${entries.length}`);
  return entries.map((entry, i) => {
    const mass = parseNumber(entry, `mass ${i + 1}`);
    if (mass < 0) throw new RangeError(`mass ${i + 1} must not be negative, but is ${mass}`);
    return mass;
  });
}

function parseAccuracy(text: string): Options["accuracy"] {
  if (!text.includes("=")) return parsePositive(text, "accuracy");
  const entries = text.split(",").map((entry) => {
    const [, part, value] = /^\s*(re|im|abs)\s*=(.*)$/.exec(entry) ?? [];
    if (!part) throw new RangeError(`expected re=…, im=… or abs=…, not ${quote(entry)}`);
    return [part, parsePositive(value, `accuracy ${part}`)];
  });
  return Object.fromEntries(entries);
}

export const massesOption = () =>
  parsedOption(
    "--masses <m1,m2,m3>",
    "the masses; with --convention tsil, the squared masses",
    parseMasses,
  ).makeOptionMandatory();

export const methodOption = () => new Option("--method <name>", "how to integrate").choices(["series", "rk4"]);

export const accuracyOption = () =>
  parsedOption("--accuracy <relative>", "a number, or one for each part: re=1e-10,im=1e-6,abs=1e-10", parseAccuracy);

export const derivativesOption = () => new Option("--derivatives", "also give dFj/dp²");

export const outputOption = () => new Option("-o, --output <file>", "write here instead of to standard output");

export const solverOptions = () => [
  new Option("--convention <name>", "paper: F0…F3 of masses, Euclidean p² and μ; tsil: S, T, Tbar of x, y, z, s and Q²")
    .choices(["paper", "tsil"])
    .default("paper"),
  parsedOption("--mu <scale>", "the scale μ (default: m1+m2+m3)", (text) => parsePositive(text, "mu")),
  parsedOption("--qq <Q²>", "the squared scale, with --convention tsil", (text) => parsePositive(text, "qq")),
  new Option("--reduced", "take p², and give F0, in units of (m1+m2+m3)²"),
  methodOption(),
  accuracyOption(),
  new Option("--start <point>", "where the integration starts").choices(STARTS),
  new Option("--path <shape>", "the shape of rk4's path").choices(["rectangle", "triangle"]),
  parsedOption("--depth <fraction>", "how far that path leaves the real axis", (text) => parsePositive(text, "depth")),
  new Option("--side <side>", "the side of the cut for a real p² (default: below)").choices(["above", "below"]),
];

export const rangeOptions = (defaultPoints: number, maxPoints?: number) => [
  parsedOption("--from <p²>", "the first p² (or s)", (text) => parseNumber(text, "from")).makeOptionMandatory(),
  parsedOption("--to <p²>", "the last p² (or s)", (text) => parseNumber(text, "to")).makeOptionMandatory(),
  parsedOption("--points <count>", "how many, both ends included", (text) =>
    parseCount(text, "points", 2, maxPoints),
  ).default(defaultPoints),
  new Option("--log", "space the points logarithmically"),
];

export const tableOptions = () => [
  outputOption(),
  new Option("--format <name>", "of the output (default: by its extension)").choices(TABLE_FORMATS),
];

const FLAGS_OF: Record<ConventionName, string[]> = {
  paper: ["p2", "mu", "reduced", "method", "accuracy", "start", "path", "depth", "side", "derivatives"],
  tsil: ["s", "qq"],
};

/** Refuses a flag of the other convention: ignoring it would give a number that the user did not ask for. */
export function checkConvention(flags: SolverFlags): void {
  const other = flags.convention === "tsil" ? "paper" : "tsil";
  const stray = FLAGS_OF[other].find((name) => name in flags);
  if (stray === undefined) return;
  throw new Error(
    other === "tsil"
      ? `--${stray} needs --convention tsil, in which the masses are squared and s = −p²`
      : `--${stray} does not go with --convention tsil, which takes only squared masses, s = −p² and Q²`,
  );
}

export function required<T>(value: T | undefined, flag: string): T {
  if (value === undefined) throw new Error(`required option '${flag}' not specified`);
  return value;
}
