import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { REPORT_FILES } from "../../audit/report/report.js";
import { writeReport } from "../../cli/audit/write-report.js";
import { writeOutput } from "../../generator/output.js";
import { contentsOf, edited, generateText } from "../generator/support.js";
import { runCli, scratchDirectory } from "../support/cli.js";
import { DILOGARITHM, editFile } from "./support.js";

/** A user's project with a spec, and its solver in each of the given folders. */
async function project(...solvers) {
  const cwd = scratchDirectory();
  mkdirSync(join(cwd, "specs"));
  writeFileSync(join(cwd, "specs/my.yaml"), DILOGARITHM);
  const { files } = await generateText(DILOGARITHM, "my.yaml");
  for (const folder of solvers) writeOutput(join(cwd, folder), files);
  return { cwd, audit: (...flags) => runCli(["audit", "specs/my.yaml", ...flags], { cwd }) };
}

const verdicts = (stdout) => stdout.match(/^(PASS|FAIL|SKIP)/gm);

test("the spec that init writes passes before it has any code", () => {
  const cwd = scratchDirectory();
  runCli(["init"], { cwd });
  const { status, stdout } = runCli(["audit", "my.yaml"], { cwd });
  expect([status, ...verdicts(stdout)]).toEqual([0, "PASS", "PASS", "PASS", "SKIP"]);
  expect(readdirSync(join(cwd, "audit-report")).sort()).toEqual(REPORT_FILES.toSorted());
});

test("an edited solver is found, fails the command, and still gets a report", async () => {
  const { cwd, audit } = await project("src/solver");
  editFile(cwd, "src/solver/general/threshold.ts", "slope[2] = ", "slope[2] = 1 + ");
  const { status, stdout, stderr } = audit("--out", "deep/report");
  expect([status, ...verdicts(stdout)]).toEqual([1, "PASS", "PASS", "FAIL", "FAIL"]);
  expect(stdout).toContain(`and the code in ${join("src", "solver")}`);
  expect(stdout).toMatch(/general\/threshold: .*the equation of [LD]/);
  expect(stderr).toMatch(/^error: the audit found \d+ faults; "sunrise generate" brings the code up to date/);
  expect(JSON.parse(readFileSync(join(cwd, "deep/report/systems.json"), "utf8")).passed).toBe(false);
});

test("of two solvers, --code must choose one", async () => {
  const { audit } = await project("one", "two");
  expect(audit().stderr).toContain('one and two each hold a solver named "dilogarithm"; choose one with --code');
  expect(audit("--code", "specs").stderr).toContain("--code: specs holds no generated code");
  expect(verdicts(audit("--code", "two").stdout)).toEqual(["PASS", "PASS", "PASS", "PASS"]);
});

test("a spec that the generator refuses fails, with its chart and equation", async () => {
  const { cwd, audit } = await project();
  writeFileSync(join(cwd, "specs/my.yaml"), edited(DILOGARITHM, "L: c*log(t) + G", "L: c*log(t) + 1/t + G"));
  const { status, stderr } = audit();
  expect([status, existsSync(join(cwd, "audit-report"))]).toEqual([1, false]);
  expect(stderr).toMatch(/my.yaml:\d+: charts.infinity: the ansatz fails .* the equation of L/);
});

test("a user's own file is never replaced", async () => {
  const { cwd, audit } = await project();
  writeFileSync(join(cwd, "index.html"), "my home page");
  const before = contentsOf(cwd);
  expect(audit("--out", ".").stderr).toContain("index.html is not from an audit");
  expect(audit("--out", "index.html").stderr).toContain("--out: index.html is not a folder");
  expect(contentsOf(cwd)).toEqual(before);
});

test("a report is replaced whole or not at all", async () => {
  const directory = scratchDirectory();
  const report = (text) =>
    Object.fromEntries(REPORT_FILES.map((name) => [name, `Written by \`sunrise audit\`: ${text}`]));
  await writeReport(directory, report("old"));
  await expect(writeReport(directory, { ...report("new"), "systems.wl": 404 })).rejects.toThrow(
    "cannot write the report",
  );
  expect(contentsOf(directory)).toEqual(report("old"));
  await writeReport(directory, report("new"));
  expect(contentsOf(directory)).toEqual(report("new"));
});
