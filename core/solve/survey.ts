// What a second engine needs to know of a request: its starts, their singular points, and their paths.
import { zeroList } from "../arena";
import { WIDE_BITS } from "../numbers/ball";
import { im, Pair, pair, plus, re } from "../numbers/pair";
import { Start } from "../transport/ends";
import { Geometry } from "../transport/geometry";
import { Realness } from "../transport/realness";
import { Route } from "../transport/route";
import { planRoute } from "../transport/transport";
import { MOST_EXTRA_BITS, TRUSTED_EXTRA_BITS } from "../tuning";
import { Attempt, Effort } from "./attempt";
import { Context } from "./context";
import { Request } from "./request";
import { Setting } from "./setting";

/** A target's distance from a start must be good to more bits than a double has. */
const OFFSET_BITS = 60;

export class Survey {
  /** Lists stand after their length. runtime/rk4/survey.ts reads them. */
  readonly numbers: f64[] = [];

  /** Writes nothing but an empty list of starts if the request has no answer. */
  run(context: Context, request: Request): void {
    for (let bits = WIDE_BITS; bits < MOST_EXTRA_BITS; bits *= 4) {
      const setting = new Setting(request, context.fieldFor(bits), bits >= TRUSTED_EXTRA_BITS);
      if (!setting.problem) continue;
      const effort = new Effort();
      effort.imaginarySign = setting.inputs.m.imaginarySign(setting.variable.value);
      // The other engine must keep away from every singular point of the equations.
      effort.trustsSpec = false;
      const attempt = new Attempt(context, request, setting, effort, setting.variable, bits);
      if (!isResolved(attempt) && 4 * bits < MOST_EXTRA_BITS) continue;
      this.write(attempt, setting.isDivergent);
      return;
    }
    this.numbers.push(0);
  }

  private write(attempt: Attempt, isDivergent: StaticArray<bool>): void {
    const numbers = this.numbers;
    numbers.push(0);
    for (let k = 0; k < attempt.starts.count; k++) {
      const start = attempt.starts.at(k);
      if (!start) continue;
      numbers[0] += 1;
      numbers.push(k);
      this.writeStart(attempt, start);
    }
    numbers.push(attempt.destination.geometry.side);
    numbers.push(f64(attempt.destination.isStraight));
    for (let j = 0; j < isDivergent.length; j++) numbers.push(f64(isDivergent[j]));
  }

  /** All positions are offsets from the start's origin. */
  private writeStart(attempt: Attempt, start: Start): void {
    const numbers = this.numbers;
    const problem = attempt.problem;
    const destination = attempt.destination;
    this.writePair(start.scale);
    this.writePair(plus(start.toTarget, pair(start.centre, 0)));

    const trusted = new Geometry(problem, destination.geometry.side, destination.via.length === 0).trusted;
    let isOnAxis: bool = !destination.isStraight;
    numbers.push(problem.points.length);
    for (let k = 0; k < problem.points.length; k++) {
      this.writePair(start.frame.roughOffsets[k]);
      numbers.push(f64(!trusted[k]));
      isOnAxis = isOnAxis && problem.points[k].isReal;
    }

    const isReal = realFunctions(attempt, start);
    for (let j = 0; j < problem.size; j++) numbers.push(f64(isReal[j]));

    // With all singular points on the axis, any path in the half plane will do.
    if (isOnAxis) numbers.push(0);
    else this.writeRoute(planRoute(attempt.terms, start, destination));
  }

  /** A route that is blocked has one corner, which is not a number. */
  private writeRoute(route: Route): void {
    const start = route.start;
    this.numbers.push(route.isValid ? route.nodes.length : 1);
    if (!route.isValid) this.writePair(pair(NaN, NaN));
    for (let k = 0; route.isValid && k < route.nodes.length; k++) {
      const node = route.nodes[k];
      this.writePair(
        node.frame === start.frame ? node.offset : plus(node.offset, plus(start.toTarget, pair(start.centre, 0))),
      );
    }
  }

  private writePair(value: Pair): void {
    this.numbers.push(re(value));
    this.numbers.push(im(value));
  }
}

function isResolved(attempt: Attempt): bool {
  const m = attempt.problem.m;
  for (let k = 0; k < attempt.starts.count; k++) {
    const start = attempt.starts.at(k);
    if (!start) continue;
    const offset = start.frame.offsetOf(attempt.destination.target.origin);
    if (!m.isZero(offset) && m.logRadius(offset) > m.logSize(offset) - OFFSET_BITS) return false;
  }
  return attempt.destination.target.isResolved && !attempt.starts.isUnresolved;
}

/** Those that are real at the target if the starting values are. */
function realFunctions(attempt: Attempt, used: Start): StaticArray<bool> {
  const destination = attempt.destination;
  const realness = new Realness(destination, zeroList<bool>(attempt.problem.size));
  if (!destination.isReal || destination.via.length > 0 || im(used.toTarget) !== 0 || im(used.scale) !== 0)
    return realness.isReal;
  for (let k = 0; k < attempt.starts.count; k++) {
    const start = attempt.starts.at(k);
    if (start && (start === used || (start.chart.real && !destination.isStraight))) realness.joinTo(start);
  }
  return realness.isReal;
}
