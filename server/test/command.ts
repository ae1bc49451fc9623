import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** The built command. `npm test` builds it first. */
export const COMMAND = fileURLToPath(new URL("../../dist/storylint.mjs", import.meta.url));

export function storylint(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  return { status, stdout, stderr };
}

export type Reported = Record<"file" | "line" | "column" | "code" | "severity", string | number>;

/** The errors and warnings of `storylint lint`, each as `file:line:column CODE`. */
export function lintBriefly(cwd: string, ...args: string[]): string[] {
  const { stdout, stderr } = storylint(cwd, "lint", "--json-output", ...args);
  if (!stdout) throw new Error(stderr);
  return (JSON.parse(stdout).diagnostics as Reported[])
    .filter(({ severity }) => severity !== "info" || args.includes("-v"))
    .map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`);
}
