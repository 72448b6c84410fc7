import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The package's own specs, the sunrise's first, and where the code of each goes below the folder of the generated code. */
export const OWN_SPECS = [
  { name: "sunrise.yaml", folder: "" },
  { name: "self-energy.yaml", folder: "self-energy" },
];

/** The folder of this package, whether it runs from its source, from dist/ or from node_modules. */
export const packageRoot = dirname(createRequire(import.meta.url).resolve("sunrise-integrals/package.json"));

/** Those in the working directory, or else the ones that came with the package. */
export function ownSpecs(): { file: string; folder: string }[] {
  const home = existsSync(join("spec", OWN_SPECS[0].name)) ? "spec" : join(packageRoot, "spec");
  return OWN_SPECS.map(({ name, folder }) => ({ file: join(home, name), folder })).filter(({ file }) =>
    existsSync(file),
  );
}

export const defaultSpec = () => ownSpecs()[0].file;
