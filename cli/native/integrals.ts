// The catalogue's integrals that can be had alone, and their calls in each language.
import {
  type Argument,
  BOLD,
  CLOSED_FORMS,
  type ClosedForm,
  type FunctionName,
  SINGLES,
  SQUARES,
  TBAR,
} from "../../self-energy/catalogue.js";
import { argumentsOf } from "../../self-energy/closed-form.js";

type Name = Argument | (typeof SQUARES)[number];

export interface Integral {
  readonly name: string;
  readonly takes: readonly Name[];
  /** The function of the basis that it is or is made from, and which arguments stand for `SQUARES`. */
  readonly single?: { readonly name: FunctionName; readonly squares: readonly number[] };
  /** One for each result, or none if the result is the function itself. */
  readonly forms: readonly ClosedForm[];
}

function twoLoop(name: string, kind: keyof typeof SINGLES, forms: readonly ClosedForm[]): Integral {
  const single = SINGLES[kind];
  const squares = SQUARES.slice(0, Math.max(...single.squares) + 1);
  return { name, single, forms, takes: kind === "M" ? [...squares, "s"] : [...squares, "s", "qq"] };
}

const keysOf = <Key extends string>(record: Readonly<Record<Key, unknown>>) => Object.keys(record) as Key[];

export const INTEGRALS: readonly Integral[] = [
  ...keysOf(SINGLES).map((kind) => twoLoop(kind, kind, [])),
  twoLoop("Tbar", "T", [TBAR]),
  ...keysOf(BOLD).map((kind) => twoLoop(`bold_${kind}`, kind, BOLD[kind])),
  ...Object.entries(CLOSED_FORMS).map(([name, form]) => ({ name, takes: argumentsOf(form), forms: [form] })),
];

export const resultCount = ({ forms }: Integral) => Math.max(forms.length, 1);

const isComplex = (name: Name) => name === "s" || name === "w";

const doublesOf = ({ takes }: Integral) =>
  takes.flatMap((name) => (isComplex(name) ? [`${name}_re`, `${name}_im`] : name));

/** A closed form takes no accuracy. */
const parametersOf = (integral: Integral) => [...doublesOf(integral), ...(integral.single ? ["accuracy"] : [])];

export function cPrototype(integral: Integral): string {
  const count = resultCount(integral);
  const result = count > 1 ? `sunrise_value result[${count}]` : "sunrise_value *result";
  const parameters = [...parametersOf(integral).map((name) => `double ${name}`), result];
  return `sunrise_status sunrise_${integral.name}(${parameters.join(", ")})`;
}

export function cDefinition(integral: Integral): string {
  const entry = `&sunrise_integrals[INTEGRAL_${integral.name}]`;
  const given = `(double[]){${doublesOf(integral).join(", ")}}`;
  const accuracy = integral.single ? "accuracy" : "SUNRISE_DEFAULT_ACCURACY";
  return `${cPrototype(integral)} {\n  return sunrise_single_in_doubles(${entry}, ${given}, ${accuracy}, result);\n}`;
}

export function fortranInterface(integral: Integral): string {
  const [name, parameters] = [`sunrise_${integral.name}`, parametersOf(integral).join(", ")];
  const count = resultCount(integral);
  return [
    `    integer(c_int) function ${name}(${parameters}, result) bind(c, name="${name}")`,
    "      import",
    `      real(c_double), value :: ${parameters}`,
    `      type(sunrise_value), intent(out) :: result${count > 1 ? `(0:${count - 1})` : ""}`,
    "    end function",
  ].join("\n");
}

export function pythonDefinition(integral: Integral): string {
  const { name, takes, single } = integral;
  const parts = takes.map((given) =>
    isComplex(given) ? `*parts_of("${given}", ${given})` : `reals("${given}", ${given})`,
  );
  return [
    `def ${name}(${[...takes, ...(single ? ["accuracy=None"] : [])].join(", ")}):`,
    `    return _map("${name}", ${resultCount(integral)}, [${parts.join(", ")}], ${single ? "accuracy" : "None"})`,
  ].join("\n");
}
