// A Taylor series that reaches past points where the equations are singular but the solution is not.
//
// Rounding brings in the other solutions, whose terms grow there. In double-double they start so small that the
// series can be cut off, with all the digits of a double, long before they matter.

import { DOUBLE_UNIT } from "../arithmetic/double.js";
import { doubleDouble as m, type WideBall } from "../arithmetic/double-double.js";
import { replay } from "../arithmetic/replay.js";
import { zeros } from "../estimate.js";
import { addTransferred, propagate } from "../propagation.js";
import type { Site } from "../site.js";
import type { Workspace } from "../workspace.js";
import { preciseState, roundInto } from "./effort.js";
import { roundCoefficients } from "./majorants.js";
import { probeTransfer } from "./probe.js";
import type { Station } from "./taylor-step.js";
import { type Decay, loadSources, measureTerms, NO_DECAY, termsToFall, WINDOW } from "./terms.js";

/** The rounding of each order is spread over the later ones in a way that the probes only approximate. */
const SAFETY = 16;

const lengthFor = (decay: Decay) => termsToFall(16 * DOUBLE_UNIT, decay.own) + 2;

/** The factor by which the other solutions outgrow their start before the series is cut off. */
export function parasiticGrowth(decay: Decay): number {
  return decay.parasitic ** lengthFor(decay);
}

/**
 * Leaves the terms of the real and the imaginary part in the workspace. Returns their number, and the errors anywhere
 * within `step` of the real `centre`.
 */
export function runWideStep(
  workspace: Workspace,
  frame: Site,
  from: Station<WideBall>,
  centre: WideBall,
  step: WideBall,
  decay: Decay,
): { length: number; errors: number[] } {
  const { c, cIm, tracks, probes, inexact, rows } = workspace;
  const { taylor } = frame.chart;
  const { layout } = taylor;
  const size = from.values.length;
  const length = lengthFor(decay);
  const precise = replay(taylor.shiftPrecise, m, frame.preciseTable(m, "plainTable"), [centre, step]);
  inexact.load(layout, roundCoefficients(m, layout, precise, c, cIm).radii, 1, rows.fill(1), 1);
  let state = preciseState(m, layout, precise, from.values, 0);
  for (let n = 0; n < length; n++) {
    roundInto(m, state, size, "terms", size * n, tracks[0], tracks[1]);
    if (n + 1 < length) state = replay(taylor.stepPrecise, m, precise, state, [m.of(n)]);
  }

  const seeds = propagate(from.link);
  const errors = zeros(2 * size);
  for (let part = 0; part < 2; part++) {
    const { terms, total, residual } = tracks[part];
    const { sizes, slopes } = measureTerms(terms, 0, length, total);
    inexact.addTerms(residual.fill(0), sizes, slopes);
    if (part === 0) inexact.addSources(residual, 0);
    for (let j = 0; j < size; j++) {
      seeds[2 * j + part] += SAFETY * residual[j];
      // Each of the last terms, continued as a geometric series, is an estimate of the rest.
      for (let back = 1; back <= WINDOW; back++)
        errors[2 * j + part] += (Math.abs(terms[size * (length - back) + j]) * decay.own ** back) / (1 - decay.own);
    }
  }
  const growth = probeTransfer(probes, false, frame.problem.scales, 0, length, NO_DECAY, undefined, true, (column) => {
    loadSources(layout, c, probes[0].state, -1);
    probes[0].state[column] = 1;
    taylor.run(c, probes[0].state, probes[0].terms, 0, length);
  });
  addTransferred(errors, growth, seeds);
  return { length, errors };
}
