import { defineConfig } from "vitest/config";

// Time limits guard against hangs only: every step waits for what it needs, however busy the machine is.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    globalSetup: "harness/setup.mjs",
    fileParallelism: false,
    // The workbench moves the focus and opens tooltips at times of its own. The report marks a test that was retried.
    retry: 2,
    testTimeout: 600_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 90_000, interval: 200 } },
  },
});
