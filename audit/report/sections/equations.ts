// The equations as the spec wrote them, with its helpers.
import { basename } from "node:path";
import { childrenOf, type Tree } from "../../formula/tree.js";
import { Glossary } from "../../present/glossary.js";
import { Quoter } from "../../present/quoter.js";
import { generalScope } from "../../reading/read.js";
import type { Section } from "../blocks.js";
import { Passage, type Press } from "../passage.js";

/** Those that stand in the trees themselves, and not only in the constants that they use. */
function namesIn(trees: readonly Tree[]): Set<string> {
  const steps = new Set(trees);
  for (const step of steps) for (const child of childrenOf(step)) steps.add(child);
  return new Set([...steps].flatMap((step) => (step.kind === "symbol" || step.kind === "named" ? step.name : [])));
}

export function equationsSection(press: Press): Section {
  const { spec, set } = press;
  const scope = generalScope(spec);
  const quoter = new Quoter(spec);
  const statements = spec.equations.map((equation) => {
    const sources = [equation.left, equation.right];
    const sides = sources.map((side) => scope.resolve(side));
    const [left, right] = sides.map((side, k) => quoter.quote(side, [sources[k]]));
    const mentioned = sides.flatMap(({ symbols }) => [...symbols]);
    const subject = spec.functions.find((name) => mentioned.includes(`d${name}`)) ?? spec.functions[0];
    return { subject, left: set.line(left), right, uses: [left], sides, isImage: equation.left.turns > 0 };
  });
  const images = statements.filter(({ isImage }) => isImage);
  const originals = statements.filter(({ isImage }) => !isImage);
  const turned = new Set([...namesIn(images.flatMap(({ sides }) => sides)), ...images.map(({ subject }) => subject)]);
  const isOfDerivatives = (cycle: readonly string[]) => spec.functions.some((name) => cycle.includes(`d${name}`));
  const cycles = spec.cycles.filter((cycle) => !isOfDerivatives(cycle) && cycle.some((name) => turned.has(name)));
  const passage = new Passage(press, new Glossary(quoter), spec.symbols);
  return {
    id: "the-equations",
    level: 1,
    title: "The original equations",
    blocks: passage.family({ originals, images, turning: set.cycles(cycles) }, basename(spec.file)),
  };
}
