// A model as core/model/model.ts reads it.
import { type Case, type Chart, type Entry, type Model, type Quotient, type Row, SOURCE } from "../model.js";
import { operandsOf, type Register, type Tape } from "../tape.js";
import { blocksOf } from "./blocks.js";
import { EncodedTape, list } from "./encode-tape.js";

const listOf = (items: readonly (readonly number[])[]): number[] => [items.length, ...items.flat()];

/** About how many products a logarithm or a dilogarithm takes. */
const CALL_COST = 30;

/** The names of all charts. The core knows a start by its index here. */
export function startNames({ cases }: Model): string[] {
  return [...new Set(cases.flatMap(({ charts }) => charts.map(({ name }) => name)))];
}

function reachable(tape: Tape, roots: readonly Register[]): Set<Register> {
  const found = new Set(roots);
  for (const register of found) for (const operand of operandsOf(tape[register])) found.add(operand);
  return found;
}

const dataOf = ({ branches }: Chart) => branches.flatMap(({ terms }) => terms.map((term) => term[3]));

function costOf(tape: Tape, chart: Chart, known: ReadonlySet<Register>): number {
  const own = [...reachable(tape, dataOf(chart))]
    .filter((register) => !known.has(register))
    .map((register) => tape[register]);
  const cost = (operation: Tape[number]) =>
    ["sum", "mul", "div", "number", "input"].includes(operation[0]) ? operandsOf(operation).length : CALL_COST;
  return own.reduce((sum, operation) => sum + cost(operation), 0);
}

function encodeRows({ rows, quotients, polynomials, factors }: Case, tape: EncodedTape): number[] {
  const all: readonly (Row | Quotient)[] = [...rows, ...quotients];
  const derivatives = all.map((_, i) => rows[i]?.derivatives ?? []);
  const entries = all.map((row, i) => [...derivatives[i], ...row.entries.filter(([column]) => column !== SOURCE)]);
  const blocks = blocksOf(entries.map((row) => row.map(([column]) => column)));
  const places = new Map(blocks.flatMap((block, index) => block.map((row, place) => [row, [index, place]])));
  const encoded = all.map((row, i) => {
    const [block, place] = places.get(i) as number[];
    const isOwn = ([column]: Entry) => blocks[block].includes(column);
    const inputs = entries[i].filter((entry) => !isOwn(entry));
    const sorted = [...inputs, ...entries[i].filter(isOwn)];
    return [
      "denominator" in row ? row.denominator : -1,
      ...list(row.factors),
      row.entries.find(([column]) => column === SOURCE)?.[1] ?? -1,
      ...list(sorted.map(([column]) => column)),
      ...list(sorted.map(([, polynomial]) => polynomial)),
      inputs.length,
      derivatives[i].length,
      place,
    ];
  });
  const registersOf = (row: Row | Quotient, i: number) => [
    ...("denominator" in row ? polynomials[row.denominator] : []),
    ...[...derivatives[i], ...row.entries].flatMap(([, polynomial]) => polynomials[polynomial]),
    ...row.factors.flatMap((factor) => [...polynomials[factors[factor].polynomial], ...factors[factor].roots]),
  ];
  // A block is needed only together with those that it depends on, so it leaves out their registers.
  const known: Set<number>[] = [];
  const schedules = blocks.map((block) => {
    const earlier = new Set(block.flatMap((row) => entries[row].map(([column]) => places.get(column)?.[0] as number)));
    const inherited = new Set([...earlier].flatMap((index) => [...(known[index] ?? [])]));
    const own = tape.schedule(
      block.flatMap((row) => registersOf(all[row], row)),
      inherited,
    );
    known.push(new Set([...inherited, ...own]));
    return list(own);
  });
  return [...listOf(encoded), ...listOf(blocks.map(list)), ...listOf(schedules)];
}

function encodeCase(system: Case, names: readonly string[]): number[] {
  const tape = new EncodedTape(system.tape);
  const ofRows = reachable(system.tape, system.polynomials.flat());
  const divergent = new Map(system.divergent.map(([index, where]) => [index, tape.register(where)]));
  const charts = system.charts.map((chart) => [
    names.indexOf(chart.name),
    Number(chart.inverse),
    ...[chart.origin, chart.scale].map(tape.register),
    ...[chart.singular, chart.regular, chart.real].map(Number),
    costOf(system.tape, chart, ofRows),
    ...list(tape.schedule(dataOf(chart))),
    ...listOf(
      chart.branches.map(({ power, through, terms }) => [
        tape.register(power),
        ...list(through),
        ...list(terms.flatMap(([index, order, level, value]) => [index, order, level, tape.register(value)])),
      ]),
    ),
  ]);
  return [
    ...tape.image,
    ...[system.conditions, system.margins, system.scales].flatMap((registers) => tape.registers(registers)),
    ...list(system.rows.map((_, index) => divergent.get(index) ?? -1)),
    ...listOf(system.polynomials.map((polynomial) => tape.registers(polynomial))),
    ...listOf(
      system.factors.map(({ polynomial, roots, regular }) => [
        polynomial,
        ...tape.registers(roots),
        ...list(regular.map(Number)),
      ]),
    ),
    ...encodeRows(system, tape),
    ...listOf(charts),
  ];
}

export function encodeModel(model: Model): number[] {
  const names = startNames(model);
  return [
    model.parameters.length,
    model.functions.length,
    ...list(model.domain.map(({ strict }) => Number(strict))),
    ...listOf(model.cases.map((system) => encodeCase(system, names))),
  ];
}
