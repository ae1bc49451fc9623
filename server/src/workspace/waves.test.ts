import { describe, expect, test } from "vitest";
import { makeFolder } from "../../test/folder";
import { workspaceOn } from "../../test/workspace";
import { textOf } from "../core/text";

const BARDIC = {
  "main.bard": `:: Start
A long hall, lit by lamps.
+ [Down] -> Cellar
+ [Out] -> Gone

:: Cellar
# storylint-ignore E001
+ [Dig] -> Start
+ [Up] -> Start
+ [Sleep] -> End

:: Attic
Dust lies on it all.
+ [Down] -> Start

:: End
Good night.
`,
};

const TADS = {
  "main.t": `#include <adv3.h>
#include <en_us.h>
#define BELOW(room) down = room
gameMain: GameMainDef initialPlayerChar = me;
me: Actor location = hall;
hall: Room 'Hall'
    "A long hall, lit by <b>lamps</b>. "
    BELOW(cellar) east = gone;
shed: Room 'Shed' "Dust lies on it all. " out = hall;
cellar: Room 'Cellar' "Dark. " up = hall;
`,
};

const brief = (findings) =>
  findings.filter(({ severity }) => severity !== "info").map(({ code, span }) => `${code} ${textOf(span)}`);

async function typingIn(story) {
  const folder = makeFolder(story);
  const workspace = workspaceOn(folder.root);
  const [[name, saved]] = Object.entries(story);
  const path = folder.path(name);
  workspace.files.edit(path, saved);
  const [project] = await workspace.update();
  const shown = workspace.findings();
  let text = saved;
  return {
    project,
    before: brief(shown.get(path)),
    /** Gives the draft, if there is one. */
    type(old, typed) {
      workspace.files.edit(path, (text = text.replace(old, typed)));
      const draft = workspace.draft(shown);
      if (draft) shown.set(path, draft.findings);
      return draft && { ...draft, findings: brief(draft.findings) };
    },
    /** Reads the story again, and runs the rules up to this wave. */
    async run(wave?) {
      await workspace.update();
      while (project.checks.runNext(wave));
      return brief(workspace.findingsSoFar().get(path) ?? []);
    },
  };
}

describe("a draft gives the first wave's findings without reading the story again", () => {
  test.each([
    ["a mistyped target", BARDIC, "[Up] -> Start", "[Up] -> Strat", "E001 Strat"],
    ["a block left open", BARDIC, "Dust lies", "@if True:\nDust lies", expect.stringMatching(/^E1.. @if/)],
    ["a mistyped exit", TADS, "up = hall", "up = hal", "W220 hal"],
    ["one in a macro's argument", TADS, "(cellar)", "(celar)", "W220 celar"],
    ["a mistyped class", TADS, "shed: Room", "shed: Rooom", "E222 Rooom"],
    ["a lost quote", TADS, '"Dark. "', '"Dark. ', expect.stringMatching(/^E200/)],
  ])("%s", async (_, story, old, typed, finding) => {
    const { project, before, type, run } = await typingIn(story);
    const read = project.story;
    const { findings, changesNames } = type(old, typed);
    expect(findings.filter((each) => !before.includes(each))).toEqual([finding]);
    expect([project.story === read, changesNames]).toEqual([true, false]);
    expect(await run("names")).toEqual(findings);
  });

  test.each([
    ["leaves the names as they are", "Good night.", "Good knight.", ["E001 Strat"]],
    ["changes a name", ":: End", ":: Fin", undefined],
  ])("after an edit in another file that %s", async (_, old, typed, expected) => {
    const story = {
      "main.bard": "@include end.bard\n:: Start\n+ [Go] -> End\n+ [Stay] -> Start\n",
      "end.bard": ":: End\nGood night.\n",
    };
    const folder = makeFolder(story);
    const workspace = workspaceOn(folder.root);
    await workspace.update();
    const shown = workspace.findings();
    workspace.files.edit(folder.path("end.bard"), story["end.bard"].replace(old, typed));
    workspace.draft(shown);
    workspace.files.edit(folder.path("main.bard"), story["main.bard"].replace("-> Start", "-> Strat"));
    const draft = workspace.draft(shown);
    expect(draft && brief(draft.findings)).toEqual(expected);
  });

  test("it takes back what an earlier key brought, though that lay elsewhere", async () => {
    const { before, type } = await typingIn({
      "main.bard": BARDIC["main.bard"].replace("A long", "@if True:\nHi\n@endif\nA long"),
    });
    expect(type("@endif", "@end").findings).not.toEqual(before);
    expect(type("@end", "@endif").findings).toEqual(before);
  });

  test("it heeds suppressions", async () => {
    const { before, type } = await typingIn(BARDIC);
    expect(type("[Dig] -> Start", "[Dig] -> Pit").findings).toEqual(before);
  });

  test.each([
    [BARDIC, ":: Attic", ":: Gone", "E001 Gone"],
    [TADS, "shed:", "gone:", "W220 gone"],
  ])("it says when a name has changed, which the first wave then follows up", async (story, old, typed, settled) => {
    const { before, type, run } = await typingIn(story);
    expect(before).toContain(settled);
    expect(type(old, typed).changesNames).toBe(true);
    expect(await run("names")).not.toContain(settled);
  });

  test.each([
    [BARDIC, "Dust lies", "@include more.bard\nDust lies"],
    [BARDIC, "ignore E001", "ignore E002"],
    [TADS, "shed:", "#undef BELOW\nshed:"],
  ])("there is none where more may have changed than it can see", async (story, old, typed) => {
    expect((await typingIn(story)).type(old, typed)).toBeUndefined();
  });
});

test("a later wave's finding moves with its text until that wave has run", async () => {
  const { type, run } = await typingIn(BARDIC);
  expect(type("+ [Out] -> Gone", "+ [Climb up] -> Attic").findings).toEqual(["W001 Attic"]);
  expect(await run("names")).toEqual(["W001 Attic"]);
  expect(await run()).toEqual([]);
});

describe("rules that read only code", () => {
  async function areSkipped(story, old, typed) {
    const { project, type, run } = await typingIn(story);
    type(old, typed);
    await run("names");
    return project.checks.haveRun("code");
  }

  test.each([BARDIC, TADS])("are skipped after a key in prose", async (story) => {
    expect(await areSkipped(story, "A long hall", "A long, low hall")).toBe(true);
  });

  test.each([
    [BARDIC, "A long hall", "A {long} hall"],
    [BARDIC, "A long hall", "A long\nhall"],
    [BARDIC, "[Down]", "[Downs]"],
    [TADS, "<b>", "<br>"],
    [TADS, "'Hall'", "'Halls'"],
  ])("run again after any other", async (story, old, typed) => {
    expect(await areSkipped(story, old, typed)).toBe(false);
  });
});
