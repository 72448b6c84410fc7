// Mathematica's input form, as formulas in the syntax of a spec.
import { Refusal } from "../errors.js";
import { FUNCTION_NAMES } from "./expression.js";
import { NAME } from "./schema.js";

const GREEK =
  `Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho FinalSigma Sigma Tau
  Upsilon Phi Chi Psi Omega`.split(/\s+/);

const CONSTANTS = new Map([
  ["I", "i"],
  ["Pi", "pi"],
  ["E", "exp(1)"],
]);

const FUNCTIONS = new Map([
  ...["Sqrt", "Log", "Exp", "Sin", "Cos", "Abs", "Sign", "Re", "Im", "Gamma", "Zeta"].map(
    (name) => [name, name.toLowerCase()] as const,
  ),
  ["ArcTan", "atan"],
  ["PolyLog", "Li"],
]);

/** Digits, then a mark of precision or accuracy, then a power of ten in Mathematica's or in the common notation. */
const NUMBER = /(\d+\.?\d*|\.\d+)(?:`(`?)(-?[\d.]*))?(?:(?:\*\^|[eE])([-+]?\d+))?/;
const TOKEN = new RegExp(`${NUMBER.source}|(${NAME})(\\s*\\[)?|\\S`, "gu");

/** Comments nest. Their line breaks stay, so that lines keep their numbers. */
export function withoutComments(text: string): string {
  let depth = 0;
  const kept = text.split(/(\(\*|\*\))/).map((piece) => {
    if (piece === "(*") depth++;
    if (depth === 0) return piece;
    if (piece === "*)") depth--;
    return ` ${piece.replace(/[^\n]/g, "")}`;
  });
  if (depth > 0) throw new Refusal('a comment lacks its "*)"');
  return kept.join("");
}

function letterOf(written: string, name: string): string {
  const [, capital, plain] = /^(Capital)?(?:Curly)?(.*)$/.exec(name) as string[];
  if (name === "ImaginaryI" || name === "ExponentialE") return ` ${name.at(-1)} `;
  if (!GREEK.includes(plain)) throw new Refusal(`${written} is not a Greek letter`);
  return String.fromCodePoint((capital ? "Α" : "α").charCodeAt(0) + GREEK.indexOf(plain));
}

/** Mathematica prints more digits than the mark vouches for. An accuracy counts from the point. */
function numberText(digits: string, isAccuracy: boolean, mark: string, exponent: number): string {
  const [whole, fraction = ""] = digits.split(".");
  const mantissa = BigInt(whole + fraction);
  const written = isAccuracy ? fraction.length - exponent : `${mantissa}`.length;
  const excess = mark ? Math.min(fraction.length, Math.max(0, written - Math.floor(Number(mark)))) : 0;
  if (!(excess > 0)) return digits.replace(/\.$/, "") + (exponent === 0 ? "" : `e${exponent}`);
  const unit = 10n ** BigInt(excess);
  return `${(mantissa + unit / 2n) / unit}e${exponent + excess - fraction.length}`;
}

/** `isOwn` tells the names that the spec declares or defines, which keep its meaning. */
export function formulaText(input: string, isOwn: (name: string) => boolean): string {
  const text = input
    .replace(/\\\[(\w+)\]/g, letterOf)
    .replaceAll("ϵ", "ε")
    .replace(/\bO\[([^\]]*)\]\s*\^\s*(-?\d+|\(-?\d+\))/g, "O[($1)^$2]");
  let previous: "number" | "operand" | "other" = "other";
  const pieces = [...text.matchAll(TOKEN)].map(([token, digits, accuracy, mark, exponent = "0", name, bracket]) => {
    const times = previous !== "other" && (digits || name || token === "(") ? "*" : "";
    if (digits) {
      if (previous === "number") throw new Refusal(`the number ${token.slice(0, 30)} follows another: write the *`);
      if (isOwn("e") && token.includes("e")) throw new Refusal(`"${token}" may be a number or a product with e`);
      previous = "number";
      return times + numberText(digits, accuracy === "`", mark, Number(exponent));
    }
    if (!name) {
      previous = token === ")" || token === "]" ? "operand" : "other";
      return token === "]" ? ")" : times + token;
    }
    if (!bracket && FUNCTIONS.has(name) && !isOwn(name))
      throw new Refusal(`${name} needs its argument in square brackets`);
    // Tables come from programs that write sqrt(2).
    const isCall = bracket || (!isOwn(name) && FUNCTION_NAMES.some((known) => known === name));
    previous = isCall ? "other" : "operand";
    const meaning = (isOwn(name) ? name : (bracket ? FUNCTIONS : CONSTANTS).get(name)) ?? name;
    return times + meaning + (bracket ? "(" : "");
  });
  return pieces.join("");
}
