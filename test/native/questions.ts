// Questions for programs/answer.c, with the answers of the JavaScript interface.
import * as library from "sunrise-integrals";
import { expect } from "vitest";
import { CLOSED_FORMS } from "../../self-energy/catalogue.js";
import { expectSame, pick } from "../self-energy/support.js";
import { linesOf, numbersOf, runProgram } from "./support.js";

const { SELF_ENERGY_FUNCTIONS: FUNCTIONS, selfEnergy, prepareSelfEnergy, ...CALLS } = library;

const POINTS = [
  [[1, 2, 3, 4, 5], { re: 30, im: 0 }, 7],
  [[1e4, 2e4, 3e4, 4e4, 5e4], { re: 2e5, im: -3e4 }, 1e3],
  [[1, 2, 4, 3, 5], { re: 9, im: 0 }, 1],
  [[0, 2e-9, 3e-9, 1e-9, 0], { re: 3e-9, im: 0 }, 1e-9],
  [[1e-9, 1, 2, 1e-3, 30], { re: 0, im: 0 }, 2],
  [[0, 0, 0, 0, 0], { re: -6, im: 0 }, 1],
];

const flat = (numbers) => numbers.flatMap((number) => (typeof number === "object" ? [number.re, number.im] : number));
const lineOf = (name, numbers, accuracy = 0) => [name, accuracy, flat(numbers).length, ...flat(numbers)].join(" ");

function wholeBasis([squares, s, qq], accuracy = undefined) {
  const result = selfEnergy(squares, s, qq, { derivatives: true, accuracy });
  const slopes = { values: result.derivatives, errors: result.derivativeErrors };
  const answers = [result, slopes].flatMap((part) => FUNCTIONS.map((name) => pick(part, name)));
  return { line: lineOf("basis", [...squares, s, qq], accuracy), answers, converged: result.converged };
}

function scan(squares, qq, points) {
  const { values, errors, converged } = prepareSelfEnergy(squares, qq).scan(points);
  const at = (list, k) => ({ re: list[2 * k], im: list[2 * k + 1] });
  const answers = Array.from({ length: values.length / 2 }, (_, k) => ({ value: at(values, k), error: at(errors, k) }));
  return { line: lineOf("scan", [...squares, qq, ...points]), answers, converged };
}

function single(name, numbers) {
  const answer = CALLS[name](...numbers);
  return { line: lineOf(name, numbers), answers: [answer], converged: answer.converged };
}

function singles([[x, y, z, u, v], s, qq]) {
  const named = { x, y, z, s, qq, w: s };
  return [
    ...["S", "T", "Tbar"].map((name) => single(name, [x, y, z, s, qq])),
    ...["U", "V"].map((name) => single(name, [x, y, z, u, s, qq])),
    single("M", [x, y, z, u, v, s]),
    ...Object.entries(CLOSED_FORMS).map(([name, { call }]) =>
      single(
        name,
        call.slice(1).map((key) => named[key]),
      ),
    ),
  ];
}

function bolds([squares, s, qq]) {
  const { values, errors, converged } = selfEnergy(squares, s, qq).bold;
  return ["Sxuv", "Txuv", "Uxzuv", "Vzxyv"].map((name) => {
    const own = [...name.slice(1)].map((letter) => squares["xyzuv".indexOf(letter)]);
    const answers = values[name].map((value, k) => ({ value, error: errors[name][k] }));
    return { line: lineOf(`bold_${name[0]}`, [...own, s, qq]), answers, converged, takesOtherPath: true };
  });
}

/** The same engine does the same arithmetic, so every bit must agree. */
export function expectSameAsJavaScript(kit, options = {}) {
  const questions = [
    ...POINTS.flatMap((point) => [wholeBasis(point), ...singles(point), ...bolds(point)]),
    wholeBasis(POINTS[0], 1e-15),
    wholeBasis(POINTS[0], 1e-25),
    single("I", [-1, 2, 3, 1]),
    single("Tbar", [1e-200, 2, 3, { re: 30, im: 0 }, 1]),
    scan([10, 20, 30, 40, 0], 70, [300, -50, 0, 150, 151, 1e4]),
  ];
  const input = questions.map(({ line }) => line).join("\n");
  const { stdout, stderr } = runProgram(kit, "answer.c", { ...options, libraries: "-lsunrise", input });
  expect(stderr).toBe("");
  expect(linesOf(stdout)).toHaveLength(questions.length);
  linesOf(stdout).forEach((printed, q) => {
    const { line, answers, converged, takesOtherPath } = questions[q];
    const [status, ...numbers] = numbersOf(printed);
    expect(status === 0, line).toBe(converged);
    answers.forEach((answer, k) => {
      const [re, im, reError, imError] = numbers.slice(4 * k);
      const { value, error } = answer;
      if (takesOtherPath) expectSame({ value: { re, im }, error: { re: reError, im: imError } }, answer, line);
      else expect([re, im, reError, imError], line).toEqual([value.re + 0, value.im + 0, error.re, error.im]);
    });
  });
}
