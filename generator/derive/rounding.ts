// Starting values that are written as rounded decimals.
import Fraction from "fraction.js";
import { Rational } from "../algebra/rational.js";
import { type Expression, partsOf } from "../spec/expression.js";
import type { Scope } from "../spec/scope.js";
import { NOISE } from "./samples.js";
import type { Datum } from "./starting-data.js";
import type { Atoms, Constraint } from "./types.js";

/** A decimal with fewer digits, such as 0.125, is meant exactly. */
const FEWEST_DIGITS = 4;
/** In units of its last place: its own rounding, and as much again twice for decimals in the equations. */
const LEEWAY = new Fraction(3, 2);

/** The unit of the last place, if the expression is a rounded decimal. Only a decimal is read as one fraction. */
function lastPlace(part: Expression): Fraction | undefined {
  if (part.kind !== "number" || part.value.d === 1n) return undefined;
  let unit = 10n;
  while (unit % part.value.d !== 0n) unit *= 10n;
  return `${(part.value.n * unit) / part.value.d}`.length >= FEWEST_DIGITS ? new Fraction(1n, unit) : undefined;
}

const coarsestPlace = (expression: Expression) =>
  [...partsOf([expression])].flatMap((part) => lastPlace(part) ?? []).sort((a, b) => b.compare(a))[0];

export class Rounding {
  /** The atoms, with each rounded decimal in a starting value widened by its leeway. */
  readonly blurred: Atoms;
  /** The starting values that have one, the least precise first. */
  private readonly rounded: readonly string[];

  constructor(scope: Scope, atoms: Atoms, data: readonly Datum[]) {
    const { pool } = scope;
    const found = data
      .flatMap(({ value }) => value.symbols)
      .map((name) => ({ name, atom: atoms.get(name) as Expression }))
      .flatMap((entry) => (coarsestPlace(entry.atom) ? { ...entry, unit: coarsestPlace(entry.atom) } : []))
      .sort((a, b) => b.unit.compare(a.unit));
    const blur = (part: Expression) => {
      const unit = lastPlace(part);
      if (!unit) return undefined;
      const noise = pool.intern({ kind: "symbol", name: `${NOISE}${part.id}` });
      return pool.operation(part, "+", pool.operation(pool.number(unit.mul(LEEWAY)), "*", noise));
    };
    this.rounded = found.map(({ name }) => name);
    this.blurred = new Map([...atoms, ...found.map(({ name, atom }) => [name, scope.rewrite(atom, blur)] as const)]);
  }

  /** The data, with a rounded value replaced by the one that a constraint implies. Undefined if it holds none. */
  sharpened(data: readonly Datum[], { mustVanish }: Constraint): Datum[] | undefined {
    const name = this.rounded.find((candidate) => mustVanish.simplified().has(candidate));
    if (name === undefined) return undefined;
    const implied = Rational.symbol(mustVanish.ring, name).sub(mustVanish.div(mustVanish.derivative(name)));
    return data.map((datum) => ({ ...datum, value: datum.value.substitute(name, implied.simplified()) }));
  }
}
