import { spawnSync } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, type TestContext } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { LanguageClient } from "../bench/language-client";

const COMMAND = join(__dirname, "dist/storylint.mjs");

export const main = (include: string) => `@include ${include}\n\n:: Start\nHi.\n+ [Go] -> Cellar\n`;
export const CELLAR = ":: Cellar\nDark.\n+ [Up] -> Start\n+ [Sleep] -> End\n\n:: End\nGood night.\n";
export const BROKEN = CELLAR.replace("-> Start", "-> Strat");

const holder = realpathSync.native(mkdtempSync(join(tmpdir(), "storylint-")));
after(() => rmSync(holder, { recursive: true, force: true, maxRetries: 10 }));

/** A folder with an awkward name, or `root`, with these files. Gives what joins a name to it. */
export function folderOf(
  files: Record<string, string>,
  root = join(mkdtempSync(join(holder, "t")), "José's tale & co (1)"),
) {
  for (const [name, text] of Object.entries(files)) {
    if (!existsSync(dirname(join(root, name)))) mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return (name = "") => join(root, name);
}

export function storylint(cwd: string, args: string[], env = process.env) {
  return spawnSync(process.execPath, [COMMAND, ...args], { cwd, env, encoding: "utf8" });
}

/** The errors and warnings, each as `file:line CODE`. */
export function lint(cwd: string, args: string[], env = process.env): string[] {
  const { stdout, stderr } = storylint(cwd, ["lint", "--json-output", ...args], env);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout).diagnostics.map(({ file, line, code }) => `${file}:${line} ${code}`);
}

export async function serve(t: TestContext, folder: string, params = {}, env = process.env) {
  const client = new LanguageClient(COMMAND, env);
  t.after(async () => {
    await client.stop();
    if (client.failures.length > 0) throw new Error(client.failures.join("\n"));
  });
  await client.initialize([folder], params);
  /** The errors and warnings, each as `name:line CODE`. */
  const problems = () =>
    [...client.diagnostics]
      .flatMap(([uri, all]) =>
        all
          .filter(({ severity }) => severity <= 2)
          .map(({ range, code }) => `${decodeURIComponent(uri).split("/").at(-1)}:${range.start.line + 1} ${code}`),
      )
      .sort();
  return { client, expectProblems: (...expected: string[]) => until(problems, expected.sort()) };
}

export async function until(read: () => unknown, expected: unknown) {
  for (const start = Date.now(); JSON.stringify(read()) !== JSON.stringify(expected); await sleep(100))
    if (Date.now() - start > 60_000)
      throw new Error(`Expected ${JSON.stringify(expected)}, got ${JSON.stringify(read())}`);
}

/** A computer that has only these stand-ins, by their paths below its folder, and `bin` on its PATH. */
export function computerWith(programs: string[], files: Record<string, string> = {}, path = folderOf(files)) {
  for (const program of programs) {
    mkdirSync(dirname(path(program)), { recursive: true });
    try {
      linkSync(join(__dirname, "stand-in.exe"), path(program));
    } catch {
      copyFileSync(join(__dirname, "stand-in.exe"), path(program));
    }
  }
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(?:path|programfiles.*|localappdata|virtual_env)$/i.test(name),
  );
  const env = {
    ...Object.fromEntries(kept),
    Path: path("bin"),
    "ProgramFiles(x86)": path("Programs"),
    STAND_IN_LOG: path("log"),
  };
  const runs = () =>
    existsSync(path("log"))
      ? readFileSync(path("log"), "utf8")
          .split("\n")
          .slice(0, -1)
          .map((line) => JSON.parse(line))
      : [];
  return { path, env, runs };
}
