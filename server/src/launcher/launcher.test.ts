import { execFile } from "node:child_process";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { COMMAND } from "../../test/command";
import { makeFolder } from "../../test/folder";

it("finds the same with a cache that is off, empty, shared, filled or damaged, and writes nothing to the story", async () => {
  const { root } = makeFolder({ "story/main.bard": ":: Start\n+ [Go] -> Celar\n\n:: Cellar\nThe end.\n" });
  const [story, cache] = [join(root, "story"), join(root, "cache")];
  const lint = (STORYLINT_CACHE) =>
    promisify(execFile)(process.execPath, [COMMAND, "lint"], {
      cwd: story,
      env: { ...process.env, STORYLINT_CACHE },
    }).catch(({ code, stdout, stderr }) => ({ code, stdout, stderr }));
  const entries = () => readdirSync(cache).map((name) => join(cache, name));
  const stamps = () => entries().map((path) => [path, statSync(path).mtimeMs]);

  const plain = await lint("off");
  expect(plain).toEqual({ code: 1, stdout: expect.stringContaining("'Celar'"), stderr: "" });
  expect(await Promise.all([lint(cache), lint(cache)])).toEqual([plain, plain]);

  const filled = stamps();
  expect(filled).not.toEqual([]);
  expect(await lint(cache)).toEqual(plain);
  expect(stamps(), "V8 took every entry").toEqual(filled);

  for (const path of entries()) writeFileSync(path, readFileSync(path).fill(7, 100, 200));
  expect(await lint(cache)).toEqual(plain);
  expect(readdirSync(story)).toEqual(["main.bard"]);
});
