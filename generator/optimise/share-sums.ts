// The coefficients of related polynomials have many terms in common. Adding those up once shortens the tape.
import Fraction from "fraction.js";
import { type Graph, type Node, reachable } from "./graph.js";

/** A sum while it is being rewritten. Its terms are nodes, or parts that were taken out of several sums. */
class Sum extends Map<Node | Sum, Fraction> {}

/** The search is quadratic in the length of a sum. */
const LONGEST_SUM = 100;

/** The terms that all of the sums have, in the same proportion to their term `anchor`. */
function commonTerms(sums: readonly Sum[], anchor: Node | Sum): (Node | Sum)[] {
  const share = (sum: Sum, term: Node | Sum) => Number(sum.get(term)) / Number(sum.get(anchor));
  return [...(sums[0]?.keys() ?? [])].filter((term) => sums.every((sum) => share(sum, term) === share(sums[0], term)));
}

/** The terms saved by a part of that length which stands in that many sums. */
const saving = (length: number, sums: number) => (sums - 1) * length - sums;

/** Takes out parts that several sums have, the most useful first, and returns them. */
function extractParts(sums: readonly Sum[]): Sum[] {
  const ranks = new Map([...new Set(sums.flatMap((sum) => [...sum.keys()]))].map((term, rank) => [term, rank]));
  const pairs = new Map<string, { pair: readonly (Node | Sum)[]; holders: Sum[] }>();
  for (const sum of sums) {
    const terms = [...sum].map(([term, weight]) => ({ term, weight: Number(weight), rank: ranks.get(term) as number }));
    for (const a of terms) {
      for (const b of terms.filter(({ rank }) => rank > a.rank)) {
        const key = `${a.rank} ${b.rank} ${b.weight / a.weight}`;
        const entry = pairs.get(key) ?? { pair: [a.term, b.term], holders: [] };
        entry.holders.push(sum);
        pairs.set(key, entry);
      }
    }
  }
  const candidates = [...pairs.values()]
    .filter(({ holders }) => holders.length > 1)
    .map((entry) => ({
      ...entry,
      gain: saving(commonTerms(entry.holders, entry.pair[0]).length, entry.holders.length),
    }))
    .sort((a, b) => b.gain - a.gain);
  return candidates.flatMap(({ pair, holders }) => {
    const users = holders.filter((sum) => pair.every((term) => sum.has(term)));
    const terms = commonTerms(users, pair[0]);
    if (saving(terms.length, users.length) <= 0 || users.length < 2) return [];
    const weights = terms.map((term) => users[0].get(term) as Fraction);
    const content = weights.reduce((a, b) => a.gcd(b), new Fraction(0));
    const part = new Sum(terms.map((term, k) => [term, weights[k].div(content)]));
    for (const sum of users) {
      sum.set(part, (sum.get(pair[0]) as Fraction).div(part.get(pair[0]) as Fraction));
      for (const term of terms) sum.delete(term);
    }
    return [part];
  });
}

/** For each node that `roots` need, one of the same value. Terms are only regrouped, so nothing new cancels. */
export function shareSums(graph: Graph, roots: readonly Node[]): Map<Node, Node> {
  const nodes = reachable(roots);
  const sums = new Map<Node, Sum>();
  for (const node of nodes) {
    if (node.kind === "sum") sums.set(node, new Sum(node.terms.map((term) => [term.node, term.weight])));
  }
  const all = [...sums.values()].filter(({ size }) => size <= LONGEST_SUM);
  for (let parts = extractParts(all); parts.length > 0; parts = extractParts(all)) all.push(...parts);

  const rebuilt = new Map<Node | Sum, Node>();
  const compute = (item: Node | Sum): Node => {
    if (item instanceof Sum) return graph.combine([...item].map(([term, weight]) => ({ weight, node: rebuild(term) })));
    if (item.kind === "sum") return rebuild(sums.get(item) as Sum);
    if (item.kind === "call") return graph.call(item.name, ...item.operands.map(rebuild));
    return item.kind === "mul" || item.kind === "div"
      ? graph[item.kind](rebuild(item.left), rebuild(item.right))
      : item;
  };
  const rebuild = (item: Node | Sum): Node => {
    const node = rebuilt.get(item) ?? compute(item);
    rebuilt.set(item, node);
    return node;
  };
  return new Map(nodes.map((node) => [node, rebuild(node)]));
}
