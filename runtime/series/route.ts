// Plans the way from a start to the target, from the positions of the singular points alone.
import { modulus } from "../arithmetic/arithmetic.js";
import type { Site } from "../site.js";
import type { Target } from "../target.js";

export interface Route {
  readonly start: Site;
  /** The chart from whose origin the corners are measured, and about which the equations are expanded. */
  readonly frame: Site;
  /** The centres of the Taylor steps, interleaved. With none, the start's own series reaches the target. */
  readonly corners: number[];
  /** About how many real terms it takes. */
  readonly cost: number;
}

// Lengths, as fractions of the distance to the nearest branch point or to the nearest singular point of any kind.
const DIRECT = 0.8;
const EXIT = { inwards: 0.6, outwards: 0.45 };
const STEP = { branch: 0.45, any: 0.6 };
const LAST_STEP = { branch: 0.56, any: 0.72 };
/** A last step this short may end on a point where the solution is regular, or just beyond. */
const LANDING = { branch: 0.3, any: 1.1 };
/** A detour aims this far off the axis for each unit that it still has to go along it. */
const DETOUR = 1.3;
/** A walk that starts among the singular points usually loses too many digits for doubles, and has to be redone. */
const OUTWARD_RISK = 4;
const MOST_STEPS = 1500;

const termsAt = (ratio: number) => -34 / Math.log(Math.max(ratio, 1e-9));

function chartCost({ chart }: Site, ratio: number): number {
  let levels = 0;
  for (const branch of chart.branches) levels += branch.levels;
  return chart.cost / 4 + (levels + 0.5) * termsAt(ratio);
}

/** The real part of the target's offset. Next to a branch point it must be precise, to lie on the right side of it. */
function goalIn(frame: Site, target: Target): number {
  const rough = target.roughOffset(frame);
  return frame.clearance(rough, 0, true) > 1e-9 * Math.abs(frame.origin) ? rough : target.offset(frame)[0];
}

/** Whether a real singular point lies between two real offsets. One that a last step can jump does not count. */
function isBlocked(frame: Site, from: number, to: number, ownPoint: number): boolean {
  const jump = 0.01 * frame.clearance(to, 0, true);
  return frame.singularRe.some((position, k) => {
    if (k === ownPoint || frame.singularIm?.[k] || !((position - from) * (position - to) < 0)) return false;
    return frame.isBranch(k) || Math.abs(position - to) > Math.min(jump, 0.05 * Math.abs(position - from));
  });
}

/** How steeply to leave the axis. Singular points off the axis have cuts that point away from the start. */
function detourOf(frame: Site, target: Target, distance: number): number {
  if (!frame.singularIm) return DETOUR;
  const { headroom } = frame;
  return Math.abs(target.im) < headroom / 2 ? Math.min(DETOUR, headroom / distance) : 0;
}

class Walk {
  readonly corners: number[] = [];
  private readonly goal: number;

  constructor(
    private readonly frame: Site,
    private readonly target: Target,
    private readonly detour: number,
    private re: number,
    private im: number,
    public cost: number,
  ) {
    this.goal = goalIn(frame, target);
  }

  /** Moves towards a point off the axis beside the target, which closes in on the target as the walk does. */
  move(length: number): void {
    const { side, im } = this.target;
    const along = this.goal - this.re;
    const across = side * Math.max(Math.abs(im), this.detour * Math.abs(along)) - this.im;
    const fraction = Math.min(length / modulus(along, across), 1);
    this.re += fraction * along;
    this.im += fraction * across;
  }

  /** False if the target cannot be reached this way, or only for more than `budget`. */
  finish(budget: number): boolean {
    const { frame, target } = this;
    // Steps would close in on a branch point for ever.
    if (frame.clearance(this.goal, target.im, true) === 0) return false;
    const weight = this.detour > 0 || target.im !== 0 ? 4 : 1.3;
    while (this.cost < budget && this.corners.length < 2 * MOST_STEPS) {
      this.corners.push(this.re, this.im);
      const branch = frame.clearance(this.re, this.im, true);
      const any = frame.clearance(this.re, this.im, false);
      const left = modulus(this.goal - this.re, target.im - this.im);
      // So close to a singular point, its position in this frame is too rough.
      if (!(any > 1e-12 * modulus(this.re, this.im))) return false;
      const arrives =
        (left <= LAST_STEP.branch * branch && left <= LAST_STEP.any * any) ||
        (left <= LANDING.branch * branch && left <= LANDING.any * any);
      const length = arrives ? left : Math.min(STEP.branch * branch, STEP.any * any);
      this.cost += weight * (termsAt(length / branch) + 60);
      if (arrives) return true;
      this.move(length);
    }
    return false;
  }
}

/** The equations lose the fewest digits when they are expanded about the origin nearest to where the walk ends. */
function nearestFrame(start: Site, target: Target): Site {
  let frame = start;
  for (const site of target.problem.sites) {
    if (Math.abs(target.roughOffset(site)) < Math.abs(target.roughOffset(frame))) frame = site;
  }
  return frame;
}

function walkInwards(start: Site, target: Target, cost: number): [Site, Walk] {
  const goal = target.roughOffset(start);
  const radius = start.radius / EXIT.inwards;
  if (start.singularIm) {
    // The cuts run from the singular points to the origin, and a ray towards the origin crosses none.
    const distance = modulus(goal, target.im);
    const re = distance === 0 ? radius : (goal / distance) * radius;
    const im = distance === 0 ? 0 : (target.im / distance) * radius;
    const isLow = Math.abs(im) < start.headroom / 2;
    const isStraight = target.im === 0 ? !isBlocked(start, re, goal, -1) : !isLow;
    return [start, new Walk(start, target, isStraight ? 0 : detourOf(start, target, 2 * radius), re, im, cost)];
  }
  const frame = nearestFrame(start, target);
  const shift = start.origin - frame.origin;
  if (target.im === 0) {
    for (const exit of goal < 0 ? [-radius, radius] : [radius, -radius]) {
      if (!isBlocked(frame, exit + shift, goalIn(frame, target), -1))
        return [frame, new Walk(frame, target, 0, exit + shift, 0, cost)];
    }
  }
  const height = target.side * radius * Math.sqrt(1 - (goal / radius) ** 2);
  return [frame, new Walk(frame, target, Number.MIN_VALUE, goal + shift, height, cost)];
}

function walkOutwards(start: Site, target: Target, cost: number): [Site, Walk] {
  const goal = goalIn(start, target);
  const isStraight = target.im === 0 && !isBlocked(start, 0, goal, start.chart.singularPoint);
  const walk = new Walk(start, target, isStraight ? 0 : detourOf(start, target, Math.abs(goal)), 0, 0, cost);
  walk.move(EXIT.outwards * start.radius);
  return [start, walk];
}

/** The route without any step, if the target is well inside the start's own disc. */
export function directRoute(start: Site, target: Target): Route | undefined {
  if (!start.isUsable) return undefined;
  const ratio = start.ratio(modulus(target.roughOffset(start), target.im), start.radius);
  if (!(ratio <= DIRECT)) return undefined;
  return { start, frame: start, corners: [], cost: target.isAt(start) ? 0 : chartCost(start, ratio) };
}

function walkingRoute(start: Site, target: Target, budget: number): Route | undefined {
  const cost = chartCost(start, start.chart.inverse ? EXIT.inwards : EXIT.outwards);
  if (!start.isUsable || cost >= budget) return undefined;
  const [frame, walk] = (start.chart.inverse ? walkInwards : walkOutwards)(start, target, cost);
  return walk.finish(budget) ? { start, frame, corners: walk.corners, cost: walk.cost } : undefined;
}

export function cheapestRoute(starts: readonly Site[], target: Target): Route | undefined {
  let best: Route | undefined;
  for (let k = 0; k < starts.length; k++) {
    const route = directRoute(starts[k], target);
    if (route && (!best || route.cost < best.cost)) best = route;
  }
  return best ?? cheapestWalk(starts, target);
}

function cheapestWalk(starts: readonly Site[], target: Target): Route | undefined {
  let best: Route | undefined;
  let least = Infinity;
  for (let k = starts.length - 1; k >= 0; k--) {
    const risk = starts[k].chart.inverse ? 1 : OUTWARD_RISK;
    const route = walkingRoute(starts[k], target, least / risk);
    if (!route || risk * route.cost >= least) continue;
    best = route;
    least = risk * route.cost;
  }
  return best;
}

/** One route from each start that has one, the cheapest first. */
export function allRoutes(starts: readonly Site[], target: Target): Route[] {
  return starts
    .flatMap((start) => directRoute(start, target) ?? walkingRoute(start, target, Infinity) ?? [])
    .sort((a, b) => a.cost - b.cost);
}
