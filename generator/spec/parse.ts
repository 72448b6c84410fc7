import Fraction from "fraction.js";
import {
  create,
  isBigNumber,
  isConstantNode,
  isFunctionNode,
  isOperatorNode,
  isParenthesisNode,
  isSymbolNode,
  type MathNode,
  parseDependencies,
} from "mathjs";
import { Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { Operator, Syntax } from "./expression.js";

const math = create({ parseDependencies }, { number: "BigNumber" });

const OPERATORS: readonly Operator[] = ["+", "-", "*", "/", "^"];
const MINUS_ONE: Syntax = { kind: "number", value: new Fraction(-1) };

function toSyntax(node: MathNode, depth: number): Syntax {
  if (depth > LIMITS.nesting) throw new Refusal(`the formula is nested past the limit of ${LIMITS.nesting} levels`);
  const convert = (child: MathNode) => toSyntax(child, depth + 1);
  if (isParenthesisNode(node)) return convert(node.content);
  if (isSymbolNode(node)) return { kind: "name", name: node.name };
  if (isFunctionNode(node) && isSymbolNode(node.fn))
    return { kind: "call", name: node.fn.name, operands: node.args.map(convert) };
  if (isConstantNode(node) && isBigNumber(node.value)) {
    if (!(Math.abs(node.value.e) + node.value.sd() <= LIMITS.numberDigits)) {
      throw new Refusal(`a number is past the limit of ${LIMITS.numberDigits} digits`);
    }
    return { kind: "number", value: new Fraction(node.value.toFixed()) };
  }
  if (isOperatorNode(node)) {
    // 1/2x means different things in different programs.
    if (node.implicit) throw new Refusal(`syntax error: write the * in "${node.toString().slice(0, 60)}"`);
    const operator = OPERATORS.find((candidate) => candidate === node.op);
    const [left, right] = node.args.map(convert);
    if (operator && right) return { kind: "operator", operator, left, right };
    if (operator) return operator === "-" ? { kind: "operator", operator: "*", left: MINUS_ONE, right: left } : left;
  }
  throw new Refusal(`syntax error: "${node.toString().slice(0, 60)}" is not arithmetic`);
}

export function parseFormula(text: string): Syntax {
  if (text.trim() === "") throw new Refusal("the formula is empty");
  if (text.length > LIMITS.formulaCharacters) {
    throw new Refusal(`the formula is past the limit of ${LIMITS.formulaCharacters} characters`);
  }
  const stray = text.match(/[^\wΑ-Ωα-ω\s.,+\-*/^()]/u);
  if (stray) throw new Refusal(`syntax error: ${JSON.stringify(stray[0])} cannot stand in a formula`);
  let tree: MathNode;
  try {
    tree = math.parse(text);
  } catch (error) {
    if (error instanceof RangeError)
      throw new Refusal(`the formula is nested past the limit of ${LIMITS.nesting} levels`);
    throw new Refusal(`syntax error: ${error instanceof Error ? error.message : error}`);
  }
  return toSyntax(tree, 0);
}
