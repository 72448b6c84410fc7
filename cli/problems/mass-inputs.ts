// The columns that give masses, a momentum and a scale, in either convention.
import { SQUARES } from "../../self-energy/catalogue.js";
import {
  IMAGINARY,
  type InputColumn,
  type Inputs,
  imaginaryName,
  imaginarySpellings,
  type Lookalike,
  REAL,
  realSpellings,
  spelt,
} from "./inputs.js";
import type { MassKind, Point } from "./problem.js";

export const MASS_NAMES: Record<MassKind, readonly string[]> = {
  paper: ["m1", "m2", "m3"],
  tsil: SQUARES.slice(0, 3),
  basis: SQUARES,
};

const SQUARED = "(2|sqr?|squared?)";
const MOMENTUM = `-?(minus|sqrt)?(s|[pk]${SQUARED}?|momentum${SQUARED}?)`;

const SCALES = spelt(".*scale.*", "qq", `q${SQUARED}?`, `(mu|μ)(r|f|0|bar|ren.*)?${SQUARED}?`);
const IMAGINARY_PARTS = spelt(`${IMAGINARY}(${MOMENTUM})?`, `${MOMENTUM}${IMAGINARY}`, "ip2");
const MOMENTA = spelt(`${REAL}(${MOMENTUM})?`, `${MOMENTUM}(${REAL})?`);
const MASSES = spelt(`m(ass)?(\\d${SQUARED}?|${SQUARED}\\d)`);

const momentumColumns = (name: string, imaginary: RegExp): InputColumn[] => [
  { name, spellings: realSpellings(name), dimension: 2, complex: true },
  { name: imaginaryName(name), spellings: imaginary, dimension: 2, optional: true, imaginaryPartOf: name },
];

const PAPER_COLUMNS: InputColumn[] = [
  ...[1, 2, 3].map((k): InputColumn => ({ name: `m${k}`, spellings: spelt(`m(ass)?${k}`), dimension: 1 })),
  ...momentumColumns("p2", spelt(`p2(i|${IMAGINARY})`, `${IMAGINARY}p2`)),
  { name: "mu", spellings: spelt("mu", "μ"), dimension: 1, optional: true },
];

const tsilColumns = (squares: readonly string[], hasScale: boolean): InputColumn[] => [
  ...squares.map((name): InputColumn => ({ name, spellings: spelt(name), dimension: 2 })),
  ...momentumColumns("s", imaginarySpellings("s")),
  { name: "qq", spellings: spelt("qq", "q2"), dimension: 2, optional: hasScale },
];

/** Whoever gives the scale as a flag does not expect it from a column. */
function scaleLookalikes(hasScale: boolean, column: string): Lookalike[] {
  return hasScale ? [] : [{ spellings: SCALES, advice: `does not set the scale; only a column ${column} does` }];
}

function paperInputs(hasScale: boolean): Inputs {
  return {
    columns: PAPER_COLUMNS,
    meaning: "three masses, not squared, and the Euclidean p²",
    lookalikes: [
      {
        spellings: MASSES,
        advice:
          "does not set a mass; only m1, m2 and m3, not squared, do. " +
          "--convention tsil takes squared masses x, y, z, with s = −p² and qq",
      },
      { spellings: IMAGINARY_PARTS, advice: "does not set the imaginary part of p²; only a column p2_im does" },
      { spellings: MOMENTA, advice: "does not set the momentum; only a column p2, the Euclidean p² = −s, does" },
      ...scaleLookalikes(hasScale, "mu, not squared,"),
      { spellings: spelt("reduced", "side"), advice: "is not read; the flag of that name holds for all rows" },
    ],
    alternatives: [{ flags: "--convention tsil", columns: tsilColumns(MASS_NAMES.tsil, true) }],
  };
}

function tsilInputs(squares: readonly string[], hasScale: boolean): Inputs {
  const massAdvice = "does not set a mass; only the squared masses x, y, z, or all of x, y, z, u, v, do";
  return {
    columns: tsilColumns(squares, hasScale),
    meaning: `${squares.length === 3 ? "three" : "five"} squared masses${hasScale ? " and s = −p²" : ", s = −p² and Q²"}`,
    lookalikes: [
      { spellings: MASSES, advice: massAdvice },
      { spellings: spelt(`(sqrt|m)?[xyzuv]${SQUARED}?`), advice: massAdvice },
      { spellings: IMAGINARY_PARTS, advice: "does not set the imaginary part of s; only a column s_im does" },
      { spellings: MOMENTA, advice: "does not set the momentum; only a column s = −p² does" },
      ...scaleLookalikes(hasScale, "qq, which is Q²,"),
    ],
    alternatives: [{ flags: "--convention paper", columns: PAPER_COLUMNS }],
  };
}

export function massInputs(kind: MassKind, { mu, qq }: Partial<Point>): Inputs {
  return kind === "paper" ? paperInputs(mu !== undefined) : tsilInputs(MASS_NAMES[kind], qq !== undefined);
}
