// The whole self-energy basis, in TSIL's convention: five squared masses, s = −p² and Q².
import { type ExactReal, roughValue } from "../../runtime/exact.js";
import { checkOptions } from "../../runtime/options.js";
import { DIMENSIONS, FUNCTIONS, type FunctionName, kindOf, SQUARES } from "../../self-energy/catalogue.js";
import { prepareSelfEnergy, type SelfEnergyResult, type Squares } from "../../self-energy/index.js";
import type { TName } from "../../self-energy/types.js";
import { massInputs } from "./mass-inputs.js";
import type { Marker, Point, Problem, Settings, Value } from "./problem.js";
import { type Candidate, type Listed, Selection } from "./selection.js";
import { boldTable, tsilHeading, tsilScenery } from "./tsil-wording.js";

const T_NAMES = FUNCTIONS.filter((name): name is TName => kindOf(name) === "T");
const CANDIDATES: Candidate[] = [
  ...FUNCTIONS.map((name) => ({ name, family: kindOf(name), dimension: DIMENSIONS[kindOf(name)] })),
  ...T_NAMES.map((name) => ({ name: name.replace("T", "Tbar"), family: "Tbar", isPlain: true, isExtra: true })),
];
const ALL_FUNCTIONS = [...FUNCTIONS.keys()];

/** The squared masses of the lines that each threshold cuts. */
const CUTS = ["xz", "yu", "xuv", "yzv"];

const inOrder = (record: Record<FunctionName, Value>) => FUNCTIONS.map((name) => record[name]);

/** Tbar costs time, so it is read only if it is wanted. */
function listed(result: SelfEnergyResult, withTbar: boolean): Listed {
  const list = {
    values: inOrder(result.values),
    errors: inOrder(result.errors),
    derivatives: result.derivatives && inOrder(result.derivatives),
    derivativeErrors: result.derivativeErrors && inOrder(result.derivativeErrors),
    reason: result.reason,
  };
  if (!withTbar) return list;
  const { values, errors, reason } = result.Tbar;
  list.values.push(...T_NAMES.map((name) => values[name]));
  list.errors.push(...T_NAMES.map((name) => errors[name]));
  list.reason ??= reason;
  return list;
}

function thresholds(parameters: Point): Marker[] {
  const massOf = (name: string) => Math.sqrt(roughValue(parameters[name] as ExactReal));
  const sumOver = (cut: string) => [...cut].reduce((sum, name) => sum + massOf(name), 0);
  return CUTS.map((cut) => ({ x: sumOver(cut) ** 2, label: cut, isThreshold: true }));
}

export function basisProblem(settings: Settings): Problem {
  const { method, accuracy, derivatives, digits } = settings.options;
  const options = { method, accuracy, derivatives, digits };
  checkOptions(options, []);
  const selection = new Selection(CANDIDATES, settings);
  const prepareAt = ({ x, y, z, u, v, qq }: Point, onProgress?: (fraction: number) => void) =>
    prepareSelfEnergy([x, y, z, u, v] as ExactReal[] & Squares, qq as ExactReal, { ...options, onProgress });
  const showsTbar = selection.indices.some((j) => CANDIDATES[j].isExtra);
  return {
    variable: "s",
    inputs: massInputs("basis", settings.given),
    outputs: selection.outputs,

    prepare(parameters) {
      const { at, scan } = prepareAt(parameters);
      return {
        at: (s) => selection.pick(listed(at(s), showsTbar)),
        scan: selection.allowsScan ? (points) => selection.split(scan(points), ALL_FUNCTIONS) : undefined,
      };
    },

    report(parameters, s, { poles, onProgress }) {
      const result = prepareAt(parameters, onProgress).at(s);
      const withTbar = digits === undefined;
      const all = withTbar ? new Selection(CANDIDATES, { ...settings, functions: [...FUNCTIONS, "Tbar"] }) : selection;
      const evaluation = all.pick(listed(result, withTbar));
      const bold = poles ? result.bold : undefined;
      const reason = evaluation.reason ?? bold?.reason;
      const Tbar = withTbar ? result.Tbar : undefined;
      return {
        heading: tsilHeading(SQUARES, parameters, s),
        names: all.names,
        evaluation: { ...evaluation, reason },
        poles: bold && boldTable(Object.entries(bold.values)),
        json: { ...parameters, s, ...result, converged: reason === undefined, reason, Tbar, bold },
      };
    },

    scenery(parameters) {
      const { units, ...wording } = tsilScenery(SQUARES, parameters);
      const dimensions = new Set(selection.outputs.map(({ dimension = 0 }) => dimension));
      return { ...wording, markers: thresholds(parameters), units: dimensions.size > 1 ? units : undefined };
    },
  };
}
