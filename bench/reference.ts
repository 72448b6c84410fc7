import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";

type Row = Readonly<Record<string, string>>;

/** The points of a table in test/data/, by class. The complex class is left out, since a peer takes only real points. */
export function readClasses<Point>(file: string, pointOf: (row: Row) => Point): Map<string, Point[]> {
  const rows = parse<Row>(readFileSync(new URL(`../test/data/${file}`, import.meta.url)), { columns: true });
  const names = [...new Set(rows.map((row) => row.class))].filter((name) => name !== "complex");
  return new Map(names.map((name) => [name, rows.filter((row) => row.class === name).map(pointOf)]));
}
