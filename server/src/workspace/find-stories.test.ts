import { describe, expect, test } from "vitest";
import { makeFolder } from "../../test/folder";
import { inHall, inLiteHall } from "../../test/tads";
import { workspaceOn } from "../../test/workspace";

const makefile = (source: string) => `-D LANGUAGE=en_us -lib system -lib adv3/adv3 -source ${source}\n`;

async function open(files: Record<string, string>, opened?: string) {
  const { root, path } = makeFolder(files);
  const workspace = workspaceOn(opened ? path(opened) : root);
  if (opened?.includes(".")) workspace.configure({ folders: [], files: [path(opened)], named: true });
  await workspace.update();
  return { root, workspace };
}

async function storiesOf(files: Record<string, string>, opened: string) {
  const { root, workspace } = await open(files, opened);
  return workspace.projects.map((project) => project.root.entry.slice(root.length + 1));
}

test("sources are judged by a makefile above the open folder", async () => {
  const files = { "game.t3m": makefile("src/game"), "src/game.t": inHall() };
  expect(await storiesOf(files, "src")).toEqual(["game.t3m"]);
});

test("a spare file in a game's folder does not bring in the games around it", async () => {
  const files = {
    "game/game.t3m": makefile("game"),
    "game/game.t": inHall(),
    "game/spare.t": inHall(),
    "other.t3m": makefile("game/spare"),
  };
  expect(await storiesOf(files, "game")).toEqual(["game/game.t3m", "game/spare.t"]);
});

async function lint(files: Record<string, string>, opened?: string) {
  const { root, workspace } = await open(files, opened);
  return [...workspace.findings().values()]
    .flat()
    .filter(({ code }) => code !== "I212")
    .map(({ code, span }) => `${code} ${span.file.path.slice(root.length + 1)}`);
}

describe("makefiles that hold only options", () => {
  const OPTIONS = {
    "classic.t3m": "-D LANGUAGE=en_us -D MESSAGESTYLE=neu -D HARD -lib system -lib adv3/adv3\n",
    "lite.t3m": "-D LANGUAGE=english -lib system -lib adv3Lite/adv3Lite\n",
  };

  test("each source is read in full, with the makefile of its own library", async () => {
    const sources = {
      "a.t": inHall("#ifdef HARD\nmodify hall north = nowhere;\n#endif"),
      "b.t": inLiteHall("+ Thing 'Ann' proper = true;", "vase: Thing location = hal;"),
    };
    expect(await lint({ ...OPTIONS, ...sources })).toEqual(["W220 a.t", "W221 b.t"]);
  });

  test("sources that each include one start are games of their own", async () => {
    const recipe = "#include <start.t>\nvase: Thing location = hall;\n";
    const files = {
      ...OPTIONS,
      "src/start.t": inHall(),
      "src/a/a.t": recipe,
      "src/b/b.t": `${recipe}cup: Thing location = hal;`,
    };
    expect(await lint(files)).toEqual(["W221 src/b/b.t"]);
  });

  test("one that is linted alone says that nothing was checked", async () => {
    expect(await lint({ ...OPTIONS, "a.t": inHall() }, "classic.t3m")).toEqual(["W210 classic.t3m"]);
  });

  test("one that cannot be read is not taken for one of them", async () => {
    const files = { "game.t3m": `\0${makefile("game")}`, "game.t": inHall() };
    expect(await lint(files)).toEqual(["E301 game.t3m"]);
    expect(await lint(files, "game.t3m")).toEqual(["E301 game.t3m"]);
  });

  test("the file that macOS leaves beside a makefile is none", async () => {
    expect(
      await lint({ ...OPTIONS, "._classic.t3m": "\0\x05\x16\x07", "a.t": inHall("v: Thing location = hal;") }),
    ).toEqual(["W221 a.t"]);
  });
});

describe("a file in no story", () => {
  const GAME = { "game.t3m": `-D MESSAGESTYLE=neu ${makefile("game")}`, "game.t": inHall() };
  const STORY = ":: Start\nHello.\n+ [Wait] -> Start\n+ [Go] -> End\n\n:: End\nGoodbye.\n";
  const notes = async (files: Record<string, string>) => (await lint(files)).filter((line) => line.startsWith("I311"));

  test("is reported where it cannot be checked alone", async () => {
    const spares = { "cave.t": "cave: Room 'Cave';", "sums.t": "twice(n) { return 2 * n; }" };
    expect(await lint({ ...GAME, ...spares })).toEqual(["I311 cave.t", "I311 sums.t"]);
  });

  test("but not a header, an empty file or Perl's", async () => {
    expect(await lint({ ...GAME, "a.h": "#define A 1", "new.t": "", "t/basic.t": "use strict;\n" })).toEqual([]);
  });

  test("is read with its own library beside another's makefile", async () => {
    expect(await lint({ ...GAME, "try.t": inLiteHall("+ Thing 'Ann' proper = true;") })).toEqual(["I217 try.t"]);
  });

  test("a file of functions joins the loose sources around it", async () => {
    const files = { "game.t": inHall("modify hall bulk = twice(2);"), "sums.t": "twice(n) { return 2 * n; }" };
    expect(await storiesOf(files, "sums.t")).toEqual(["game.t"]);
  });

  test("a chapter that nothing includes is one, and a second story is not", async () => {
    const files = { "main.bard": STORY, "other.bard": STORY, "parts/cave.bard": ":: Cave\nDark.\n" };
    expect(await notes(files)).toEqual(["I311 parts/cave.bard"]);
  });

  test("so is a file outside the configured stories, unless it is ignored", async () => {
    const config = '{ "stories": ["main.bard"], "ignore": ["draft.bard"] }';
    const files = { "storylint.json": config, "main.bard": STORY, "other.bard": STORY, "draft.bard": STORY };
    expect(await notes(files)).toEqual(["I311 other.bard"]);
  });
});

test("loose sources are in the language whose header they include", async () => {
  const game = inHall("+ Thing 'rot, ball' 'Ball';");
  expect(await lint({ "game.t": game })).toEqual(["W249 game.t"]);
  expect(await lint({ "game.t": game.replace("en_us.h", "de_de.h") })).toEqual([]);
});
