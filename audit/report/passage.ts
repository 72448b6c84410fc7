// Lays out formulas for reading: definitions before their use, and what repeats or runs long folded away.
import type { Spec } from "../../generator/spec/types.js";
import type { Line } from "../formula/tex.js";
import { sizeOf, type Tree } from "../formula/tree.js";
import type { Entry, Glossary } from "../present/glossary.js";
import { Symmetry } from "../present/symmetry.js";
import { type Block, type Formula, fold, type Inline, paragraph } from "./blocks.js";
import { Typesetter } from "./typesetter.js";

/** Sizes count names and numbers, of which a line holds about 30. */
export const ROOM = {
  /** What one list of equations shows without a click. */
  openEquations: 24,
  openSize: 1000,
  /** Beyond these, equations are left to the data files. */
  listSize: 10_000,
  documentSize: 100_000,
} as const;

export interface Statement {
  /** The function or remainder that it is about. */
  readonly subject: string;
  readonly left: Line;
  readonly right: Tree;
  readonly tail?: Line;
  /** Any trees behind `left`, since their names need definitions too. */
  readonly uses?: readonly Tree[];
  /** A name for the right side, which `left` gives it. */
  readonly defines?: string;
}

/** A statement with its two sides as the checks see them. */
export type Claim = Statement & { readonly sides: readonly Tree[] };

export interface Family {
  readonly originals: readonly Statement[];
  /** Each is one of the originals, with the cycles turned. */
  readonly images: readonly Statement[];
  /** Says which cycles those are. */
  readonly turning: readonly Inline[];
}

/** What all passages of a document share. */
export class Press {
  readonly set: Typesetter;
  readonly symmetry: Symmetry;
  roomLeft: number = ROOM.documentSize;

  constructor(readonly spec: Spec) {
    this.set = new Typesetter(spec);
    this.symmetry = new Symmetry(spec);
  }
}

const treesOf = ({ uses = [], right }: Statement) => [...uses, right];
const totalSize = (trees: readonly Tree[]) => trees.reduce((total, tree) => total + sizeOf(tree), 0);
const subjectsOf = (statements: readonly Statement[]) => [...new Set(statements.map(({ subject }) => subject))];

/** Those that stand open, and the others. */
function splitByLength(statements: readonly Statement[]): [Statement[], Statement[]] {
  const [open, others]: Statement[][] = [[], []];
  for (const statement of statements) {
    const fits = open.length < ROOM.openEquations && totalSize([...open, statement].flatMap(treesOf)) <= ROOM.openSize;
    (fits ? open : others).push(statement);
  }
  return [open, others];
}

/** A stretch of the report that is read from top to bottom. Its parts must be made in that order. */
export class Passage {
  /** `notes` says what names mean, in words. */
  constructor(
    readonly press: Press,
    private readonly glossary: Glossary,
    private readonly notes: ReadonlyMap<string, string>,
  ) {}

  /** For a part that is folded away. */
  aside(): Passage {
    return new Passage(this.press, this.glossary.aside(), this.notes);
  }

  /** Defines what the trees use. The caller defines the names in `own`, right after. */
  introduce(trees: readonly Tree[], own: readonly string[] = []): Block[] {
    const blocks = this.definitions(this.glossary.missingFrom(trees));
    this.glossary.learn(own);
    return blocks;
  }

  /** Folds away the claims that follow from others by the spec's cycles. */
  claims(claims: readonly Claim[]): Block[] {
    const { spec, set, symmetry } = this.press;
    const isImage = symmetry.findImages(claims.map(({ sides }) => sides));
    const images = claims.filter((_, k) => isImage[k]);
    const used = new Set(images.flatMap(({ sides }) => sides.flatMap(({ symbols }) => [...symbols])));
    const cycles = symmetry.cycles.filter((cycle) => cycle.some((name) => used.has(name)));
    const turnsParameters = cycles.some(([name]) => spec.parameters.includes(name));
    const turning = [...set.cycles(cycles), turnsParameters ? ", inside the definitions too" : ""];
    return this.family({ originals: claims.filter((_, k) => !isImage[k]), images, turning }, "systems.json");
  }

  /** `elsewhere` is the file that holds what finds no room here. */
  family({ originals, images, turning }: Family, elsewhere: string): Block[] {
    const { set } = this.press;
    const floor = Math.max(0, this.press.roomLeft - ROOM.listSize);
    const omitted: Statement[] = [];
    const folded = (statements: readonly Statement[], summary: (subjects: Inline[]) => Inline[]) => {
      const blocks = this.aside().statements(statements, floor, omitted);
      const shown = statements.filter((statement) => !omitted.includes(statement));
      // The summary says what an image is, so its name may be used outside.
      if (statements === images) this.glossary.learn(shown.flatMap(({ defines }) => defines ?? []));
      return shown.length > 0 ? [fold(summary(set.shortList(subjectsOf(shown))), blocks)] : [];
    };
    const [open, long] = splitByLength(originals);
    const blocks = [
      ...this.statements(open, floor, omitted),
      ...folded(long, (subjects) => ["Further equations, for ", ...subjects]),
      ...folded(images, (subjects) => ["For ", ...subjects, ", the same with ", ...turning]),
    ];
    if (omitted.length === 0) return blocks;
    const subjects = set.shortList(subjectsOf(omitted));
    return [...blocks, paragraph("There is no room here for ", ...subjects, ": see ", { code: elsewhere }, ".")];
  }

  /** Those that would bring the document's room below `floor` go to `omitted`. */
  private statements(statements: readonly Statement[], floor: number, omitted: Statement[]): Block[] {
    const blocks: Block[] = [];
    let run: Formula[] = [];
    for (const statement of statements) {
      const missing = this.glossary.missingFrom(treesOf(statement));
      const size = totalSize([...treesOf(statement), ...missing.map(({ body }) => body)]);
      if (this.press.roomLeft - size < floor) {
        omitted.push(statement);
        continue;
      }
      this.press.roomLeft -= size;
      if (missing.length > 0 || blocks.length === 0) {
        run = [];
        blocks.push(...this.definitions(missing), { kind: "formulas", formulas: run });
      }
      const { left, right, tail, defines } = statement;
      run.push(this.press.set.equation(left, right, { tail }));
      if (defines) this.glossary.learn([defines]);
    }
    return blocks;
  }

  private definitions(entries: readonly Entry[]): Block[] {
    this.glossary.learn(entries.map(({ name }) => name));
    const formulas = entries.map((entry) => ({
      ...this.press.set.definition(entry),
      note: this.notes.get(entry.name),
    }));
    return formulas.length > 0 ? [{ kind: "definitions", formulas }] : [];
  }
}
