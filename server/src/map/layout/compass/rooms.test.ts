import fc from "fast-check";
import { expect, test } from "vitest";
import { BACK, cellsOf, expectPrintable, roomMap } from "../../../../test/map";
import { stepOf } from "./connections";

const level = (exits) => cellsOf(roomMap(exits))["Start level"];

function expectTrueBearings(sheet) {
  const cells = new Map(sheet.boxes.map(({ id, cell }) => [id, cell]));
  for (const { from, to, direction } of sheet.lines.flatMap(({ links }) => links)) {
    const [a, b] = [cells.get(from), cells.get(to)];
    expect({ x: Math.sign(b.x - a.x), y: Math.sign(b.y - a.y), z: 0 }, `${from} ${direction}`).toEqual(
      stepOf(direction),
    );
  }
}

test("north is up", () => {
  expect(level("a north n, a east e, a southwest s")).toEqual([". n", ". a e", "s"]);
});

test("a loop that does not close is stretched", () => {
  expect(level("a north b, b east c, c east d, d south e, e west a")).toEqual(["b c d", "a . e"]);
});

test("two rooms that want one cell are moved apart, and every line stays straight", () => {
  const [sheet] = expectPrintable(roomMap("a north b, b east c, a east d, d north e, a northeast f"));
  expectTrueBearings(sheet);
  expect(sheet.lines.map(({ points }) => points.length)).toEqual([2, 2, 2, 2, 2]);
});

test("a ring grows to hold the rooms inside it", () => {
  const ring = "a east n, n east b, b south c, c west d, d north a";
  const [{ boxes }] = expectPrintable(roomMap(`${ring}, n south hub, hub southwest p, hub southeast q`));
  const cell = (id) => boxes.find((box) => box.id === id).cell;
  for (const { x, y } of ["hub", "p", "q"].map(cell))
    expect(x > cell("a").x && x < cell("c").x && y > cell("a").y && y < cell("c").y).toBe(true);
});

test("each level and each inside has a sheet, with notes that lead between them", () => {
  const map = roomMap("a up b, b east c, a down d, a in e, e north f");
  expect(cellsOf(map)).toEqual({
    "Start level": ["a"],
    "Start level, 1 up": ["b c"],
    "Start level, 1 down": ["d"],
    "In from a": ["f", "e"],
  });
  expect(expectPrintable(map)[0].boxes[0].notes.flatMap(({ lines }) => lines)).toEqual(["▲ b", "▼ d", "in: e"]);
});

test("a slide between floors does not merge them", () => {
  expect(cellsOf(roomMap("a down b, b east c, a east> c"))).toEqual({
    "Start level": ["a"],
    "Start level, 1 down": ["b c"],
  });
});

test("a chute across the map is a note, and leaves the map's shape alone", () => {
  expect(level("a east b, b east c, c east d, d north> a")).toEqual(["a b c d"]);
  const [{ boxes }] = expectPrintable(roomMap("a east b, b east c, c east d, d north> a"));
  expect(boxes.flatMap(({ notes }) => notes.flatMap(({ lines }) => lines))).toEqual(["north: a"]);
});

test("rooms joined with no direction share a sheet", () => {
  const sheets = expectPrintable(roomMap("a east b, a hatch c, a airlock d, d vent e"));
  expect(sheets.map(({ lines }) => lines.length)).toEqual([4]);
});

const ids = fc.integer({ min: 0, max: 24 }).map((at) => `r${at}`);

test("any exits at all give a printable map", () => {
  const ways = fc.constantFrom(...Object.keys(BACK), "hatch");
  const exit = fc.tuple(ids, ways, fc.constantFrom("", ">"), ids).map(([a, way, end, b]) => `${a} ${way}${end} ${b}`);
  const exits = fc.array(exit, { minLength: 1, maxLength: 60, size: "max" });
  fc.assert(
    fc.property(exits, (all) => void expectPrintable(roomMap(all))),
    { seed: 1, numRuns: 60 },
  );
});

test("in a map with no loops every exit points true", () => {
  const ways = Object.keys(BACK).filter((way) => stepOf(way)?.z === 0);
  const branches = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...ways)), { minLength: 1, maxLength: 25, size: "max" });
  const check = (all) => {
    const exits = all.map(([parent, way], at) => `r${parent % (at + 1)} ${way} r${at + 1}`);
    expectTrueBearings(expectPrintable(roomMap(exits))[0]);
  };
  fc.assert(fc.property(branches, check), { seed: 1, numRuns: 40 });
});
