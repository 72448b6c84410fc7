// Users' systems with orders in ε, once they are loaded.
import { solve as banana } from "../examples/banana/generated/index.js";
import { solve as orders } from "../examples/sunrise-orders/generated/index.js";
import { duration, row, times } from "./print.js";
import { meanMicros, requireConverged } from "./timing.js";

/** Below the pseudothreshold, between it and the threshold, and above that. */
const BANANA_POINTS = [0.5, 10, 32];
const MASSES = { m1: Math.sqrt(2), m2: Math.sqrt(3), m3: Math.sqrt(5) };
const MOST_LONG_ROUNDS = 3;

export function reportSystems(rounds: number): void {
  const jobs = BANANA_POINTS.map((t) => () => requireConverged(banana({}, t)));
  row("banana through ε⁴", duration(meanMicros(jobs, rounds)));

  const [, short, long] = [32, 50, 500].map((digits) => {
    const job = () => requireConverged(orders(MASSES, -60, { digits }));
    const time = meanMicros([job], Math.min(rounds, MOST_LONG_ROUNDS));
    row(`sunrise through ε², ${digits} digits`, duration(time));
    return time;
  });
  row("500 digits against 50", times(long / short));
}
