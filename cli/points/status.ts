/** Exit statuses of a run that wrote its output. Status 1 is for one that could not. */
export const BAD_ROWS = 2;
export const UNCONVERGED = 3;

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en-US")} ${noun}${amount === 1 ? "" : "s"}`;
}

export function reportUnconverged(subject: string, reason = "see the error estimates"): void {
  console.error(`warning: ${subject} did not converge: ${reason}`);
  process.exitCode ??= UNCONVERGED;
}

/** The results of a long run that missed the accuracy, counted by their reason. */
export class Misses {
  private readonly byReason = new Map<string, { amount: number; first: string }>();

  add(reason: string, place: string): void {
    const { amount, first } = this.byReason.get(reason) ?? { amount: 0, first: place };
    this.byReason.set(reason, { amount: amount + 1, first });
  }

  report(noun: string): void {
    for (const [reason, { amount, first }] of this.byReason) {
      reportUnconverged(count(amount, noun), `${reason} (${amount === 1 ? "" : "first "}at ${first})`);
    }
  }
}
