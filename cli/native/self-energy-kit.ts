// The kit of the self-energy basis: its model, and the catalogue as C.
import { model } from "../../generated/self-energy/index.js";
import { record } from "../../runtime/arithmetic/recorder.js";
import { DEFAULT_BITS } from "../../runtime/evaluate.js";
import { plainRecipe } from "../../runtime/question.js";
import { DEFAULT_GOAL } from "../../self-energy/basis.js";
import {
  BOLD,
  type ClosedForm,
  DIMENSIONS,
  FUNCTIONS,
  type FunctionName,
  kindOf,
  SQUARES,
  TBAR,
} from "../../self-energy/catalogue.js";
import { argumentsOf, computationOf } from "../../self-energy/closed-form.js";
import { FLOOR, REFINEMENT } from "../../self-energy/derived.js";
import { LARGEST_RATIO } from "../../self-energy/units.js";
import type { Kit } from "./assemble.js";
import { type Constant, cEnum, cGoal, cString, defines, header, source } from "./c-text.js";
import { Images, sideOf } from "./images.js";
import {
  cDefinition,
  cPrototype,
  fortranInterface,
  INTEGRALS,
  type Integral,
  pythonDefinition,
  resultCount,
} from "./integrals.js";
import { placeFields } from "./places.js";

const NAME = "sunrise";

const lettersOf = (names: readonly string[]) => cString(names.map((name) => name[0]).join(""));
const cList = (declaration: string, rows: readonly string[]) => `${declaration} = {\n  ${rows.join(",\n  ")},\n};`;

function formRow(form: ClosedForm, images: Images): string {
  const names = argumentsOf(form);
  const program = record(names.length + Number(names.includes("F")), computationOf(form));
  return `{${images.program(program)}, ${lettersOf(names)}}`;
}

function catalogueSource(images: Images): string {
  const forms = INTEGRALS.flatMap((integral) => integral.forms);
  const pointerTo = ([first]: readonly ClosedForm[]) => (first ? `&FORMS[${forms.indexOf(first)}]` : "NULL");
  const functionRow = (name: FunctionName) => {
    const kind = kindOf(name);
    const bold = kind in BOLD ? BOLD[kind as keyof typeof BOLD] : [];
    return `{"${name}", ${DIMENSIONS[kind]}, ${pointerTo(kind === "T" ? [TBAR] : [])}, ${pointerTo(bold)}}`;
  };
  const integralRow = (integral: Integral) => {
    const { name, takes, single, forms: own } = integral;
    const placing = single
      ? [FUNCTIONS.indexOf(single.name), lettersOf(single.squares.map((k) => takes[k]))]
      : [-1, "NULL"];
    const cells = [cString(name), lettersOf(takes), own[0]?.allowsNegative ?? false, ...placing, pointerTo(own)];
    return `{${[...cells, resultCount(integral)].join(", ")}}`;
  };
  const recipe = plainRecipe(model).forDoubles(1 + model.parameters.length);
  const tables = [
    `const engine_model sunrise_basis_model = ${images.model(model, FUNCTIONS.length)};`,
    `const engine_image *const sunrise_basis_recipe = ${images.program(recipe)};`,
    cList(
      "static const closed_form FORMS[]",
      forms.map((form) => formRow(form, images)),
    ),
    cList("const basis_function sunrise_basis_functions[]", FUNCTIONS.map(functionRow)),
    cList("const single_integral sunrise_integrals[]", INTEGRALS.map(integralRow)),
  ];
  return source('#include "self-energy/single.h"', images.definitions, ...tables, ...INTEGRALS.map(cDefinition));
}

const entriesHeader = () =>
  header(
    "SUNRISE_ENTRIES_H",
    defines({
      SQUARES: lettersOf(SQUARES),
      SIDE: sideOf(model),
      DEFAULT_GOAL: cGoal(DEFAULT_GOAL),
      LARGEST_RATIO,
      CLOSED_FORM_BITS: DEFAULT_BITS,
      DERIVED_FLOOR: FLOOR,
      REFINEMENT: REFINEMENT.series,
    }),
    cEnum([...INTEGRALS, { name: "COUNT" }].map(({ name }, k): Constant => [`INTEGRAL_${name}`, k])),
  );

export function selfEnergyKit(): Kit {
  const images = new Images();
  return {
    name: NAME,
    pythonPackage: "sunrise_integrals",
    parts: ["self-energy", "tsil"],
    images,
    fields: {
      ...placeFields(NAME, { FUNCTION: FUNCTIONS }),
      C_INTEGRALS: INTEGRALS.map((integral) => `${cPrototype(integral)};`).join("\n"),
      FORTRAN_INTEGRALS: INTEGRALS.map(fortranInterface).join("\n\n"),
      PYTHON_INTEGRALS: INTEGRALS.map(pythonDefinition).join("\n\n\n"),
    },
    files: new Map([
      ["self-energy/catalogue.c", catalogueSource(images)],
      ["self-energy/entries.h", entriesHeader()],
    ]),
  };
}
