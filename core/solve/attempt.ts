// One try at a target, with a fixed tolerance.
import { Frame, Place } from "../model/frame";
import { Problem } from "../model/problem";
import { WIDE_BITS } from "../numbers/ball";
import { im, modulus } from "../numbers/pair";
import { Ask, Status } from "../protocol";
import { Progress } from "../series/progress";
import { Solution } from "../series/summation";
import { Terms } from "../series/terms";
import { Destination, Start } from "../transport/ends";
import { Geometry } from "../transport/geometry";
import { Realness } from "../transport/realness";
import { Route } from "../transport/route";
import { planRoute, Transport } from "../transport/transport";
import { BESIDE, LONG_PATH, MOST_HEADROOM } from "../tuning";
import { Context } from "./context";
import { Leap } from "./leap";
import { Request } from "./request";
import { Setting } from "./setting";
import { Starts } from "./starts";

/** What the attempts at one target share. */
export class Effort {
  workLeft: f64 = 0;
  /** Those of the goal, where the precision is to follow it. */
  goalBits: i32 = 0;
  /** Cleared once a point that the spec calls regular has proved not to be. */
  trustsSpec: bool = true;
  /** Cleared once a local series beside the target has failed. */
  usesNeighbours: bool = true;
  /** Cleared once the start that the request names has led to no value. */
  followsChoice: bool = true;
  /** The sign of the target's imaginary part. A long number may have lost it. */
  imaginarySign: f64 = 0;
}

export class Attempt {
  readonly terms: Terms;
  readonly problem: Problem;
  readonly solution: Solution;
  /** `converged` here says only that there is a solution. */
  status: Status = Status.precisionLimit;
  transport: Transport | null = null;
  readonly destination: Destination;
  readonly starts: Starts;

  constructor(
    context: Context,
    request: Request,
    setting: Setting,
    private readonly effort: Effort,
    target: Place,
    bits: i32,
  ) {
    const problem = setting.problem as Problem;
    const headroom = min(max(bits - effort.goalBits - WIDE_BITS, 0), MOST_HEADROOM);
    const terms = context.termsFor(problem.m, bits, headroom);
    const namedSide = request.number(Ask.side);
    const geometry = new Geometry(
      problem,
      effort.imaginarySign === 0 ? namedSide : effort.imaginarySign,
      effort.trustsSpec,
    );
    const frame = new Frame(problem, target);
    const destination = new Destination(geometry, frame, effort.imaginarySign === 0, namedSide);
    const via = setting.via;
    for (let k = 0; k < via.length; k++) destination.via.push(problem.m.rough(frame.offsetOf(via[k])));
    destination.isStraight = via.length > 0 || problem.hasComplexCuts || problem.hasComplexStarts;
    terms.hasDerivatives = request.flag(Ask.derivatives);
    this.problem = problem;
    this.terms = terms;
    this.solution = new Solution(terms, problem.size, terms.hasDerivatives);
    this.destination = destination;
    this.starts = new Starts(destination, effort.followsChoice ? <i32>request.number(Ask.start) : -1);
  }

  /** Whether a leap is cheaper than any route, and leads to the same sheet. */
  prefers(leap: Leap): bool {
    if (this.destination.isStraight || !this.isResolved) return false;
    const route = this.starts.bestRoute(this.terms);
    return route !== null && leap.cost < route.cost;
  }

  runLeap(leap: Leap): void {
    const route = this.isResolved ? this.starts.leapRoute(this.terms, leap) : null;
    if (route) this.follow(route, false);
  }

  /** With `isImaginary`, the solution is the imaginary part alone. */
  run(isImaginary: bool): void {
    if (!this.isResolved) return;
    for (let tries = 0; tries <= this.starts.count; tries++) {
      let route = isImaginary ? this.starts.imaginaryRoute(this.terms) : this.starts.bestRoute(this.terms);
      if (route && !isImaginary && route.nodes.length > LONG_PATH && this.effort.usesNeighbours)
        route = this.viaNeighbour(route);
      if (!route) {
        this.status = this.starts.isUnresolved ? Status.precisionLimit : Status.noStart;
        return;
      }
      if (this.follow(route, isImaginary)) return;
      this.starts.discard(route.start.chart);
    }
  }

  private get isResolved(): bool {
    const target = this.destination.target;
    return this.effort.trustsSpec ? target.resolvesBranches : target.isResolved;
  }

  /** For each function, whether it is known to be real. */
  findReal(): StaticArray<bool> {
    const transport = this.transport as Transport;
    const destination = this.destination;
    const realness = new Realness(destination, transport.hasComplexData as StaticArray<bool>);
    const used = this.starts.of(transport.route.start.chart) as Start;
    if (!destination.isReal || destination.via.length > 0 || im(used.toTarget) !== 0 || im(used.scale) !== 0)
      return realness.isReal;
    realness.joinTo(used);
    for (let k = 0; k < this.starts.count && !destination.isStraight && !this.areAll(realness.isReal); k++) {
      const start = this.starts.at(k);
      if (start && start !== used && start.chart.real) realness.joinTo(start);
    }
    return realness.isReal;
  }

  /** Whether the equations, the starting values and the whole path are real. */
  get isAllReal(): bool {
    const transport = this.transport as Transport;
    const rows = this.problem.system.rows;
    for (let j = 0; j < rows.length; j++) if (this.problem.needed[j] && !this.problem.hasRealRow(rows[j])) return false;
    return transport.route.isOnAxis && !(transport.hasComplexData as StaticArray<bool>).includes(true);
  }

  /** A route to a singular point right beside the target, from the same start, if that is cheaper. */
  private viaNeighbour(route: Route): Route {
    const destination = this.destination;
    const problem = this.problem;
    const offsets = destination.target.roughOffsets;
    if (destination.isStraight || route.matches || offsets.length === 0) return route;
    let nearest = -1;
    for (let k = 0; k < offsets.length; k++) {
      const isBranch = !destination.geometry.trusted[k] && problem.points[k].isReal && problem.points[k].register >= 0;
      if (isBranch && (nearest < 0 || modulus(offsets[k]) < modulus(offsets[nearest]))) nearest = k;
    }
    if (nearest < 0) return route;
    const frame = new Frame(problem, new Place(problem.values, problem.points[nearest].register));
    if (!frame.isResolved || !(modulus(offsets[nearest]) < BESIDE * destination.geometry.radiusAbout(frame)))
      return route;
    const neighbour = new Destination(destination.geometry, frame, true, destination.namedSide);
    const start = new Starts(neighbour, -1).of(route.start.chart);
    const other = start ? planRoute(this.terms, start, neighbour) : route;
    return other.isValid && other.matches ? other : route;
  }

  private areAll(flags: StaticArray<bool>): bool {
    for (let j = 0; j < this.problem.size; j++) if (this.problem.wanted[j] && !flags[j]) return false;
    return true;
  }

  /** False if the start is void. */
  private follow(route: Route, isImaginary: bool): bool {
    const terms = this.terms;
    const transport = new Transport(terms, route, this.destination.target, isImaginary, this.effort.workLeft);
    const progress = transport.run(this.solution);
    this.effort.workLeft -= terms.work;
    this.transport = transport;
    if (progress === Progress.Mistrusted) this.effort.trustsSpec = false;
    this.status = statusOf(progress);
    const hasFailed = progress !== Progress.Done && progress !== Progress.Imprecise && !transport.isVoid;
    if (hasFailed && route.destination !== this.destination) {
      this.effort.usesNeighbours = false;
      this.status = Status.precisionLimit;
    }
    return !transport.isVoid;
  }
}

function statusOf(progress: Progress): Status {
  switch (progress) {
    case Progress.Done:
      return Status.converged;
    case Progress.Exhausted:
      return Status.workLimit;
    case Progress.Imprecise:
    case Progress.Mistrusted:
      return Status.precisionLimit;
    case Progress.Irregular:
      return Status.noLocalSeries;
    case Progress.Blocked:
      return Status.noPath;
    default:
      return Status.overflow;
  }
}
