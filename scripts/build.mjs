// Bundles the command and the language server into dist/, and the extension into client/dist/.
import { build } from "esbuild";
import { copyFile, cp, readdir, rm, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { buildCommand, REQUIRE } from "./command.mjs";
import { buildExtension } from "./extension.mjs";
import { writeNotices } from "./notices.mjs";
import { ROOT } from "./tools.mjs";
import { shipWordTables } from "./word-tables/index.mjs";

const filesIn = async (folder, pattern) =>
  (await readdir(join(ROOT, folder), { recursive: true }))
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);

/** Files that the server reads or runs as they are. Each is copied to dist/, beside every bundled file. */
const ASSETS = [
  ...(await filesIn("server/src/plugins", /\.py$/)),
  ...(await filesIn("server/src/toolchain", /\.(py|t)$/)),
];

const common = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  // Plain assignments build the many small objects of a parse faster than class fields do.
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } },
  // Names stay, so that a stack in the log can be read.
  minifyWhitespace: !process.env.SOURCE_MAPS,
  minifySyntax: true,
  lineLimit: 200,
  sourcemap: Boolean(process.env.SOURCE_MAPS),
  metafile: true,
  logLevel: "warning",
};

const dist = join(ROOT, "dist");
await rm(dist, { recursive: true, force: true });

const { metafile } = await build({
  ...common,
  entryPoints: { "plugin-host": "server/src/plugins/script/host/main.ts" },
  outdir: dist,
  outExtension: { ".js": ".mjs" },
  // It imports authors' modules, so it is a module itself.
  splitting: true,
  format: "esm",
  banner: { js: REQUIRE },
});
// These run in a browser, inside a script element that the tags in their own strings must not end or nest.
const PAGES = { "viewer.js": "server/src/map/viewer/main.ts", "play-page.js": "server/src/play-page/main.ts" };
for (const [name, entry] of Object.entries(PAGES)) {
  const browser = { platform: "browser", target: "es2023", sourcemap: false, write: false };
  const { outputFiles } = await build({ ...common, ...browser, entryPoints: [entry] });
  await writeFile(join(dist, name), outputFiles[0].text.replace(/<(?=\/?script|!--)/gi, "\\x3c"));
}

for (const asset of ASSETS) await copyFile(join(ROOT, asset), join(dist, basename(asset)));
await copyFile(join(ROOT, "shared/src/plugin-api.ts"), join(dist, "plugin-api.d.ts"));
const wordLists = await shipWordTables(dist);
const inputs = await buildCommand(common, dist);
await cp(join(ROOT, "server/starters"), join(dist, "starters"), { recursive: true });
await writeNotices(dist, [...inputs, ...Object.keys(metafile.inputs), ...ASSETS, ...wordLists]);

await buildExtension(common);
