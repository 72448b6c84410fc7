export const mean = (list: readonly number[]) => list.reduce((sum, value) => sum + value) / list.length;

/** Each round passes another power of two, by which a job scales its masses. */
export type Job = (scale: number) => unknown;

/** The best time of each job in microseconds. */
export function bestMicros(jobs: readonly Job[], rounds: number): number[] {
  const best = jobs.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    jobs.forEach((job, k) => {
      const started = performance.now();
      job(2 ** (round % 20));
      best[k] = Math.min(best[k], 1e3 * (performance.now() - started));
    });
  }
  return best;
}

/** The mean and not the median, since a run takes the sum of its points' times. */
export const meanMicros = (jobs: readonly Job[], rounds: number) => mean(bestMicros(jobs, rounds));

/** A solver that gives up early must not pass for a fast one. */
export function requireConverged({ converged }: { converged: boolean }): void {
  if (!converged) throw new Error("a point of the benchmark did not converge");
}
