import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { bardicMap, roomMap, tadsMap } from "../../../test/map";
import { Atlas } from "../atlas";
import { findRoute } from "../route";
import { exportMap } from "./export";

const write = (map, format, more = {}) => exportMap(new Atlas(map), { format, viewerScript: () => "view()", ...more });
const hasDot = !spawnSync("dot", ["-V"]).error;

const NAME = `</script><b a="1">&amp;'\\`;
const rooms = roomMap("a north b, b up c, a east> d");
const withNames = (map) => ({
  ...map,
  title: NAME,
  places: map.places.map((place) => ({ ...place, label: NAME, file: `${place.id.length}${NAME}` })),
  links: map.links.map((link) => ({ ...link, label: NAME, condition: `${NAME}\u0000\u001b[2J` })),
});
const passages = bardicMap(":: Start\n+ [a] -> Next\n+ [b] -> @prev\n:: Next\n+ [c] -> Start\n+ [d] -> Gone");
const ODD = [withNames(rooms), withNames(passages)];

test.each(ODD)("names stay text in a picture of $kind", (map) => {
  const svg = write(map, "svg");
  const tags = new Set([...svg.matchAll(/<\/?(\w+)/g)].map(([, name]) => name));
  expect([...tags].sort()).toEqual(["g", "path", "rect", "style", "svg", "text", "title"]);
  expect(svg.replace(/&#\d+;|\n/g, "")).not.toMatch(/[&\p{Cc}]/u);
  expect(svg.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))).toContain(`<title>Map of ${NAME}</title>`);
});

test.each(ODD)("names stay text in a page, in JSON and in text of $kind", (map) => {
  const scripts = [...write(map, "html").matchAll(/<script[^>]*>(.*?)<\/script>/gs)].map(([, text]) => text);
  expect(scripts[1]).toBe("view()");
  expect(JSON.parse(scripts[0]).map).toEqual(map);
  expect(JSON.parse(write(map, "json")).places[0].label).toBe(NAME);
  for (const compact of [false, true]) {
    expect(write(map, "ascii", { compact })).toContain(NAME);
    expect(write(map, "ascii", { compact }).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  }
});

test.skipIf(!hasDot).each(ODD)("Graphviz reads the dot of $kind, and shows the names as written", (map) => {
  const { status, stdout, stderr } = spawnSync("dot", ["-Tjson"], { input: write(map, "dot"), encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const { objects, edges } = JSON.parse(stdout);
  const shown = (id) => objects.find(({ name }) => name === id)._ldraw_.flatMap(({ text }) => text ?? []);
  for (const { id } of map.places) expect(shown(id).join("").replace(/[ !]/g, "")).toBe(NAME.replace(" ", ""));
  expect(edges).toHaveLength(map.links.length);
});

const HOUSE = `
  a: Room 'Yard' north = gate east = shed southwest = (rand(b, shed));
  + gate: Door 'gate' otherSide = gateInside;
  b: Room 'Hall' south = gateInside;
  + gateInside: Door 'gate' otherSide = gate;
  shed: Room '物置';
`;

test("rooms as text", () => {
  expect(write(tadsMap(HOUSE), "ascii").replace(/^[^]*?(?=Start level)/, "\n")).toMatchInlineSnapshot(`
    "
    Start level
    -----------

     +---------+
     |  Hall   |
     +---------+
          |
          D
          |
     +---------+     +-------+
     | * Yard  |---->| 物置  |
     +---------+     +-------+
    ?

    Exits
    -----

    Yard (a, start):
      east to 物置
      north to Hall (door: gate)
      southwest to somewhere decided in play
    Hall (b):
      south to Yard (door: gate)
    物置 (shed): none
    "
  `);
  expect(write(roomMap("hall north hay, hall southeast pond"), "ascii", { compact: true })).toMatchInlineSnapshot(`
    "Test
    ====

    North is up.
    Key: * start

    Start level
    -----------

    Ha2
    *Ha
         Po

    Ha2 = hay
    *Ha = hall
    Po  = pond

    Exits
    -----

    hall (start):
      north to hay
      southeast to pond
    hay:
      south to hall
    pond:
      northwest to hall
    "
  `);
});

test("passages as text", () => {
  const map = bardicMap(
    ":: Start\n+ [Go] -> Road\n+ {tired} [Stay] -> Ending\n:: Road\n-> Inn\n:: Inn\n+ [Rest] -> Ending\n:: Ending\nx",
  );
  expect(write(map, "ascii")).toMatchInlineSnapshot(`
    "story
    =====

    Key: ?> on a condition, ? settled in play, (Name) is drawn elsewhere

    Passages
    --------

    Start
    |- "Go" -> Road
    |  jump -> Inn
    |  "Rest" -> (Ending)
    \`- "Stay" ?> Ending

    Choices
    -------

    Start (start):
      "Go" to Road
      "Stay" to Ending (if tired)
    Road:
      (goes on by itself) to Inn
    Inn:
      "Rest" to Ending
    Ending (ending): none
    "
  `);
});

test("the legend explains what is drawn, and nothing else", () => {
  const legend = (map) => [...write(map, "svg").matchAll(/class="small left"[^>]*>([^<]*)/g)].map(([, text]) => text);
  expect(legend(roomMap("a east b"))).toEqual(["Start", "Both ways"]);
  expect(legend(tadsMap(HOUSE))).toEqual(expect.arrayContaining(["Door", "One way", "Settled in play"]));
  const story = ":: Start\n@hook turn_end Tick\n+ {x} [a] -> Next\n:: Next\n-> Ending\n:: Tick\nx\n:: Ending\nx";
  expect(legend(bardicMap(story))).toEqual(["Start", "Ending", "Choice", "On a condition", "Jump", "Hook"]);
});

test("a route and a playtest are drawn over the map", () => {
  const coverage = { visits: { a: 3, b: 1, d: 0 }, untaken: [{ from: "a", to: "d" }] };
  const svg = write(rooms, "svg", { coverage, route: findRoute(rooms, "a", "b") });
  const boxes = [...svg.matchAll(/class="box ?([^"]*)" data-place="(\w)"/g)].map(([, state, id]) => [id, state]);
  expect(Object.fromEntries(boxes)).toEqual({
    a: "start visited on-route",
    b: "visited on-route",
    c: "",
    d: "unvisited",
  });
  expect(svg.match(/class="line [^"]*/g)).toEqual(['class="line exit on-route', 'class="line exit one-way untaken']);
  expect(write(rooms, "ascii", { coverage })).toContain("east to d, never taken");
});
