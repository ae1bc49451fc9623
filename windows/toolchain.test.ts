import { deepEqual, equal, match, rejects } from "node:assert/strict";
import { test } from "node:test";
import { CancellationTokenSource } from "vscode-languageserver-protocol/node";
import { uriOf } from "../bench/language-client";
import { isRunning } from "../server/test/processes";
import { CELLAR, computerWith, folderOf, lint, main, serve, storylint, until } from "./helpers";

const WORKBENCH = ["Programs/TADS 3/t3make.exe", "Programs/TADS 3/t3run.exe"];

const game = (last = "") => ({
  "game.t3m": "-D LANGUAGE=en_us -D MESSAGESTYLE=neu -lib system -lib adv3/adv3 -source src/game",
  "src/game.t": `#include <adv3.h>\n#include <en_us.h>\nversionInfo: GameID;\ngameMain: GameMainDef initialPlayerChar = me;
me: Actor location = hall;\nhall: Room 'Hall' "A hall. ";\n${last}\n`,
});
const STORY = { "main.bard": main("cellar.bard"), "cellar.bard": CELLAR };
const SHIM = { "bin/python.bat": '@echo off\r\n"%~dp0..\\real\\python.exe" %*\r\n' };

test("Workbench is found, and its compiler's error lands on its line", () => {
  const { env } = computerWith(WORKBENCH);
  const added = lint(folderOf(game("// refused"))(), ["--compiler"], env).filter((line) => / E3/.test(line));
  match(added.join(), /^src\/game\.t:7 E3\d\d$/);
});

test("a game is built, and played in t3run with files and the network off", () => {
  const { env, runs } = computerWith(WORKBENCH);
  const { status, stdout, stderr } = storylint(
    folderOf(game())(),
    ["playtest", ".", "--runs", "1", "--turns", "3"],
    env,
  );
  equal(status, 0, stdout + stderr);
  deepEqual(runs().at(-1).args, ["-plain", "-cs", "utf8", "-s44", "-ns22", "game.t3"]);
});

test("without Workbench, the message names it", () => {
  match(storylint(folderOf(game())(), ["playtest", "."], computerWith([]).env).stderr, /Install TADS Workbench/);
});

for (const [way, program, files] of [
  ["as py", "bin/py.exe", {}],
  ["behind a batch shim", "real/python.exe", SHIM],
  ["in a virtual environment", ".venv/Scripts/python.exe", {}],
] as const)
  test(`Python is found ${way}, and is given the story's path whole`, () => {
    const { env, path, runs } = computerWith([program], { ...STORY, ...files });
    match(storylint(path(), ["playtest", "main.bard"], env).stderr, /No module named bardic/);
    equal(runs()[0].program, path(program));
    equal(runs()[0].args[1], path("main.bard").replaceAll("\\", "/"));
  });

test("cancelling ends the whole process tree", async (t) => {
  const { env, path, runs } = computerWith(["real/python.exe"], { ...STORY, ...SHIM });
  const { client } = await serve(
    t,
    path(),
    { initializationOptions: { trusted: true } },
    { ...env, STAND_IN_HANGS: "1" },
  );
  const source = new CancellationTokenSource();
  const params = { command: "storylint.playtest", arguments: [uriOf(path("main.bard"))] };
  const playtest = client.connection.sendRequest("workspace/executeCommand", params, source.token);
  const running = () => runs().map(({ pid }) => isRunning(pid));
  await until(running, [true, true]);
  source.cancel();
  await rejects(playtest);
  await until(running, [false, false]);
});
