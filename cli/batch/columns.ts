// Which columns of a table give the point.
import type { ConventionName, SolverFlags } from "../points/flags.js";
import { quote } from "../points/parse-number.js";

export type Role = "mass1" | "mass2" | "mass3" | "momentum" | "imaginary" | "scale";

export interface PointColumn {
  role: Role;
  name: string;
  /** Matches the names that mean this column, once simplified. */
  pattern: RegExp;
  /** The power of mass that it is measured in. */
  dimension: 1 | 2;
  optional?: boolean;
}

const POINT_COLUMNS: Record<ConventionName, PointColumn[]> = {
  paper: [
    { role: "mass1", name: "m1", pattern: /^m(ass)?1$/, dimension: 1 },
    { role: "mass2", name: "m2", pattern: /^m(ass)?2$/, dimension: 1 },
    { role: "mass3", name: "m3", pattern: /^m(ass)?3$/, dimension: 1 },
    { role: "momentum", name: "p2", pattern: /^(p2|p2re(al)?|re(al)?p2)$/, dimension: 2 },
    { role: "imaginary", name: "p2_im", pattern: /^(p2i(m|mag)?|im(ag)?p2)$/, dimension: 2, optional: true },
    { role: "scale", name: "mu", pattern: /^(mu|μ)$/, dimension: 1, optional: true },
  ],
  tsil: [
    { role: "mass1", name: "x", pattern: /^x$/, dimension: 2 },
    { role: "mass2", name: "y", pattern: /^y$/, dimension: 2 },
    { role: "mass3", name: "z", pattern: /^z$/, dimension: 2 },
    { role: "momentum", name: "s", pattern: /^s$/, dimension: 2 },
    { role: "scale", name: "qq", pattern: /^(qq|q2)$/, dimension: 2 },
  ],
};

/** A scale given as a flag makes its column optional. */
export function pointColumns({ convention, qq }: SolverFlags): PointColumn[] {
  const isGiven = (column: PointColumn) => column.role === "scale" && qq !== undefined;
  return POINT_COLUMNS[convention].map((column) => (isGiven(column) ? { ...column, optional: true } : column));
}

/** "P^2 [GeV²]" has the name "p2" and the unit "gev2". The brackets of "Im(p2)" hold no unit. */
function simplify(title: string): { name: string; unit?: string } {
  const plain = title.normalize("NFKC").toLowerCase();
  const [, name, unit] = /^(?!(?:re|im)\w*\s*[[(])([^[(]+)[[(](.+)[\])]\s*$/.exec(plain) ?? [plain, plain];
  const strip = (text: string) => text.replace(/[\s_.^*()[\]{}$\\]/g, "");
  return { name: strip(name), unit: unit && strip(unit) };
}

function positionsOf(column: PointColumn, titles: string[]): number[] {
  return titles.flatMap((title, position) => (column.pattern.test(simplify(title).name) ? [position] : []));
}

/** The names of the required columns that are not among the titles. */
export function missingColumns(titles: string[], columns: PointColumn[]): string[] {
  return columns.filter((column) => !column.optional && !positionsOf(column, titles).length).map(({ name }) => name);
}

export function describeMissing(titles: string[], columns: PointColumn[]): string {
  const missing = missingColumns(titles, columns);
  const fitting = Object.entries(POINT_COLUMNS).find(([, others]) => missingColumns(titles, others).length === 0);
  const hint = fitting ? `; these columns need --convention ${fitting[0]}` : "";
  return `${missing.join(", ")} ${missing.length === 1 ? "is" : "are"} missing${hint}`;
}

/** How many titles name a point column of any convention. */
export function knownTitles(titles: string[]): number {
  return Object.values(POINT_COLUMNS)
    .flat()
    .filter((column) => positionsOf(column, titles).length > 0).length;
}

/** A title that looks as if it gave the scale, in a table where no column does. */
export function unusedScaleTitle(titles: string[], located: (PointColumn | undefined)[]): string | undefined {
  if (located.some((column) => column?.role === "scale")) return undefined;
  return titles.find((title) => /^(scale|qq|q2?|(mu|μ)r?(2|sq)?)$/.test(simplify(title).name));
}

/** Nothing is converted, so the units that a header states must agree. */
function checkUnits(found: { column: PointColumn; title: string }[]): void {
  const stated = found.flatMap(({ column, title }) => {
    const { unit } = simplify(title);
    if (!unit) return [];
    if (unit.endsWith("2") !== (column.dimension === 2)) {
      const expected = column.dimension === 2 ? "a squared mass" : "a mass";
      throw new RangeError(`the unit of ${quote(title)} is not that of ${expected}`);
    }
    return [{ title, base: unit.replace(/2$/, "") }];
  });
  const odd = stated.find(({ base }) => base !== stated[0].base);
  if (odd) throw new RangeError(`${quote(stated[0].title)} and ${quote(odd.title)} must have the same unit of mass`);
}

/** For each title, the point column that it names, if any. Throws a RangeError unless they give one point. */
export function locateColumns(titles: string[], columns: PointColumn[]): (PointColumn | undefined)[] {
  if (missingColumns(titles, columns).length > 0) throw new RangeError(describeMissing(titles, columns));
  const located = titles.map((): PointColumn | undefined => undefined);
  for (const column of columns) {
    const [first, second] = positionsOf(column, titles);
    if (second !== undefined) {
      throw new RangeError(`both ${quote(titles[first])} and ${quote(titles[second])} give ${column.name}; rename one`);
    }
    if (first !== undefined) located[first] = column;
  }
  checkUnits(located.flatMap((column, position) => (column ? [{ column, title: titles[position] }] : [])));
  return located;
}
