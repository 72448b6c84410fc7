import { type Dialect, formulaText, isInteger } from "../formula/text.js";
import type { CalledName } from "../formula/tree.js";
import { type Data, spell } from "./data.js";
import { REPORT_MARKER } from "./marker.js";

/** Python's keywords, and the file's own names. */
const RESERVED = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield sp audit`.split(/\s+/),
);

const CALLS: Partial<Record<CalledName, (...operands: string[]) => string>> = {
  abs: (x) => `sp.Abs(${x})`,
  sign: (x) => `sp.sign(sp.re(${x}))`,
  Li2: (x) => `sp.polylog(2, ${x})`,
  Li: (n, x) => `sp.polylog(${n}, ${x})`,
  ifPositive: (c, a, b) => `sp.Piecewise((${a}, sp.re(${c}) > 0), (${b}, True))`,
  xlogx: (x) => `sp.Piecewise((0, sp.Eq(${x}, 0)), ((${x})*sp.log(${x}), True))`,
};

/** No name of a spec begins with an underscore. */
const identifier = (name: string) => (RESERVED.has(name) ? `_${name}` : name);

export function sympyOf(data: Data): string {
  const names = new Set<string>();
  const dialect: Dialect = {
    power: "**",
    name(name) {
      names.add(name);
      return identifier(name);
    },
    constant: (name) => (name === "i" ? "sp.I" : `sp.${name}`),
    call: (name, ...operands) => CALLS[name]?.(...operands) ?? `sp.${name}(${operands})`,
    exact: (digits) => `sp.Integer(${digits})`,
  };
  const body = spell(data, {
    list: ["[", "]"],
    record: ["{", ": ", "}"],
    literal: (value) =>
      typeof value === "string" ? JSON.stringify(value) : value === null ? "None" : value ? "True" : "False",
    formula(tree) {
      const text = formulaText(tree, dialect);
      return isInteger(text) ? dialect.exact(text) : text;
    },
    matrix: (entries) => `sp.Matrix(${entries})`,
    rule: (name, value) => `(${name}, ${value})`,
  });
  return `# ${REPORT_MARKER}
#
# Each case and chart holds d(unknowns)/d(variable) = matrix*unknowns + source:
#   chart = audit["cases"]["general"]["charts"][NAME]
#   chart["source"].subs(chart["definitions"])
import sympy as sp

${[...names].map((name) => `${identifier(name)} = sp.Symbol("${name}")`).join("\n")}

audit = ${body}
`;
}
