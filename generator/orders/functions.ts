// The built-in functions of a series.
import Fraction from "fraction.js";
import { Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { Graph, Node } from "../optimise/graph.js";
import { wholeZeta } from "../optimise/zeta.js";
import { range, type Series } from "./series.js";

export const inverseFactorial = (n: number) => range(1, n).reduce((product, k) => product.div(k), new Fraction(1));

/** An argument as its value at order 0 and the rest. */
function split(name: string, argument: Series): [Node, Series] {
  if (argument.valuation(0) < 0) throw new Refusal(`${name}(…) cannot be expanded, since its argument has a pole`);
  return [argument.at(0), argument.from(1)];
}

/** The same, with the rest as a share of the value. */
function splitRelative(name: string, argument: Series): [Node, Series] {
  const [value, rest] = split(name, argument);
  if (value === argument.graph.zero) throw new Refusal(`${name}(…) cannot be expanded, since its argument vanishes`);
  return [value, rest.div(argument.constant(value))];
}

const logarithmOf = (graph: Graph, value: Node) => (value === graph.one ? graph.zero : graph.call("log", value));

function log(argument: Series, name = "log"): Series {
  const { graph } = argument;
  const [value, share] = splitRelative(name, argument);
  return share.into((k) => (k === 0 ? logarithmOf(graph, value) : graph.number(new Fraction(k % 2 ? 1 : -1, k))));
}

function exp(argument: Series): Series {
  const { graph } = argument;
  const [value, rest] = split("exp", argument);
  return rest.exponential().mul(argument.constant(value === graph.zero ? graph.one : graph.call("exp", value)));
}

/** `leading` gives the power of the two values at order 0. */
export function power(base: Series, exponent: Series, leading: (base: Node, exponent: Node) => Node): Series {
  const [order0] = split("a power", exponent);
  const rest = exponent.mul(log(base, "a power")).from(1).exponential();
  return base.at(0) === base.graph.one ? rest : rest.mul(base.constant(leading(base.at(0), order0)));
}

/** sin(argument + turns·π/2). At multiples of π/2 the values are exact, since a 0 there makes a pole of a quotient. */
function sine(name: string, argument: Series, turns: number): Series {
  const { graph } = argument;
  const [value, rest] = split(name, argument);
  const [term, ...others] = value.kind === "sum" ? value.terms : [{ weight: new Fraction(1), node: value }];
  const isMultiple = others.length === 0 && term.node === graph.call("pi") && term.weight.d <= 2n;
  const own = value === graph.zero ? 0 : isMultiple ? term.weight.mul(2).valueOf() : undefined;
  return rest.into((k) => {
    const quarter = (((k + turns + (own ?? 0)) % 4) + 4) % 4;
    const size = own === undefined ? graph.call(quarter % 2 ? "cos" : "sin", value) : graph.number(quarter % 2);
    return graph.scale(size, inverseFactorial(k).mul(quarter < 2 ? 1 : -1));
  });
}

/** The k-th Taylor coefficient of log Γ at a point. */
function logGammaTerm(graph: Graph, point: Node, k: number): Node {
  if (k === 0) return graph.zero;
  if (point !== graph.one) return graph.scale(graph.call("polygamma", graph.number(k - 1), point), inverseFactorial(k));
  return graph.scale(k === 1 ? graph.call("EulerGamma") : wholeZeta(graph, k), new Fraction(k % 2 ? -1 : 1, k));
}

/** A rational point is first moved into (0, 1], which brings out poles and gives equal constants equal forms. */
function gamma(argument: Series): Series {
  const { graph } = argument;
  const [value, rest] = split("gamma", argument);
  const steps = value.kind === "number" ? value.value.ceil().valueOf() - 1 : 0;
  if (Math.abs(steps) > LIMITS.exponent)
    throw new Refusal(`gamma(…) is expanded past the limit of ±${LIMITS.exponent}`);
  const point = graph.sub(value, graph.number(steps));
  const moved = (k: number) => rest.add(rest.constant(graph.add(point, graph.number(k))));
  const near = rest
    .into((k) => logGammaTerm(graph, point, k))
    .from(1)
    .exponential()
    .mul(rest.constant(point === graph.one ? point : graph.call("gamma", point)));
  const raised = range(0, steps - 1).reduce((product, k) => product.mul(moved(k)), near);
  return range(steps, -1).reduce((quotient, k) => quotient.div(moved(k)), raised);
}

export const SERIES_FUNCTIONS: Readonly<Partial<Record<string, (argument: Series) => Series>>> = {
  exp,
  log,
  gamma,
  sin: (argument) => sine("sin", argument, 0),
  cos: (argument) => sine("cos", argument, 1),
};
