// What `sunrise native` does to a folder. This needs no compiler.
import { createHash } from "node:crypto";
import { appendFileSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { libraryName } from "../../cli/native/library-name.js";
import { placeFields } from "../../cli/native/places.js";
import { runCli, scratchDirectory } from "../support/cli.js";

const native = (directory, ...spec) => runCli(["native", ...spec, "--out", directory]);
const refusal = (words) => ({ status: 1, stderr: expect.stringContaining(words) });

test("a second run changes nothing, so that make has nothing to do", () => {
  const directory = join(scratchDirectory(), "new/kit");
  expect(native(directory).stdout).toMatch(/files updated/);
  const { mtimeMs } = statSync(join(directory, "engine/core.c"));
  expect(native(directory).stdout).toMatch(/is up to date/);
  expect(statSync(join(directory, "engine/core.c")).mtimeMs).toBe(mtimeMs);
});

test("it replaces and removes the files of an older kit, and keeps a user's", () => {
  const directory = scratchDirectory();
  const hash = createHash("sha256").update("old").digest("hex").slice(0, 16);
  const files = { Makefile: hash, "retired.c": hash, "edited.c": hash };
  const texts = { Makefile: "old", "retired.c": "old", "edited.c": "mine", "main.c": "mine" };
  writeFileSync(join(directory, "sunrise-kit.json"), JSON.stringify({ name: "sunrise", files }));
  for (const [name, text] of Object.entries(texts)) writeFileSync(join(directory, name), text);
  expect(native(directory).status).toBe(0);
  expect(readFileSync(join(directory, "Makefile"), "utf8")).toContain("LIBRARIES");
  expect(Object.keys(texts).filter((name) => existsSync(join(directory, name)))).toEqual([
    "Makefile",
    "edited.c",
    "main.c",
  ]);
});

test("it writes nothing beside a file that is in the way, such as one of TSIL's", () => {
  const directory = scratchDirectory();
  writeFileSync(join(directory, "tsil.h"), "theirs");
  expect(native(directory)).toMatchObject(refusal("tsil.h is not from a native kit"));
  expect(readdirSync(directory)).toEqual(["tsil.h"]);
  expect(native(join(directory, "tsil.h"))).toMatchObject(refusal("is not a folder"));
});

test("it keeps an edited file, and another kit", () => {
  const directory = scratchDirectory();
  native(directory);
  appendFileSync(join(directory, "Makefile"), "# mine\n");
  expect(native(directory)).toMatchObject(refusal("Makefile has been edited"));
  expect(native(directory, "examples/bubble/bubble.yaml")).toMatchObject(refusal('holds the kit "sunrise"'));
});

test("a missing spec leaves no folder", () => {
  const directory = join(scratchDirectory(), "kit");
  expect(native(directory, "missing.yaml")).toMatchObject(refusal("cannot read missing.yaml"));
  expect(existsSync(directory)).toBe(false);
});

test.each([
  ["Equal-mass sunrise", "equal_mass_sunrise"],
  ["2L box", "system_2l_box"],
  ["sunrise", "sunrise_system"],
  ["math", "math_system"],
  ["m", "m_system"],
  ["γ", "system_solver"],
])("the spec %j gives the library %s", (spec, library) => {
  expect(libraryName(spec)).toBe(library);
});

test("the orders of an expansion get names that C allows", () => {
  const { C_INDICES } = placeFields("box", { FUNCTION: ["F[-2]", "F[0]"] });
  expect(C_INDICES.match(/BOX_AT_\w+ = \d/g)).toEqual(["BOX_AT_F_m2 = 0", "BOX_AT_F_0 = 1"]);
});

test("Fortran gets no constants for names that differ only in case", () => {
  const { FORTRAN_INDICES } = placeFields("box", { PARAMETER: ["m", "t"], FUNCTION: ["M"] });
  expect(FORTRAN_INDICES.match(/(?<=:: ).*/g)).toEqual([
    "BOX_AT_t = 2",
    "BOX_PARAMETER_COUNT = 2",
    "BOX_FUNCTION_COUNT = 1",
  ]);
});
