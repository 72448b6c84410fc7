// nerdamer, kept to what it does reliably: rational functions of a few symbols, with rational coefficients.
import nerdamer from "nerdamer";
import "nerdamer/Calculus.js";
import { DivisionByZero, type ExactField } from "./laurent.js";

export type Exact = nerdamer.Expression;

/** nerdamer keeps every expression that it has parsed, unless it is told to forget them. */
function parse(text: string, values?: Record<string, string>): Exact {
  try {
    return nerdamer(text, values);
  } catch (error) {
    throw /division by zero/i.test((error as Error).message) ? new DivisionByZero("division by zero") : error;
  } finally {
    nerdamer.flush();
  }
}

export const exact: ExactField<Exact> = {
  number: (value) => parse(value.toFraction()),
  add: (a, b) => a.add(b),
  sub: (a, b) => a.subtract(b),
  mul: (a, b) => a.multiply(b),
  div(a, b) {
    if (exact.isZero(b)) throw new DivisionByZero("division by zero");
    return a.divide(b);
  },
  isZero: (value) => textOf(value) === "0",
};

/** The name must not be one that nerdamer reserves, so it never comes from a spec. */
export const unknown = (name: string): Exact => parse(name);

export const textOf = (value: Exact): string => (value.isNumber() ? value : value.expand()).text("fractions");

/** nerdamer rounds the coefficient of a linear term to a double here, so `value` may hold only small whole numbers. */
export const differentiate = (value: Exact, name: string): Exact => nerdamer.diff(value, name);

export function substitute(value: Exact, values: Readonly<Record<string, Exact>>): Exact {
  const texts = value.variables().flatMap((name) => (name in values ? [[name, textOf(values[name])]] : []));
  return parse(value.text("fractions"), Object.fromEntries(texts));
}
