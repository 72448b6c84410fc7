import { readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { type Document, isCollection, isMap, isNode, isScalar, LineCounter, parseDocument } from "yaml";
import type { z } from "zod";
import { type Location, SpecError } from "../errors.js";
import { LIMITS } from "../limits.js";
import { documentSchema, type SpecDocument } from "./schema.js";
import { IDENTITY } from "./symmetry.js";
import type { Formula } from "./types.js";

export type Path = readonly (string | number)[];

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const EXPECTED: Readonly<Record<string, string>> = {
  array: "expected a list, as in [a, b]",
  object: "expected entries, as in { key: value }",
  record: "expected entries, as in { name: formula }",
};

/** Undoes what editors, PDFs and other languages do to a formula. */
export function normalise(text: string): string {
  return text
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[×·⋅∗]/g, "*")
    .replaceAll("**", "^")
    .replace(
      /⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g,
      (power) => `^(${[...power].map((c) => (c === "⁻" ? "-" : SUPERSCRIPTS.indexOf(c))).join("")})`,
    )
    .replace(/(?<=\d)\.(?=[*/^])/g, "") // Fortran's 2.*x
    .replaceAll("≤", "<=")
    .replaceAll("≥", ">=")
    .replace(/\s+/g, " ")
    .trim();
}

/** Text from the bytes of a file in UTF-8 or UTF-16, which YAML tells apart by their first bytes. */
export function decode(bytes: Uint8Array, file: string): string {
  const fail = (line: number, reason: string) => new SpecError({ file, line, path: "" }, reason);
  if (bytes.length > LIMITS.fileBytes) throw fail(1, `the file is past the limit of ${LIMITS.fileBytes} bytes`);
  if (/^(fffe0000|0000)/.test(Buffer.from(bytes.subarray(0, 4)).toString("hex")))
    throw fail(1, "this is UTF-32; save the file as UTF-8");
  let encoding = "utf-8";
  if (bytes[0] === 0xff || bytes[1] === 0) encoding = "utf-16le";
  if (bytes[0] === 0xfe || bytes[0] === 0) encoding = "utf-16be";
  const text = new TextDecoder(encoding).decode(bytes);
  const damage = text.indexOf("\ufffd");
  if (damage >= 0)
    throw fail(text.slice(0, damage).split("\n").length, "this is not UTF-8 text; save the file as UTF-8");
  return text;
}

/** A spec's YAML, checked against the schema, with the line of every entry. */
export class Source {
  readonly content: SpecDocument;
  private readonly lines = new LineCounter();
  private readonly document: Document;

  constructor(
    text: string,
    readonly file: string,
    /** Gains each file that the spec names, even one that cannot be read. */
    readonly inputs: string[],
  ) {
    const plain = text
      .replace(/^\ufeff/, "")
      .replace(/\r\n?/g, "\n")
      .replace(/[\u00a0\u202f]/g, " ");
    this.document = parseDocument(plain, { schema: "failsafe", lineCounter: this.lines, prettyErrors: false });
    const [fault] = [...this.document.errors, ...this.document.warnings];
    if (fault) throw new SpecError({ file, line: this.lineAt(fault.pos[0]), path: "" }, `bad YAML: ${fault.message}`);
    const result = documentSchema.safeParse(this.values(), { reportInput: true });
    if (!result.success) throw this.schemaError(result.error.issues);
    this.content = result.data;
  }

  locate(path: Path): Location {
    let node: unknown = this.document.contents;
    let offset = 0;
    for (const step of path) {
      if (!isCollection(node)) break;
      const key = isMap(node)
        ? node.items.find((item) => isScalar(item.key) && item.key.value === step)?.key
        : undefined;
      node = node.get(step, true);
      const marker = key ?? node;
      if (isNode(marker) && marker.range) offset = marker.range[0];
    }
    return {
      file: this.file,
      line: this.lineAt(offset),
      path: path.map((step) => (typeof step === "number" ? step + 1 : step)).join("."),
    };
  }

  formula(path: Path, text: string): Formula {
    return { text: normalise(text), location: this.locate(path), renaming: IDENTITY, uses: [] };
  }

  /** The file that the entry at `path` names, relative to the spec. */
  load(name: string, path: Path): { file: string; text: string } {
    const file = isAbsolute(name) ? name : join(dirname(this.file), name);
    this.inputs.push(file);
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw this.error(path, `there is no file ${file}`);
    return { file, text: decode(readFileSync(file), file) };
  }

  error(path: Path, reason: string): SpecError {
    return new SpecError(this.locate(path), reason);
  }

  private lineAt(offset: number): number {
    return Math.max(1, this.lines.linePos(offset).line);
  }

  private values(): unknown {
    try {
      const values: unknown = this.document.toJS();
      if (!isMap(this.document.contents)) return values;
      // A section whose entries are all commented out is as good as absent.
      return Object.fromEntries(Object.entries(values as object).filter(([, value]) => value !== "" && value !== null));
    } catch (error) {
      throw this.error([], `bad YAML: ${error instanceof Error ? error.message : error}`);
    }
  }

  private schemaError(issues: readonly z.core.$ZodIssue[], prefix: Path = []): SpecError {
    // A misspelt key also makes the right one missing, and the misspelling is the better thing to report.
    const issue =
      issues.find(({ path }) => path[0] === "format") ??
      issues.find(({ code }) => code === "unrecognized_keys") ??
      issues[0];
    const path = [...prefix, ...issue.path.filter((step) => typeof step !== "symbol")];
    if (issue.code === "unrecognized_keys") return this.keyError([...path, issue.keys[0]], "unknown key");
    if (issue.code === "invalid_key") return this.keyError(path, issue.issues[0].message);
    if (issue.code === "invalid_union" && issue.errors.length > 0) return this.schemaError(issue.errors[0], path);
    if (path.length === 0) return this.error(path, "a spec is a YAML mapping that begins with its format");
    if (issue.code === "invalid_value" && path[0] !== "format")
      return this.error(path, `expected ${issue.values.join(" or ")}, not ${JSON.stringify(issue.input)}`);
    if (issue.code !== "invalid_type") return this.error(path, issue.message);
    return this.error(path, issue.input === undefined ? "missing" : (EXPECTED[issue.expected] ?? issue.message));
  }

  private keyError(path: Path, reason: string): SpecError {
    const isSplitCall = /^[^(]*\)/.test(`${path.at(-1)}`);
    return this.error(path, isSplitCall ? "inside { } or [ ], a formula with a comma needs quotes" : reason);
  }
}
