import { expect, test } from "vitest";
import { runCli, scratchDirectory } from "../support/cli.js";
import { shell, withSunriseOnPath } from "../support/shell.js";

const commands = [
  ...runCli(["--help"])
    .stdout.split("Commands:")[1]
    .matchAll(/^ {2}([a-z]+)/gm),
]
  .map(([, name]) => name)
  .filter((name) => name !== "help");

function examplesOf(command) {
  const [, section = ""] = runCli([command, "--help"]).stdout.split(/^Examples?:$/m);
  return section.split("\n").filter((line) => /^ {2}.*\bsunrise /.test(line));
}

test("the help lists every command", () => {
  expect(commands).toEqual(["eval", "batch", "scan", "plot", "tables", "init", "solve", "generate", "audit", "native"]);
});

test.each(commands)("the examples of %s --help work", (command) => {
  const examples = examplesOf(command);
  expect(examples.join("\n")).toContain(`sunrise ${command}`);

  const [directory, env] = [scratchDirectory(), withSunriseOnPath()];
  shell("printf 'm1,m2,m3,p2\\n1,9,200,-66150\\n' > points.csv", directory);
  // Some work on the spec that init's example writes.
  if (command !== "init") shell(examplesOf("init")[0], directory, env);
  // An example that watches never ends.
  for (const example of examples) shell(example.replace(" --watch", ""), directory, env);
});
