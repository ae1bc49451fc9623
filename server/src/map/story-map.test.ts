import { expect, test } from "vitest";
import { bardicMap, cellsOf, expectPrintable, game, openBardic, openTads, tadsMap } from "../../test/map";
import { Atlas } from "./atlas";
import { placeAt } from "./story-map";

const marksOf = (map) => Object.fromEntries(map.places.map(({ id, marks }) => [id, marks.join(" ")]));

test("passages are marked", () => {
  const map = bardicMap(`
    :: Start
    @hook turn_end Tick
    + [a] -> Stuck
    + [b] -> Typo
    + [c] -> Ending
    :: Stuck
    Text.
    :: Tick
    Text.
    :: Lost
    -> Start
    :: Ending
    Text.
  `);
  expect(marksOf(map)).toEqual({
    Start: "start",
    Stuck: "dead-end",
    Tick: "",
    Lost: "unreachable",
    Ending: "ending",
    Typo: "missing",
  });
});

test("a part that only code leads to has one mark and a sheet of its own", () => {
  const map = tadsMap(`
    a: Room 'A' east = b;
    b: Room 'B' west = a;
    dream: Room 'Dream' north = deeper;
    deeper: Room 'Deeper' south = dream;
    sleep() { me.moveInto(rand(dream, deeper, b)); }
  `);
  expect(marksOf(map)).toEqual({ a: "start", b: "", dream: "by-code", deeper: "" });
  expect(cellsOf(map)).toEqual({ "Start level": ["a b"], "Reached by code: Dream": ["deeper", "dream"] });
});

test.each([
  ["mapDistanceLengthTable = [&east -> 3]", ["a . . b"]],
  ["mapCoordsOverride = [&east -> [2, -1, 0]]", [". . b", "a"]],
  ["mapCoordsOverride = [&east -> mapCoordsSEBy(2)]", ["a", ".", ". . b"]],
  ["mapCoordsOverride = [&east -> mapCoordsNE]", [". b", "a"]],
  ["mapCoordsOverride = [&east -> worksItOut()]", ["a b"]],
])("%s", (hint, rows) => {
  expect(cellsOf(tadsMap(`a: Room 'A' east = b ${hint};\nb: Room 'B' west = a;`))).toEqual({ "Start level": rows });
});

test("the cartographer's names, shapes and line ends are kept", () => {
  const map = tadsMap(`
    a: Room 'A long name' mapName = 'Short' north = b pathConnectionTable = [&north -> &east];
    b: Room 'B' overrideMapCellProperties = ['shape' -> 'ellipse', 'width' -> 200, 'height' -> 120, 'offsetX' -> -20];
  `);
  const [{ boxes, lines }] = expectPrintable(map);
  const [a, b] = boxes;
  expect(a.lines).toEqual(["Short"]);
  expect(b).toMatchObject({ width: 200, height: 120, place: { cell: { shape: "ellipse" } } });
  expect(b.x + b.width / 2).toBe(a.x + a.width / 2 - 20);
  expect(lines[0].points.at(-1)).toEqual({ x: b.x + b.width, y: b.y + b.height / 2 });
});

test("regions can be picked, and the cartographer's are drawn apart", () => {
  const rooms = "a: Room 'A' east = b;\nb: Room 'B' west = a east = c regions = [house];\nc: Room 'C' west = b;\n";
  const atlas = new Atlas(tadsMap(`${rooms}house: Region regions = [estate];\nestate: Region rooms = [c];`));
  expect(["house", "estate"].map((name) => atlas.page(name).places.map(({ id }) => id))).toEqual([["b"], ["b", "c"]]);
  const split = tadsMap(`${rooms}house: Region;\ndraw(crawler) { crawler.setupMapRegions([[a], [b, c]]); }`);
  expect(cellsOf(split)).toEqual({ "Region of a": ["a"], "Region of b": ["b c"] });
});

test.each([
  [openBardic, ":: Start\n-> Next\n:: Next\nSo‸me text.\n:: Last\nx", "Next"],
  [openBardic, "‸# A comment\n:: Start\nx", undefined],
  [openTads, game("a: Room 'A';\nb: Room 'B';\n+ Thing 'la‸mp';"), "b"],
  [openTads, game("a: Room 'A';\nb: Room 'B';\nlamp: Thing 'la‸mp' @a;"), "a"],
])("the place at the cursor (%#)", (open, fixture, expected) => {
  const { story, files, cursor } = open(fixture);
  expect(placeAt(story, files.read(cursor.path), cursor.offset)).toBe(expected);
});
