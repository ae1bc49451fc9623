// node scripts/run.mjs FOLDER [ARGS]: runs FOLDER/main.ts. Node 20 cannot run TypeScript, so it is bundled first.
import { build } from "esbuild";
import { node, ROOT } from "./tools.mjs";

const [folder, ...args] = process.argv.slice(2);
const outfile = `${folder}/dist/main.mjs`;
await build({
  absWorkingDir: ROOT,
  entryPoints: [`${folder}/main.ts`],
  outfile,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
});
process.exitCode = node(outfile, args);
