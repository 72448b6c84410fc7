// The equations as the spec wrote them, with its helpers.
import { basename } from "node:path";
import type { Use } from "../../../generator/spec/types.js";
import { childrenOf, type Tree } from "../../formula/tree.js";
import { Glossary } from "../../present/glossary.js";
import { Quoter } from "../../present/quoter.js";
import { cyclesThrough } from "../../present/symmetry.js";
import { generalScope } from "../../reading/read.js";
import { type Block, formulas, paragraph, type Section } from "../blocks.js";
import { Passage, type Press } from "../passage.js";

/** Those that stand in the trees themselves, and not only in the constants that they use. */
function namesIn(trees: readonly Tree[]): Set<string> {
  const steps = new Set(trees);
  for (const step of steps) for (const child of childrenOf(step)) steps.add(child);
  return new Set([...steps].flatMap((step) => (step.kind === "symbol" || step.kind === "named" ? step.name : [])));
}

/** The used spec's own report shows its equations, so the names that are bound are all that is new. */
function useBlocks(passage: Passage, quoter: Quoter, { spec: used, bindings }: Use): Block[] {
  const { spec, set } = passage.press;
  const scope = generalScope(spec);
  const bound = [...bindings].filter(([, { location }]) => location.path.includes(".with."));
  const trees = bound.map(([, formula]) => quoter.quote(scope.resolve(formula), [formula]));
  return [
    ...passage.introduce(trees),
    paragraph("The equations of ", { code: basename(used.file) }, " hold with its names replaced as follows."),
    formulas(bound.map(([name], k) => set.equation([set.name(name)], trees[k], { relation: "\\mapsto" }))),
  ];
}

export function equationsSection(press: Press): Section {
  const { spec, set } = press;
  const scope = generalScope(spec);
  const quoter = new Quoter(spec);
  const statements = spec.equations
    .filter(({ left }) => left.uses.length === 0)
    .map((equation) => {
      const sources = [equation.left, equation.right];
      const sides = sources.map((side) => scope.resolve(side));
      const [left, right] = sides.map((side, k) => quoter.quote(side, [sources[k]]));
      const mentioned = sides.flatMap(({ symbols }) => [...symbols]);
      const subject = spec.functions.find((name) => mentioned.includes(`d${name}`)) ?? spec.functions[0];
      return { subject, left: set.line(left), right, uses: [left], sides, isImage: equation.left.renaming.size > 0 };
    });
  const images = statements.filter(({ isImage }) => isImage);
  const originals = statements.filter(({ isImage }) => !isImage);
  const turned = new Set([...namesIn(images.flatMap(({ sides }) => sides)), ...images.map(({ subject }) => subject)]);
  for (const name of spec.functions) turned.delete(`d${name}`);
  const cycles = cyclesThrough(spec.generators, turned);
  const passage = new Passage(press, new Glossary(quoter), spec.symbols);
  return {
    id: "the-equations",
    level: 1,
    title: "The original equations",
    blocks: [
      ...passage.family({ originals, images, turning: set.cycles(cycles) }, basename(spec.file)),
      ...[...new Set(spec.equations.flatMap(({ left }) => left.uses.slice(0, 1)))].flatMap((use) =>
        useBlocks(passage, quoter, use),
      ),
    ],
  };
}
