import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { makeFolder } from "../../../test/folder";
import { CHARSETS, findingsOn, inCharset, MAKEFILES } from "../../../test/refusals";
import { HAS_TADS } from "../../../test/toolchain";

describe.skipIf(!HAS_TADS)("t3make refuses just what has a finding", () => {
  test.each(MAKEFILES)("%j", async (makefile, files, expected) => {
    const { root } = await findingsOn(makefile, ...files);
    const { stdout } = spawnSync("t3make", ["-q", "-f", "game.t3m"], { cwd: root, encoding: "utf8" });
    expect(/error|cannot open/i.test(stdout)).toBe(expected.length > 0);
  });

  test.each(CHARSETS)("#charset %s", (name, refused) => {
    const { root } = makeFolder(inCharset(name));
    expect(spawnSync("t3make", ["-f", "game.t3m"], { cwd: root }).status).toBe(Number(refused));
  });
});
