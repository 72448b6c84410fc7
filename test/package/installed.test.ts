// The package as a user gets it: installed by npm into a project outside the checkout.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT, runCli } from "../support/cli.js";
import { shell } from "../support/shell.js";

/** F1 at masses 1, 9, 200 and p² = −66150, from test/data/paper-masters.csv. */
const F1 = 5.031809933377197;

const TSC = `node "${join(ROOT, "node_modules/typescript/bin/tsc")}"`;
const RESOLUTIONS = { nodenext: "nodenext", bundler: "esnext" };

const workspace = mkdtempSync(join(tmpdir(), "sunrise-"));
const checkout = join(workspace, "checkout");

// Packing builds dist/ anew, so it works on a copy: other tests are running the checkout's dist/.
beforeAll(() => {
  const untracked = ["node_modules", "dist", ".git", join("runtime", "core", "binary.ts")];
  cpSync(ROOT, checkout, { recursive: true, filter: (path) => !untracked.includes(relative(ROOT, path)) });
  const git = "git -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false";
  shell(`git init -q; git add -A; ${git} commit -q --no-verify -m snapshot`, checkout);
});
afterAll(() => rmSync(workspace, { recursive: true, force: true }));

const SOURCES = {
  tarball() {
    symlinkSync(join(ROOT, "node_modules"), join(checkout, "node_modules"));
    shell("npm pack --pack-destination ..", checkout);
    return join(
      workspace,
      readdirSync(workspace).find((name) => name.endsWith(".tgz")),
    );
  },
  git: () => `git+${pathToFileURL(checkout)}`,
};

describe.each(Object.keys(SOURCES))("installed from a %s source", (source) => {
  const project = join(workspace, source);
  const run = (script) => shell(script, project);
  const sunrise = (args) => run(`node_modules/.bin/sunrise ${args}`);

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "type": "module", "private": true }');
    run(`npm install --prefer-offline --no-audit --no-fund "${SOURCES[source]()}"`);
    cpSync(new URL("consumer", import.meta.url), project, { recursive: true });
    cpSync(join(ROOT, "test/fixtures/released"), join(project, "released"), { recursive: true });
    sunrise("init my.yaml");
    sunrise("generate my.yaml --out solver");
  }, 900_000);

  test("the command evaluates", () => {
    const { values } = JSON.parse(sunrise("eval --masses 1,9,200 --p2 -66150 --json"));
    expect(values[1].re).toBeCloseTo(F1, 13);
  });

  test("the command finds the libraries that it loads on demand", () => {
    expect(sunrise("plot --masses 2,1,4 --from -99 --to 0 --points 9")).toMatch(/^<svg/);
    expect(run(`printf 'm1,m2,m3,p2,note\\n1,2,3,4,"a, b"\\n' | node_modules/.bin/sunrise batch`)).toContain('"a, b"');
  });

  test("the command audits the solver that it generated", () => {
    expect(sunrise("audit my.yaml").match(/^(PASS|FAIL|SKIP)/gm)).toEqual(["PASS", "PASS", "PASS", "PASS"]);
    expect(readFileSync(join(project, "audit-report/index.html"), "utf8")).toContain("<math");
  });

  test("the command writes the native kit that the checkout writes", () => {
    sunrise("native --out kit");
    expect(runCli(["native", "--out", join(project, "kit")]).stdout).toContain("is up to date");
  });

  test("a program compiled by tsc calls the sunrise, the solver generated in its own project, and a released one", () => {
    run(`${TSC} --strict --target es2022 --module nodenext --outDir out program.ts`);
    const printed = JSON.parse(run("node out/program.js"));
    expect(printed.F1).toBeCloseTo(F1, 13);
    expect(printed.bubble).toBeCloseTo(2, 13);
    expect(printed.dilogarithm).toBeCloseTo(-(Math.PI ** 2) / 12, 13);
  });

  test.each(Object.entries(RESOLUTIONS))("the types hold in a strict %s project", (moduleResolution, module) => {
    const compilerOptions = {
      module,
      moduleResolution,
      target: "es2022",
      types: [],
      noEmit: true,
      strict: true,
      skipLibCheck: false,
      exactOptionalPropertyTypes: true,
      verbatimModuleSyntax: true,
    };
    writeFileSync(
      join(project, "tsconfig.json"),
      JSON.stringify({ compilerOptions, files: ["program.ts", "misuse.ts"] }),
    );
    expect(run(TSC)).toBe("");
  });

  test("importing the solver loads complex.js, and no other library or Node module", () => {
    const { metafile } = buildSync({
      stdin: {
        contents: 'export * from "sunrise-integrals"; export * from "sunrise-integrals/runtime"',
        resolveDir: project,
      },
      absWorkingDir: project,
      bundle: true,
      platform: "node",
      format: "esm",
      write: false,
      metafile: true,
    });
    // Node loads every import, even one that a bundler would drop as unused.
    const imports = Object.values(metafile.inputs).flatMap((input) => input.imports.map(({ path }) => path));
    const packages = imports.map((path) => /^node_modules\/([^/]+)/.exec(path)?.[1] ?? path);
    expect(new Set(packages)).toEqual(new Set(["sunrise-integrals", "complex.js"]));
  });

  test("it has its licence, its citation file, and what the default audit reads", () => {
    for (const file of ["LICENSE", "CITATION.cff", "spec/sunrise.yaml", "generated/manifest.json"]) {
      const installed = join(project, "node_modules/sunrise-integrals", file);
      expect(readFileSync(installed, "utf8")).toBe(readFileSync(join(ROOT, file), "utf8"));
    }
  });
});
