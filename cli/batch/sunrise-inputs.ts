// The columns that give a point of the sunrise, in either convention.
import type { SolverFlags } from "../points/flags.js";
import type { InputColumn, Inputs, Lookalike } from "./problem.js";

const SQUARED = "(2|sqr?|squared?)";
const REAL = "re(al)?(part)?";
const IMAGINARY = "im(ag(inary)?)?(part)?";
const MOMENTUM = `-?(minus|sqrt)?(s|[pk]${SQUARED}?|momentum${SQUARED}?)`;

const spelt = (...patterns: string[]) => new RegExp(`^(${patterns.join("|")})$`);

const SCALES = spelt(".*scale.*", "qq", `q${SQUARED}?`, `(mu|μ)(r|f|0|bar|ren.*)?${SQUARED}?`);
const IMAGINARY_PARTS = spelt(`${IMAGINARY}(${MOMENTUM})?`, `${MOMENTUM}${IMAGINARY}`, "ip2");
const MOMENTA = spelt(`${REAL}(${MOMENTUM})?`, `${MOMENTUM}(${REAL})?`);
const MASSES = spelt(`m(ass)?(\\d${SQUARED}?|${SQUARED}\\d)`);

const PAPER_COLUMNS: InputColumn[] = [
  ...[1, 2, 3].map((k): InputColumn => ({ name: `m${k}`, spellings: spelt(`m(ass)?${k}`), dimension: 1 })),
  { name: "p2", spellings: spelt(`p2(${REAL})?`, `${REAL}p2`), dimension: 2, complex: true },
  {
    name: "p2_im",
    spellings: spelt(`p2(i|${IMAGINARY})`, `${IMAGINARY}p2`),
    dimension: 2,
    optional: true,
    imaginaryPartOf: "p2",
  },
  { name: "mu", spellings: spelt("mu", "μ"), dimension: 1, optional: true },
];

const tsilColumns = (qq?: number): InputColumn[] => [
  ...["x", "y", "z", "s"].map((name): InputColumn => ({ name, spellings: spelt(name), dimension: 2 })),
  { name: "qq", spellings: spelt("qq", "q2"), dimension: 2, optional: qq !== undefined },
];

/** Whoever gives the scale as a flag does not expect it from a column. */
function scaleLookalikes(flag: number | undefined, column: string): Lookalike[] {
  return flag === undefined
    ? [{ spellings: SCALES, advice: `does not set the scale; only a column ${column} does` }]
    : [];
}

function paperInputs(mu: number | undefined): Inputs {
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
      ...scaleLookalikes(mu, "mu, not squared,"),
      { spellings: spelt("reduced", "side"), advice: "is not read; the flag of that name holds for all rows" },
    ],
    alternatives: [{ flags: "--convention tsil", columns: tsilColumns(1) }],
  };
}

function tsilInputs(qq: number | undefined): Inputs {
  const massAdvice = "does not set a mass; only x, y and z, the squared masses, do";
  return {
    columns: tsilColumns(qq),
    meaning: `three squared masses${qq === undefined ? ", s = −p² and Q²" : " and s = −p²"}`,
    lookalikes: [
      { spellings: MASSES, advice: massAdvice },
      { spellings: spelt(`(sqrt|m)?[xyz]${SQUARED}?`), advice: massAdvice },
      { spellings: IMAGINARY_PARTS, advice: "is not read, since s must be real" },
      { spellings: MOMENTA, advice: "does not set the momentum; only a column s = −p² does" },
      ...scaleLookalikes(qq, "qq, which is Q²,"),
    ],
    alternatives: [{ flags: "--convention paper", columns: PAPER_COLUMNS }],
  };
}

export function sunriseInputs({ convention, mu, qq }: SolverFlags): Inputs {
  return convention === "tsil" ? tsilInputs(qq) : paperInputs(mu);
}
