// The shape of a spec's YAML. Every scalar arrives as text, so that numbers keep all their digits.
import { z } from "zod";
import { LIMITS } from "../limits.js";

export const FORMAT_VERSION = "1";

/** Latin and Greek letters, which mathjs, SymPy, Mathematica and TypeScript all accept. */
export const NAME = "[A-Za-zΑ-Ωα-ω][A-Za-zΑ-Ωα-ω0-9_]*";

const name = z.string().regex(new RegExp(`^${NAME}$`), "a name is a letter followed by letters, digits or _");
const signature = z
  .string()
  .regex(new RegExp(`^${NAME}(\\(\\s*(${NAME}(\\s*,\\s*${NAME})*)?\\s*\\))?$`), "expected a name or name(a,b)");
const formula = z.string({ error: (issue) => (issue.input === undefined ? undefined : "expected a formula") });
const order = z
  .string()
  .refine(
    (text) => /^-?\d+$/.test(text) && Math.abs(Number(text)) <= LIMITS.expansionOrder,
    `expected a whole number up to the limit of ${LIMITS.expansionOrder}`,
  )
  .transform(Number);
const flag = z.enum(["true", "false"]);
const formulas = z.record(name, formula);
const definitions = z.record(signature, formula);
const file = z.string().min(1);
const none = z.literal("none");

const chart = z.strictObject({
  description: z.string().optional(),
  like: z.string().optional(),
  cyclic: flag.optional(),
  variable: name.optional(),
  at: formula.optional(),
  change: formula.optional(),
  path: z.enum(["rectangle", "triangle"]).optional(),
  definitions: definitions.optional(),
  ansatz: formulas.or(none).optional(),
  smooth: formulas.or(none).optional(),
  values: formulas.or(file).optional(),
  slopes: formulas.or(none).optional(),
  terms: z.array(formulas).or(none).optional(),
  plus: formula.optional(),
});

export const documentSchema = z.strictObject({
  format: z.literal(FORMAT_VERSION, `this generator reads "format: ${FORMAT_VERSION}"`),
  name: z.string().min(1),
  description: z.string().default(""),
  variable: name,
  side: z.enum(["above", "below"]).default("above"),
  parameters: z.array(name).max(LIMITS.parameters, `past the limit of ${LIMITS.parameters} parameters`).default([]),
  functions: z.array(name).min(1).max(LIMITS.functions, `past the limit of ${LIMITS.functions} functions`),
  remainders: z.array(name).optional(),
  symbols: z.record(name, z.string().trim().min(1, "expected a description")).default({}),
  domain: z.array(formula).default([]),
  samples: z.array(formulas).default([]),
  cycles: z.array(z.array(name).min(2)).default([]),
  swaps: z.array(z.record(name, name)).default([]),
  definitions: definitions.default({}),
  uses: z.array(z.strictObject({ spec: file, with: formulas.default({}) })).default([]),
  equations: z.array(formula).default([]),
  matrix: file.or(z.record(file, formula)).optional(),
  expansion: z
    .strictObject({ variable: name, around: formula, poles: formulas.default({}), through: order.optional() })
    .optional(),
  singularPoints: z
    .record(
      name,
      z.strictObject({ at: formula.optional(), rootsOf: formula.optional(), regular: flag.default("false") }),
    )
    .default({}),
  scales: formulas.default({}),
  divergent: formulas.default({}),
  start: chart.optional(),
  charts: z.record(name, chart).default({}),
  cases: z
    .record(
      name,
      z.strictObject({
        description: z.string().default(""),
        when: formulas,
        definitions: formulas.default({}),
        charts: z.record(name, chart).optional(),
      }),
    )
    .default({}),
  formulas: definitions.default({}),
});

export type SpecDocument = z.infer<typeof documentSchema>;
export type ChartDocument = z.infer<typeof chart>;
