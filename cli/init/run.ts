import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileError } from "../output/file-error.js";
import { STARTER_SPEC } from "./starter-spec.js";

export function writeStarterSpec(file: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, STARTER_SPEC, { flag: "wx" });
  } catch (error) {
    throw fileError(`write ${file}`, error);
  }
  const argument = /\s/.test(file) ? `"${file}"` : file;
  console.log(`Wrote ${file}. Put your equations in it, then run one of:`);
  console.log(`  sunrise solve ${argument} --set m=1 --at 2.5\n  sunrise generate ${argument} --out src/solver`);
}
