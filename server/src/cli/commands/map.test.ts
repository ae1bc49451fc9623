import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { storylint } from "../../../test/command";
import { makeFolder } from "../../../test/folder";
import { game } from "../../../test/map";

const STORY = ":: Start\n+ [Down] -> Cellar\n:: Cellar\n+ [Up] -> Start\n:: Attic\n+ [Down] -> Start\n";
const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));

test.each(["light", "dark"])("the %s picture in the documentation is the one that is drawn", async (theme) => {
  const { stdout } = storylint(
    ROOT,
    "map",
    "test-fixtures/saltmarsh",
    "--format",
    "svg",
    "--theme",
    theme,
    "--route",
    "Lookout",
  );
  await expect(stdout).toMatchFileSnapshot(`${ROOT}/docs/images/map-${theme}.svg`);
});

test("a file's ending picks the format, and a page carries its viewer", () => {
  const { root, read } = makeFolder(STORY);
  for (const name of ["m.svg", "m.html", "m.gv"]) expect(storylint(root, "map", ".", "-o", name).status).toBe(0);
  expect([read("m.svg").slice(0, 4), read("m.gv").slice(0, 7)]).toEqual(["<svg", "digraph"]);
  expect(read("m.html").match(/<\/?script/g)).toHaveLength(4);
  expect(read("m.html")).toContain("Copy as script");
});

test("coverage is read from a file", () => {
  const { root, write } = makeFolder(STORY);
  write("played.json", JSON.stringify({ visits: { Cellar: 0 }, untaken: [] }));
  expect(storylint(root, "map", ".", "--coverage", "played.json").stdout).toContain("Cellar (never reached)");
});

test("a route says by its status whether there is one", () => {
  const { root } = makeFolder(STORY);
  expect(storylint(root, "route", ".", "attic", "Cellar", "--format", "script")).toMatchObject({
    status: 0,
    stdout: "Down\nDown\n",
  });
  expect(storylint(root, "route", ".", "Attic")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("no way"),
  });
  expect(storylint(root, "route", ".", "Attic", "--format", "script")).toMatchObject({ status: 1, stdout: "" });
});

test.each([
  ["route . Celar", "There is no passage 'Celar'. Did you mean 'Cellar'?"],
  ["route .", "Name a story and a place"],
  ["map . --only Nowhere", "There is no group 'Nowhere'"],
  ["map . -o map.png", "names no format"],
  ["map . -o none/map.svg", "its folder does not exist"],
  ["map . --format svg -o main.bard", "'main.bard' cannot be written"],
  ["map . --coverage main.bard", "is not JSON"],
  ["generate", "Name a folder"],
  ["generate --width 0 -o new", "'--width' must be a whole number"],
  ["generate --width 9999 -o new", "too large"],
  ["generate -o main.bard", "cannot be written"],
  ["generate -o .", "'main.bard' already exists"],
])("%s is refused, and writes nothing", (line, message) => {
  const { root, read, path } = makeFolder(STORY);
  expect(storylint(root, ...line.split(" "))).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect([read("main.bard"), existsSync(path("areas")), existsSync(path("new"))]).toEqual([STORY, false, false]);
});

test("a title that several rooms share is not guessed at", () => {
  const { root } = makeFolder({ "game.t": game("a: Room 'Maze' east = b;\nb: Room 'Maze' west = a;") });
  expect(storylint(root, "route", ".", "maze").stderr).toContain("2 rooms are called 'maze'. Name one: 'a', 'b'");
});
