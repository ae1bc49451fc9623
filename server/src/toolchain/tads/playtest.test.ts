import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { COMMAND, lintBriefly, storylint } from "../../../test/command";
import { makeFolder } from "../../../test/folder";
import { isRunning } from "../../../test/processes";
import { HAS_TADS, playtest, tadsGame } from "../../../test/toolchain";
import { compilerError, compilerWarning } from "../../workspace/rules/compiler";
import { filesOfExample } from "../../workspace/rules/help";

describe.skipIf(!HAS_TADS)("with the real compiler and interpreter", () => {
  test("a daemon that fails on turn 7 is shown on its line", () => {
    const { root } = makeFolder(
      tadsGame(
        "clock: InitObject",
        "    left = 7",
        "    execute() { new Daemon(self, &tick, 1); }",
        "    tick() {",
        "        left--;",
        '        "The clock says <<60 / left>>. ";',
        "    }",
        ";",
      ),
    );
    const { status, brief, diagnostics } = playtest(root, "--turns", "12", "--runs", "1");
    expect([status, brief]).toEqual([1, ["game.t:12 E350"]]);
    expect(diagnostics[0].message).toContain("division by zero");
    expect(readdirSync(root).sort()).toEqual(["game.t", "game.t3m"]);
  });

  test("a walk finds the fault in a far room, with its route", () => {
    const { root } = makeFolder(
      tadsGame(
        "modify hall north = yard;",
        "yard: Room 'Yard' \"Grass. \" south = hall east = shed;",
        "shed: Room 'Shed' \"It holds <<tool.name>>. \" west = yard tool = nil;",
      ),
    );
    const { brief, diagnostics } = playtest(root, "--mode", "walk", "--turns", "20", "--runs", "1");
    expect(brief).toEqual(["game.t:9 E350"]);
    expect(diagnostics[0].route).toEqual(["north", "east"]);
  });

  test.each([compilerError, compilerWarning])("the wrong example of $name", ({ code, help }) => {
    const { root } = makeFolder({ ...tadsGame(), "game.t": filesOfExample(help.wrong)[0].text });
    expect(lintBriefly(root, "--compiler")).toEqual([expect.stringMatching(new RegExp(`^game.t:\\d+:\\d+ ${code}$`))]);
  });

  test("the compiler does not double our error", () => {
    const { root } = makeFolder(tadsGame("lamp: Thingg;"));
    expect(lintBriefly(root, "--compiler")).toEqual(["game.t:7:7 E222"]);
  });
});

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
