// Follows docs/walkthrough.md in a new project, and compares what is printed with what the page says.
import { execSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readPlot } from "../cli/support.js";
import { typeErrors } from "../generator/support.js";
import { CLI, ROOT, scratchDirectory } from "../support/cli.js";

/** A project in which this package and tsx are installed, by links. */
function newProject() {
  const project = scratchDirectory();
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  mkdirSync(join(project, "node_modules/.bin"), { recursive: true });
  symlinkSync(ROOT, join(project, "node_modules/sunrise-integrals"));
  symlinkSync(CLI, join(project, "node_modules/.bin/sunrise"));
  symlinkSync(join(ROOT, "node_modules/.bin/tsx"), join(project, "node_modules/.bin/tsx"));
  return project;
}

/** Error estimates may move as the solver is tuned, and the columns with them. */
const withoutErrors = (text) => text.replace(/± \S+/g, "±").replace(/ +/g, " ");

test("the walk-through works as written", () => {
  const page = readFileSync(join(ROOT, "docs/walkthrough.md"), "utf8");
  const cwd = newProject();
  const env = { ...process.env, FORCE_COLOR: undefined, npm_config_offline: "true" };
  let printed = "";
  let compared = 0;
  for (const [, language, role, file, text] of page.matchAll(/^```(\w+) ?(\w*)=?(.*)\n([^`]*)^```$/gm)) {
    if (language === "sh") printed = execSync(text, { cwd, env, encoding: "utf8" });
    if (role === "file") writeFileSync(join(cwd, file), text);
    if (language === "ts") expect(typeErrors(join(cwd, file))).toEqual([]);
    if (role !== "output") continue;
    expect(withoutErrors(printed)).toContain(withoutErrors(text));
    compared++;
  }
  expect(compared).toBe(page.split("```text output").length - 1);
  expect(compared).toBeGreaterThan(0);

  const [drawn, shown] = [join(cwd, "bubble.svg"), join(ROOT, "docs/figures/bubble.svg")].map((file) =>
    ["B[0]", "B[1]", "B[2]"].flatMap(readPlot(readFileSync(file, "utf8")).curves).flat(2),
  );
  expect(drawn).toHaveLength(3 * 2 * 301 * 2);
  expect(shown).toEqual(drawn.map((pixel) => expect.closeTo(pixel, 2)));

  const misuse = join(cwd, "src/misuse.ts");
  writeFileSync(
    misuse,
    'import { solve } from "./solver/index.js";\nsolve({ n: 1 }, 0);\nsolve({ m: 1 }, 0, { start: "x" });',
  );
  expect(typeErrors(misuse)).toEqual([expect.stringContaining("'n' does not exist"), expect.stringContaining('"x"')]);
});
