import { join } from "node:path";
import { expect, test } from "vitest";
import { generate } from "../../generator/generate.js";
import { compareOutput } from "../../generator/output.js";
import { readSpec } from "../../generator/spec/read.js";
import { EXAMPLES, exampleNames } from "../generator/support.js";

test.each(exampleNames)("the committed solver of %s is what its spec gives", async (name) => {
  const { files } = await generate(readSpec(join(EXAMPLES, name, `${name}.yaml`)));
  expect(compareOutput(join(EXAMPLES, name, "generated"), files), "run scripts/generate-examples.ts").toEqual([]);
});
