// What the section of a case and that of a chart have in common.
import { type Finding, statusOf } from "../../findings.js";
import { product, sum, symbol, type Tree } from "../../formula/tree.js";
import { Glossary } from "../../present/glossary.js";
import type { Quoter } from "../../present/quoter.js";
import type { PrintedCase, PrintedExponents, PrintedPoint, PrintedSystem } from "../../present/types.js";
import { type Block, fold, formulas, heading, type Inline, math, type Section } from "../blocks.js";
import { Passage, type Press } from "../passage.js";

/** The parameters that the case fixes count as known, since `conditions` opens the section. */
export function passageIn(press: Press, owner: PrintedCase, quoter: Quoter): Passage {
  // What the spec says of a constant does not hold in a case that defines it anew.
  const notes = new Map([...press.spec.symbols].filter(([name]) => !owner.spec.definitions.has(name)));
  return new Passage(press, new Glossary(quoter, owner.when.keys()), notes);
}

export function conditions(passage: Passage, { when }: PrintedCase): Block[] {
  const { set } = passage.press;
  if (when.size === 0) return [];
  const equations = [...when].map(([name, value]) => set.equation([set.name(name)], value));
  return [...passage.introduce([...when.values()]), formulas(equations)];
}

/** One equation for each unknown, without the entries that vanish. */
export function systemBlocks(passage: Passage, { variable, unknowns, matrix, source }: PrintedSystem): Block[] {
  const symbols = unknowns.map(symbol);
  return passage.claims(
    unknowns.map((subject, i) => {
      const right = sum([...matrix[i].map((entry, j) => product([entry, symbols[j]])), source[i]]);
      return { subject, left: [passage.press.set.derivative(subject, variable)], right, sides: [symbols[i], right] };
    }),
  );
}

export const pointLabel = ({ name }: PrintedPoint, index: number) => name || `point ${index + 1}`;

export const treesOfExponents = (exponents?: PrintedExponents) => [
  ...(exponents?.roots ?? []),
  ...(exponents?.rest ?? []),
];

export interface PositionColumn {
  /** Definitions that must stand above the table. */
  readonly before: readonly Block[];
  readonly cells: readonly Inline[][];
}

/**
 * Where the points lie, in a table that thereby defines the names which the system has for long positions.
 * `polynomials` serve where a position has no formula. `alsoShown` are other formulas in or below the table.
 */
export function positionColumn(
  passage: Passage,
  positions: readonly PrintedPoint["at"][],
  polynomials: readonly (readonly Tree[])[],
  alsoShown: readonly Tree[],
): PositionColumn {
  const { set } = passage.press;
  const nameOf = (at: PrintedPoint["at"]) => (typeof at === "object" && at.kind === "named" ? at : undefined);
  const trees = positions.flatMap((at, k) => {
    if (at === undefined) return polynomials[k] ?? [];
    return at === "infinity" ? [] : [nameOf(at)?.body ?? at];
  });
  const cells = positions.map((at, k) => {
    const own = nameOf(at);
    return own ? [math(`${set.name(own.name)} \\equiv{}`), set.inline(own.body)] : set.position(at, polynomials[k]);
  });
  const names = positions.flatMap((at) => nameOf(at)?.name ?? []);
  return { before: passage.introduce([...trees, ...alsoShown], names), cells };
}

interface Parts extends Pick<Section, "id" | "level" | "title"> {
  /** Always in view. */
  readonly lead: readonly Block[];
  readonly body: readonly Block[];
  /** Stands for the body, which is then folded away unless a check has failed there. */
  readonly summary: string | undefined;
}

/** A section that closes with its checks. */
export function checkedSection(all: readonly Finding[], { lead, body, summary, ...head }: Parts): Section {
  const findings = all.filter(({ place }) => place === head.id);
  const status = statusOf(findings);
  const verdicts = findings.map(({ status, check, text }) => ({ status, subject: check, text }));
  const blocks: Block[] = [...body, heading("Checks"), { kind: "verdicts", verdicts }];
  const isOpen = summary === undefined || status === "fail";
  return { ...head, status, blocks: [...lead, ...(isOpen ? blocks : [fold([summary], blocks)])] };
}
