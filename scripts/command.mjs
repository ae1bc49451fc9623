// Bundles the command: dist/storylint.mjs, and the chunks that it loads. See server/src/launcher/.
import { build, transform } from "esbuild";
import { createHash } from "node:crypto";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";

/** Call when all else is in `dist`, since the user's cache is keyed by that. Gives the files that went in. */
export async function buildCommand(options, dist) {
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: { command: "server/src/cli/main.ts" },
    outdir: dist,
    outExtension: { ".js": ".cjs" },
    // Each `import()` becomes its own file, which keeps unused features off the start-up path.
    splitting: true,
    format: "esm",
    define: { "import.meta.url": "importMetaUrl" },
    sourcemap: options.sourcemap && "inline",
    write: false,
  });
  // esbuild splits only modules, and Node 20 keeps the compiled code only of scripts.
  const { platform, target, minifyWhitespace, lineLimit, sourcemap } = options;
  const asScript = { platform, target, minifyWhitespace, lineLimit, sourcemap: sourcemap && "inline", format: "cjs" };
  const scripts = outputFiles.map(({ text }) =>
    transform(text, { ...asScript, supported: { "dynamic-import": false } }),
  );
  for (const [at, { code }] of (await Promise.all(scripts)).entries()) await writeFile(outputFiles[at].path, code);

  const hash = createHash("sha256");
  for (const name of (await readdir(dist)).sort()) hash.update(await readFile(join(dist, name)));

  await build({
    ...options,
    entryPoints: { storylint: "server/src/launcher/main.ts" },
    outdir: dist,
    outExtension: { ".js": ".mjs" },
    format: "esm",
    define: { BUILD: JSON.stringify(hash.digest("hex")) },
    banner: { js: REQUIRE },
    plugins: [requireBuiltIns],
  });
  return Object.keys(metafile.inputs);
}

export const REQUIRE =
  'import { createRequire as __makeRequire } from "node:module"; const require = __makeRequire(import.meta.url);';

/** An `import` of a built-in module loads all that its getters lead to, such as Web Crypto; `require` does not. */
const requireBuiltIns = {
  name: "require-built-ins",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, ({ path, kind }) =>
      kind === "import-statement" ? { path, namespace: "built-in" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "built-in" }, ({ path }) => ({
      contents: `module.exports = require("${path}")`,
    }));
  },
};
