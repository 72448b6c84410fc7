import { Ring } from "../algebra/ring.js";
import { Scope } from "../spec/scope.js";
import type { Spec } from "../spec/types.js";
import type { Orders } from "./types.js";

/** What all steps of one derivation share. */
export class Context {
  readonly ring = new Ring();
  readonly scope: Scope;
  /** Set once the point of the expansion has been read. */
  orders: Orders | undefined;
  /** The parameters, and the variable of an expansion with `through`: the algebra takes it for one of them. */
  readonly constants: readonly string[];
  private readonly taken: Set<string>;
  private readonly invented = new Map<string, string>();

  constructor(readonly spec: Spec) {
    const { variable, parameters, remainders, definitions, cases } = spec;
    this.scope = Scope.of(spec);
    this.constants = spec.expansion?.through === undefined ? parameters : [...parameters, spec.expansion.variable];
    const local = cases.flatMap(({ charts }) =>
      charts.flatMap((chart) => [chart.variable, ...chart.definitions.keys()]),
    );
    this.taken = new Set([...this.scope.symbols, ...remainders, ...definitions.keys(), ...local]);
    // The order of the symbols is the order in which polynomials are written.
    for (const symbol of [...parameters, variable]) this.ring.indexOf(symbol);
  }

  /** A name that the spec does not use, the same for the same `key`. */
  inventName(key: string, wish: string): string {
    let name = this.invented.get(key);
    if (name !== undefined) return name;
    name = wish;
    for (let k = 2; this.taken.has(name); k++) name = `${wish}${k}`;
    this.taken.add(name);
    this.invented.set(key, name);
    return name;
  }
}
