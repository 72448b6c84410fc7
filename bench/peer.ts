import { execSync } from "node:child_process";
import { mean } from "./timing.js";

/**
 * The peer's mean time for the points, each from the better of two runs. The command reads a line of numbers for each
 * point, and answers with a line that begins with the microseconds it took.
 */
export function peerMicros(command: string, points: readonly (readonly number[])[]): number {
  const input = points.map((numbers) => `${numbers.join(" ")}\n`).join("");
  const [first, second] = [0, 1].map(() => {
    const output = execSync(command, { input, encoding: "utf8", stdio: ["pipe", "pipe", "ignore"] });
    const times = output.trim().split("\n").map(Number.parseFloat);
    if (times.length === points.length && times.every(Number.isFinite)) return times;
    throw new Error(
      `the peer must answer each of ${points.length} lines with a time, but wrote: ${output.slice(0, 200)}`,
    );
  });
  return mean(first.map((time, k) => Math.min(time, second[k])));
}
