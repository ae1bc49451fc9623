import { spawnSync } from "node:child_process";
import { relative } from "node:path";
import { expect } from "vitest";
import { SourceFile } from "../src/core/text";
import { COMMAND } from "./command";
import { parseFixture, ROOT } from "./fixture";
import { makeFolder } from "./folder";

/**
 * Writes a fixture to a folder of its own. See `parseFixture` for the notation. Authors' code runs in the hosts that
 * the build puts in dist/, so these tests go through the built command.
 */
export function pluginProject(fixture: string) {
  const { texts, marks } = parseFixture(fixture, "main.bard");
  const { root: folder, read, write } = makeFolder(texts);

  const run = (args: string[], env = {}) =>
    spawnSync(process.execPath, [COMMAND, ...args], { cwd: folder, env: { ...process.env, ...env }, encoding: "utf8" });

  /** The plugins' findings, and P000. */
  function lint(args: string[] = [], env = {}) {
    const { stdout, stderr } = run(["lint", "--json-output", "--verbose", ...args], env);
    expect(stdout, stderr).toMatch(/^\{/);
    return JSON.parse(stdout).diagnostics.filter(({ code }) => !/^[EWI]\d{3}$/.test(code));
  }

  /** Asserts that those are exactly the ones marked `«CODE:text»`, and returns them. */
  function check(args: string[] = [], env = {}) {
    const findings = lint(args, env);
    const show = (code, name, start, end) => `${name} @${start} ${code} «${texts[name]?.slice(start, end)}»`;
    const placed = findings.map(({ code, file, line, column, endLine, endColumn }) => {
      const source = new SourceFile(file, texts[file] ?? "");
      const offset = (line, column) => source.offsetAt({ line: line - 1, column: column - 1 });
      return show(code, file, offset(line, column), offset(endLine, endColumn));
    });
    expect(placed.sort(), findings.map(({ message }) => message).join("\n")).toEqual(
      marks.map(({ label, path, start, end }) => show(label, relative(ROOT, path), start, end)).sort(),
    );
    return findings;
  }

  return { folder, read, write, run, lint, check };
}

export const messagesOf = (findings) => findings.map(({ message }) => message);
