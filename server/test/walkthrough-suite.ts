import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { storylint } from "./command";
import { type Engines, FERRY, HOUSE } from "./engines";
import { makeFolder } from "./folder";

const FILE = "walkthroughs/a.txt";

function tester(engines: Engines, story: Record<string, string>, walkthrough: string) {
  const folder = makeFolder({ ...story, [FILE]: walkthrough });
  const run = (...args: string[]) => storylint(folder.root, "test", ...engines.flags, ...args);
  const edit = (name: string, from: string, to: string) => folder.write(name, folder.read(name).replace(from, to));
  return { ...folder, run, edit, json: (...args: string[]) => JSON.parse(run("--json-output", ...args).stdout) };
}

export function bardicWalkthroughTests(engines: Engines) {
  test("a story with dice is recorded, passes, and fails with a diff when a word changes", () => {
    const { run, read, edit } = tester(engines, FERRY, "# Luck\n> Gamble\n> Again\n# And stop.\n> Enough\n");
    expect(run()).toMatchObject({ status: 1, stdout: expect.stringContaining("not been recorded") });
    expect(run("--update").status).toBe(0);
    expect(read(FILE)).toMatch(
      /^# @seed 1\n# Luck\n\nThe ferry.*\n\n> Gamble\nYou throw \d+\.\n\n> Again\n.*\n\n# And stop.\n> Enough\nA coin/,
    );
    expect(run().status).toBe(0);

    edit("main.bard", "slips", "rolls");
    const { status, stdout } = run();
    expect(status).toBe(1);
    expect(stdout).toContain(
      "a.txt:13, step 3: The answer to 'Enough' differs.\n  - A coin slips into the water.\n  + A coin rolls into the water.",
    );
    edit(FILE, "@seed 1", "@seed 2");
    expect(run().stdout).toContain("step 1: The answer to 'Gamble' differs");
  });

  test("inputs and the second of two choices are played, and what was never visited is told", () => {
    const { json, read, write } = tester(engines, FERRY, "> @input name: Ada\n> Wait\n");
    write("walkthroughs/b.txt", "> @2 Wait\n");
    const { summary, unvisited, coverage } = json("--update");
    expect([summary.updated, unvisited.map(({ id }) => id).sort(), coverage.visits.Start]).toEqual([
      2,
      ["Bridge", "Dice", "Share"],
      2,
    ]);
    expect(read(FILE)).toContain("You sit, Ada.");
    expect(read("walkthroughs/b.txt")).toContain("A coin slips");
  });

  test("a choice that is gone is named with those on offer, and nothing is written", () => {
    const { run, read } = tester(engines, FERRY, "> Gamble\n> Cheat\n");
    const { status, stdout } = run("--update");
    expect([status, read(FILE)]).toEqual([1, "> Gamble\n> Cheat\n"]);
    expect(stdout).toContain(
      "a.txt:2, step 2: 'Cheat' is not offered in 'Dice'. The choices there: 'Again', 'Enough'.",
    );
  });

  test("a run-time error fails on its source line, and is not recorded", () => {
    const text = "> @2 Wait\n> Stay\n> Share out\n";
    const { run, json, read } = tester(engines, FERRY, text);
    expect(json("--update").walkthroughs[0].failures).toMatchObject([
      { kind: "fault", step: 3, source: { file: "deck.bard", line: 7 } },
    ]);
    expect(read(FILE)).toBe(text);
    const { status, stdout } = run("--format", "junit");
    expect(status).toBe(1);
    expect(stdout).toMatch(/tests="1" failures="1" errors="0"[^]*<failure message="The story stops[^]*deck.bard:7/);
  });

  test("a story that does not build could not be run", () => {
    const { run, edit } = tester(engines, FERRY, "> Gamble\n");
    edit("deck.bard", "You throw", "@thrw");
    expect(run()).toMatchObject({ status: 2, stdout: expect.stringMatching(/cannot compile[^]*does not build/) });
  });
}

export function tadsWalkthroughTests(engines: Engines) {
  test("a command script becomes a walkthrough with its notes, and the project gets no other file", () => {
    const { root, run, read, edit } = tester(
      engines,
      HOUSE,
      "The short way\r\n>north\r\nNow a key.\r\n>east\r\n>jump\r\n>west\r\n",
    );
    expect(run("--update").status).toBe(0);
    expect(read(FILE)).toMatch(
      /^# @seed 1\r\n# The short way\r\n[^]*>north\r\nStudy\r\nBooks climb to the ceiling.\r\n[^]*# Now a key.\r\n>east/,
    );
    expect(read(FILE)).toMatch(/>jump\r\nUp you go.\s+Down again.\r\n/);
    expect(readdirSync(root, { recursive: true }).sort()).toEqual(["game.t", "game.t3m", "walkthroughs", FILE]);

    edit("game.t", "Weeds", "Roses");
    expect(run()).toMatchObject({ status: 1, stdout: expect.stringContaining("- Garden Weeds.\n  + Garden Roses.") });
  });

  test("an error and an endless turn each fail their own walkthrough", () => {
    const { json, write } = tester(engines, HOUSE, "> north\n> jump\n");
    write("walkthroughs/b.txt", "> @force vault\n> jump\n");
    write("walkthroughs/c.txt", "> north\n");
    const { walkthroughs, diagnostics } = json("--update", "--time-limit", "3");
    expect(walkthroughs.map(({ status }) => status)).toEqual(["failed", "failed", "updated"]);
    expect(diagnostics.map(({ name, file, line }) => `${name} ${file}:${line}`)).toEqual([
      "play-error game.t:9",
      "endless-turn game.t:13",
    ]);
  });
}
