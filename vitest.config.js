import { defineConfig } from "vitest/config";
import { buildWordTables } from "./scripts/word-tables/index.mjs";

export default defineConfig({
  test: {
    include: ["{shared,server,client,syntaxes,scripts,survey}/**/*.test.ts"],
    // Loading the engine, and warming it up, costs more than most files of tests do.
    isolate: false,
    maxWorkers: "100%",
    experimental: { fsModuleCache: true },
    env: {
      STORYLINT_WORD_TABLES: await buildWordTables(),
      STORYLINT_CACHE: `${import.meta.dirname}/node_modules/.cache/storylint`,
    },
    // A guard against hangs only: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
