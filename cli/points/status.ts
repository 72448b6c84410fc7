/** Exit statuses of a run that wrote its output. Status 1 is for one that could not. */
export const BAD_ROWS = 2;
export const UNCONVERGED = 3;

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en-US")} ${noun}${amount === 1 ? "" : "s"}`;
}

export function reportUnconverged(subject: string): void {
  console.error(`warning: ${subject} did not reach the accuracy asked for; see the error estimates`);
  process.exitCode ??= UNCONVERGED;
}
