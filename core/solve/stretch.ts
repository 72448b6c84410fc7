// A piece of a scan's axis, and the solution at its middle. That comes in one step from the middle of the piece that
// it is half of, if the way is clear, and else from a start.
import { mark, release, zeroList } from "../arena";
import { Frame, Place } from "../model/frame";
import { Problem } from "../model/problem";
import { DOUBLE_BITS, WIDE_BITS } from "../numbers/ball";
import { Num } from "../numbers/field";
import { pair, zero } from "../numbers/pair";
import { Ask, Status } from "../protocol";
import { Series } from "../series/series";
import { longestOf, powersOf, Solution, Summation } from "../series/summation";
import { Terms } from "../series/terms";
import { Geometry, Node } from "../transport/geometry";
import { Walk } from "../transport/walk";
import { LAST_STEP, MOST_WORK, SCAN_RUNG_BITS, STEP_TO_OBSTACLE } from "../tuning";
import { Attempt, Effort } from "./attempt";
import { Context } from "./context";
import { Interval } from "./interval";
import { Request } from "./request";
import { Setting } from "./setting";

/** The least tolerance of at least these bits that scans use. They use few, so that stretches can share solutions. */
export function scanBits(bits: i32): i32 {
  return min(DOUBLE_BITS + SCAN_RUNG_BITS * <i32>Math.ceil(<f64>(bits - DOUBLE_BITS) / SCAN_RUNG_BITS), WIDE_BITS);
}

/** From `low`, and short of `high`. */
export class Stretch {
  lower: Stretch | null = null;
  upper: Stretch | null = null;
  isSettled: bool = false;
  /** Null if its points are solved one by one. */
  interval: Interval | null = null;
  readonly middle: f64;
  readonly halfWidth: f64;
  /** The first of a list, with one for each tolerance that was asked for. */
  arrival: Arrival | null = null;

  constructor(
    readonly low: f64,
    readonly high: f64,
    readonly parent: Stretch | null = null,
    readonly depth: i32 = 0,
    readonly failures: i32 = 0,
  ) {
    const middle = (low + high) / 2;
    this.middle = middle;
    this.halfWidth = max(middle - low, high - middle);
  }

  arrivalFor(bits: i32): Arrival | null {
    const arrival = this.arrival;
    return arrival ? arrival.withBits(bits) : null;
  }

  split(failures: i32): void {
    this.lower = new Stretch(this.low, this.middle, this, this.depth + 1, failures);
    this.upper = new Stretch(this.middle, this.high, this, this.depth + 1, failures);
  }
}

/** The solution at the middle of a stretch. */
export class Arrival {
  isSought: bool = false;
  isFound: bool = false;
  readonly solution: Solution;
  readonly isReal: StaticArray<bool>;
  /** Where the disturbances go on, so that no result depends on what was computed in between. */
  noiseState: u32 = 0;

  constructor(
    readonly terms: Terms,
    size: i32,
    private readonly next: Arrival | null,
  ) {
    this.solution = new Solution(terms, size, false);
    this.isReal = zeroList<bool>(size);
  }

  withBits(bits: i32): Arrival | null {
    const next = this.next;
    return this.terms.bits === bits ? this : next ? next.withBits(bits) : null;
  }

  /** Its solution has been written, after so many steps with these terms. */
  accept(terms: Terms, steps: i32, isReal: StaticArray<bool>): void {
    this.isSought = this.isFound = true;
    this.noiseState = terms.noise.state;
    this.terms.steps = steps;
    this.terms.share = terms.share;
    for (let j = 0; j < this.isReal.length; j++) this.isReal[j] = isReal[j];
  }
}

export class Arrivals {
  readonly geometry: Geometry;

  /** The setting has a problem, and its variable is the unit of the stretches. */
  constructor(
    private readonly context: Context,
    private readonly request: Request,
    private readonly setting: Setting,
    private readonly origin: Frame,
    private readonly unit: f64,
  ) {
    this.geometry = new Geometry(setting.problem as Problem, request.number(Ask.side), true);
  }

  /** It stays for the rest of the scan, so no `mark` may be open. */
  at(stretch: Stretch, bits: i32): Arrival {
    const parent = stretch.parent;
    if (parent && !stretch.arrivalFor(bits)) this.reachHalves(parent, bits);
    const known = stretch.arrivalFor(bits);
    const arrival = known ? known : this.addArrival(stretch, bits);
    if (!arrival.isSought) this.travel(stretch, arrival);
    return arrival;
  }

  /** The Taylor series whose τ runs from −1 to 1 across the stretch, or null. */
  seriesOf(stretch: Stretch, arrival: Arrival): Series | null {
    return this.expand(stretch, arrival, this.placeOf(stretch.halfWidth).value);
  }

  /** Sets the distances of `geometry` to those from the middle. */
  survey(stretch: Stretch): void {
    this.geometry.survey(this.origin, pair(stretch.middle * this.unit, 0));
  }

  private placeOf(point: f64): Place {
    return this.setting.variable.times(pair(point, 0));
  }

  private addArrival(stretch: Stretch, bits: i32): Arrival {
    const problem = this.geometry.problem;
    const arrival = new Arrival(this.context.termsFor(problem.m, bits, 0), problem.size, stretch.arrival);
    stretch.arrival = arrival;
    return arrival;
  }

  private expand(stretch: Stretch, arrival: Arrival, step: Num): Series | null {
    const frame = new Frame(this.geometry.problem, this.placeOf(stretch.middle));
    if (!arrival.isFound || !frame.isResolved || frame.coincident > 0) return null;
    frame.prepare();
    this.context.noise.state = arrival.noiseState;
    return new Walk(arrival.terms, this.geometry, arrival.solution, true, MOST_WORK).expand(
      new Node(frame, zero()),
      step,
    );
  }

  /** One series at the middle of a stretch gives the middles of both its halves, if the way to them is clear. */
  private reachHalves(whole: Stretch, bits: i32): void {
    const length = whole.halfWidth / 2;
    this.survey(whole);
    if (length * this.unit > min(LAST_STEP * this.geometry.toBranch, STEP_TO_OBSTACLE * this.geometry.toObstacle))
      return;
    const before = this.at(whole, bits);
    const lower = this.addArrival(whole.lower as Stretch, bits);
    const upper = this.addArrival(whole.upper as Stretch, bits);
    const start = mark();
    const series = this.expand(whole, before, this.placeOf(length).value);
    if (series) {
      this.arrive(lower, before, series, (whole.lower as Stretch).middle);
      this.arrive(upper, before, series, (whole.upper as Stretch).middle);
    }
    release(start);
  }

  private arrive(arrival: Arrival, before: Arrival, series: Series, middle: f64): void {
    const m = this.geometry.problem.m;
    const tau = m.div(series.system.frame.offsetOf(this.placeOf(middle)), series.system.step);
    const summation = new Summation([series], tau, m.zero, powersOf(series.terms, tau, longestOf([series])));
    summation.writeAll(arrival.solution, false);
    arrival.accept(before.terms, before.terms.steps + 1, before.isReal);
  }

  private travel(stretch: Stretch, arrival: Arrival): void {
    const start = mark();
    const effort = new Effort();
    effort.workLeft = MOST_WORK;
    const target = this.placeOf(stretch.middle);
    const attempt = new Attempt(this.context, this.request, this.setting, effort, target, arrival.terms.bits);
    attempt.run(false);
    arrival.isSought = true;
    if (attempt.status === Status.converged) {
      for (let j = 0; j < arrival.solution.size; j++)
        attempt.terms.copy(arrival.solution.at(j), attempt.solution.at(j));
      arrival.accept(attempt.terms, attempt.terms.steps, attempt.findReal());
    }
    release(start);
  }
}
