import { expect, test } from "vitest";
import { runningGraph } from "./running-graph";

test("the running game's rooms and exits are laid over those of the source", () => {
  const exit = (from, direction, to, more) => ({
    kind: "exit",
    from,
    to,
    label: direction ?? "enter tent",
    direction,
    ...more,
  });
  const door = { via: { kind: "door", label: "gate" } };
  const written = {
    start: undefined,
    places: new Map(["hall", "yard"].map((id) => [id, { id, label: id }])),
    links: [
      exit("hall", "north", "yard", door),
      exit("hall", "up", null),
      exit("hall", "east", "yard"),
      exit("hall", "west", null),
      exit("yard", undefined, "hall"),
    ],
  };
  const rooms = new Map(["hall", "yard", "Cell"].map((name, at) => [name, { number: at + 1, name }]));
  const facts = [
    ["exit", "1", "north", "north", "2"],
    ["exit", "1", "up", "up", "3"],
    ["exit", "1", "west", "west", ""],
    ["exit", "3", "down", "down", "1"],
    ["exit", "3", "south", "south", ""],
  ];
  const { start, places, links } = runningGraph(written, { rooms, facts, start: "Cell", spanOf: () => undefined });
  expect([start, [...places.keys()]]).toEqual(["Cell", ["hall", "yard", "Cell"]]);
  expect(links.map(({ from, label, to, via }) => [from, label, String(to), via?.label].join(" ").trim())).toEqual([
    "yard enter tent hall",
    "hall north yard gate",
    "hall up Cell",
    "hall west null",
    "Cell down hall",
  ]);
});
