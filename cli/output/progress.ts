const QUIET_MS = 1000;
const REDRAW_MS = 200;
const ERASE_LINE = "\r\x1b[K";

/** One self-erasing line on a terminal, for runs that take more than a second. */
export class Progress {
  private readonly enabled: boolean;
  private readonly started = Date.now();
  private nextDraw = this.started + QUIET_MS;
  private visible = false;

  /** `table` is for a run that writes rows as it goes. Those that scroll past on the terminal show progress by themselves. */
  constructor(table?: { output: string | undefined }) {
    this.enabled = process.stderr.isTTY && !(table && process.stdout.isTTY && (table.output ?? "-") === "-");
  }

  /** `fraction` is the share of the work that is done. Either may be unknown. */
  update(points: number | undefined, fraction?: number): void {
    if (!this.enabled) return;
    const now = Date.now();
    if (now < this.nextDraw) return;
    const seconds = (now - this.started) / 1000;
    const parts: string[] = [];
    if (points !== undefined)
      parts.push(`${points.toLocaleString("en-US")} points`, `${Math.round(points / seconds)} a second`);
    if (fraction) parts.push(`${Math.floor(100 * fraction)}%`, `${Math.ceil(seconds / fraction - seconds)} s left`);
    this.announce(parts.join(", "));
    this.nextDraw = now + REDRAW_MS;
  }

  /** Shows the line at once, for work that cannot tell how far it has got. */
  announce(line: string): void {
    if (!this.enabled) return;
    process.stderr.write(ERASE_LINE + line);
    this.visible = true;
  }

  clear(): void {
    if (this.visible) process.stderr.write(ERASE_LINE);
    this.visible = false;
  }
}
