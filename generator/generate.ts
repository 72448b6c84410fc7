// The pipeline: read → derive → check → optimise → emit.
import { checkStarts } from "./check-starts.js";
import { derive } from "./derive/derive.js";
import type { Derivation } from "./derive/types.js";
import { located } from "./errors.js";
import { buildProgram } from "./kernels/program.js";
import { buildManifest, MANIFEST_FILE, type Manifest } from "./manifest.js";
import type { Files } from "./output.js";
import type { Spec } from "./spec/types.js";

export interface Generated {
  readonly files: Files;
  readonly manifest: Manifest;
}

export async function emit(derivation: Derivation): Promise<Generated> {
  const program = located(derivation.spec.cases[0].location, () => buildProgram(derivation));
  // The compiler is slow to load, and a bad spec should not wait for it.
  const { emitTypeScript } = await import("./emit/typescript/index.js");
  const files = emitTypeScript(program);
  const manifest = buildManifest(derivation, program, [...files.keys()]);
  files.set(MANIFEST_FILE, `${JSON.stringify(manifest, null, 2)}\n`);
  return { files, manifest };
}

/** The solver of a spec, as text. Throws a SpecError if the spec is bad. */
export async function generate(spec: Spec): Promise<Generated> {
  const derivation = derive(spec);
  checkStarts(derivation);
  return emit(derivation);
}
