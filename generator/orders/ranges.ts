// Which orders each function has, and which of them the wanted ones need.
import { Refusal } from "../errors.js";
import { LIMITS } from "../limits.js";

/** The equation of function `to` holds function `from` with a coefficient that begins at `order`. */
export interface Coupling {
  readonly to: number;
  readonly from: number;
  readonly order: number;
}

export interface Ranges {
  readonly lowest: readonly number[];
  readonly highest: readonly number[];
}

/** Lowers each bound to that of a neighbour plus their coupling's order (Bellman–Ford). */
function settled(bounds: readonly number[], couplings: readonly Coupling[], functions: readonly string[]): number[] {
  const result = [...bounds];
  for (let round = 0; ; round++) {
    const lowered = couplings.filter(({ to, from, order }) => {
      const isLower = result[from] + order < result[to];
      if (isLower) result[to] = result[from] + order;
      return isLower;
    });
    if (lowered.length === 0) return result;
    if (round < bounds.length) continue;
    const names = [...new Set(lowered.map(({ to }) => functions[to]))].slice(0, 6).join(", ");
    throw new Refusal(
      `each order of ${names} needs a higher one without end, since the poles of their coefficients cannot be ` +
        "scaled away: combine these functions differently",
    );
  }
}

/** `given` is for each function the lowest order of its starting values and its source. */
export function findRanges(
  given: readonly number[],
  couplings: readonly Coupling[],
  through: number,
  functions: readonly string[],
): Ranges {
  const reversed = couplings.map(({ to, from, order }) => ({ to: from, from: to, order }));
  const highest = settled(
    functions.map(() => -through),
    reversed,
    functions,
  ).map((order) => 0 - order);
  const lowest = settled(given, couplings, functions);
  const deep = functions.find((_, j) => lowest[j] < -LIMITS.expansionOrder);
  if (deep) throw new Refusal(`the pole of ${deep} is past the limit of order ${LIMITS.expansionOrder}`);
  const far = functions.find((_, j) => highest[j] > through + LIMITS.helperOrders);
  if (far) throw new Refusal(`${far} is needed past the limit of ${LIMITS.helperOrders} more orders: rescale it`);
  return { lowest, highest };
}
