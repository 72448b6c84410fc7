import type { Formula } from "./types.js";

export type Cycles = readonly (readonly string[])[];

/** The name `turns` places further along its cycle. A name in no cycle stays. */
export function turnName(cycles: Cycles, name: string, turns: number): string {
  const cycle = cycles.find((names) => names.includes(name));
  return cycle ? cycle[(cycle.indexOf(name) + turns) % cycle.length] : name;
}

export function turnFormula(formula: Formula, turns: number): Formula {
  return { ...formula, turns: formula.turns + turns };
}

/** Adds the entries that follow from the given ones by turning the cycles. Written entries win. */
export function completeCyclically<T>(
  cycles: Cycles,
  entries: ReadonlyMap<string, T>,
  turn: (entry: T, turns: number) => T,
): Map<string, T> {
  const completed = new Map(entries);
  for (const [name, entry] of entries) {
    for (let turns = 1; turnName(cycles, name, turns) !== name; turns++) {
      const image = turnName(cycles, name, turns);
      if (!completed.has(image)) completed.set(image, turn(entry, turns));
    }
  }
  return completed;
}
