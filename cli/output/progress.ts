const QUIET_MS = 1000;
const REDRAW_MS = 200;
const ERASE_LINE = "\r\x1b[K";

/** One self-erasing line on a terminal, for runs that take more than a second. */
export class Progress {
  private readonly enabled: boolean;
  private readonly started = Date.now();
  private nextDraw = this.started + QUIET_MS;
  private visible = false;

  /** Rows that scroll past on the terminal show progress by themselves. */
  constructor(outputPath: string | undefined) {
    this.enabled = process.stderr.isTTY && !(process.stdout.isTTY && (outputPath ?? "-") === "-");
  }

  /** `fraction` is the share of the work that is done, where it is known. */
  update(points: number, fraction?: number): void {
    if (!this.enabled) return;
    const now = Date.now();
    if (now < this.nextDraw) return;
    const seconds = (now - this.started) / 1000;
    const parts = [`${points.toLocaleString("en-US")} points`, `${Math.round(points / seconds)} a second`];
    if (fraction) parts.push(`${Math.floor(100 * fraction)}%`, `${Math.ceil(seconds / fraction - seconds)} s left`);
    process.stderr.write(ERASE_LINE + parts.join(", "));
    this.nextDraw = now + REDRAW_MS;
    this.visible = true;
  }

  clear(): void {
    if (this.visible) process.stderr.write(ERASE_LINE);
    this.visible = false;
  }
}
