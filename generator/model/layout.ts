// How the spec's functions become those of a model: as they are, or order by order.
import type { Branch, Entry, Model, StartTerm } from "../../runtime/model.js";
import { wholePower } from "../derive/local-series.js";
import { lastGivenOrders, startTerms, type Term } from "../derive/start-terms.js";
import type { Atoms, Derivation, DerivedCase, DerivedChart } from "../derive/types.js";
import { shortestRows } from "./rows.js";
import { type Equations, RowTable } from "./table.js";
import { TapeWriter } from "./tape.js";

export interface Layout extends Pick<Model, "functions" | "orders"> {
  /** For each function of the model, the index of the spec's. */
  readonly sources: readonly number[];
  /** The one writer of a case's tape. */
  writerOf(owner: DerivedCase): TapeWriter;
  equations(owner: DerivedCase): Equations;
  branches(owner: DerivedCase, chart: DerivedChart): Branch[];
}

export function tapeWriters({ spec, cases }: Derivation): Layout["writerOf"] {
  const writers = new Map(cases.map((owner) => [owner, new TapeWriter([...spec.parameters, spec.variable])]));
  return (owner) => writers.get(owner) as TapeWriter;
}

export function writeTerms(terms: readonly Term[], atoms: Atoms, writer: TapeWriter): StartTerm[] {
  return terms.map(({ index, order, level, value }) => [index, order, level, writer.write(value, atoms)]);
}

export function plainLayout(derivation: Derivation): Layout {
  const { functions } = derivation.spec;
  const writerOf = tapeWriters(derivation);
  return {
    functions,
    sources: [...functions.keys()],
    writerOf,
    equations(owner) {
      const table = new RowTable(owner, writerOf(owner), functions.length);
      const rows = shortestRows(owner.system, owner.factors).map((row) =>
        table.row(row, (terms) => terms.map(([column, value]): Entry => [column, table.polynomial(value)])),
      );
      return table.finish(rows);
    },
    branches: (owner, chart) =>
      chart.branches.map((branch) => {
        const through = lastGivenOrders(chart, branch);
        return {
          power: writerOf(owner).write(wholePower(branch), chart.atoms),
          through,
          terms: writeTerms(startTerms(chart, branch, through), chart.atoms, writerOf(owner)),
        };
      }),
  };
}
