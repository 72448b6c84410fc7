import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^sunrise-integrals$/, replacement: source("sunrise/index.ts") },
      { find: /^sunrise-integrals\/runtime$/, replacement: source("runtime/index.ts") },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    // The default leaves a core idle, which is half of a small CI machine.
    maxWorkers: "100%",
    // The limits only catch hangs. Speed is measured in bench/.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
