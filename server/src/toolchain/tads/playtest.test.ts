import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { COMMAND, lintBriefly, storylint } from "../../../test/command";
import { makeFolder } from "../../../test/folder";
import { isRunning } from "../../../test/processes";
import { tadsGame } from "../../../test/toolchain";

test.each([
  ["lint", "--compiler", "--t3make", "/no/t3make"],
  ["playtest", "--t3make", process.execPath, "--frob", "/no/frob"],
])("%s with a missing tool gets one message that says what to install", (command, ...flags) => {
  const { status, stdout, stderr } = storylint(makeFolder(tadsGame()).root, command, ".", ...flags);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^.*no program '\/no\/.*Install FrobTADS.*\n$/);
});

describe.skipIf(process.platform === "win32")("with a stand-in for t3make", () => {
  function gameWithCompiler(script: string) {
    const folder = makeFolder({ ...tadsGame("", "twice(n) { return n * 2; }"), "../t3make": `#!/bin/sh\n${script}\n` });
    chmodSync(folder.path("../t3make"), 0o755);
    return { ...folder, flags: ["--compiler", "--t3make", folder.path("../t3make")] };
  }

  test("a message lands on the name that it is about", () => {
    const { root, flags } = gameWithCompiler(`echo "\\"$(dirname "$0")/story/game.t\\"(8): error 1: bad \\"twice\\""`);
    expect(lintBriefly(root, ...flags)).toEqual(["game.t:8:1 E360"]);
  });

  test("status 0 with no game file is a failure", () => {
    const { root, flags } = gameWithCompiler("echo Out of ink");
    const { status, stdout } = storylint(root, "lint", ...flags);
    expect(status).toBe(1);
    expect(stdout).toContain("t3make did not build the game: Out of ink");
  });

  test("Ctrl+C ends the compiler and removes the build folder", async () => {
    const { root, flags, path, read } = gameWithCompiler('echo "$$ $PWD" > "$0.said"; exec sleep 600');
    const command = spawn(process.execPath, [COMMAND, "lint", ...flags], { cwd: root });
    await expect
      .poll(() => existsSync(path("../t3make.said")) && read("../t3make.said"), { timeout: 60_000 })
      .toMatch(/\n$/);
    const [, id, buildFolder] = /^(\d+) (.*)/.exec(read("../t3make.said"));
    command.kill("SIGINT");
    expect((await once(command, "exit"))[0]).toBe(2);
    expect([isRunning(Number(id)), existsSync(buildFolder)]).toEqual([false, false]);
  });
});
