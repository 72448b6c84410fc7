// The sunrise in TSIL's convention: three squared masses, s = −p² and Q².
import { type Exact, type ExactReal, roughValue } from "../../runtime/exact.js";
import { checkOptions } from "../../runtime/options.js";
import { S, type SelfEnergyOptions, selfEnergy, T, Tbar, type TsilBasis, tsilBasis } from "../../sunrise/index.js";
import { MASS_NAMES, massInputs } from "./mass-inputs.js";
import { sunriseMarkers } from "./paper.js";
import type { Point, Problem, Settings, Value } from "./problem.js";
import { type Candidate, type Listed, Selection } from "./selection.js";
import { boldTable, tsilHeading, tsilScenery } from "./tsil-wording.js";

const SQUARES = MASS_NAMES.tsil;
const CANDIDATES: Candidate[] = [
  { name: "S", dimension: 1 },
  ...SQUARES.map((square) => ({ name: `T${square}`, family: "T" })),
  ...SQUARES.map((square) => ({ name: `Tbar${square}`, family: "Tbar", isPlain: true })),
];

type Arguments<Real = ExactReal, Variable = Exact> = [x: Real, y: Real, z: Real, s: Variable, qq: Real];

const argumentsOf = ({ x, y, z, qq }: Point, s: Exact) => [x, y, z, s, qq] as Arguments;

/** `tsilBasis` gives all seven at once, but takes only real doubles and no options. */
function allAtOnce(numbers: Arguments, options: SelfEnergyOptions): TsilBasis | undefined {
  const isPlain = Object.values(options).every((value) => value === undefined);
  if (!isPlain || numbers.some((number) => typeof number !== "number")) return undefined;
  return tsilBasis(...(numbers as Arguments<number, number>));
}

function listed({ S, T, Tbar, errors, reason }: TsilBasis): Listed {
  return { values: [S, ...T, ...Tbar], errors: [errors.S, ...errors.T, ...errors.Tbar], reason };
}

function single(index: number, [x, y, z, s, qq]: Arguments, options: SelfEnergyOptions) {
  if (index === 0) return S(x, y, z, s, qq, options);
  const [first, second, third] = [x, y, z, x, y].slice((index - 1) % 3);
  if (!CANDIDATES[index].isPlain) return T(first, second, third, s, qq, options);
  return Tbar(first, second, third, s, qq, { method: options.method, accuracy: options.accuracy });
}

function oneByOne(indices: number[], numbers: Arguments, options: SelfEnergyOptions): Listed {
  const found = CANDIDATES.map((_, j) => (indices.includes(j) ? single(j, numbers, options) : undefined));
  const listOf = (key: "value" | "error" | "derivative" | "derivativeError") =>
    found.map((integral) => integral?.[key] as Value);
  return {
    values: listOf("value"),
    errors: listOf("error"),
    derivatives: options.derivatives ? listOf("derivative") : undefined,
    derivativeErrors: options.derivatives ? listOf("derivativeError") : undefined,
    reason: found.find((integral) => integral?.reason)?.reason,
  };
}

/** The sunrise of x, y and z is the one of x, u and v in this basis. */
function boldFromBasis([x, y, z, s, qq]: Arguments): { bold: TsilBasis["bold"]; reason?: string } {
  const { values, reason } = selfEnergy([x, x, y, y, z], s, qq).bold;
  return { bold: { S: values.Sxuv, T: [values.Txuv, values.Tuxv, values.Tvxu] }, reason };
}

/** The shape of `tsilBasis`'s result. */
function shaped([S, ...others]: Value[]) {
  return { S, T: others.slice(0, 3), Tbar: others[3] && others.slice(3) };
}

export function tsilProblem(settings: Settings): Problem {
  const { method, accuracy, derivatives, digits } = settings.options;
  const options = { method, accuracy, derivatives, digits };
  checkOptions(options, []);
  const selection = new Selection(CANDIDATES, settings);
  return {
    variable: "s",
    inputs: massInputs("tsil", settings.given),
    outputs: selection.outputs,

    prepare: (parameters) => ({
      at(s) {
        const numbers = argumentsOf(parameters, s);
        const whole = allAtOnce(numbers, options);
        return selection.pick(whole ? listed(whole) : oneByOne(selection.indices, numbers, options));
      },
    }),

    report(parameters, s, { poles, onProgress }) {
      const numbers = argumentsOf(parameters, s);
      const whole = allAtOnce(numbers, options);
      const list = whole ? listed(whole) : oneByOne(selection.indices, numbers, { ...options, onProgress });
      const withBold = poles ? (whole ?? boldFromBasis(numbers)) : undefined;
      const bold = withBold?.bold;
      const reason = list.reason ?? withBold?.reason;
      const { x, y, z, qq } = parameters;
      return {
        heading: tsilHeading(SQUARES, parameters, s),
        names: selection.names,
        evaluation: { ...selection.pick(list), reason },
        poles: bold && boldTable([bold.S, ...bold.T].map((orders, j) => [CANDIDATES[j].name, orders])),
        json: {
          ...{ x, y, z, s, qq },
          ...shaped(list.values),
          errors: shaped(list.errors),
          derivatives: list.derivatives && shaped(list.derivatives),
          derivativeErrors: list.derivativeErrors && shaped(list.derivativeErrors),
          converged: reason === undefined,
          reason,
          bold,
        },
      };
    },

    scenery(parameters) {
      const masses = SQUARES.map((name) => Math.sqrt(roughValue(parameters[name] as ExactReal)));
      return { ...tsilScenery(SQUARES, parameters), markers: sunriseMarkers(masses, -1) };
    },
  };
}
