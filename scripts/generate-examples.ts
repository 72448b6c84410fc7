// Regenerates the solver of each example. Run it with `npx tsx scripts/generate-examples.ts`.
import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { writeSolver } from "../cli/generate/run.js";
import { packageRoot } from "../cli/spec-file.js";

const examples = join(packageRoot, "examples");
for (const entry of readdirSync(examples, { withFileTypes: true })) {
  if (!entry.isDirectory()) continue;
  const folder = relative(".", join(examples, entry.name));
  await writeSolver(join(folder, `${entry.name}.yaml`), join(folder, "generated"));
}
