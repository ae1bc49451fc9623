import { expect, test } from "vitest";
import { storylint } from "./command";
import type { Engines } from "./engines";
import { makeFolder } from "./folder";
import { playtest, tadsGame } from "./toolchain";

const MARKET = `
  :: Start
  ~ coins = 0
  A market.
  + [Work] -> Work
  + {coins > 100} [Buy] -> Shop

  :: Work
  ~ coins = 1
  The end.

  :: Shop
  ~ each = 12 / coins
  The end.

  :: Attic
  The end.
`;

const GATE = `
  :: Start
  Who goes there?
  @input name="word"
  + {_inputs == "never"} [Walk on] -> Yard

  :: Yard
  The end.
`;

export function bardicPlaytestTests({ flags }: Engines) {
  test("forcing takes a shut choice and enters an unlinked passage, and its own fault does not fail the run", () => {
    const { root } = makeFolder(MARKET);
    expect(playtest(root, "--runs", "2", ...flags).summary).toMatchObject({ places: 4, reached: 2 });
    const { status, summary, brief, diagnostics } = playtest(root, "--force", "--runs", "2", ...flags);
    expect([status, brief]).toEqual([0, ["main.bard:12 E350"]]);
    expect(summary).toMatchObject({ reached: 4, reachedByPlay: 2, faults: 0, forced: 1 });
    expect(diagnostics[0]).toMatchObject({ forced: true, route: ["Buy (forced open)"] });
  });

  test("a fault behind a shut choice is saved as a walkthrough that forces its passage", () => {
    const { root, read } = makeFolder(MARKET);
    playtest(root, "--force", "--runs", "1", "--save-walkthroughs", ...flags);
    expect(read("walkthroughs/fault-main-12.txt")).toMatch(/A market\.\n\n> @force Shop\n$/);
  });

  test("a story that stays at its opening form is not played", () => {
    const { status, brief, unplayed } = playtest(makeFolder(GATE).root, "--runs", "2", ...flags);
    expect([status, brief, unplayed.output]).toEqual([2, [], "Who goes there?"]);
  });

  test("a script that cannot be followed is no pass", () => {
    const { root } = makeFolder({ "main.bard": ":: Start\nHi.\n+ [Stay] -> Start\n", "way.txt": "> Stay\n> Go\n" });
    const { status, stderr } = storylint(root, "playtest", ".", "--script", "way.txt", ...flags);
    expect([status, stderr]).toEqual([2, expect.stringContaining("line 2 of the script, 'Go', cannot be played")]);
  });
}

const FAILS = "{ action() { local zero = 0; say(1 / zero); } };";
const withExit = (game: ReturnType<typeof tadsGame>, exits: string) => ({
  ...game,
  "game.t": game["game.t"].replace('hall. ";', `hall. "\n  ${exits};`),
});

export function tadsPlaytestTests({ flags }: Engines) {
  test("forcing tries each thing's own action, down every passage and in a room that is shut off", () => {
    const game = tadsGame(
      "a: Room 'A' \"A. \" north = b;",
      "b: Room 'B' \"B. \" north = c;",
      "c: Room 'C' \"C. \" north = d;",
      "d: Room 'D' \"D. \";",
      `+ bell: Thing 'bell' 'bell' dobjFor(Feel) ${FAILS}`,
      "e: Room 'E' \"E. \";",
      `+ egg: Thing 'egg' 'egg' dobjFor(Smell) ${FAILS}`,
      "vault: Room 'Vault' \"Gold. \";",
      `+ cheese: Thing 'cheese' 'cheese' dobjFor(Smell) ${FAILS}`,
    );
    const { root } = makeFolder(withExit(game, "north = a east = e"));
    const { status, summary, diagnostics } = playtest(root, "--force", "--turns", "1", ...flags);
    expect([status, summary]).toMatchObject([1, { reached: 7, reachedByPlay: 6, triesLeft: 0 }]);
    expect(diagnostics.map(({ line, route, forced }) => [line, route.slice(-5).join(", "), forced])).toEqual([
      [12, "north, north, north, north, feel bell", undefined],
      [14, "east, smell egg", undefined],
      [16, "east, @force vault, smell cheese", true],
    ]);
  });

  test("a game that waits at its opening is not played until a script answers it", () => {
    const game = tadsGame("modify gameMain showIntro() { do \"Password? \"; while (inputLine() != 'xyzzy'); };");
    const { root } = makeFolder({ ...game, "way.txt": ">xyzzy\n" });
    const { status, brief, unplayed } = playtest(root, ...flags);
    expect([status, brief, unplayed.output]).toEqual([2, [], expect.stringContaining("Password?")]);
    const played = playtest(root, "--script", "way.txt", "--runs", "1", "--turns", "3", ...flags);
    expect([played.status, played.summary]).toMatchObject([0, { played: true, turns: 3, reached: 1 }]);
  });

  test("a route can be taken from the running game", () => {
    const { root } = makeFolder(withExit(tadsGame("yard: Room 'Yard' \"Grass. \";"), "east = yard"));
    const tadsFlags = flags.slice(flags.indexOf("--t3make"));
    const { stdout } = storylint(root, "route", ".", "yard", "--run", "--format", "script", ...tadsFlags);
    expect(stdout).toMatch(/^>? ?east$/m);
  });
}
