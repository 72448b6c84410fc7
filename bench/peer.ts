import { execSync } from "node:child_process";
import { median } from "./timing.js";

export interface Point {
  readonly masses: readonly number[];
  readonly p2: number;
}

/**
 * The peer's median time for the points, from the better of two runs. The command reads lines "x y z s Q2" with
 * squared masses and s = −p², and answers each with a line that begins with the microseconds it took.
 */
export function peerMicros(command: string, points: readonly Point[]): number {
  const input = points
    .map(({ masses: [a, b, c], p2 }) => `${a * a} ${b * b} ${c * c} ${-p2} ${(a + b + c) ** 2}\n`)
    .join("");
  const [first, second] = [0, 1].map(() => {
    const output = execSync(command, { input, encoding: "utf8", stdio: ["pipe", "pipe", "ignore"] });
    const times = output.trim().split("\n").map(Number.parseFloat);
    if (times.length === points.length && times.every(Number.isFinite)) return times;
    throw new Error(
      `the peer must answer each of ${points.length} lines with a time, but wrote: ${output.slice(0, 200)}`,
    );
  });
  return median(first.map((time, k) => Math.min(time, second[k])));
}
