// The names that a spec declares. Those that it defines are explained where they are first used.
import type { Spec } from "../../../generator/spec/types.js";
import type { Audit } from "../../audit.js";
import { sampleText } from "../../reading/read.js";
import { type Block, described, fold, type Inline, math, paragraph, type Section } from "../blocks.js";
import type { Press } from "../passage.js";

const OPEN_ROWS = 40;

interface Group {
  readonly role: string;
  readonly names: readonly string[];
  /** For the names that the spec does not describe. */
  readonly meaning: string;
}

function groupsOf({ variable, parameters, expansion, functions, remainders }: Spec): Group[] {
  return [
    { role: "variable", names: [variable], meaning: "a complex number" },
    { role: "parameters", names: parameters, meaning: "numbers that are given at run time" },
    { role: "expansion", names: expansion ? [expansion.variable] : [], meaning: "the functions have poles in it" },
    { role: "functions", names: functions, meaning: "the unknowns of the equations" },
    {
      role: "remainders",
      names: remainders === functions ? [] : remainders,
      meaning: "what the ansatz of a chart leaves of each function, in the same order",
    },
  ];
}

function tables({ spec, set }: Press): Block[] {
  const rows = groupsOf(spec).flatMap(({ role, names, meaning }) => {
    const others = names.filter((name) => !spec.symbols.has(name));
    const own = names.flatMap((name): Inline[][][] => {
      const text = spec.symbols.get(name);
      if (text !== undefined) return [[set.list([name]), [text]]];
      return name === others[0] ? [[set.list(others), [meaning]]] : [];
    });
    return own.map((cells, k) => [[k === 0 ? role : ""], ...cells]);
  });
  const table = (from: number, to?: number): Block => ({
    kind: "table",
    head: ["role", "symbol", "meaning"],
    rows: rows.slice(from, to),
  });
  return [table(0, OPEN_ROWS), ...(rows.length > OPEN_ROWS ? [fold(["The other symbols"], [table(OPEN_ROWS)])] : [])];
}

export function symbolsSection({ spec, samples: points }: Audit, press: Press): Section {
  const variable = press.set.name(spec.variable);
  const samples = [...new Set(points.map(sampleText))].join("; ");
  return {
    id: "the-symbols",
    level: 1,
    title: "Symbols",
    blocks: [
      ...described(spec.description),
      ...tables(press),
      paragraph(
        "A real ",
        math(variable),
        " means ",
        math(`${variable} ${spec.side === "above" ? "+" : "-"} \\mathrm{i}0`),
        ". Logarithms, roots and the dilogarithm ",
        math("\\operatorname{Li}_2"),
        " take their principal values. ",
        math("\\operatorname{ifPositive}"),
        " is its second argument if the real part of its first is positive, and else its third. ",
        "Each section defines its other symbols, with ",
        math("\\equiv"),
        ", before it uses them.",
      ),
      ...(samples === "" ? [] : [paragraph(`The numerical checks use the samples ${samples}.`)]),
    ],
  };
}
