// How far a series reaches, given the singular points.
import { zeroList } from "../arena";
import { Frame } from "../model/frame";
import { Problem } from "../model/problem";
import { logOf } from "../numbers/magnitude";
import { im, minus, modulus, Pair, pair, re } from "../numbers/pair";

/** A point of a path. Its offset is exact, and so is the frame's origin. */
export class Node {
  constructor(
    readonly frame: Frame,
    readonly offset: Pair,
  ) {}
}

export class Geometry {
  /** For each singular point: whether the solution is analytic there, on the sheets that a step can see. */
  readonly trusted: StaticArray<bool>;
  /** As of the last `survey`: the distance to the nearest point that is not trusted, the nearest obstacle, and any. */
  toBranch: f64 = Infinity;
  toObstacle: f64 = Infinity;
  toAny: f64 = Infinity;

  /** `side` is the half plane that paths keep to. A disc that crosses a cut sees the other half on another sheet. */
  constructor(
    readonly problem: Problem,
    readonly side: f64,
    private readonly trustsSpec: bool,
  ) {
    const points = problem.points;
    this.trusted = zeroList<bool>(points.length);
    for (let k = 0; k < points.length; k++) {
      const point = points[k];
      this.trusted[k] = trustsSpec && point.regular && (point.isReal || side * im(problem.m.rough(point.position)) > 0);
    }
  }

  survey(frame: Frame, offset: Pair): void {
    this.toBranch = this.toObstacle = this.toAny = Infinity;
    for (let k = 0; k < this.trusted.length; k++) {
      const distance = modulus(minus(frame.roughOffsets[k], offset));
      this.toAny = min(this.toAny, distance);
      if (!this.trusted[k]) this.toBranch = min(this.toBranch, distance);
      else if (this.problem.points[k].isObstacle) this.toObstacle = min(this.toObstacle, distance);
    }
  }

  /** Whether a path has to keep away from the point. */
  isInTheWay(point: i32): bool {
    return !this.trusted[point] || this.problem.points[point].isObstacle;
  }

  /** Whether a series cannot simply end on the frame's origin. */
  isBranch(frame: Frame): bool {
    for (let k = 0; frame.coincident > 0 && k < this.trusted.length; k++)
      if (!this.trusted[k] && frame.isAt(k)) return true;
    return false;
  }

  /** The distance from the origin to the nearest other singular point. */
  radiusAbout(frame: Frame): f64 {
    let radius = Infinity;
    for (let k = 0; k < this.trusted.length; k++)
      if (!frame.isAt(k)) radius = min(radius, modulus(frame.roughOffsets[k]));
    return radius;
  }

  /** The distance from a real offset to the farthest point that bounds a series at infinity. */
  farthestFrom(frame: Frame, centre: f64): f64 {
    let radius: f64 = 0;
    for (let k = 0; k < this.trusted.length; k++)
      if (this.boundsInfinity(k)) radius = max(radius, modulus(minus(frame.roughOffsets[k], pair(centre, 0))));
    return radius;
  }

  /** The real offset halfway between those points. */
  middleFrom(frame: Frame): f64 {
    let low = Infinity;
    let high = -Infinity;
    for (let k = 0; k < this.trusted.length; k++) {
      if (!this.boundsInfinity(k)) continue;
      low = min(low, re(frame.roughOffsets[k]));
      high = max(high, re(frame.roughOffsets[k]));
    }
    // With few bits, it keeps short numbers short.
    return low < high ? reinterpret<f64>(reinterpret<i64>(low / 2 + high / 2) & -0x10000000000) : 0;
  }

  private boundsInfinity(index: i32): bool {
    const point = this.problem.points[index];
    return !this.trustsSpec || !point.regular || point.isObstacle;
  }

  /** Around infinity, both of a conjugate pair lie on the physical sheet. */
  trustedAtInfinity(): StaticArray<bool> {
    const trusted = zeroList<bool>(this.trusted.length);
    for (let k = 0; k < trusted.length; k++) trusted[k] = this.trustsSpec && this.problem.points[k].regular;
    return trusted;
  }
}

/** Enough room for a series whose terms fall by about this ratio. */
export function mostOrders(bits: i32, ratio: f64): i32 {
  return <i32>((1.3 * bits) / -logOf(max(min(ratio, 0.8), 0.3))) + 70;
}
