import { complexText } from "../output/text.js";
import type { RangeFlags } from "../points/flags.js";

export interface Position {
  re: number;
  im: number;
}

/** Checks the range, and gives its i-th point. The real and the imaginary part are each spaced on their own. */
export function rangePoints({ from, to, points, log = false }: RangeFlags): (index: number) => Position {
  if (from.re === to.re && from.im === to.im) {
    throw new RangeError(`--from and --to must differ, but both are ${complexText(from)}`);
  }
  const [re, im] = [spaced(from.re, to.re, points, log), spaced(from.im, to.im, points, log)];
  return (index) => ({ re: re(index), im: im(index) });
}

/** Both ends are exact. */
function spaced(from: number, to: number, points: number, log: boolean): (index: number) => number {
  if (from === to) return () => from;
  if (log && Math.sign(from) !== Math.sign(to)) {
    throw new RangeError(`--log needs --from and --to of one sign and not 0, but they are ${from} and ${to}`);
  }
  const steps = points - 1;
  const ends = log ? [from, to].map((end) => Math.log10(Math.abs(end))) : [from, to];
  const { first, last, divisor } = asFractions(ends);
  if (!Number.isFinite((Math.abs(first) + Math.abs(last)) * steps)) {
    throw new RangeError("--from and --to are too large for double precision");
  }
  return (index) => {
    if (index === 0) return from;
    if (index === steps) return to;
    const position = (first * (steps - index) + last * index) / (steps * divisor);
    return log ? Math.sign(from) * powerOfTen(position) : position;
  };
}

/** Short decimals become integers, so that a point is rounded once: it then lands on the threshold, not beside it. */
function asFractions(ends: number[]): { first: number; last: number; divisor: number } {
  for (let divisor = 1; divisor <= 1e9; divisor *= 10) {
    const [first, last] = ends.map((end) => Math.round(end * divisor));
    if (first / divisor === ends[0] && last / divisor === ends[1]) return { first, last, divisor };
  }
  return { first: ends[0], last: ends[1], divisor: 1 };
}

/** `10 ** -4` is not the double nearest to 0.0001. */
function powerOfTen(exponent: number): number {
  return Number.isInteger(exponent) ? Number(`1e${exponent}`) : 10 ** exponent;
}
