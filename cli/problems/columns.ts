// Which titles of a table name the columns of a problem.
import { quote } from "../points/parse-number.js";
import type { InputColumn, Inputs } from "./inputs.js";

/** "P^2 [GeV²]" has the name "p2" and the unit "gev2". The brackets of "Im(p2)" and "sqrt(s)" hold no unit. */
export function simplify(title: string): { name: string; unit?: string } {
  const plain = title.normalize("NFKC").toLowerCase();
  const [, name, unit] = /^(?!(?:re|im|sqrt)\w*\s*[[(])([^[(]+)[[(](.+)[\])]\s*$/.exec(plain) ?? [plain, plain];
  const strip = (text: string) => text.replace(/[\s_.^*()[\]{}$\\]|(?<=\w)-(?=[a-z])/g, "");
  return { name: strip(name), unit: unit && strip(unit).replace(/sq(?:uared?)?$/, "2") };
}

function columnOf(title: string, columns: InputColumn[]): InputColumn | undefined {
  const { name } = simplify(title);
  return (
    columns.find((column) => column.name === title) ??
    columns.find((column) => column.complex && `${column.name}_re` === title) ??
    columns.find(({ spellings }) => spellings?.test(name))
  );
}

/** The names of the required columns that are not among the titles. */
export function missingColumns(titles: string[], columns: InputColumn[]): string[] {
  const found = titles.map((title) => columnOf(title, columns));
  return columns.filter((column) => !column.optional && !found.includes(column)).map(({ name }) => name);
}

/** If a title looks like an input and is none, a sentence that says so. */
export function lookalikeWarning(title: string, { columns, lookalikes }: Inputs): string | undefined {
  if (columnOf(title, columns)) return undefined;
  const name = simplify(title).name.replace(/(?:in|\/)?[kmgt]ev2?$/, "");
  const lookalike = lookalikes.find(({ spellings }) => spellings.test(name));
  return lookalike && `${quote(title)} ${lookalike.advice}`;
}

export function describeMissing(titles: string[], inputs: Inputs): string {
  const missing = missingColumns(titles, inputs.columns);
  const fitting = inputs.alternatives.find(({ columns }) => missingColumns(titles, columns).length === 0);
  const hint = fitting
    ? `these columns need ${fitting.flags}`
    : titles.map((title) => lookalikeWarning(title, inputs)).find(Boolean);
  return `${missing.join(", ")} ${missing.length === 1 ? "is" : "are"} missing${hint ? `; ${hint}` : ""}`;
}

/** How many different titles are meant as inputs, be they read or not. */
export function knownTitles(titles: string[], inputs: Inputs): number {
  const columns = [inputs, ...inputs.alternatives].flatMap(({ columns }) => columns);
  return new Set(titles.filter((title) => columnOf(title, columns) ?? lookalikeWarning(title, inputs))).size;
}

/** Nothing is converted, so the units that a header states must agree. */
function checkUnits(titles: string[], located: (InputColumn | undefined)[]): void {
  const stated = titles.flatMap((title, position) => {
    const { unit } = simplify(title);
    const dimension = located[position]?.dimension;
    if (!unit || !dimension) return [];
    if (unit.endsWith("2") !== (dimension === 2)) {
      const expected = dimension === 2 ? "a squared mass" : "a mass";
      throw new RangeError(`the unit of ${quote(title)} is not that of ${expected}`);
    }
    return [{ title, base: unit.replace(/2$/, "") }];
  });
  const odd = stated.find(({ base }) => base !== stated[0].base);
  if (odd) throw new RangeError(`${quote(stated[0].title)} and ${quote(odd.title)} must have the same unit of mass`);
}

/** For each title, the column that it names, if any. Throws a RangeError unless they give one point. */
export function locateColumns(titles: string[], inputs: Inputs): (InputColumn | undefined)[] {
  if (missingColumns(titles, inputs.columns).length > 0) throw new RangeError(describeMissing(titles, inputs));
  const located = titles.map((title) => columnOf(title, inputs.columns));
  for (const column of inputs.columns) {
    const [first, second] = titles.filter((_, position) => located[position] === column);
    if (second !== undefined) {
      throw new RangeError(`both ${quote(first)} and ${quote(second)} give ${column.name}; rename one`);
    }
  }
  checkUnits(titles, located);
  return located;
}
