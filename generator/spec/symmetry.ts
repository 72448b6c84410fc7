// A spec's symmetry: the renamings that its cycles and swaps generate.
import { LIMITS } from "../limits.js";
import type { Path, Source } from "./source.js";
import type { Formula, Renaming, Spec, Symmetry } from "./types.js";

export const IDENTITY: Renaming = new Map();
export const NO_SYMMETRY: Symmetry = [IDENTITY];

export const rename = (renaming: Renaming, name: string) => renaming.get(name) ?? name;

export const renamingKey = (renaming: Renaming) => [...renaming].sort().join(" ");

export function compose(first: Renaming, second: Renaming): Renaming {
  const images = [...first.keys(), ...second.keys()].map(
    (name) => [name, rename(second, rename(first, name))] as const,
  );
  return new Map(images.filter(([name, image]) => name !== image));
}

export function imageOf(formula: Formula, renaming: Renaming): Formula {
  return { ...formula, renaming: compose(formula.renaming, renaming) };
}

/** Adds the images of the given entries. Written entries win. */
export function withImages<T>(
  symmetry: Symmetry,
  entries: ReadonlyMap<string, T>,
  image: (entry: T, renaming: Renaming) => T,
): Map<string, T> {
  const completed = new Map(entries);
  for (const [name, entry] of entries) {
    for (const renaming of symmetry) {
      if (!completed.has(rename(renaming, name))) completed.set(rename(renaming, name), image(entry, renaming));
    }
  }
  return completed;
}

/** One renaming that moves each name on in its cycle. The derivative of a function moves with it. */
function readRenaming(source: Source, cycles: readonly (readonly [Path, readonly string[]])[], what: string): Renaming {
  const { functions } = source.content;
  const renaming = new Map<string, string>();
  for (const [path, cycle] of cycles) {
    cycle.forEach((name, k) => {
      const image = cycle[(k + 1) % cycle.length];
      if (renaming.has(name)) throw source.error(path, `"${name}" stands in ${what} twice`);
      if (functions.includes(name) !== functions.includes(image))
        throw source.error(path, "functions change places with functions only");
      renaming.set(name, image);
      if (functions.includes(name)) renaming.set(`d${name}`, `d${image}`);
    });
  }
  return renaming;
}

export function readSymmetry(source: Source): Pick<Spec, "generators" | "symmetry"> {
  const { cycles, swaps } = source.content;
  const uneven = cycles.findIndex(({ length }) => length !== cycles[0].length);
  if (uneven >= 0) throw source.error(["cycles", uneven], "all cycles must have the same length");
  const generators = [
    readRenaming(
      source,
      cycles.map((cycle, k) => [["cycles", k], cycle]),
      "the cycles",
    ),
    ...swaps.map((swap, k) =>
      readRenaming(
        source,
        Object.entries(swap).map((pair) => [["swaps", k, pair[0]], pair]),
        "this swap",
      ),
    ),
  ];
  const group = new Map([[renamingKey(IDENTITY), IDENTITY]]);
  for (const element of group.values()) {
    for (const product of generators.map((generator) => compose(element, generator))) {
      if (!group.has(renamingKey(product))) group.set(renamingKey(product), product);
    }
    if (group.size > LIMITS.images)
      throw source.error(["swaps"], `the symmetry is past the limit of ${LIMITS.images} images`);
  }
  return { generators: generators.filter(({ size }) => size > 0), symmetry: [...group.values()] };
}
