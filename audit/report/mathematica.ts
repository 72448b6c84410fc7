import { type Dialect, formulaText } from "../formula/text.js";
import type { CalledName } from "../formula/tree.js";
import { type Data, type Notation, spell } from "./data.js";
import { REPORT_MARKER } from "./marker.js";

/** Built-in names begin with a capital. The short ones are listed, and any longer word might be one. */
const MAY_BE_BUILT_IN = /^([CDEIKNO]|Do|Dt|If|Im|In|On|Or|Pi|Re|Tr|Up|[A-Z][A-Za-z]{2}[A-Za-z\d]*)$/;

const CALLS: Partial<Record<CalledName, (...operands: string[]) => string>> = {
  atan: (x) => `ArcTan[${x}]`,
  sign: (x) => `Sign[Re[${x}]]`,
  Li2: (x) => `PolyLog[2, ${x}]`,
  Li: (n, x) => `PolyLog[${n}, ${x}]`,
  ifPositive: (c, a, b) => `Piecewise[{{${a}, Re[${c}] > 0}}, ${b}]`,
  xlogx: (x) => `Piecewise[{{0, ${x} == 0}}, (${x})*Log[${x}]]`,
};

/** Mathematica reads a file in the encoding of the system, so all else is escaped. */
function ascii(text: string): string {
  return text.replace(/[^ -~]/gu, (character) => {
    const code = (character.codePointAt(0) as number).toString(16);
    return code.length > 4 ? `\\|${code.padStart(6, "0")}` : `\\:${code.padStart(4, "0")}`;
  });
}

const capitalised = (name: string) => name[0].toUpperCase() + name.slice(1);

const DIALECT: Dialect = {
  power: "^",
  name: (name) => (MAY_BE_BUILT_IN.test(name) ? `$$${name}` : ascii(name.replaceAll("_", () => "$"))),
  constant: (name) => capitalised(name),
  call: (name, ...operands) => CALLS[name]?.(...operands) ?? `${capitalised(name)}[${operands}]`,
  exact: (digits) => digits,
};

const NOTATION: Notation = {
  list: ["{", "}"],
  record: ["<|", " -> ", "|>"],
  literal(value) {
    if (typeof value === "string") return `"${ascii(value.replace(/["\\]/g, "\\$&"))}"`;
    return value === null ? "Null" : value ? "True" : "False";
  },
  formula: (tree) => formulaText(tree, DIALECT),
  matrix: (entries) => entries,
  rule: (name, value) => `${name} -> ${value}`,
};

export function mathematicaOf(data: Data): string {
  return `(* ${REPORT_MARKER}

   Each case and chart holds d(unknowns)/d(variable) = matrix.unknowns + source:
     chart = Get["systems.wl"]["cases", "general", "charts", NAME];
     chart["source"] //. chart["definitions"]
   In names, $ stands for an underscore, and $$ precedes a name that may be built in. *)
${spell(data, NOTATION)}
`;
}
