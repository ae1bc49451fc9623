// Assembles the VS Code extension in client/dist/, from which both F5 and the .vsix are made.
import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { cp, mkdir, readdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { writeNotices } from "./notices.mjs";
import { ROOT, SAMPLES, readJson } from "./tools.mjs";

export const EXTENSION = join(ROOT, "client/dist");

/** Call after the server is built. `options` are esbuild's, common to all bundles. */
export async function buildExtension(options) {
  await rm(EXTENSION, { recursive: true, force: true });
  await mkdir(join(EXTENSION, "syntaxes"), { recursive: true });

  const { metafile } = await build({
    ...options,
    entryPoints: ["client/src/extension.ts"],
    outfile: join(EXTENSION, "extension.cjs"),
    format: "cjs",
    external: ["vscode"],
  });
  await writeNotices(EXTENSION, Object.keys(metafile.inputs));

  const configurations = (await readdir(join(ROOT, "syntaxes"))).filter((name) => name.includes("configuration"));
  const copies = [
    ["dist", "server"],
    ["client/media", "media"],
    ...["play", "map"].map((name) => [`docs/images/${name}.png`, `media/walkthrough/${name}.png`]),
    ["LICENSE", "LICENSE"],
    ["shared/storylint.schema.json", "storylint.schema.json"],
    ...configurations.map((name) => [`syntaxes/${name}`, `syntaxes/${name}`]),
    ...Object.values(SAMPLES).map((name) => [`test-fixtures/${name}`, `samples/${name}`]),
  ];
  for (const [from, to] of copies) await cp(join(ROOT, from), join(EXTENSION, to), { recursive: true });

  const { GRAMMARS } = await importTypeScript("syntaxes/index.ts");
  for (const grammar of GRAMMARS) await writeJson(`syntaxes/${grammar.scopeName}.json`, grammar);
  await writeFile(join(EXTENSION, "README.md"), page());
  await writeJson("package.json", await manifest());
  await writeFile(join(EXTENSION, ".vscodeignore"), "**/*.map\nmedia/icon.svg\n");
}

/** client/README.md with its pictures inside it, since VS Code loads none from an extension's own files there. */
function page() {
  const read = (path, encoding) => readFileSync(join(ROOT, "client", path), encoding);
  return read("README.md", "utf8").replace(
    /(?<=\]\()\S+\.png/g,
    (path) => `data:image/png;base64,${read(path, "base64")}`,
  );
}

/** client/package.json, with the product's name and version, and with the settings from their one schema. */
async function manifest() {
  const { name, version } = readJson("package.json");
  const manifest = { ...readJson("client/package.json"), name, version };
  for (const key of ["private", "dependencies", "devDependencies"]) manifest[key] = undefined;

  const { SETTINGS } = await importTypeScript("shared/src/settings.ts");
  const properties = {};
  const restricted = [];
  for (const [key, { runsProgram, ...schema }] of Object.entries(SETTINGS)) {
    properties[`storylint.${key}`] = { scope: "resource", ...schema };
    if (runsProgram) restricted.push(`storylint.${key}`);
  }
  manifest.contributes.configuration = { title: manifest.displayName, properties };
  manifest.capabilities.untrustedWorkspaces.restrictedConfigurations = restricted;
  return manifest;
}

const writeJson = (path, value) => writeFile(join(EXTENSION, path), `${JSON.stringify(value, null, 2)}\n`);

async function importTypeScript(path) {
  const { outputFiles } = await build({ entryPoints: [join(ROOT, path)], bundle: true, format: "esm", write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
