// How a point in TSIL's convention is shown, for three squared masses or five.
import { type Exact, type ExactReal, roughValue } from "../../runtime/exact.js";
import { complexText } from "../output/text.js";
import type { Point, Report, Scenery, Value } from "./problem.js";

export function tsilHeading(names: readonly string[], parameters: Point, s: Exact): string {
  const squares = names.map((name) => `${name} = ${parameters[name]}`).join(", ");
  return `squared masses ${squares}; s = ${complexText(s)}; Q² = ${parameters.qq}`;
}

/** Entry k of a function's orders is the coefficient of 1/ε^k. */
export function boldTable(functions: [name: string, orders: Value[]][]): Report["poles"] {
  return {
    titles: ["1/ε²", "1/ε", "1"],
    rows: functions.map(([name, orders]) => [`bold ${name}`, orders.toReversed()]),
  };
}

export function tsilScenery(names: readonly string[], parameters: Point): Omit<Scenery, "markers"> {
  const squares = names.map((name) => parameters[name] as ExactReal);
  const sum = squares.reduce((total: number, square) => total + roughValue(square), 0);
  return {
    title: `${names.join(", ")} = ${squares.join(", ")};  Q² = ${parameters.qq}`,
    variable: "s",
    units: {
      narrow: { name: "Q²", size: roughValue(parameters.qq as ExactReal) },
      wide: { name: `(|s| + ${names.join("+")})`, size: sum },
    },
  };
}
