import { specialPoints, sunrise, t123n } from "../../sunrise/index.js";
import type { Options } from "../../sunrise/types.js";
import { ROUNDING } from "../output/text.js";
import {
  COMBINATION_TABLES,
  type CombinationTable,
  MASTER_MASSES,
  MASTER_TABLES,
  type MasterTable,
  MISPRINTS,
  type Part,
} from "./printed.js";

/** Some of the paper's errors are too small, by a factor of up to 2.2. */
export const ALLOWED_ERRORS = 3;
/** For the values that the paper takes from closed forms, and prints without an error. */
export const ALLOWED_WITHOUT_ERROR = 1e-14;

/** Unless told otherwise, RK4 aims at about the accuracy that the paper prints. */
const RK4_ACCURACY = { masters: 1e-11, combination: 1e-10 };

interface Entry {
  table: number;
  masses: number[];
  /** As the paper labels it: reduced in Tables 1–3. */
  p2: number | string;
  quantity: string;
  part: Part;
  printed: string;
  computed: number;
  error: number;
  converged: boolean;
}

export interface Comparison extends Entry {
  /** What a misprinted value should have been. */
  corrected?: string;
  difference: number;
  allowed: number;
  agrees: boolean;
}

/** Reads "-1.234(5)" as -1.234 with the error 0.005. */
export function readPrinted(text: string): { value: number; error?: number } {
  const [digits, error] = text.split(/[()]/);
  const decimals = digits.length - digits.indexOf(".") - 1;
  return { value: Number(digits), error: error === undefined ? undefined : Number(`${error}e-${decimals}`) };
}

function compare(entry: Entry): Comparison {
  const corrected = MISPRINTS[entry.printed];
  const { value, error } = readPrinted(corrected ?? entry.printed);
  const difference = Math.abs(entry.computed - value);
  const allowed = error === undefined ? ALLOWED_WITHOUT_ERROR : ALLOWED_ERRORS * error;
  return { ...entry, corrected, difference, allowed, agrees: difference <= allowed };
}

function masterEntries({ number: table, columns, rows }: MasterTable, options: Options): Entry[] {
  const masses = MASTER_MASSES;
  const special = specialPoints(masses);
  const unit = -special.threshold;
  return rows.flatMap(([p2, ...printed]) => {
    // Not reduced, since a pseudothreshold is then an exact number.
    const { values, errors, converged } = sunrise(masses, typeof p2 === "string" ? special[p2] : p2 * unit, options);
    return columns.map(([part, j], column) => {
      const computed = j === 0 ? values[j][part] / unit : values[j][part];
      const error = j === 0 ? errors[j][part] / unit + ROUNDING * Math.abs(computed) : errors[j][part];
      return { table, masses, p2, quantity: `F${j}`, part, printed: printed[column], computed, error, converged };
    });
  });
}

function combinationEntries({ number: table, rows }: CombinationTable, options: Options): Entry[] {
  return rows.flatMap(([masses, p2, re, im]) => {
    const { value, error, converged } = t123n(masses, p2, options);
    const entry = (part: Part, printed: string): Entry => {
      return {
        table,
        masses,
        p2,
        quantity: "T123N",
        part,
        printed,
        computed: value[part],
        error: error[part],
        converged,
      };
    };
    return im === undefined ? [entry("re", re)] : [entry("re", re), entry("im", im)];
  });
}

export function compareTables(isWanted: (table: number) => boolean, { method, accuracy }: Options): Comparison[] {
  const options = (forRk4: number) => ({ method, accuracy: accuracy ?? (method === "rk4" ? forRk4 : undefined) });
  const wanted = <Table extends { number: number }>(tables: Table[]) => tables.filter(({ number }) => isWanted(number));
  return [
    ...wanted(MASTER_TABLES).flatMap((table) => masterEntries(table, options(RK4_ACCURACY.masters))),
    ...wanted(COMBINATION_TABLES).flatMap((table) => combinationEntries(table, options(RK4_ACCURACY.combination))),
  ].map(compare);
}
