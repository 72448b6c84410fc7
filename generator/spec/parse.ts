import { createRequire } from "node:module";
import Fraction from "fraction.js";
import type { MathJsInstance, MathNode } from "mathjs";
import { Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { Operator, Syntax } from "./expression.js";
import { NAME } from "./schema.js";

// The single-file build loads in a fifth of the time of the thousand modules behind "mathjs".
const bundle: { create(config: object): MathJsInstance } = createRequire(import.meta.url)("mathjs/lib/browser/math.js");
const math = bundle.create({ number: "BigNumber" });

const OPERATORS: readonly Operator[] = ["+", "-", "*", "/", "^"];
const MINUS_ONE: Syntax = { kind: "number", value: new Fraction(-1) };

/** Words of mathjs's own language. In a spec they are names like any other, so the parser sees them behind a mask. */
const KEYWORDS = new Set("and or xor not mod to in end true false null undefined NaN Infinity".split(" "));
const MASK = "$";
const unmasked = (text: string) => text.replaceAll(MASK, "");
const excerpt = (node: MathNode) => unmasked(node.toString()).slice(0, 60);

/** A longer sum is bracketed into groups, so that a pasted polynomial does not count as deeply nested. */
const LONGEST_SUM = 100;

const ADVICE: Readonly<Record<string, string>> = {
  "'": "write a derivative as in dF/dz",
  "[": "use round brackets",
  "{": "use round brackets",
  "\\": "write names and fractions without LaTeX",
};

const tooDeep = () => new Refusal(`the formula is nested past the limit of ${LIMITS.nesting} levels`);

interface Summand {
  readonly operator: "+" | "-";
  readonly term: Syntax;
}

function joined(summands: readonly Summand[]): Syntax {
  if (summands.length > LONGEST_SUM) {
    const half = summands.length >> 1;
    const [left, right] = [summands.slice(0, half), summands.slice(half)].map(joined);
    return { kind: "operator", operator: "+", left, right };
  }
  const [first, ...others] = summands;
  return others.reduce(
    (left, { operator, term }): Syntax => ({ kind: "operator", operator, left, right: term }),
    first.operator === "-" ? negated(first.term) : first.term,
  );
}

const negated = (right: Syntax): Syntax => ({ kind: "operator", operator: "*", left: MINUS_ONE, right });

function toSyntax(node: MathNode, depth: number): Syntax {
  if (depth > LIMITS.nesting) throw tooDeep();
  const summands: Summand[] = [];
  let rest = node;
  while (math.isOperatorNode(rest) && rest.args.length === 2 && (rest.op === "+" || rest.op === "-")) {
    summands.unshift({ operator: rest.op, term: toSyntax(rest.args[1], depth + 1) });
    rest = rest.args[0];
  }
  return joined([{ operator: "+", term: toTerm(rest, depth) }, ...summands]);
}

function toTerm(node: MathNode, depth: number): Syntax {
  const convert = (child: MathNode) => toSyntax(child, depth + 1);
  if (math.isParenthesisNode(node)) return convert(node.content);
  if (math.isSymbolNode(node)) return { kind: "name", name: unmasked(node.name) };
  if (math.isFunctionNode(node) && math.isSymbolNode(node.fn))
    return { kind: "call", name: unmasked(node.fn.name), operands: node.args.map(convert) };
  if (math.isConstantNode(node) && math.isBigNumber(node.value)) {
    if (!(Math.abs(node.value.e) + node.value.sd() <= LIMITS.numberDigits)) {
      throw new Refusal(`a number is past the limit of ${LIMITS.numberDigits} digits`);
    }
    return { kind: "number", value: new Fraction(node.value.toFixed()) };
  }
  if (math.isOperatorNode(node)) {
    // 1/2x means different things in different programs.
    if (node.implicit) throw new Refusal(`syntax error: write the * in "${excerpt(node)}"`);
    const operator = OPERATORS.find((candidate) => candidate === node.op);
    const [left, right] = node.args.map(convert);
    if (operator && right) return { kind: "operator", operator, left, right };
    if (operator) return operator === "-" ? negated(left) : left;
  }
  throw new Refusal(`syntax error: "${excerpt(node)}" is not arithmetic`);
}

function requirePlainCharacters(text: string): void {
  const [stray] = text.match(/[^\wΑ-Ωα-ω\s.,+\-*/^()]/u) ?? [];
  if (stray === undefined) return;
  const code = (stray.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
  const shown = /[!-~]/.test(stray) ? `"${stray}"` : `U+${code}${/\p{C}/u.test(stray) ? "" : ` (${stray})`}`;
  throw new Refusal(`syntax error: ${shown} cannot stand in a formula${stray in ADVICE ? `; ${ADVICE[stray]}` : ""}`);
}

/** mathjs would read 0x10 as 16, and 0xffi8 as −1. */
function requireDecimalNumbers(text: string): void {
  const [literal] = text.match(/(?<![\wΑ-Ωα-ω.])0[box][\w.]*/i) ?? [];
  if (literal) throw new Refusal(`syntax error: "${literal.slice(0, 60)}" is not a decimal number`);
}

export function parseFormula(text: string): Syntax {
  if (text.trim() === "") throw new Refusal("the formula is empty");
  if (text.length > LIMITS.formulaCharacters) {
    throw new Refusal(`the formula is past the limit of ${LIMITS.formulaCharacters} characters`);
  }
  requirePlainCharacters(text);
  requireDecimalNumbers(text);
  let tree: MathNode;
  try {
    tree = math.parse(text.replace(new RegExp(NAME, "g"), (name) => (KEYWORDS.has(name) ? MASK + name : name)));
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    throw new Refusal(`syntax error: ${unmasked(error instanceof Error ? error.message : `${error}`)}`);
  }
  return toSyntax(tree, 0);
}
