// A case in the spec's own variable: its poles, its singular points and the system for the finite parts.
import type { Audit } from "../../audit.js";
import { isNumber, number, operation, power, product, sum, symbol } from "../../formula/tree.js";
import { Quoter } from "../../present/quoter.js";
import type { PrintedCase, PrintedPoint } from "../../present/types.js";
import { generalScope } from "../../reading/read.js";
import { type Block, described, fold, heading, math, paragraph, type Section } from "../blocks.js";
import type { Passage, Press } from "../passage.js";
import {
  checkedSection,
  conditions,
  passageIn,
  pointLabel,
  positionColumn,
  systemBlocks,
  treesOfExponents,
} from "./case-and-chart.js";

const EXPONENTS_NOTE =
  "The exponents are the powers of the distance from the point, or of the inverse variable at infinity, with which " +
  "solutions of the homogeneous system begin. Where the pole is not simple, they hold up to whole numbers.";
const ROOTS_NOTE = " At a root of a polynomial, the variable in an exponent stands for that root.";

const solutionAt = ({ regular }: PrintedPoint) => (regular === undefined ? "" : regular ? "regular" : "singular");

function poleBlocks(passage: Passage, { poles }: PrintedCase): Block[] {
  const { spec, set } = passage.press;
  if (!spec.expansion || poles.length === 0) return [];
  const around = generalScope(spec).resolve(spec.expansion.around);
  const n = symbol(spec.expansion.variable);
  const small = isNumber(around, 0) ? n : operation(n, "-", around);
  const claims = spec.functions.map((subject, j) => {
    const right = sum(poles.map((order, k) => product([order[j] ?? number(0), power(small, -1 - k)])).reverse());
    return { subject, left: [`\\operatorname{poles}(${set.name(subject)})`], right, sides: [symbol(subject), right] };
  });
  return [
    heading("Poles"),
    ...passage.claims(claims),
    paragraph("In all that follows, a function stands for its finite part."),
  ];
}

function pointBlocks(passage: Passage, { singularPoints }: PrintedCase): Block[] {
  const { spec, set } = passage.press;
  const { before, cells } = positionColumn(
    passage,
    singularPoints.map(({ at }) => at),
    singularPoints.map(({ polynomial }) => polynomial),
    singularPoints.flatMap(({ exponents }) => treesOfExponents(exponents)),
  );
  const rows = singularPoints.map((point, k) => [
    [pointLabel(point, k)],
    cells[k],
    set.exponents(point.exponents),
    [solutionAt(point)],
  ]);
  return [
    heading("Singular points"),
    ...before,
    { kind: "table", head: ["point", math(set.name(spec.variable)), "exponents", "solution"], rows },
    paragraph(EXPONENTS_NOTE, singularPoints.some(({ at }) => at === undefined) ? ROOTS_NOTE : ""),
  ];
}

export function caseSection({ spec, findings }: Audit, press: Press, owner: PrintedCase, isOpen: boolean): Section {
  const passage = passageIn(press, owner, new Quoter(spec, owner.spec.definitions));
  const lead = [
    // The general case has the description of the whole spec.
    ...(owner.when.size > 0 ? described(owner.spec.description) : []),
    ...conditions(passage, owner),
    ...passage.introduce(owner.overrides),
  ];
  const body = [
    ...poleBlocks(passage, owner),
    ...pointBlocks(passage, owner),
    heading("System"),
    fold(["The equations, solved for the derivatives"], systemBlocks(passage.aside(), owner.system)),
  ];
  const summary = isOpen ? undefined : "Singular points, system and checks";
  return checkedSection(findings, { id: owner.name, level: 1, title: `Case ${owner.name}`, lead, body, summary });
}
