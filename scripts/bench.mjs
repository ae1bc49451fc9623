// Node 20 cannot run TypeScript, so the benchmark is bundled first.
import { build } from "esbuild";
import { node, ROOT } from "./tools.mjs";

const outfile = "bench/dist/main.mjs";
await build({
  absWorkingDir: ROOT,
  entryPoints: ["bench/main.ts"],
  outfile,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
});
process.exitCode = node(outfile, process.argv.slice(2));
