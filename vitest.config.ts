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
  // The limit only catches hangs. Speed is measured in bench/.
  test: { include: ["test/**/*.test.ts"], testTimeout: 300_000, hookTimeout: 300_000 },
});
