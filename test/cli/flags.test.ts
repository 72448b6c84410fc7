import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { runCli, scratchDirectory } from "../support/cli.js";

const helpOf = (...command) => runCli([...command, "--help"]).stdout;
const commands = [...helpOf().matchAll(/^ {2}([a-z]+) \[options\]/gm)].map(([, name]) => name);
const POINT = "m1,m2,m3,p2\n1,2,3,4\n";

test.each(commands)("no option of %s takes a flag as its value", (command) => {
  const cwd = scratchDirectory();
  const options = [...helpOf(command).matchAll(/^ {2}(?:-\w, )?(--[\w-]+) </gm)].map(([, name]) => name);
  expect(options).not.toEqual([]);
  for (const option of options) {
    const { status, stderr } = runCli([command, option, "--help"], { cwd });
    expect([status, stderr], option).toEqual([1, expect.stringContaining("needs a value, but the flag --help")]);
  }
  expect(readdirSync(cwd)).toEqual([]);
});

test.each(["--reduced", "--mu=3", "--misspelt", "-h", "-j", "-j2", "--"])("-o %s writes no file", (flag) => {
  const cwd = scratchDirectory();
  const { status, stderr } = runCli(["batch", "-o", flag], { cwd, input: POINT });
  expect([status, stderr, readdirSync(cwd)]).toEqual([1, expect.stringContaining(`write --output=${flag}`), []]);
});

test("a value may start with a dash", () => {
  const cwd = scratchDirectory();
  const run = (...args) => runCli(args, { cwd, input: POINT });
  expect(run("batch", "-o", "-").stdout).toContain("F0_re");
  expect(run("eval", "--masses", "1,2,3", "--p2", "-i").stdout).toContain("p² = 0 - 1i");
  expect(run("plot", "--masses", "1,2,3", "--from", "-1e1", "--to", "-.5", "--title", "-p² scan").status).toBe(0);
  expect([run("batch", "--output=--odd").status, readdirSync(cwd)]).toEqual([0, ["--odd"]]);
});
