// Builds dist/. The code is bundled because loading many small modules would double the start-up time.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { translateCore } from "./translate-core.js";

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: ["sunrise/index.ts", "runtime/index.ts", "cli/main.ts"],
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  minifyWhitespace: true,
  splitting: true,
  packages: "external",
  format: "esm",
  platform: "node",
  target: "es2022",
});
translateCore("dist/native");
const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [compiler, "--project", "tsconfig.build.json"], { stdio: "inherit" });
