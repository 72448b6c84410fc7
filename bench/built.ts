// Benchmarks run the built package, as its users do. They are bundled too, since a TypeScript loader would slow it.
import { fileURLToPath } from "node:url";

export const CLI = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
export const api: typeof import("../sunrise/index.js") = await import(
  new URL("../dist/sunrise/index.js", import.meta.url).href
);
