import type { Manifest } from "./manifest.js";

type Section = Readonly<Record<string, string>> | undefined;

/** Places are named by the spec, so one may be called "constructor". */
const sectionOf = (places: Manifest["entries"], place: string) =>
  Object.hasOwn(places, place) ? places[place] : undefined;

const keysOf = (before: object, after: object) => [...new Set([...Object.keys(after), ...Object.keys(before)])];

function differing(before: Section = {}, after: Section = {}): string[] {
  return keysOf(before, after).filter((name) => before[name] !== after[name]);
}

/** One line for each system that differs, and one for each operation count. */
export function describeChanges(before: Manifest, after: Manifest): string[] {
  return keysOf(before.entries, after.entries).flatMap((place) => {
    const [old, current] = [before, after].map(({ entries }) => sectionOf(entries, place));
    if (!old || !current) return [`${place}: ${current ? "new" : "removed"}`];
    const changed = differing(old, current);
    const [oldCounts, counts] = [before, after].map(({ operations }) => sectionOf(operations, place));
    return [
      ...(changed.length > 0 ? [`${place}: changed ${changed.join(", ")}`] : []),
      ...differing(oldCounts, counts).map(
        (name) => `${place}: ${name}: ${oldCounts?.[name] ?? "none"} → ${counts?.[name] ?? "none"}`,
      ),
    ];
  });
}
