// Puts a kit together from the folders of native/, the translated core, and what was written for its model.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import type { Files } from "../../generator/output.js";
import { packageRoot } from "../spec-file.js";
import { defines, header } from "./c-text.js";
import type { Images } from "./images.js";
import { protocolHeader } from "./protocol-header.js";
import { cStatuses, fortranStatuses, pythonStatuses, statusMacros } from "./statuses.js";

export interface Kit {
  /** Of the library, and the prefix of its symbols. */
  readonly name: string;
  readonly pythonPackage: string;
  /** The folders of native/ that it needs beside those that all kits have. The first goes into its own library. */
  readonly parts: readonly string[];
  readonly images: Images;
  /** What goes in place of @KEY@ in the files of those folders. */
  readonly fields: Readonly<Record<string, string>>;
  readonly files: Files;
}

const COMMON_PARTS = ["kit", "engine"];

const readOwn = (...path: string[]) => readFileSync(join(packageRoot, ...path), "utf8").replaceAll("\r\n", "\n");

function sourcesOf(part: string): string[] {
  const folder = join(packageRoot, "native", part);
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => [part, ...path.split(sep)].join("/"))
    .sort();
}

function fill(template: string, fields: Kit["fields"]): string {
  return template.replace(/@([A-Z_]+)@/g, (_, key: string) => {
    if (!(key in fields)) throw new Error(`a file of native/ has the unknown field ${key}`);
    return fields[key];
  });
}

/** What stands below a folder called kit goes to the top, and a file that ends in .in has fields. */
export function assemble(kit: Kit): Files {
  const { name, pythonPackage } = kit;
  const { version } = JSON.parse(readOwn("package.json")) as { version: string };
  const constants = { "KIT(name)": `${name}_##name`, KIT_VERSION: `"${version}"`, IMAGE_COUNT: kit.images.count };
  const files = new Map([
    ...kit.files,
    ["engine/core.c", readOwn("dist/native/core.c")],
    ["engine/core.h", readOwn("dist/native/core.h")],
    ["engine/protocol.h", protocolHeader()],
    ["engine/constants.h", header("SUNRISE_CONSTANTS_H", defines(constants), statusMacros())],
    ["LICENSE", readOwn("LICENSE")],
  ]);
  const sources = [...COMMON_PARTS, ...kit.parts].flatMap(sourcesOf);
  const isCompiled = (path: string) => new RegExp(`^(engine|${kit.parts[0]})/[^/]+\\.c$`).test(path);
  const fields = {
    ...kit.fields,
    NAME: name,
    UPPER_NAME: name.toUpperCase(),
    PACKAGE: pythonPackage,
    VERSION: version,
    SOURCES: [...files.keys(), ...sources].filter(isCompiled).sort().join(" "),
    C_STATUSES: cStatuses(),
    PYTHON_STATUSES: pythonStatuses(),
    FORTRAN_STATUSES: fortranStatuses(),
  };
  for (const source of sources) {
    const text = readOwn("native", source);
    const path = source
      .replace(/^(.*\/)?kit\/|\.in$/g, "")
      .replace("NAME", name)
      .replace("PACKAGE", pythonPackage);
    files.set(path, source.endsWith(".in") ? fill(text, fields) : text);
  }
  return files;
}
