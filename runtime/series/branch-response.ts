// How the sums of a chart's series respond to a unit residual in each equation.
import { DOUBLE_UNIT } from "../arithmetic/double.js";
import { zeros } from "../estimate.js";
import type { Branch } from "../model.js";
import type { Transfer } from "../propagation.js";
import type { Site } from "../site.js";
import type { Workspace } from "../workspace.js";
import { probeTransfer } from "./probe.js";
import { type Decay, loadSources, sumSizes } from "./terms.js";

/** Puts the terms that follow from a unit residual in one equation, at the order `first`, into the first probe. */
function runImpulse(
  { c, probes, noTerms }: Workspace,
  { chart }: Site,
  { power }: Branch,
  equation: number,
  first: number,
  length: number,
): void {
  const { layout } = chart.frobenius;
  const { state, terms } = probes[0];
  loadSources(layout, c, state, -1);
  state[layout.accumulators[equation][0]] = 1;
  chart.frobenius.run(c, state, terms, noTerms, 0, power[0] / power[1], first, length);
}

/** Far out, the rounding of one coefficient can make up most of the error, and it is then several units. */
const FAR_OUT = { ratio: 0.65, factor: 1.5 };

function withMargins(response: Transfer, size: number, decay: Decay): Transfer {
  const { re } = response;
  let gain = 0;
  for (let j = 0; j < size; j++) gain = Math.max(gain, re[size * j + j]);
  // A recurrence refines each term once. What that leaves of its error shows only where the gain is very large.
  const unrefined = DOUBLE_UNIT * Math.min(gain * gain * gain, 1e48);
  const factor = (1 + unrefined) * (decay.parasitic > FAR_OUT.ratio ? FAR_OUT.factor : 1);
  for (let k = 0; k < re.length; k++) re[k] *= factor;
  return response;
}

/** The most for a residual at the first computed order, anywhere in the disc. */
export function firstResponse(
  workspace: Workspace,
  site: Site,
  branch: Branch,
  length: number,
  decay: Decay,
): Transfer {
  const response = probeTransfer(
    workspace.probes,
    false,
    site.problem.scales,
    branch.given,
    length,
    decay,
    undefined,
    true,
    (column, probed) => runImpulse(workspace, site, branch, column, branch.given, probed),
  );
  return withMargins(response, site.problem.size, decay);
}

/** The most for a residual at any order, anywhere in the disc. One near an exponent can outweigh all others. */
export function worstResponse(workspace: Workspace, site: Site, branch: Branch, length: number): Transfer {
  const { size } = site.problem;
  const { terms } = workspace.probes[0];
  const re = zeros(size * size);
  for (let first = branch.given; first < length; first++) {
    for (let column = 0; column < size; column++) {
      runImpulse(workspace, site, branch, column, first, length);
      for (let j = 0; j < size; j++)
        re[size * j + column] = Math.max(re[size * j + column], sumSizes(terms, size, j, first, length));
    }
  }
  return { re, im: undefined };
}

/** By how much the residuals of the equations can move the sum for function j. */
export function movedBy(residual: Float64Array, response: Transfer, given: number, j: number): number {
  // A residual at a later order than the probe's moves its own function by about 1/order of itself.
  let moved = residual[j] / (given + 2);
  for (let i = 0; i < residual.length; i++) moved += response.re[residual.length * j + i] * residual[i];
  return moved;
}
