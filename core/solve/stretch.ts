// A piece of a scan's axis, and the solution at its middle. That comes in one step from the middle of the piece that
// it is half of, if the way is clear, and else from a start.
import { mark, release, zeroList } from "../arena";
import { Frame } from "../model/frame";
import { Problem } from "../model/problem";
import { DOUBLE_BITS, WIDE_BITS } from "../numbers/ball";
import { pair, zero } from "../numbers/pair";
import { Ask, Status } from "../protocol";
import { Progress } from "../series/progress";
import { Series } from "../series/series";
import { Solution } from "../series/summation";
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

  split(failures: i32): void {
    this.lower = new Stretch(this.low, this.middle, this, this.depth + 1, failures);
    this.upper = new Stretch(this.middle, this.high, this, this.depth + 1, failures);
  }
}

/** The solution at the middle of a stretch. */
export class Arrival {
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

  adopt(terms: Terms, solution: Solution, isReal: StaticArray<bool>): void {
    this.terms.steps = terms.steps;
    this.terms.share = terms.share;
    for (let j = 0; j < solution.size; j++) {
      terms.copy(this.solution.at(j), solution.at(j));
      this.isReal[j] = isReal[j];
    }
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
    const known = stretch.arrival ? (stretch.arrival as Arrival).withBits(bits) : null;
    if (known) return known;
    const context = this.context;
    const parent = stretch.parent;
    const before = parent && this.isClear(parent, stretch) ? this.at(parent, bits) : null;
    const terms = new Terms(bits <= DOUBLE_BITS ? context.double : context.wide, bits, 0, context.noise);
    const arrival = new Arrival(terms, this.geometry.problem.size, stretch.arrival);
    stretch.arrival = arrival;
    const start = mark();
    if (parent && before && before.isFound) arrival.isFound = this.step(parent, before, stretch, arrival);
    if (!arrival.isFound) arrival.isFound = this.travel(stretch, arrival);
    arrival.noiseState = context.noise.state;
    release(start);
    return arrival;
  }

  /** The Taylor series whose τ runs from −1 to 1 across the stretch, or null. */
  seriesOf(stretch: Stretch, arrival: Arrival): Series | null {
    const frame = this.frameOf(stretch);
    if (!arrival.isFound || !frame.isResolved || frame.coincident > 0) return null;
    frame.prepare();
    this.context.noise.state = arrival.noiseState;
    const walk = new Walk(arrival.terms, this.geometry, arrival.solution, true, MOST_WORK);
    return walk.expand(new Node(frame, zero()), this.setting.variable.times(pair(stretch.halfWidth, 0)).value);
  }

  /** Sets the distances of `geometry` to those from the middle. */
  survey(stretch: Stretch): void {
    this.geometry.survey(this.origin, pair(stretch.middle * this.unit, 0));
  }

  private isClear(from: Stretch, to: Stretch): bool {
    this.survey(from);
    const length = abs(to.middle - from.middle) * this.unit;
    return length <= min(LAST_STEP * this.geometry.toBranch, STEP_TO_OBSTACLE * this.geometry.toObstacle);
  }

  private frameOf(stretch: Stretch): Frame {
    return new Frame(this.geometry.problem, this.setting.variable.times(pair(stretch.middle, 0)));
  }

  private step(from: Stretch, before: Arrival, to: Stretch, arrival: Arrival): bool {
    const frame = this.frameOf(from);
    if (!frame.isResolved || frame.coincident > 0) return false;
    arrival.adopt(before.terms, before.solution, before.isReal);
    this.context.noise.state = before.noiseState;
    const walk = new Walk(arrival.terms, this.geometry, arrival.solution, true, MOST_WORK);
    return walk.advance(new Node(frame, zero()), new Node(this.frameOf(to), zero()), false) === Progress.Done;
  }

  private travel(stretch: Stretch, arrival: Arrival): bool {
    const effort = new Effort();
    effort.workLeft = MOST_WORK;
    const target = this.setting.variable.times(pair(stretch.middle, 0));
    const attempt = new Attempt(this.context, this.request, this.setting, effort, target, arrival.terms.bits);
    attempt.run(false);
    if (attempt.status !== Status.converged) return false;
    arrival.adopt(attempt.terms, attempt.solution, attempt.findReal());
    return true;
  }
}
