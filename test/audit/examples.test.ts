import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { audit } from "../../audit/audit.js";
import { findCode } from "../../cli/audit/find-code.js";
import { derive } from "../../generator/derive/derive.js";
import { readSpec } from "../../generator/spec/read.js";
import { ROOT } from "../support/cli.js";
import { faultsOf } from "./support.js";

const EXAMPLES = join(ROOT, "examples");
const names = readdirSync(EXAMPLES, { withFileTypes: true }).flatMap((entry) =>
  entry.isDirectory() ? entry.name : [],
);

test.each(names)("the example %s passes the audit, with its committed code", async (name) => {
  const spec = readSpec(join(EXAMPLES, name, `${name}.yaml`));
  expect(findCode(spec)).toBe(join(EXAMPLES, name, "generated"));
  const result = await audit(derive(spec), findCode(spec));
  expect(faultsOf(result)).toEqual([]);
  expect(new Set(result.findings.filter(({ status }) => status === "pass").map(({ check }) => check)).size).toBe(4);
});
