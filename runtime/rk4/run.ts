// RK4 along one path, at any number of steps between two nodes.
import { type Ball, ball } from "../evaluate.js";
import { DOUBLE_UNIT } from "../exact.js";
import type { ChartNumbers } from "./chart-numbers.js";
import { MOST_NODES, type Node, type Path } from "./path.js";
import { between, distance, moduli, modulus } from "./plane.js";
import { propagate, type Stretch } from "./propagation.js";
import { Sensitivity } from "./rounding.js";
import { Stepper } from "./stepper.js";

/** An end is the target's offset, divided by the scale: so many roundings. */
const ROUNDINGS_OF_T = 6;

export class Run {
  /** Empty if the path cannot be followed. */
  readonly nodes: readonly Node[] = [];
  private readonly stepper: Stepper;
  private readonly sensitivity: Sensitivity;
  private readonly initial: readonly Ball[] = [];
  /** The rounding errors of the remainders at each end. They hardly depend on the number of steps. */
  private readonly rounding = new Map<Node, number[]>();

  constructor(
    { nodes }: Path,
    private readonly numbers: ChartNumbers,
  ) {
    const { remainders, table, ansatz } = numbers;
    const rounded = table.map(({ re }) => re);
    this.stepper = new Stepper(remainders, rounded, 1);
    this.sensitivity = new Sensitivity(remainders, table);
    const functions = numbers.functionsAt(nodes[0]);
    if (!functions) return;
    this.initial = ansatz.remainders(nodes[0], functions);
    this.nodes = this.dividedWhereStiff(nodes);
  }

  /**
   * The functions and then their derivatives, with all errors but that of the finite steps.
   * `isTypical` says that the run is accurate enough to size the rounding errors from.
   */
  integrate(steps: number, isTypical: boolean): Ball[] {
    const { nodes, stepper, sensitivity, initial } = this;
    const measures = isTypical && this.rounding.size === 0;
    const errors = initial.map(({ reTail, imTail, radius }) => radius + modulus(reTail, imTail));
    const stretches: Stretch[] = [];
    const outcomes: Ball[][] = [];
    stepper.reset(initial.flatMap(({ re, im }) => [re, im]));
    for (let k = 1; k < nodes.length; k++) {
      const node = nodes[k];
      stepper.advance(nodes[k - 1], node, steps);
      if (measures) stretches.push(sensitivity.stretch(nodes[k - 1], node, stepper.y, stepper.slopeAt(node)));
      if (!node.isEnd) continue;
      if (measures) this.rounding.set(node, propagate(errors, stretches));
      outcomes.push(this.outcomeAt(node));
    }
    return outcomes.length === 1 ? outcomes[0] : outcomes[0].map((_, j) => meanOf(outcomes.map((all) => all[j])));
  }

  private dividedWhereStiff(planned: readonly Node[]): Node[] {
    const nodes = [planned[0]];
    for (let k = 1; k < planned.length; k++) {
      const [from, to] = [planned[k - 1], planned[k]];
      const at = (fraction: number) => ({ ...between(from, to, fraction), angle: from.angle });
      const pieces = Math.ceil(distance(from, to) * this.sensitivity.stiffness(at(0.5)));
      if (nodes.length + pieces > MOST_NODES) return [];
      for (let piece = 1; piece < pieces; piece++) nodes.push(at(piece / pieces));
      nodes.push(to);
    }
    return nodes;
  }

  private outcomeAt(t: Node): Ball[] {
    const { y } = this.stepper;
    const slope = this.stepper.slopeAt(t);
    const errorOfT = ROUNDINGS_OF_T * DOUBLE_UNIT * distance(t);
    const [rates, rounding] = [moduli(slope), this.rounding.get(t)];
    const errors = moduli(y).map((size, j) => (rounding?.[j] ?? 0) + DOUBLE_UNIT * size + errorOfT * rates[j]);
    const inRoundings = errors.map((error) => error / DOUBLE_UNIT);
    const slopeErrors = this.sensitivity.slopeErrors(t, t.angle, inRoundings, slope);
    return this.numbers.ansatz.functions(t, errorOfT, [
      ...errors.map((error, j) => ball(y[2 * j], y[2 * j + 1], error)),
      ...slopeErrors.map((error, j) => ball(slope[2 * j], slope[2 * j + 1], error)),
    ]);
  }
}

/** The mean over a circle. That over every other node is far worse, so the difference bounds the error. */
function meanOf(values: readonly Ball[]): Ball {
  const mean = (part: "re" | "im", sign: number) =>
    values.reduce((sum, value, k) => sum + sign ** k * value[part], 0) / values.length;
  const inherited = Math.max(...values.map((value) => value.radius + values.length * DOUBLE_UNIT * distance(value)));
  return ball(mean("re", 1), mean("im", 1), inherited + modulus(mean("re", -1), mean("im", -1)));
}
