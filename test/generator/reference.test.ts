// docs/spec-format.md must keep up with the reader.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { LIMITS } from "../../generator/limits.js";
import { FUNCTION_NAMES } from "../../generator/spec/expression.js";
import { documentSchema } from "../../generator/spec/schema.js";
import { ROOT } from "../support/cli.js";

const page = readFileSync(join(ROOT, "docs/spec-format.md"), "utf8");
const section = (heading) => page.split("\n## ").find((text) => text.startsWith(`${heading}\n`));
const rowsOf = (heading) => [...section(heading).matchAll(/^\| ([^-].*?) \| (.*) \|$/gm)].slice(1);

test.each([
  ["Keys", documentSchema],
  ["Charts", documentSchema.shape.start.unwrap()],
  ["Cases", documentSchema.shape.cases.unwrap().valueType],
])("the table of %s lists exactly the keys that are read", (heading, { shape }) => {
  expect(
    rowsOf(heading)
      .flatMap(([, keys]) => keys.match(/\w+/g))
      .sort(),
  ).toEqual(Object.keys(shape).sort());
});

test("every built-in function is listed", () => {
  for (const name of FUNCTION_NAMES) expect(section("Formulas")).toContain(`\`${name}\``);
});

test("the stated limits are the real ones", () => {
  expect(rowsOf("Limits").map(([, , limit]) => Number(limit.replaceAll(" ", "")))).toEqual(Object.values(LIMITS));
});
