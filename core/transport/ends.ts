// The two ends of a path.
import { Frame } from "../model/frame";
import { Chart } from "../model/model";
import { Pair } from "../numbers/pair";
import { Geometry } from "./geometry";

/** A start at given parameters. */
export class Start {
  constructor(
    readonly chart: Chart,
    readonly frame: Frame,
    /** The radius of its series, as a distance from its origin. */
    readonly radius: f64,
    /** The target less its origin. */
    readonly toTarget: Pair,
    readonly scale: Pair,
    /** A series at infinity is taken about this offset from the chart's origin, and the above are measured from there. */
    readonly centre: f64,
    /** Unless 0, its series is to have exactly so many orders, and the radius leaves out the obstacles. */
    readonly orders: i32 = 0,
  ) {}

  /** How far into the disc of the series a point at this distance lies. */
  ratio(distance: f64): f64 {
    return this.chart.inverse ? this.radius / distance : distance / this.radius;
  }
}

/** Where a path is to go, and how. */
export class Destination {
  /** Offsets from the target. */
  readonly via: Pair[] = [];
  /** Paths are straight lines, since the sheet depends on more than the half plane. */
  isStraight: bool = false;

  constructor(
    readonly geometry: Geometry,
    readonly target: Frame,
    readonly isReal: bool,
    /** The side on which to pass a point off the axis that lies exactly on the way. */
    readonly namedSide: f64,
  ) {}
}
