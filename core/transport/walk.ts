// Taylor steps from node to node.
import { mark, release } from "../arena";
import { Num } from "../numbers/field";
import { minus, modulus, plus, scaled } from "../numbers/pair";
import { Continuation } from "../series/continuation";
import { LocalSystem } from "../series/local-system";
import { Pace } from "../series/pace";
import { Progress } from "../series/progress";
import { Recurrence } from "../series/recurrence";
import { Series } from "../series/series";
import { longestOf, powersOf, Solution, Summation } from "../series/summation";
import { Terms } from "../series/terms";
import { LAST_STEP, MOST_STEPS, MOST_STIFFNESS, STIFFNESS } from "../tuning";
import { Geometry, mostOrders, Node } from "./geometry";

/** A step that has shrunk this much will not succeed. */
const SHORTEST: f64 = 1e-9;

export class Walk {
  /** How the last series ended. */
  progress: Progress = Progress.Done;
  /** By what factor the last step should have been shorter, if it diverged. */
  private shortening: f64 = 1;
  /** The longest step that the equations' stiffness is thought to allow. */
  private reach: f64 = Infinity;
  private readonly mostOrders: i32;

  /** Without `isDriven`, the sources are left out. */
  constructor(
    private readonly terms: Terms,
    private readonly geometry: Geometry,
    private readonly solution: Solution,
    private readonly isDriven: bool,
    private readonly mostWork: f64,
  ) {
    this.mostOrders = mostOrders(terms.bits, LAST_STEP);
  }

  /** Moves the solution, in shorter steps if the equations are stiff. The derivatives are those at the end. */
  advance(from: Node, to: Node, withDerivatives: bool): Progress {
    const wide = this.geometry.problem.m;
    const whole = modulus(wide.rough(this.difference(from, to)));
    from.frame.prepare();
    for (let here = from; here !== to; ) {
      if (this.terms.work > this.mostWork || ++this.terms.steps > MOST_STEPS) return Progress.Exhausted;
      const line = wide.rough(this.difference(here, to));
      const left = modulus(line);
      const next =
        left <= this.reach ? to : new Node(here.frame, plus(here.offset, scaled(line, min(this.reach / left, 0.5))));
      const start = mark();
      const progress = this.step(here, this.difference(here, next), withDerivatives && next === to);
      release(start);
      const length = next === to ? left : modulus(minus(next.offset, here.offset));
      if (progress === Progress.Done) {
        here = next;
        this.reach *= 1.15;
      } else if (progress === Progress.Diverged && length > SHORTEST * whole) {
        this.reach = length * this.shortening;
      } else {
        // A last step that ends on a singular point does not get less stiff as it gets shorter.
        return progress === Progress.Diverged && this.geometry.toObstacle <= 2 * left ? Progress.Mistrusted : progress;
      }
    }
    return Progress.Done;
  }

  /** The Taylor series at a node, in units of `step`, or null. `progress` says why. */
  expand(centre: Node, step: Num): Series | null {
    const terms = this.terms;
    const m = terms.m;
    const geometry = this.geometry;
    const problem = geometry.problem;
    const length = modulus(m.rough(step));
    geometry.survey(centre.frame, centre.offset);
    const pace = new Pace(terms, length / geometry.toBranch, length / geometry.toAny);
    const system = new LocalSystem(m, centre.frame, centre.offset, step, false, geometry.trusted);
    this.progress = Progress.Imprecise;
    if (!system.isResolved) return null;
    const series = new Series(terms, system, m.zero, this.isDriven);
    series.allocate(1, this.mostOrders);
    series.mostOrders = this.mostOrders;
    const allowance = (length > 0.75 * geometry.toObstacle ? 3 : 1) * (m.isLong ? Math.sqrt(terms.bits / 30) : 1);
    const mostStiffness = min(STIFFNESS * allowance, MOST_STIFFNESS);
    this.shortening = 0.5;
    terms.plannedSteps = max(terms.plannedSteps, terms.steps);
    for (let b = 0; b < problem.system.blocks.length; b++) {
      const block = problem.system.blocks[b];
      if (!problem.needed[block[0]]) continue;
      const recurrence = new Recurrence(series, block);
      const matrix = recurrence.matrix;
      this.progress = Progress.Diverged;
      if (matrix.stiffness > mostStiffness) this.shortening = max((0.7 * mostStiffness) / matrix.stiffness, 1e-3);
      if (!(matrix.stiffness <= mostStiffness) || !matrix.isValid || matrix.residue) return null;
      for (let k = 0; !recurrence.isQuotient && k < block.length; k++)
        terms.copy(series.given(0, block[k], 0), this.solution.at(block[k]));
      this.progress = new Continuation(recurrence, pace).run(true, 0);
      if (this.progress !== Progress.Done) return null;
    }
    return series;
  }

  private step(centre: Node, step: Num, withDerivatives: bool): Progress {
    const m = this.terms.m;
    const series = this.expand(centre, step);
    if (!series) return this.progress;
    const all: Series[] = [series];
    new Summation(all, m.one, m.zero, powersOf(this.terms, m.one, longestOf(all))).writeAll(
      this.solution,
      withDerivatives,
    );
    return this.progress;
  }

  private difference(from: Node, to: Node): Num {
    const wide = this.geometry.problem.m;
    const within = wide.sub(wide.ofPair(to.offset), wide.ofPair(from.offset));
    return from.frame === to.frame ? within : wide.add(within, from.frame.offsetOf(to.frame.origin));
  }
}
