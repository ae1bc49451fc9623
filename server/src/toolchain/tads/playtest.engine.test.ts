import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lintBriefly, storylint } from "../../../test/command";
import { REAL } from "../../../test/engines";
import { makeFolder } from "../../../test/folder";
import { tadsPlaytestTests } from "../../../test/playtest-suite";
import { HAS_TADS, playtest, tadsGame } from "../../../test/toolchain";
import { compilerError, compilerWarning } from "../../workspace/rules/compiler";
import { filesOfExample } from "../../workspace/rules/help";

describe.skipIf(!HAS_TADS)("with the real compiler and interpreter", () => {
  test("a library that is missing is told of, with how to name it", () => {
    const game = tadsGame();
    const { root } = makeFolder({ ...game, "game.t3m": `${game["game.t3m"]}\n-lib nowhere/nowhere\n` });
    expect(playtest(root).diagnostics).toMatchObject([{ code: "E360", hint: expect.stringContaining("--library") }]);
  });

  tadsPlaytestTests(REAL);

  test("forcing gets behind a locked door, outlives a death, raises topics, and doubts what a puzzle would have set", () => {
    const { root } = makeFolder(
      tadsGame(
        "modify hall north = door;",
        "door: LockableWithKey, Door 'door' 'door' @hall keyList = [];",
        "lever: Fixture 'lever' 'lever' @hall dobjFor(Pull) { verify() { } action() { vault.friend = bob; } };",
        "vault: Room 'Vault' \"Gold. \" south = back friend = nil zero = 0;",
        "+ back: LockableWithKey, Door -> door 'door' 'door';",
        "+ Thing 'poison' 'poison' dobjFor(Taste) { action() { finishGameMsg(ftDeath, []); } };",
        "+ cheese: Thing 'cheese' 'cheese' dobjFor(Smell) { action() { say(10 / vault.zero); } };",
        "+ Thing 'photo' 'photo' \"It shows <<vault.friend.name>>. \";",
        "+ Thing 'drum' 'drum' dobjFor(Attack) { verify() { } action() { local skin; skin.split(); } };",
        "+ Thing 'onion' 'onion' dobjFor(Smell) { action() { reek(0); } };",
        "+ bob: Person 'bob' 'Bob';",
        '++ AskTopic @cheese "<<1 / vault.zero>>";',
        "reek(days) { say(4 / days); }",
      ),
    );
    const { status, diagnostics } = playtest(root, "--force", "--turns", "2");
    expect([status, diagnostics.map(({ line, route, forced }) => [line, route.at(-1), forced])]).toEqual([
      1,
      [
        [13, "smell cheese", undefined],
        [14, "examine photo", true],
        [15, "attack drum", undefined],
        [18, "ask bob about cheese", undefined],
        [19, "smell onion", undefined],
      ],
    ]);
  });

  test("a room that ends the game counts as reached, and its things are tried all the same", () => {
    const { root } = makeFolder(
      tadsGame(
        "modify hall down = pit;",
        "pit: Room 'Pit' \"Spikes. \" roomDaemon() { finishGameMsg(ftDeath, []); };",
        "+ Thing 'bone' 'bone' dobjFor(Smell) { action() { local zero = 0; say(1 / zero); } };",
      ),
    );
    const { summary, brief } = playtest(root, "--force", "--turns", "2");
    expect([summary, brief]).toMatchObject([{ reachedByPlay: 2, taken: 1 }, ["game.t:9 E350"]]);
  });

  test("an error inside the library is shown on the author's object, not where the game was started", () => {
    const { root } = makeFolder({
      ...tadsGame("modify gameMain newGame() { runGame(true); };", "pen: Thing 'pen' 'pen' @hall bulk = nil;"),
      "way.txt": ">take pen\n",
    });
    // It fails as the player, on line 5, weighs what they hold.
    expect(playtest(root, "--script", "way.txt", "--runs", "1", "--turns", "1").brief).toEqual(["game.t:5 E350"]);
  });

  test("a walk answers an AskConnector", () => {
    const { root } = makeFolder(
      tadsGame(
        "modify hall east: AskConnector { travelAction = GoThroughAction travelObjs = [red, blue] };",
        "red: ThroughPassage 'red arch' 'red arch' @hall destination = yard;",
        "blue: ThroughPassage 'blue arch' 'blue arch' @hall destination = shed;",
        "yard: Room 'Yard' \"Grass. \" west = hall;",
        "shed: Room 'Shed' \"Tools. \" west = hall;",
      ),
    );
    expect(playtest(root, "--mode", "walk", "--runs", "1", "--turns", "8").summary).toMatchObject({
      reached: 3,
      taken: 4,
    });
  });

  test("the map takes rooms that the game makes as it starts", () => {
    const { root } = makeFolder(
      tadsGame("InitObject execute() { hall.north = new Room(); hall.north.roomName = 'Annexe'; };"),
    );
    expect([storylint(root, "map", ".").stdout, storylint(root, "map", ".", "--run").stdout]).toEqual([
      expect.not.stringContaining("Annexe"),
      expect.stringContaining("Annexe"),
    ]);
  });

  test("a game's own pauses and banners are no fault", () => {
    const { root } = makeFolder(
      tadsGame("modify gameMain showIntro() { bannerClear(1); inputKey(); timeDelay(600000); };"),
    );
    expect(playtest(root, "--runs", "1", "--turns", "2")).toMatchObject({ status: 0, summary: { turns: 2 } });
  });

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
