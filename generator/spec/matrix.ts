// Equations and starting values from the files that other programs write.
import { type Location, located, SpecError } from "../errors.js";
import { sumOf } from "./entries.js";
import { type Item, placeText, readLists } from "./lists.js";
import { formulaText, withoutComments } from "./mathematica.js";
import { normalise, type Path, type Source } from "./source.js";
import { IDENTITY } from "./symmetry.js";
import type { Equation, Formula, Formulas } from "./types.js";

/** One file, or with a name such as "file.m[[2]]" one element of the list in it. */
class ListFile {
  readonly top: Item;
  private readonly file: string;
  private readonly own: ReadonlySet<string>;

  constructor(
    private readonly source: Source,
    path: Path,
    written: string,
  ) {
    const [, name, part] = /^(.*?)(?:\[\[(\d+)\]\])?$/s.exec(written) as string[];
    const { file, text } = source.load(name, path);
    const { variable, parameters, definitions, expansion } = source.content;
    const defined = Object.keys(definitions).map((key) => key.split("(")[0]);
    this.file = file;
    this.own = new Set([variable, ...parameters, ...defined, expansion?.variable ?? ""]);
    // Mathematica breaks a long number or name with a backslash at the end of the line.
    const joined = text.replace(/\r\n?/g, "\n").replace(/\\\n[ \t]*([\w.`]*)/g, "$1\n");
    const whole = readLists(
      located({ file, line: 1, path: "" }, () => withoutComments(joined)),
      file,
    );
    this.top = part === undefined ? whole : (whole.content as readonly Item[])[Number(part) - 1];
    if (!this.top) throw source.error(path, `the list in ${name} has no element ${part}`);
  }

  locate({ line }: Item, place: readonly number[]): Location {
    return { file: this.file, line, path: placeText(place) };
  }

  /** The items of a list that has one for each function. */
  items(list: Item, place: readonly number[], noun: string): readonly Item[] {
    const { length } = this.source.content.functions;
    const { content } = list;
    if (typeof content !== "string" && content.length === length) return content;
    const found = typeof content === "string" ? "a single entry" : content.length;
    throw new SpecError(this.locate(list, place), `${length} functions need as many ${noun}, not ${found}`);
  }

  formula(item: Item, place: readonly number[]): Formula {
    const location = this.locate(item, place);
    const { content } = item;
    if (typeof content !== "string") throw new SpecError(location, "expected a formula, not a list");
    if (content.trim() === "") throw new SpecError(location, "the entry is empty");
    const text = located(location, () => formulaText(normalise(content), (name) => this.own.has(name)));
    return { text, location, renaming: IDENTITY, uses: [] };
  }
}

/** For each row, its entries that are not 0, each times its function and `weight`. */
function readRows(source: Source, path: Path, name: string, weight: string): Formula[][] {
  const { functions } = source.content;
  const file = new ListFile(source, path, name);
  const [firstRow] = file.top.content;
  if (
    typeof firstRow === "object" &&
    typeof firstRow.content === "object" &&
    typeof firstRow.content[0].content === "object"
  )
    throw source.error(path, `${name} holds several matrices: choose one, as in "${name}[[1]]"`);
  return file.items(file.top, [], "rows").map((row, i) =>
    file.items(row, [i + 1], "columns").flatMap((item, j) => {
      const entry = file.formula(item, [i + 1, j + 1]);
      return entry.text === "0" ? [] : { ...entry, text: `${weight}(${entry.text})*${functions[j]}` };
    }),
  );
}

/** d(functions)/d(variable) = matrix·functions, where the matrix may be a weighted sum of several files. */
export function matrixEquations(source: Source): Equation[] {
  const { matrix, functions, variable } = source.content;
  if (matrix === undefined) return [];
  const parts =
    typeof matrix === "string"
      ? [readRows(source, ["matrix"], matrix, "")]
      : Object.entries(matrix).map(([name, weight]) =>
          readRows(source, ["matrix", name], name, `(${normalise(weight)})*`),
        );
  return functions.map((name, i) => {
    const left = source.formula(["matrix"], `d${name}/d${variable}`);
    const summands = parts.flatMap((rows) => rows[i]);
    return { left, right: sumOf(summands, left.location) };
  });
}

/** A list with a formula for each function, in their order. What stands before "==" or "->" is a label. */
export function listedValues(source: Source, path: Path, name: string): Formulas {
  const file = new ListFile(source, path, name);
  const unlabelled = (item: Item): Item =>
    typeof item.content === "string" ? { ...item, content: item.content.replace(/^.*?(==|->)/s, "") } : item;
  const items = file.items(file.top, [], "values").map(unlabelled);
  return new Map(source.content.functions.map((own, j) => [own, file.formula(items[j], [j + 1])]));
}
