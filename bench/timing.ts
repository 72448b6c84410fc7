export const median = (list: readonly number[]) => list.toSorted((a, b) => a - b)[list.length >> 1];

/** The best time of each job in microseconds. Each round passes another power of two, by which a job scales its input. */
export function bestMicros(jobs: readonly ((scale: number) => unknown)[], rounds: number): number[] {
  const best = jobs.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    jobs.forEach((job, k) => {
      const started = performance.now();
      job(2 ** ((round % 40) - 20));
      best[k] = Math.min(best[k], 1e3 * (performance.now() - started));
    });
  }
  return best;
}
