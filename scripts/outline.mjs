// Writes the outline of the TADS 3 libraries from checkouts of them, or with --check says whether it is current.
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { parseArgs } from "node:util";
import { ROOT } from "./tools.mjs";

const USAGE = "Usage: npm run outline -- FROBTADS ADV3LITE [--check]";
const DATA = join(ROOT, "server/src/tads/outline/data");
const UPSTREAMS = [
  {
    repository: "realnc/frobtads",
    sign: "tads3/lib/system.tl",
    paths: ["tads3/lib", "tads3/include"],
    tables: ["system", "adv3"],
  },
  { repository: "EricEve/adv3lite", sign: "adv3Lite.tl", paths: ["."], tables: ["adv3Lite"] },
];

function commitOf(folder, { repository, sign, paths }) {
  if (!existsSync(join(folder, sign)))
    throw new Error(`'${folder}' is no checkout of ${repository}: it has no ${sign}`);
  const git = (...args) => execFileSync("git", ["-C", folder, ...args], { encoding: "utf8", stdio: "pipe" }).trim();
  if (!existsSync(join(folder, ".git"))) throw new Error(`'${folder}' is no Git checkout, so its commit is not known`);
  if (git("status", "--porcelain", "--", ...paths)) throw new Error(`'${folder}' has changes that its commit lacks`);
  return git("rev-parse", "HEAD");
}

async function readTables([frobtads, adv3Lite], earlier) {
  const contents = `export * from "./tads/outline/refresh"; export * from "./workspace/file-store"; export * from "./workspace/disk";`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(ROOT, "server/src") },
    bundle: true,
    platform: "node",
    format: "esm",
    mainFields: ["module", "main"],
    write: false,
    // The tables may be absent or damaged, and are not needed where the libraries are.
    plugins: [
      {
        name: "no-tables",
        setup(bundler) {
          bundler.onResolve({ filter: /^\.\/data$/ }, ({ path, resolveDir }) =>
            resolveDir === dirname(DATA) ? { path, namespace: "no-tables" } : undefined,
          );
          bundler.onLoad({ filter: /./, namespace: "no-tables" }, () => ({
            contents: "export const TABLES = new Map()",
          }));
        },
      },
    ],
  });
  const code = `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`;
  const { tablesOf, FileStore, enginePath, realPathOf } = await import(code);
  const real = (path) => realPathOf(enginePath(path));
  return tablesOf(new FileStore(), { tads3: real(join(frobtads, "tads3")), adv3Lite: real(adv3Lite) }, earlier);
}

function indexOf(names) {
  const identifier = (name) => name.replace(/\W+(\w)/g, (_, initial) => initial.toUpperCase());
  return [
    "// Written by `npm run outline`. The tables are in the notation of ../table.ts.\n",
    ...names.map((name) => `import ${identifier(name)} from "./${name}.txt?raw";`),
    "\nexport const TABLES: ReadonlyMap<string, string> = new Map([",
    ...names.map((name) => `  ["${name}", ${identifier(name)}],`),
    "]);\n",
  ].join("\n");
}

async function main() {
  const { values, positionals } = parseArgs({ options: { check: { type: "boolean" } }, allowPositionals: true });
  if (positionals.length !== UPSTREAMS.length) throw new Error(USAGE);
  const wanted = new Map();
  for (const [at, upstream] of UPSTREAMS.entries()) {
    const source = { repository: upstream.repository, commit: commitOf(positionals[at], upstream) };
    for (const library of upstream.tables)
      wanted.set(`${library}/upstream.json`, `${JSON.stringify(source, null, 2)}\n`);
  }
  const present = (existsSync(DATA) ? readdirSync(DATA, { recursive: true, withFileTypes: true }) : [])
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(DATA, join(parentPath, name)).replaceAll("\\", "/"));
  const earlier = present
    .filter((name) => name.endsWith(".txt"))
    .map((name) => [name.slice(0, -4), readFileSync(join(DATA, name), "utf8")]);
  const tables = await readTables(positionals, new Map(earlier));
  for (const [name, text] of tables) wanted.set(`${name}.txt`, text);
  wanted.set("index.ts", indexOf([...tables.keys()].sort()));

  const stale = [...new Set([...wanted.keys(), ...present])].filter(
    (name) => !present.includes(name) || readFileSync(join(DATA, name), "utf8") !== wanted.get(name),
  );
  if (stale.length === 0) console.log("The outline is current.");
  for (const name of stale) {
    const path = join(DATA, name);
    console.log(`${values.check ? "Out of date" : wanted.has(name) ? "Wrote" : "Removed"}: ${relative(ROOT, path)}`);
    if (values.check) continue;
    mkdirSync(dirname(path), { recursive: true });
    if (wanted.has(name)) writeFileSync(path, wanted.get(name));
    else rmSync(path);
  }
  return values.check && stale.length > 0 ? 1 : 0;
}

process.exitCode = await main().catch((error) => {
  console.error(error.message);
  return 2;
});
