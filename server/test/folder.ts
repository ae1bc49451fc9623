import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { parseFixture } from "./fixture";

/** A real folder that lasts for one test. `fixture` is in the notation of `parseFixture`, or contents by name. */
export function makeFolder(fixture: string | Record<string, string | Buffer> = {}) {
  const holder = realpathSync(mkdtempSync(join(tmpdir(), "storylint-")));
  onTestFinished(() => rmSync(holder, { recursive: true, force: true }));
  // The search for a fragment's story stops at a repository, so it never sees another test's files.
  mkdirSync(join(holder, ".git"));
  const root = join(holder, "story");
  mkdirSync(root);

  const path = (name: string) => join(root, name);
  const read = (name: string) => readFileSync(path(name), "utf8");
  const remove = (name: string) => rmSync(path(name), { recursive: true, force: true });
  function write(name: string, content: string | Buffer) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }

  const texts = typeof fixture === "string" ? parseFixture(fixture, "main.bard").texts : fixture;
  for (const [name, content] of Object.entries(texts)) write(name, content);
  return { root, path, read, write, remove };
}
