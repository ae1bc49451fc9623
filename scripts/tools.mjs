// What the scripts share. This file runs before anything is installed, so it imports only from Node.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** The folders in test-fixtures/ that `npm start` lints and the extension offers, by language. */
export const SAMPLES = { Bardic: "lighthouse", "TADS 3": "observatory" };

export const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), "utf8"));

/** Runs a script in this Node and gives its exit status. */
export const node = (script, args, cwd = ROOT) =>
  spawnSync(process.execPath, [join(ROOT, script), ...args], { cwd, stdio: "inherit" }).status ?? 1;

/** Runs `npm ci` if a package in the lock file is absent or has another version. */
export function installMissing() {
  const missing = Object.entries(readJson("package-lock.json").packages).some(([path, { optional, version }]) => {
    if (optional || !path.includes("node_modules/")) return false;
    if (!existsSync(join(ROOT, path, "package.json"))) return true;
    return version !== undefined && readJson(path, "package.json").version !== version;
  });
  if (!missing) return;
  console.error("Installing packages…");
  // A shell finds npm.cmd on Windows. Its output goes to stderr, which leaves stdout to the findings.
  const options = { cwd: ROOT, shell: true, stdio: ["ignore", 2, 2] };
  // The flags of an outer `npm pack` or `npm install` reach this one through the environment.
  const flags = "--include=dev --ignore-scripts --dry-run=false --global=false --loglevel=error";
  const { status } = spawnSync(`npm ci ${flags}`, options);
  if (status !== 0) process.exit(status ?? 1);
}
