import { join } from "node:path";
import { expect, test } from "vitest";
import { audit } from "../../audit/audit.js";
import { findCode } from "../../cli/audit/find-code.js";
import { derive } from "../../generator/derive/derive.js";
import { readSpec } from "../../generator/spec/read.js";
import { EXAMPLES, exampleNames } from "../generator/support.js";
import { faultsOf } from "./support.js";

test.each(exampleNames)("the example %s passes the audit, with its committed code", async (name) => {
  const spec = readSpec(join(EXAMPLES, name, `${name}.yaml`));
  const code = findCode(spec);
  expect(code).toBe(join(EXAMPLES, name, "generated"));
  const result = await audit(derive(spec), code);
  expect(faultsOf(result)).toEqual([]);
  expect(new Set(result.findings.filter(({ status }) => status === "pass").map(({ check }) => check)).size).toBe(4);
});
