// Runs the examples of the manual, page by page, as a reader would in a project that has the package.
import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratchDirectory } from "../support/cli.js";
import { codeBlocks, readPage } from "../support/markdown.js";
import { shell, withSunriseOnPath } from "../support/shell.js";

const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/g;

/** The figures and the Slurm recipe have tests of their own. */
const NOT_RUN = /docs\/figures|sbatch/i;

function readersProject() {
  const [directory, env] = [scratchDirectory(), withSunriseOnPath()];
  mkdirSync(join(directory, "node_modules"));
  symlinkSync(ROOT, join(directory, "node_modules/sunrise-integrals"));
  const run = (script) => shell(script, directory, env);
  const runFile = (program, name, code) => {
    writeFileSync(join(directory, name), code);
    return run(`${program} ${name}`);
  };
  return { run, runFile };
}

/** The same words and the same 13 digits. The later digits and the error estimates may move as the solver is tuned. */
function expectSameReport(printed, shown) {
  const [actual, expected] = [printed, shown].map((text) => text.replace(/± \S+/g, "±"));
  const words = (text) => text.replace(NUMBER, "#").split(/\s+/);
  expect(words(actual)).toEqual(words(expected));
  const numbers = actual.match(NUMBER).map(Number);
  for (const [k, number] of expected.match(NUMBER).map(Number).entries()) {
    expect(Math.abs(numbers[k] - number)).toBeLessThanOrEqual(1e-13 * Math.max(Math.abs(number), 0.1));
  }
}

test.each(["README.md", "docs/api.md", "docs/self-energy.md", "docs/cli.md", "docs/batch.md", "docs/conventions.md"])(
  "the examples of %s work",
  (page) => {
    const { run, runFile } = readersProject();
    let printed: string | undefined;
    for (const { info, code } of codeBlocks(page)) {
      if (info === "sh" && !NOT_RUN.test(code)) printed = run(code);
      if (info === "text output") expectSameReport(printed, code);
      if (info === "js") {
        printed = runFile("node", "example.mjs", code);
        const promised = [...code.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)].map(([, line]) => line);
        expect(printed.trimEnd().split("\n")).toEqual(promised);
      }
    }
    expect(printed, "no example was run").toBeDefined();
  },
);

test.skipIf(spawnSync("python3", ["--version"]).status !== 0)("the Python recipe works", () => {
  const { code } = codeBlocks("docs/batch.md").find(({ info }) => info === "python");
  expect(readersProject().runFile("python3", "recipe.py", code)).toMatch(
    /^-66150 \(-11183\.77721127\d*\+142\.42335730/,
  );
});

test("the README's set-up prints the tables, and CI runs the rest of it", () => {
  const { code } = codeBlocks("README.md").find(({ info }) => info === "sh setup");
  const [first, second] = code
    .trim()
    .split("\n")
    .map((line) => line.split(" && "));
  expect(readPage(".ci/run")).toContain(second.join("\n"));
  expect(readPage(".ci/run")).toContain(`${first[1]} -- --check`);
  expect(shell(first[2], ROOT)).toContain("140 of 140 values agree");
});
