// The directions in which imports may run, as docs/architecture.md gives them.
import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, sep } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../support/cli.js";

const LIBRARIES = Object.keys(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).dependencies);
const TOOLS = ["node", ...LIBRARIES];
const OWN_ENTRIES = { "sunrise-integrals": "sunrise", "sunrise-integrals/runtime": "runtime" };

/** The one file of core/ that is plain TypeScript too. */
const PROTOCOL = join("core", "protocol.js");

const ALLOWED = {
  core: ["rt"],
  runtime: [PROTOCOL, "complex.js"],
  generated: ["runtime"],
  "self-energy": ["generated", "runtime", "complex.js"],
  sunrise: ["self-energy", "generated", "runtime", "complex.js"],
  generator: ["runtime", ...TOOLS],
  audit: ["generator", "runtime", ...TOOLS],
  cli: ["audit", "generator", "sunrise", "self-energy", "generated", PROTOCOL, "runtime", ...TOOLS],
};

/** The top folder or the library that an import leads to; "node" for one of Node's modules. */
function targetOf(file, specifier) {
  if (join(dirname(file), specifier) === PROTOCOL) return PROTOCOL;
  if (specifier.startsWith(".")) return join(dirname(file), specifier).split(sep)[0];
  return isBuiltin(specifier) ? "node" : (OWN_ENTRIES[specifier] ?? /^(@[^/]+\/)?[^/]+/.exec(specifier)[0]);
}

function importsOf(folder) {
  const files = readdirSync(join(ROOT, folder), { recursive: true }).filter((name) => name.endsWith(".ts"));
  return files.flatMap((name) => {
    const file = join(folder, name);
    const { importedFiles } = ts.preProcessFile(readFileSync(join(ROOT, file), "utf8"), true, true);
    return importedFiles.map(({ fileName }) => ({ file, target: targetOf(file, fileName) }));
  });
}

test.each(Object.keys(ALLOWED))("%s/ imports only what it may", (folder) => {
  const imports = importsOf(folder);
  expect(imports).not.toEqual([]);
  expect(imports.filter(({ target }) => target !== folder && !ALLOWED[folder].includes(target))).toEqual([]);
});
