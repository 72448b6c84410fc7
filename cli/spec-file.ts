import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const SUNRISE_SPEC = join("spec", "sunrise.yaml");

/** The folder of this package, whether it runs from its source, from dist/ or from node_modules. */
export const packageRoot = dirname(createRequire(import.meta.url).resolve("sunrise-integrals/package.json"));

/** The sunrise's spec in the working directory, or else the one that came with the package. */
export function defaultSpec(): string {
  return existsSync(SUNRISE_SPEC) ? SUNRISE_SPEC : join(packageRoot, SUNRISE_SPEC);
}
