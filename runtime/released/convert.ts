// Runs the generic code of a released case on a recorder, which turns it into a model of today.
import { Recorder } from "../arithmetic/recorder.js";
import {
  type Branch,
  type Chart,
  type Entry,
  type Model,
  type Polynomial,
  SOURCE,
  type Span,
  type StartTerm,
} from "../model.js";
import type { Register } from "../tape.js";
import type { ReleasedCase, ReleasedChart, ReleasedModel } from "./types.js";

/** The polynomial in the variable, given that in the distance from `origin`. */
function shiftedBack(m: Recorder, coefficients: Polynomial, origin: Register): Polynomial {
  const shifted = [...coefficients];
  for (let done = 0; origin !== m.of(0) && done < shifted.length - 1; done++)
    for (let k = shifted.length - 2; k >= done; k--) shifted[k] = m.sub(shifted[k], m.mul(origin, shifted[k + 1]));
  return shifted;
}

/** The remainders' given terms, put back into the ansatz. */
function branchesOf(
  m: Recorder,
  chart: ReleasedChart,
  k: Register[],
  factors: Register[],
  subtracted: StartTerm[],
): Branch[] {
  const values = chart.start(m, k);
  return chart.branches.map(({ power: [above, below], levels, given }) => {
    const through = chart.shear.map((shear) => given - 1 + shear);
    const terms = new Map<string, StartTerm>();
    const add = ([index, order, level, value]: StartTerm) => {
      const known = terms.get(`${[index, order, level]}`);
      terms.set(`${[index, order, level]}`, [index, order, level, known ? m.add(known[3], value) : value]);
    };
    for (const term of subtracted) if (above === 0 && term[1] <= through[term[0]]) add(term);
    for (let level = 0; level < levels; level++) {
      for (let order = 0; order < given; order++) {
        for (const [j, value] of values.splice(0, factors.length).entries())
          if (value !== m.of(0)) add([j, order + chart.shear[j], level, m.mul(factors[j], value)]);
      }
    }
    return { power: m.fraction(BigInt(above), BigInt(below)), through, terms: [...terms.values()] };
  });
}

function convertChart(
  m: Recorder,
  chart: ReleasedChart,
  parameters: Register[],
  k: Register[],
  singular: boolean,
): Chart {
  const { name, inverse, regular, path, shear, rhs } = chart;
  const [origin, scale] = chart.frame(m, parameters);
  const coefficients = chart.ansatzTable(m, k);
  const factors = coefficients.splice(0, shear.length);
  const subtracted = chart.subtracted.map(
    ({ index, power, level }, at): StartTerm => [index, power, level, coefficients[at]],
  );
  const remainders = {
    path,
    factors,
    shear,
    subtracted,
    table: chart.chartTable(m, k),
    layout: chart.frobenius.layout,
    rhs,
  };
  const branches = branchesOf(m, chart, k, factors, subtracted);
  return { name, inverse, origin, scale, singular, regular, real: true, branches, remainders };
}

/**
 * The released code gives scales and singular points in doubles only, so they are further inputs: the scales, then for
 * each singular point the index of the nearest chart, and its offset from that chart's exact origin.
 */
export function extraInputs({ charts, regular, scales }: ReleasedCase, k: readonly number[]): number[] {
  const geometries = charts.map((chart) => chart.geometry(k));
  const points = regular.flatMap((_, point) => {
    const offsets = geometries.map((geometry) => geometry[2 + point]);
    const sizes = offsets.map((offset, at) => (charts[at].singularPoint === point ? -1 : Math.abs(offset)));
    const nearest = sizes.indexOf(Math.min(...sizes.filter((size) => !Number.isNaN(size))));
    return [nearest, offsets[nearest]];
  });
  return [...scales(k), ...points];
}

/** A model of one case, whose parameters go on with the `extraInputs`. */
export function convertCase({ variable, parameters: names, functions, side }: ReleasedModel, old: ReleasedCase): Model {
  const m = new Recorder();
  let inputCount = 0;
  const input = () => m.input(inputCount++);
  const [parameters, scales] = [names, functions].map((list) => list.map(input));
  const k = old.constants(m, parameters);

  // A chart's own origin is left out of its polynomial of the other singular points.
  const others = old.charts.map((chart) => chart.otherSingularities?.(m, k) ?? []);
  const longest = Math.max(...others.map(({ length }) => length));
  const charts = old.charts.map((chart, at) =>
    convertChart(m, chart, parameters, k, chart.singularPoint >= 0 || others[at].length < longest),
  );

  const polynomials: Polynomial[] = [];
  const place = (polynomial: Polynomial) => {
    const known = polynomials.findIndex((other) => `${other}` === `${polynomial}`);
    return known < 0 ? polynomials.push(polynomial) - 1 : known;
  };
  const factors = old.regular.map((regular) => {
    const [nearest, offset] = [input(), input()];
    const origin = charts
      .map((chart) => chart.origin)
      .reduce((earlier, next, at) => m.call("ifPositive", m.sub(nearest, m.of(at - 1)), next, earlier));
    const root = m.add(origin, offset);
    return { polynomial: place([m.scale(root, -1), m.of(1)]), roots: [root], regular: [regular] };
  });
  if (longest > 0) {
    const at = others.findIndex(({ length }) => length === longest);
    factors.push({ polynomial: place(shiftedBack(m, others[at], charts[at].origin)), roots: [], regular: [false] });
  }

  const plainest = Math.max(
    charts.findIndex(({ origin }) => origin === m.of(0)),
    0,
  );
  const table = old.charts[plainest].plainTable(m, k);
  const { denominators, matrix, sources } = old.charts[plainest].taylor.layout;
  const polynomialAt = ([offset, length]: Span) =>
    place(shiftedBack(m, table.slice(offset, offset + length), charts[plainest].origin));
  const rows = denominators.map((denominator, i) => ({
    denominator: polynomialAt(denominator),
    factors: [...factors.keys()],
    entries: [...matrix[i].entries(), ...sources.map((level) => [SOURCE, level[i]] as const)].flatMap(
      ([column, span]): Entry[] => (span[1] > 0 ? [[column, polynomialAt(span)]] : []),
    ),
  }));

  const extras = Array.from({ length: inputCount - names.length }, (_, at) => `extra${at}`);
  const all = old.poles(m, k, input());
  const poles = Array.from({ length: all.length / functions.length }, () => all.splice(0, functions.length));
  const system = { name: old.name, tape: m.tape, scales, poles, polynomials, factors, rows, charts };
  const cases = [{ ...system, conditions: [], margins: [], divergent: [], quotients: [] }];
  return { variable, parameters: [...names, ...extras], functions, side, domain: [], cases };
}
