// The flags that the numerical commands share. Loaded at every start, so it must not import the solver.
import { Command, InvalidArgumentError, Option } from "commander";
import { compare, type Exact, partsOf, roughValue } from "../../runtime/exact.js";
import { type Accuracy, MOST_DIGITS, type PathOptions, type SolveOptions } from "../../runtime/options.js";
import type { Position } from "../scan/range.js";
import { inDoubles, isZero, parseComplex, parseExactReal, parseNumber, quote } from "./parse-number.js";

/** Numbers that a problem may take exactly are still text. */
export interface ProblemFlags extends Omit<SolveOptions, "path" | "onProgress">, Omit<PathOptions, "shape"> {
  convention?: "paper" | "tsil";
  masses?: string[];
  mu?: string;
  qq?: string;
  reduced?: boolean;
  spec?: string;
  set?: Record<string, Exact>;
  path?: PathOptions["shape"];
  functions?: string[];
}

export interface RangeFlags {
  from: Position;
  to: Position;
  points: number;
  log?: boolean;
}

export const TABLE_FORMATS = ["csv", "tsv", "semicolon", "jsonl"] as const;
export type TableFormatName = (typeof TABLE_FORMATS)[number];

export interface TableFlags {
  output?: string;
  format?: TableFormatName;
  reasons?: boolean;
}

export function commandWith(name: string, options: Option[]): Command {
  return options.reduce((command, option) => command.addOption(option), new Command(name));
}

/** An option whose parser may throw; commander then names the flag beside the cause. */
export function parsedOption<T>(flags: string, description: string, parse: (text: string, earlier?: T) => T): Option {
  return new Option(flags, description).argParser((text: string, earlier?: T) => {
    try {
      return parse(text, earlier);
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

function parseScale(text: string, name: string): string {
  const scale = parseExactReal(text, name);
  if (compare(scale, 0) <= 0) throw new RangeError(`${name} must be positive, not ${scale}`);
  return scale;
}

function parseMasses(text: string): string[] {
  const entries = text.split(",");
  if (entries.length !== 3 && entries.length !== 5) {
    throw new RangeError(
      `three masses are needed, as in 1,9,200, or five with --convention tsil, not ${entries.length}`,
    );
  }
  return entries.map((entry, i) => {
    const name = `mass ${i + 1}${entries.length === 5 ? ` (${"xyzuv"[i]})` : ""}`;
    const mass = parseExactReal(entry, name);
    if (compare(mass, 0) < 0) throw new RangeError(`${name} must not be negative, but is ${mass}`);
    return mass;
  });
}

function parsePoint(text: string, name: string): Exact {
  const point = parseComplex(text, name, parseExactReal);
  return typeof point === "object" && isZero(point.im) ? point.re : point;
}

function parsePosition(text: string, name: string): Position {
  const [re, im] = partsOf(inDoubles(parsePoint(text, name), name)).map(roughValue);
  return { re, im };
}

/** The comma inside a pair such as (1,2) separates nothing. */
const splitList = (text: string) => text.split(/,(?![^(]*\))/).map((entry) => entry.trim());

function parseAssignments(text: string, earlier: Record<string, Exact> = {}): Record<string, Exact> {
  const values = new Map(Object.entries(earlier));
  for (const entry of splitList(text)) {
    const [, name, value] = /^([^=]+?)\s*=(.*)$/.exec(entry) ?? [];
    if (!name) throw new RangeError(`expected name=value, as in a=1/8, not ${quote(entry)}`);
    if (values.has(name)) throw new RangeError(`${name} is set twice`);
    values.set(name, parsePoint(value, name));
  }
  return Object.fromEntries(values);
}

function parseVia(text: string, earlier: Exact[] = []): Exact[] {
  return [...earlier, ...splitList(text).map((entry, k) => parsePoint(entry, `point ${earlier.length + k + 1}`))];
}

function parseAccuracy(text: string): Accuracy {
  if (!text.includes("=")) return parsePositive(text, "accuracy");
  const entries = text.split(",").map((entry) => {
    const [, part, value] = /^\s*(re|im|abs)\s*=(.*)$/.exec(entry) ?? [];
    if (!part) throw new RangeError(`expected re=…, im=… or abs=…, not ${quote(entry)}`);
    return [part, parsePositive(value, `accuracy ${part}`)];
  });
  return Object.fromEntries(entries);
}

/** A real or complex number, which messages call by the name of the flag. */
export const pointOption = (flags: string, description: string) =>
  parsedOption(flags, description, (text) => parsePoint(text, flags.replace(/^--| .*/g, "")));

export const massesOption = () =>
  parsedOption(
    "--masses <m1,m2,m3>",
    "the masses; with --convention tsil, the squared masses x,y,z, or x,y,z,u,v for the whole basis",
    parseMasses,
  );

export const setOption = () =>
  parsedOption("--set <name=value,…>", "the spec's parameters, as in a=1/8,b=4-0.25i", parseAssignments);

export const specOptions = () => [new Option("--spec <file>", "solve this spec, in place of masses"), setOption()];

export const functionsOption = (fallback = "all") =>
  parsedOption(
    "--functions <names>",
    `which to give, as in F0,F2 or M,T or B[1] (default: ${fallback})`,
    (text, earlier: string[] = []) => [...earlier, ...splitList(text)],
  );

export const digitsOption = () =>
  parsedOption("--digits <count>", `give so many digits, up to ${MOST_DIGITS}, and take the input exactly`, (text) =>
    parseCount(text, "digits", 1, MOST_DIGITS),
  ).conflicts("accuracy");

export const methodOption = () => new Option("--method <name>", "how to integrate").choices(["series", "rk4"]);

export const accuracyOption = () =>
  parsedOption("--accuracy <relative>", "a number, or one for each part: re=1e-10,im=1e-6,abs=1e-10", parseAccuracy);

export const derivativesOption = () => new Option("--derivatives", "also give the derivatives in the variable");

export const outputOption = () => new Option("-o, --output <file>", "write here instead of to standard output");

export const pathOptions = () => [
  parsedOption("--via <points>", "points that the path goes through, which choose the sheet, as in 1+1i,3", parseVia),
  new Option("--side <side>", "of the cut, for a real point (default: below for p², or the spec's)").choices([
    "above",
    "below",
  ]),
  new Option("--start <name>", "where the integration starts: zero, threshold, pseudo1…3, infinity, or a spec's chart"),
];

export const solverOptions = () => [
  new Option(
    "--convention <name>",
    "paper (the default): masses, Euclidean p² and μ; tsil: squared masses, s = −p² and Q²",
  ).choices(["paper", "tsil"]),
  parsedOption("--mu <scale>", "the scale μ (default: m1+m2+m3)", (text) => parseScale(text, "mu")),
  parsedOption("--qq <Q²>", "the squared scale, with --convention tsil", (text) => parseScale(text, "qq")),
  new Option("--reduced", "take p², and give F0, in units of (m1+m2+m3)²"),
  methodOption(),
  accuracyOption(),
  ...pathOptions(),
  new Option("--path <shape>", "the shape of rk4's path").choices(["rectangle", "triangle"]),
  parsedOption("--depth <fraction>", "how far that path leaves the real axis", (text) => parsePositive(text, "depth")),
];

export const rangeOptions = (defaultPoints: number, maxPoints?: number) => [
  parsedOption("--from <point>", "the first value of p², s or the spec's variable; it may be complex", (text) =>
    parsePosition(text, "from"),
  ).makeOptionMandatory(),
  parsedOption("--to <point>", "the last one", (text) => parsePosition(text, "to")).makeOptionMandatory(),
  parsedOption("--points <count>", "how many, both ends included", (text) =>
    parseCount(text, "points", 2, maxPoints),
  ).default(defaultPoints),
  new Option("--log", "space the points logarithmically"),
];

export const tableOptions = () => [
  outputOption(),
  new Option("--format <name>", "of the output (default: by its extension)").choices(TABLE_FORMATS),
  new Option("--reasons", "add the column reason, which a table of three masses lacks"),
];

export function required<T>(value: T | undefined, flag: string): T {
  if (value === undefined) throw new Error(`required option '${flag}' not specified`);
  return value;
}
