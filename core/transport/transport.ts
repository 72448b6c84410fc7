// Carries the solution along a route: the start's series, the steps, and the matching at a singular target.
import { Frame } from "../model/frame";
import { Twins } from "../model/twins";
import { im, scaled } from "../numbers/pair";
import { Progress } from "../series/progress";
import { Solution } from "../series/summation";
import { Terms } from "../series/terms";
import { LEAVE, LEAVE_LONG, OFF_AXIS_SHARE } from "../tuning";
import { Departure } from "./departure";
import { Destination, Start } from "./ends";
import { Node } from "./geometry";
import { Matching } from "./matching";
import { Route } from "./route";
import { Walk } from "./walk";

/** How often a series is tried again over a shorter distance. */
const MOST_RETRIES = 40;

/** Told how far a long run has got, from 0 to 1. */
declare function reportProgress(fraction: f64): void;

export function planRoute(terms: Terms, start: Start, destination: Destination, reach: f64 = Infinity): Route {
  return new Route(start, destination, terms.m.isLong ? LEAVE_LONG : LEAVE, reach);
}

export class Transport {
  /** The start cannot be used at these parameters. */
  isVoid: bool = false;
  hasComplexData: StaticArray<bool> | null = null;

  /** The route ends at the target, or at a singular point beside it. */
  constructor(
    private readonly terms: Terms,
    public route: Route,
    private readonly target: Frame,
    private readonly isImaginary: bool,
    private readonly mostWork: f64,
  ) {}

  run(solution: Solution): Progress {
    const problem = this.target.problem;
    if (!new Twins(problem, this.route.start.chart).find()) return this.carry(solution);
    problem.want(problem.wanted);
    const progress = this.carry(solution);
    const hasComplexData = this.hasComplexData;
    for (let j = 0; j < problem.size; j++) {
      solution.copy(j, problem.originals[j]);
      if (hasComplexData) hasComplexData[j] = hasComplexData[problem.originals[j]];
    }
    problem.separate();
    problem.want(problem.wanted);
    return progress;
  }

  private carry(solution: Solution): Progress {
    let progress = this.depart(solution);
    const nodes = this.route.nodes;
    if (progress !== Progress.Done || (nodes.length < 2 && !this.route.matches)) return progress;
    if (im(nodes[max(nodes.length - 2, 0)].offset) !== 0) this.terms.share = OFF_AXIS_SHARE;
    const walk = new Walk(this.terms, this.route.destination.geometry, solution, !this.isImaginary, this.mostWork);
    for (let k = 1; k < nodes.length && progress === Progress.Done; k++) {
      if (this.terms.m.isLong) reportProgress(<f64>k / nodes.length);
      progress = walk.advance(
        nodes[k - 1],
        nodes[k],
        solution.hasDerivatives && k + 1 === nodes.length && !this.route.matches,
      );
    }
    return progress === Progress.Done && this.route.matches
      ? this.match(walk, nodes[nodes.length - 1], solution)
      : progress;
  }

  private depart(solution: Solution): Progress {
    let reach = Infinity;
    for (let tries = 0; tries < MOST_RETRIES; tries++) {
      const route = this.route;
      if (!route.isValid) return Progress.Blocked;
      this.terms.plannedSteps = route.nodes.length;
      const departure = new Departure(this.terms, this.route.destination.geometry, route.start, this.isImaginary);
      const isAll = route.nodes.length < 2 && !route.matches;
      const progress = departure.reachOut(
        route.nodes.length > 0 ? route.nodes[0] : null,
        reach,
        solution,
        isAll && solution.hasDerivatives,
      );
      this.isVoid = departure.isVoid;
      this.hasComplexData = departure.hasComplexData;
      if (progress !== Progress.Diverged || this.isVoid || !(departure.shorterReach > 0)) return progress;
      if (this.terms.work > this.mostWork) return Progress.Exhausted;
      reach = departure.shorterReach;
      this.route = planRoute(this.terms, route.start, this.route.destination, reach);
    }
    return Progress.Diverged;
  }

  private match(walk: Walk, arrival: Node, solution: Solution): Progress {
    const target = this.route.destination.target;
    let here = arrival;
    for (let tries = 0; tries < MOST_RETRIES / 4; tries++) {
      const matching = new Matching(this.terms, this.route.destination.geometry, target, here.offset);
      let progress = matching.run(solution, target === this.target ? 0 : target.offsetOf(this.target.origin));
      if (progress !== Progress.Diverged) return progress;
      for (let rest = matching.shortening; rest < 0.99; rest *= 2) {
        const next = new Node(target, scaled(here.offset, 0.5));
        progress = walk.advance(here, next, false);
        if (progress !== Progress.Done) return progress;
        here = next;
      }
    }
    return Progress.Diverged;
  }
}
