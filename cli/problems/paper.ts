// The sunrise in the paper's convention: three masses, the Euclidean p² and μ.
import { type ExactReal, partsOf, roughValue } from "../../runtime/exact.js";
import { checkOptions } from "../../runtime/options.js";
import { poles, prepare, specialPoints, sunrise } from "../../sunrise/index.js";
import { type ExactOptions, STARTS } from "../../sunrise/types.js";
import { complexText } from "../output/text.js";
import { massInputs } from "./mass-inputs.js";
import type { Marker, Point, Problem, Settings } from "./problem.js";
import { Selection } from "./selection.js";

const MASTERS = [0, 1, 2, 3].map((j) => ({ name: `F${j}`, dimension: j === 0 ? 1 : 0 }));
const ALL_MASTERS = [...MASTERS.keys()];
const SQUARED_SUM = "(m1+m2+m3)²";

const massesOf = ({ m1, m2, m3 }: Point) => [m1, m2, m3] as ExactReal[];

/** The threshold and the pseudothresholds, at p²/unit. */
export function sunriseMarkers(masses: number[], unit: number): Marker[] {
  const { threshold, pseudo1, pseudo2, pseudo3 } = specialPoints(masses);
  return [threshold, pseudo1, pseudo2, pseudo3].map((p2, i) => ({
    x: p2 / unit,
    label: i === 0 ? "th" : `ps${i}`,
    isThreshold: i === 0,
  }));
}

export function paperProblem(settings: Settings): Problem {
  const { options, reduced = false } = settings;
  checkOptions(options, STARTS);
  const selection = new Selection(MASTERS, settings);
  const common = { ...options, reduced } as ExactOptions;
  const optionsAt = ({ mu }: Point) => (mu === undefined ? common : { ...common, mu: mu as ExactReal });
  return {
    variable: "p2",
    inputs: massInputs("paper", settings.given),
    outputs: selection.outputs,

    prepare(parameters) {
      const { at, scan } = prepare(massesOf(parameters), optionsAt(parameters));
      return {
        at: (p2) => selection.pick(at(p2)),
        scan: selection.allowsScan ? (points) => selection.split(scan(points), ALL_MASTERS) : undefined,
      };
    },

    report(parameters, p2, request) {
      const masses = massesOf(parameters);
      const result = sunrise(masses, p2, { ...optionsAt(parameters), onProgress: request.onProgress });
      const parts = request.poles ? poles(masses, p2, { ...optionsAt(parameters), digits: undefined }) : undefined;
      const sum = masses.every((mass) => typeof mass === "number") ? masses[0] + masses[1] + masses[2] : "m1+m2+m3";
      const { mu = sum } = parameters;
      const [re, im] = partsOf(p2);
      const side = options.path?.side === "above" && roughValue(im) === 0 ? " + i0" : "";
      const units = reduced ? `; p² and F0 in units of ${SQUARED_SUM}` : "";
      return {
        heading: `masses ${masses.join(", ")}; p² = ${complexText(p2)}${side}; μ = ${mu}${units}`,
        names: selection.names,
        evaluation: selection.pick(result),
        poles: parts && {
          titles: ["1/(n−4)²", "1/(n−4)"],
          rows: MASTERS.map(({ name }, j) => [name, [parts.double[j], parts.single[j]]]),
        },
        json: { masses, p2: { re, im }, mu, reduced, ...result, poles: parts },
      };
    },

    scenery(parameters) {
      const masses = massesOf(parameters).map(roughValue);
      const squaredSum = (masses[0] + masses[1] + masses[2]) ** 2;
      const size = reduced ? 1 : squaredSum;
      return {
        title: `m1, m2, m3 = ${massesOf(parameters).join(", ")};  μ = ${parameters.mu ?? "m1+m2+m3"}`,
        variable: reduced ? `p² / ${SQUARED_SUM}` : "p²",
        markers: sunriseMarkers(masses, reduced ? squaredSum : 1),
        units: { narrow: { name: SQUARED_SUM, size }, wide: { name: `(|p²| + ${SQUARED_SUM})`, size } },
      };
    },
  };
}
