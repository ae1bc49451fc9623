import { defineConfig } from "vitest/config";
import { buildWordTables } from "./scripts/word-tables/index.mjs";

const ALL = "{shared,server,client,syntaxes,scripts,survey}/**/*.test.ts";
const ENGINES = "server/**/*.engine.test.ts";
/** The slow ones: authors' plugins, the scripted engines, stories of huge size, and long runs of random edits. */
const SLOW = [
  "server/src/{plugins,toolchain}/**/*.test.ts",
  "server/src/lsp/{plugins,incremental}.test.ts",
  "server/src/workspace/{limits,*.fuzz}.test.ts",
];
const project = (name, include, exclude) => ({
  extends: true,
  test: { name, include, exclude: ["**/node_modules/**", ...exclude] },
});

export default defineConfig({
  test: {
    projects: [
      project("quick", [ALL], [ENGINES, ...SLOW]),
      project("slow", SLOW, [ENGINES]),
      project("engines", [ENGINES], []),
    ],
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
