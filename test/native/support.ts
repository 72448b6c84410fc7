import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, test } from "vitest";
import { CLI, ROOT } from "../support/cli.js";
import { shell } from "../support/shell.js";

export const PROGRAMS = join(ROOT, "test/native/programs");
export const WARNINGS = "-Wall -Wextra -Werror";

const succeeds = (command) => spawnSync("sh", ["-c", command], { input: "int main(void) { return 0; }" }).status === 0;

/** Debian's packages serve only the system's own Python, which need not be first on the PATH. */
export const PYTHON = [process.env.PYTHON, "python3", "/usr/bin/python3"].find(
  (python) => python && succeeds(`${python} -c "import numpy, setuptools, wheel, pip"`),
);

const canLink = (flags) => `file=$(mktemp) && trap 'rm -f $file' EXIT && cc ${flags} -x c - -o $file && $file`;

const PROBES = {
  "cc and make": "cc --version && make --version",
  "c++": "c++ --version",
  clang: "clang --version",
  gfortran: "gfortran --version",
  "pkg-config": "pkg-config --version",
  sanitizers: canLink("-fsanitize=address,undefined"),
  "the thread sanitizer": canLink("-fsanitize=thread"),
  "Python with NumPy": PYTHON ? "true" : "false",
};

/** A test that needs a C compiler, and perhaps more. Without them it is skipped with a notice, except under CI=true. */
export function nativeTest(name, needs, body) {
  test(name, ({ skip }) => {
    const missing = ["cc and make", ...needs].find((tool) => !succeeds(PROBES[tool]));
    if (missing && process.env.CI === "true") throw new Error(`this test needs ${missing}`);
    if (missing) {
      process.stderr.write(`Skipped "${name}": it needs ${missing}.\n`);
      skip(`it needs ${missing}`);
    }
    return body();
  });
}

/**
 * A kit that the first test to need it builds, and that is removed after the last.
 * `engineFrom` is a kit with the same flags, whose compiled engine saves most of the time.
 */
export function lazyKit({ spec = "", make = "", engineFrom = undefined } = {}) {
  const workspace = mkdtempSync(join(tmpdir(), "sunrise-"));
  afterAll(() => rmSync(workspace, { recursive: true, force: true }));
  const directory = join(workspace, "kit");
  let isBuilt = false;
  return () => {
    if (isBuilt) return directory;
    shell(`node "${CLI}" native ${spec} --out "${directory}"`, ROOT);
    if (engineFrom) {
      mkdirSync(join(directory, "build/engine"), { recursive: true });
      cpSync(join(engineFrom(), "build/engine/core.o"), join(directory, "build/engine/core.o"));
    }
    shell(`make -j2 ${make}`, directory);
    isBuilt = true;
    return directory;
  };
}

/** Builds a program of programs/ against a kit, and gives what it prints. */
export function runProgram(kit, file, { compiler = "cc", flags = "", libraries = "-ltsil", input = "" } = {}) {
  shell(`${compiler} ${WARNINGS} ${flags} -I. "${join(PROGRAMS, file)}" -L. ${libraries} -lm -o program`, kit);
  const run = spawnSync("./program", { cwd: kit, input, encoding: "utf8", maxBuffer: 1 << 28 });
  if (run.status !== 0) throw new Error(`${file} ended with ${run.status ?? run.signal}:\n${run.stdout}${run.stderr}`);
  return run;
}

const SPECIAL = { inf: Infinity, "-inf": -Infinity };

export const numbersOf = (line) =>
  line
    .trim()
    .split(/\s+/)
    .map((word) => SPECIAL[word] ?? Number(word));

export const linesOf = (text) => text.trim().split("\n");
