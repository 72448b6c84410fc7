// Formulas as TeX. Neither a browser nor LaTeX breaks a line inside a fraction, so a long formula comes in pieces.
import type { ConstantName } from "../../generator/spec/expression.js";
import { isSum, type Term, termsOf } from "./layout.js";
import type { TexNames } from "./tex-names.js";
import { type CalledName, sizeOf, type Tree } from "./tree.js";

/** Each piece is valid TeX by itself, and a line may be broken between any two. */
export type Line = readonly string[];

/** The most names and numbers in one piece. */
const PIECE_SIZE = 19;

const OPERATORS: Readonly<Record<CalledName, string>> = {
  sqrt: "\\operatorname{sqrt}",
  log: "\\log",
  exp: "\\exp",
  sin: "\\sin",
  cos: "\\cos",
  atan: "\\arctan",
  abs: "\\operatorname{abs}",
  sign: "\\operatorname{sign}",
  re: "\\operatorname{Re}",
  im: "\\operatorname{Im}",
  Li2: "\\operatorname{Li}_2",
  xlogx: "\\operatorname{xlogx}",
  gamma: "\\Gamma",
  zeta: "\\zeta",
  Li: "\\operatorname{Li}",
  polygamma: "\\psi",
  O: "\\mathcal{O}",
  ifPositive: "\\operatorname{ifPositive}",
};

const CONSTANTS: Readonly<Record<ConstantName, string>> = {
  pi: "\\pi ",
  i: "\\mathrm{i}",
  EulerGamma: "\\gamma_{\\mathrm{E}}",
};

const totalSize = (factors: readonly Tree[]) => factors.reduce((size, factor) => size + sizeOf(factor), 0);
const fits = ({ above, below }: Term) => Math.max(totalSize(above), totalSize(below)) <= PIECE_SIZE;
const signOf = ({ coefficient }: Term, position: number) =>
  position === 0 ? (coefficient.s < 0 ? "{-}" : "") : coefficient.s < 0 ? "{}-" : "{}+";

/** Brackets grow only around fractions, where it helps. */
const bracketed = (tex: string) => (/\\frac|\\sqrt/.test(tex) ? `\\left(${tex}\\right)` : `(${tex})`);

/** A thin space keeps names apart. A dot keeps numbers apart, and a word before a bracket from reading as a call. */
function juxtaposed(left: string, right: string): string {
  const isBracket = /^(\\left)?\(/.test(right);
  if (/^\d/.test(right) || (isBracket && /\\mathrm\{\w\w+\}$/.test(left))) return `${left} \\cdot ${right}`;
  return isBracket || /^\d+$/.test(left) ? `${left} ${right}` : `${left}\\,${right}`;
}

function enclose(open: string, pieces: Line, close: string): string[] {
  return pieces.map((piece, k) => (k === 0 ? open : "") + piece + (k === pieces.length - 1 ? close : ""));
}

export class TexWriter {
  /** One of the `unknowns` is written behind its coefficient, and not inside its fraction. */
  constructor(
    readonly names: TexNames,
    private readonly unknowns: readonly string[] = [],
  ) {}

  /** In one piece. */
  whole(tree: Tree): string {
    return termsOf(tree)
      .map((term, k) => signOf(term, k).replace("{}", "") + this.term(term))
      .join(" ");
  }

  /** A term that comes in several pieces has a line to itself. */
  lines(tree: Tree): Line[] {
    const lines: string[][] = [];
    let isOpen = false;
    for (const [k, term] of termsOf(tree).entries()) {
      const pieces = enclose(signOf(term, k), this.termPieces(term), "");
      if (!isOpen || pieces.length > 1) lines.push([]);
      lines[lines.length - 1].push(...pieces);
      isOpen = pieces.length === 1;
    }
    return lines;
  }

  /** The derivative or the unknown in a term, and its coefficient. */
  private linearParts(term: Term): { coefficient: Term; tex: string } | undefined {
    const find = (factors: readonly Tree[], test: (name: string) => boolean) =>
      factors.findLastIndex((factor) => factor.kind === "symbol" && test(factor.name));
    const [i, j] = [term.above, term.below].map((side) => find(side, (name) => this.names.isDifferential(name)));
    if (i >= 0 && j >= 0) {
      return {
        coefficient: { ...term, above: term.above.toSpliced(i, 1), below: term.below.toSpliced(j, 1) },
        tex: `\\frac{${this.factor(term.above[i])}}{${this.factor(term.below[j])}}`,
      };
    }
    const k = find(term.above, (name) => this.unknowns.includes(name));
    if (k < 0) return undefined;
    return { coefficient: { ...term, above: term.above.toSpliced(k, 1) }, tex: this.factor(term.above[k]) };
  }

  private term(term: Term): string {
    const parts = this.linearParts(term);
    if (!parts) return this.fraction(term);
    const coefficient = this.fraction(parts.coefficient);
    return coefficient === "1" ? parts.tex : juxtaposed(coefficient, parts.tex);
  }

  private fraction({ coefficient, above, below }: Term): string {
    const side = (whole: bigint, factors: readonly Tree[], isFraction: boolean) => {
      if (whole === 1n && factors.length === 1 && isFraction && isSum(factors[0])) return this.whole(factors[0]);
      const parts = [
        ...(whole !== 1n || factors.length === 0 ? [`${whole}`] : []),
        ...factors.map((f) => this.factor(f)),
      ];
      return parts.reduce(juxtaposed);
    };
    if (coefficient.d === 1n && below.length === 0) return side(coefficient.n, above, false);
    return `\\frac{${side(coefficient.n, above, true)}}{${side(coefficient.d, below, true)}}`;
  }

  private factor(tree: Tree): string {
    if (tree.kind === "symbol" || tree.kind === "named") return this.names.of(tree.name);
    if (tree.kind === "constant") return CONSTANTS[tree.name];
    if (tree.kind === "function") return this.call(tree.name, tree.operands);
    if (tree.kind === "call")
      return this.names.ofHelper(tree.name) + bracketed(tree.operands.map((operand) => this.whole(operand)).join(","));
    if (tree.kind === "number") return this.whole(tree);
    if (tree.operator !== "^") return bracketed(this.whole(tree));
    const { left } = tree;
    const exponent = this.exponent(tree.right);
    if (left.kind === "function" && left.name === "log" && /^\d+$/.test(exponent))
      return this.call("log", left.operands, `^{${exponent}}`);
    const isBare =
      left.kind === "number"
        ? left.value.s > 0 && left.value.d === 1n
        : left.kind !== "operator" && left.kind !== "function";
    return `${isBare ? this.factor(left) : bracketed(this.whole(left))}^{${exponent}}`;
  }

  private exponent(tree: Tree): string {
    return tree.kind === "number" ? tree.value.toFraction() : this.whole(tree);
  }

  private call(name: CalledName, operands: readonly Tree[], superscript = ""): string {
    const tex = operands.map((operand) => this.whole(operand)).join(",");
    if (name === "sqrt") return `\\sqrt{${tex}}`;
    if (name === "abs") return `\\left|${tex}\\right|`;
    return `${OPERATORS[name]}${superscript}${bracketed(tex)}`;
  }

  /** A fraction that is too wide becomes a prefactor, and its long factors in brackets. */
  private termPieces(term: Term): Line {
    if (fits(term)) return [this.term(term)];
    const parts = this.linearParts(term);
    if (parts) return enclose("", this.termPieces(parts.coefficient), `\\,${parts.tex}`);
    const [above, restAbove] = this.share(term.above);
    const [below, restBelow] = this.share(term.below);
    const prefactor = this.term({ ...term, above, below });
    const pieces = [
      ...restAbove.flatMap((factor) => this.factorPieces(factor)),
      ...restBelow.flatMap((factor) => enclose("\\Bigl[", this.lines(factor).flat(), "\\Bigr]^{-1}")),
    ];
    if (prefactor === "1") return pieces;
    const isShort = Math.max(totalSize(above), totalSize(below)) <= PIECE_SIZE / 4;
    return isShort ? enclose(`${prefactor}\\,`, pieces, "") : [prefactor, ...pieces];
  }

  /** The shortest factors that fit in one piece together, and the others. */
  private share(factors: readonly Tree[]): [Tree[], Tree[]] {
    const bySize = [...factors.keys()].sort((a, b) => sizeOf(factors[a]) - sizeOf(factors[b]));
    const kept = bySize.filter((_, k) => totalSize(bySize.slice(0, k + 1).map((j) => factors[j])) <= PIECE_SIZE);
    return [factors.filter((_, j) => kept.includes(j)), factors.filter((_, j) => !kept.includes(j))];
  }

  private factorPieces(tree: Tree): Line {
    if (sizeOf(tree) <= PIECE_SIZE) return [isSum(tree) ? this.factor(tree) : `{}\\cdot ${this.factor(tree)}`];
    const inBrackets = (before: string, inside: Tree, after = "") =>
      enclose(`${before}\\Bigl[`, this.lines(inside).flat(), `\\Bigr]${after}`);
    if (tree.kind === "function" || tree.kind === "call") {
      const last = tree.operands.length - 1;
      const operands = tree.operands.flatMap((operand, k) =>
        enclose("", this.lines(operand).flat(), k < last ? ",\\," : ""),
      );
      if (tree.kind === "function") return enclose(`${OPERATORS[tree.name]}\\Bigl[`, operands, "\\Bigr]");
      return enclose(`${this.names.ofHelper(tree.name)}\\bigl(`, operands, "\\bigr)");
    }
    if (tree.kind === "operator" && tree.operator === "^")
      return inBrackets("", tree.left, `^{${this.exponent(tree.right)}}`);
    return inBrackets("", tree);
  }
}
