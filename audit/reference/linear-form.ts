// Expressions that are linear in some unknowns, with coefficients that are rational in one variable.
import type { Field } from "../formula/evaluate.js";
import type { Precision } from "./numbers.js";
import { Polynomial } from "./polynomial.js";

/** The key of the part that holds no unknown. */
export const FREE = "";

type Powers = ReadonlyMap<Polynomial, number>;

/** Σ parts[unknown]·unknown / Π factor^power. Nothing is cancelled, since rounding would hide a common factor. */
export interface LinearForm {
  readonly parts: ReadonlyMap<string, Polynomial>;
  readonly denominator: Powers;
}

export function formOf(polynomial: Polynomial, unknown = FREE): LinearForm {
  return { parts: new Map([[unknown, polynomial]]), denominator: new Map() };
}

export const partOf = ({ parts }: LinearForm, unknown = FREE) => parts.get(unknown) ?? new Polynomial();

export function factorsOf(powers: Powers): Polynomial[] {
  return [...powers].flatMap(([factor, power]) => Array<Polynomial>(power).fill(factor));
}

function combine(a: Powers, b: Powers, how: (a: number, b: number) => number): Powers {
  return new Map([...a.keys(), ...b.keys()].map((factor) => [factor, how(a.get(factor) ?? 0, b.get(factor) ?? 0)]));
}

function mapParts({ parts, denominator }: LinearForm, change: (part: Polynomial) => Polynomial): LinearForm {
  return { parts: new Map([...parts].map(([unknown, part]) => [unknown, change(part)])), denominator };
}

const times = (form: LinearForm, powers: Powers) =>
  mapParts(form, (part) => factorsOf(powers).reduce((product, factor) => product.mul(factor), part));

const isFree = ({ parts }: LinearForm) => [...parts].every(([unknown, part]) => unknown === FREE || part.isZero);

function add(a: LinearForm, b: LinearForm): LinearForm {
  const denominator = combine(a.denominator, b.denominator, Math.max);
  const both = [a, b].map((form) =>
    times(
      form,
      combine(denominator, form.denominator, (all, own) => all - own),
    ),
  );
  const unknowns = new Set([...a.parts.keys(), ...b.parts.keys()]);
  const sumFor = (unknown: string) => Polynomial.sum(both.map((form) => partOf(form, unknown)));
  return { parts: new Map([...unknowns].map((unknown) => [unknown, sumFor(unknown)])), denominator };
}

function mul(a: LinearForm, b: LinearForm): LinearForm {
  const [linear, free] = isFree(b) ? [a, b] : [b, a];
  if (!isFree(free)) throw new Error("two unknowns multiply each other");
  const denominator = combine(a.denominator, b.denominator, (left, right) => left + right);
  return { ...mapParts(linear, (part) => part.mul(partOf(free))), denominator };
}

function div(a: LinearForm, b: LinearForm): LinearForm {
  const divisor = partOf(b);
  if (!isFree(b)) throw new Error("an unknown stands in a denominator");
  if (divisor.isZero) throw new Error("a denominator vanishes");
  const above = times(a, b.denominator);
  const [first, ...others] = divisor.terms;
  if (others.length === 0) return mapParts(above, (part) => part.over(first));
  return { ...above, denominator: combine(a.denominator, new Map([[divisor, 1]]), (left, right) => left + right) };
}

export function linearForms(precision: Precision): Field<LinearForm> {
  const negate = (form: LinearForm) => mapParts(form, (part) => part.neg());
  return {
    number: (value) => formOf(Polynomial.term(precision(value))),
    add,
    sub: (a, b) => add(a, negate(b)),
    mul,
    div,
  };
}
