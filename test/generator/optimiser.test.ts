// The intermediate form, turned back into rational functions, must be exactly what was derived.
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Rational } from "../../generator/algebra/rational.js";
import { Ring } from "../../generator/algebra/ring.js";
import { derive } from "../../generator/derive/derive.js";
import { lastGivenOrders, startTerms } from "../../generator/derive/start-terms.js";
import { Graph, reachable } from "../../generator/optimise/graph.js";
import { Lowering } from "../../generator/optimise/lower.js";
import { shareSums } from "../../generator/optimise/share-sums.js";
import { readSpec } from "../../generator/spec/read.js";
import { ROOT } from "../support/cli.js";
import { build, rationalFormula, SEEDED } from "./arbitraries.js";

/** Lowers all values into one graph, so that they share subexpressions, and reads them back. */
function roundTrip(ring, values, atoms = new Map()) {
  const graph = new Graph();
  const inputs = new Map(ring.symbols.map((symbol) => [symbol, graph.input(symbol)]));
  const lowering = new Lowering(graph, inputs, atoms);
  const lowered = values.map((value) => lowering.rational(value));
  const shorter = shareSums(graph, lowered);
  const roots = lowered.map((node) => shorter.get(node));
  const read = new Map();
  for (const node of reachable(roots)) {
    if (node.kind === "number") read.set(node, Rational.number(ring, node.value));
    else if (node.kind === "input") read.set(node, Rational.symbol(ring, node.name));
    else if (node.kind === "sum") {
      const terms = node.terms.map((term) => read.get(term.node).scale(term.weight));
      read.set(node, Rational.sum(ring, terms));
    } else read.set(node, read.get(node.left)[node.kind](read.get(node.right)));
  }
  return roots.map((root) => read.get(root));
}

test("random rational functions come back from the graph", () => {
  const check = (formulas) => {
    const ring = new Ring();
    const values = formulas.map((formula) => build(ring, formula).simplified());
    expect(roundTrip(ring, values).map((value, k) => value.equals(values[k]))).toEqual(values.map(() => true));
  };
  fc.assert(fc.property(fc.array(rationalFormula, { minLength: 1, maxLength: 4 }), check), SEEDED);
});

test("every coefficient and starting value of the sunrise comes back from the graph", () => {
  const { ring, cases } = derive(readSpec(join(ROOT, "spec/sunrise.yaml")));
  for (const chart of cases.flatMap(({ charts }) => charts)) {
    const { spec, branches, atoms } = chart;
    const form = chart.form();
    const terms = branches.flatMap((branch) => startTerms(chart, branch, lastGivenOrders(chart, branch)));
    const values = [form.denominators, form.matrix, form.sources, terms.map(({ value }) => value)].flat(Infinity);
    const wrong = roundTrip(ring, values, atoms).filter((value, k) => !value.equals(values[k]));
    expect(values.length).toBeGreaterThan(form.denominators.length + terms.length);
    expect(wrong.length, spec.name).toBe(0);
  }
});

test("a common subexpression is computed once", () => {
  const graph = new Graph();
  const [x, y] = [graph.input("x"), graph.input("y")];
  const products = [graph.mul(graph.add(x, y), x), graph.mul(graph.scale(x, 2), graph.add(x, y))];
  expect(reachable(products).filter(({ kind }) => kind === "mul")).toHaveLength(1);
});
