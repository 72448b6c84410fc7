// The path from one start to the target, cut into steps. Planning needs only doubles.
import { Frame } from "../model/frame";
import { logOf } from "../numbers/magnitude";
import {
  conjugate,
  direction,
  im,
  minus,
  modulus,
  Pair,
  pair,
  plus,
  re,
  scaled,
  times,
  timesI,
  zero,
} from "../numbers/pair";
import {
  DENSE_COST,
  DIRECT,
  LANDING,
  LAST_STEP,
  LOSS_BITS,
  MATCH,
  MOST_STEPS,
  REDO_COST,
  SINGULAR_START_ROOM,
  SLOW,
  STEP,
  STEP_COST,
  STEP_TO_OBSTACLE,
} from "../tuning";
import { Destination, Start } from "./ends";
import { Geometry, Node } from "./geometry";

/** Below this, a point counts as lying on a line. */
const ON_THE_LINE: f64 = 1e-14;

export class Route {
  /** The start's series leads to the first, and a step to each of the others. The last is the target, unless `matches`. */
  readonly nodes: Node[] = [];
  /** The target is a singular point, which a local series reaches from the last node. */
  matches: bool = false;
  isValid: bool = true;
  /** In orders of a real series. */
  cost: f64 = 0;
  private readonly corners: Node[] = [];
  private readonly geometry: Geometry;

  /** The start's series is used out to the ratio `leave`, or a little beyond for the target, but `reach` at most in |t·scale^±1|. */
  constructor(
    readonly start: Start,
    readonly destination: Destination,
    leave: f64,
    reach: f64,
  ) {
    this.geometry = destination.geometry;
    this.plan(leave, reach);
  }

  private plan(leave: f64, reach: f64): void {
    const start = this.start;
    const destination = this.destination;
    const distance = modulus(start.toTarget);
    const isInverse = start.chart.inverse;
    const isPlain = destination.via.length === 0;
    if (isPlain && !isInverse && distance === 0) return;
    this.matches = destination.geometry.isBranch(destination.target);
    const isInReach = start.ratio(distance) <= DIRECT && (isInverse ? 1 / distance : distance) <= reach;
    if (isPlain && isInReach && distance > 0 && !this.matches) {
      this.nodes.push(new Node(destination.target, zero()));
      this.cost = this.startWeight * ordersAt(start.ratio(distance));
      return;
    }
    this.cost = this.startWeight * ordersAt(leave);
    if (isInverse) this.comeInFrom(max(start.radius / leave, 1 / reach));
    else this.corners.push(new Node(start.frame, zero()));
    for (let k = 0; k < destination.via.length; k++) this.addLeg(new Node(destination.target, destination.via[k]));
    const end = new Node(destination.target, zero());
    if (isPlain && !isInverse) this.addArch();
    this.addLeg(end);
    this.cut(isInverse ? 0 : min(leave * start.radius, reach));
    if (this.nodes.length > 0) this.cost *= 1 + REDO_COST * min(max(this.lossBits / LOSS_BITS - 0.5, 0), 1);
  }

  /** A series at infinity has several powers of the logarithm, and one at a finite singular point a full residue. */
  private get startWeight(): f64 {
    const chart = this.start.chart;
    return (chart.regular ? 0.7 : 1.8) * (chart.singular && !chart.inverse ? DENSE_COST : 1);
  }

  /** Errors grow about as the distance to an obstacle shrinks. */
  private get lossBits(): f64 {
    const first = this.nodes[0];
    const target = this.destination.target;
    // They also grow on the way out of a narrow disc, sooner if the solution is regular in it.
    const chart = this.start.chart;
    const widening = chart.inverse ? 1 : modulus(this.start.toTarget) / this.start.radius;
    let loss = max(chart.regular ? widening : widening / SINGULAR_START_ROOM, 1);
    for (let k = 0; k < target.roughOffsets.length; k++) {
      const point = this.geometry.problem.points[k];
      if (point.regular && point.isObstacle)
        loss = max(loss, modulus(minus(first.frame.roughOffsets[k], first.offset)) / modulus(target.roughOffsets[k]));
    }
    return logOf(loss);
  }

  /** Whether the whole path lies on the real axis. */
  get isOnAxis(): bool {
    for (let k = 0; k < this.nodes.length; k++) if (im(this.nodes[k].offset) !== 0) return false;
    return this.destination.isReal && im(this.start.toTarget) === 0 && !this.matches;
  }

  /** The node's offset as another frame sees it. */
  private seenFrom(frame: Frame, node: Node): Pair {
    if (node.frame === frame) return node.offset;
    return frame === this.start.frame
      ? plus(node.offset, this.start.toTarget)
      : minus(node.offset, this.start.toTarget);
  }

  /** The first corner, at least this far from the origin of a chart at infinity. */
  private comeInFrom(least: f64): void {
    const destination = this.destination;
    const toTarget = this.start.toTarget;
    const aim = destination.via.length > 0 ? plus(destination.via[0], toTarget) : toTarget;
    const radius = max(least, modulus(aim) > least || least === 0 ? 2 * modulus(aim) || 1 : 0);
    let corner = scaled(direction(modulus(aim) > 0 ? aim : this.start.scale), radius);
    if (!destination.isStraight) {
      const free = destination.isReal ? this.freeDirection() : 0;
      const x = re(toTarget);
      corner =
        free !== 0
          ? pair(free * radius, 0)
          : pair(x, this.geometry.side * radius * Math.sqrt(1 - (x / radius) * (x / radius)));
    }
    this.corners.push(new Node(destination.target, minus(corner, toTarget)));
  }

  /** 1 or −1 if the axis is clear from the target to that infinity, or else 0. */
  private freeDirection(): f64 {
    const target = this.destination.target;
    let isLeftFree = true;
    let isRightFree = true;
    for (let k = 0; k < target.roughOffsets.length; k++) {
      const offset = target.roughOffsets[k];
      if (!this.geometry.isInTheWay(k) || abs(im(offset)) > abs(re(offset))) continue;
      if (re(offset) < 0) isLeftFree = false;
      if (re(offset) > 0) isRightFree = false;
    }
    if (isLeftFree && isRightFree) return re(this.start.toTarget) < 0 ? -1 : 1;
    return isLeftFree ? -1 : isRightFree ? 1 : 0;
  }

  /** Real singular points between a real start and the target are passed all at once, below any complex ones. */
  private addArch(): void {
    const destination = this.destination;
    const start = this.start;
    if (destination.isStraight && !(destination.isReal && im(start.toTarget) === 0)) return;
    const length = modulus(start.toTarget);
    const back = conjugate(direction(start.toTarget));
    let height = length / 2;
    let isCrossed = false;
    for (let k = 0; k < start.frame.roughOffsets.length; k++) {
      if (!this.geometry.isInTheWay(k)) continue;
      const fromStart = times(start.frame.roughOffsets[k], back);
      const fromTarget = times(destination.target.roughOffsets[k], back);
      const room = min(re(fromStart), -re(fromTarget));
      if (this.geometry.problem.points[k].isReal) isCrossed = isCrossed || abs(im(fromStart)) < room / 2;
      else if (destination.isStraight) height = min(height, abs(im(start.frame.roughOffsets[k])) / 2);
    }
    if (!isCrossed) return;
    const side = this.geometry.side;
    this.addLeg(new Node(start.frame, pair(Math.sign(re(start.toTarget)) * height, side * height)));
    const rise = height - abs(im(start.toTarget));
    if (rise > 0) this.addLeg(new Node(destination.target, pair(0, side * rise)));
  }

  /** A straight line, with a small detour around each singular point that it would graze. */
  private addLeg(to: Node): void {
    const from = this.corners[this.corners.length - 1];
    const line = minus(this.seenFrom(from.frame, to), from.offset);
    if (modulus(line) === 0) return;
    const ahead = direction(line);
    const first = this.corners.length;
    for (let k = 0; k < from.frame.roughOffsets.length; k++)
      if (this.geometry.isInTheWay(k)) this.addDetour(k, from, to, ahead, first);
    this.corners.push(to);
  }

  private addDetour(point: i32, from: Node, to: Node, ahead: Pair, first: i32): void {
    const fromStart = times(minus(from.frame.roughOffsets[point], from.offset), conjugate(ahead));
    const fromEnd = times(minus(to.frame.roughOffsets[point], to.offset), conjugate(ahead));
    if (!(re(fromStart) > 0 && re(fromEnd) < 0)) return;
    const isNearStart = re(fromStart) < -re(fromEnd);
    const frame = isNearStart ? from.frame : to.frame;
    const seen = isNearStart ? fromStart : fromEnd;
    const position = frame.roughOffsets[point];
    let clearance = abs(re(seen));
    if (!(abs(im(seen)) < clearance / 4)) return;
    for (let k = 0; k < frame.roughOffsets.length; k++) {
      if (k === point || !this.geometry.isInTheWay(k)) continue;
      const gap = modulus(minus(frame.roughOffsets[k], position));
      const isSame = gap <= ON_THE_LINE * modulus(position) && this.geometry.problem.points[k].isReal;
      if (isSame && k < point) return;
      if (!isSame) clearance = min(clearance, gap);
    }
    if (!(abs(im(seen)) < clearance / 4)) return;
    const side = this.geometry.problem.points[point].isReal ? this.geometry.side : this.destination.namedSide;
    const leftward = abs(re(ahead)) > ON_THE_LINE ? re(ahead) : -im(ahead);
    const isOnLine = im(seen) === 0 || (im(ahead) !== 0 && abs(im(seen)) <= ON_THE_LINE * abs(re(seen)));
    const turn = isOnLine ? side * Math.sign(leftward) : -Math.sign(im(seen));
    const foot = minus(position, scaled(timesI(ahead), im(seen)));
    const stride = scaled(ahead, 0.45 * clearance);
    let place = first;
    while (
      place < this.corners.length &&
      re(times(minus(foot, this.seenFrom(frame, this.corners[place + 1])), conjugate(ahead))) > 0
    )
      place += 3;
    this.insertCorner(place, new Node(frame, plus(foot, stride)));
    this.insertCorner(place, new Node(frame, plus(foot, scaled(timesI(stride), turn))));
    this.insertCorner(place, new Node(frame, minus(foot, stride)));
  }

  private insertCorner(place: i32, corner: Node): void {
    this.corners.push(corner);
    for (let k = this.corners.length - 1; k > place; k--) this.corners[k] = this.corners[k - 1];
    this.corners[place] = corner;
  }

  /** Cuts the legs into steps. The start's series covers `head` of the first. */
  private cut(head: f64): void {
    const target = this.destination.target;
    const landing = this.matches ? MATCH * this.geometry.radiusAbout(target) : 0;
    let here = this.corners[0];
    if (head === 0) this.nodes.push(here);
    for (let k = 1; k < this.corners.length; k++) {
      const isLast = k + 1 === this.corners.length;
      let corner = this.corners[k];
      if (isLast && this.matches) {
        const last = this.seenFrom(target, here);
        if (this.nodes.length > 0 && modulus(last) <= landing) break;
        corner = new Node(target, scaled(direction(last), min(landing, modulus(last) / 2)));
      }
      while (here !== corner) {
        here = this.stepTowards(here, corner, this.nodes.length === 0 ? head : 0, isLast);
        this.nodes.push(here);
        if (this.nodes.length > MOST_STEPS) this.isValid = false;
        if (!this.isValid) return;
      }
    }
    if (this.matches) this.cost += 12 * ordersAt(MATCH);
  }

  private stepTowards(from: Node, corner: Node, fixedLength: f64, isLast: bool): Node {
    const geometry = this.geometry;
    const target = this.destination.target;
    const isNearerTarget = modulus(this.seenFrom(target, from)) < modulus(this.seenFrom(this.start.frame, from));
    const frame = this.start.chart.inverse || isNearerTarget ? target : this.start.frame;
    const here = this.seenFrom(frame, from);
    const line = minus(this.seenFrom(frame, corner), here);
    const left = modulus(line);
    let length = fixedLength;
    if (length === 0) {
      geometry.survey(frame, here);
      // The last step may end on an obstacle: errors grow only as a power of the order there.
      const longest = left > SLOW * geometry.toObstacle ? LANDING : LAST_STEP;
      const mayArrive =
        left <= longest * geometry.toBranch && left <= (isLast ? 1 + 1e-9 : STEP_TO_OBSTACLE) * geometry.toObstacle;
      length = mayArrive ? left : min(STEP * geometry.toBranch, STEP_TO_OBSTACLE * geometry.toObstacle);
      this.cost += (im(here) === 0 && im(line) === 0 ? 0.7 : 1) * (ordersAt(length / geometry.toBranch) + STEP_COST);
    }
    if (length >= left) return corner;
    if (!(length > ON_THE_LINE * modulus(here))) this.isValid = false;
    return new Node(frame, plus(here, scaled(line, length / left)));
  }
}

function ordersAt(ratio: f64): f64 {
  return 6 + 53 / -logOf(max(min(ratio, 0.9), 1e-9));
}
