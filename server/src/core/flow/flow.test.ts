import { expect, test } from "vitest";
import { fixedPoint, FlowGraph, shortestRoutes } from ".";
import { finish } from "../slices";

const solved = (...given) => finish(fixedPoint(...given));

function graphOf(edges) {
  const graph = new FlowGraph();
  for (const [from, to, label] of edges) graph.link(from, to, label);
  return graph;
}

/** The nodes that every route has passed. */
const passed = {
  join: (known, arriving) =>
    [...known].every((node) => arriving.includes(node))
      ? known
      : [...known].filter((n) => arriving.includes(n)).join(""),
  after: (node, before) => (before.includes(node) ? before : before + node),
};

test("branches and loops are joined", () => {
  const graph = graphOf(["ab", "ac", "bd", "cd", "de", "ed", "ef", "xf"]);
  expect(Object.fromEntries(solved(graph, [["a", ""]], passed))).toEqual({
    a: "",
    b: "a",
    c: "a",
    d: "a",
    e: "ad",
    f: "ade",
  });
});

test("a node or an edge can stop the flow", () => {
  const graph = graphOf(["ab", "ac!", "bd"]);
  const states = solved(graph, [["a", ""]], {
    ...passed,
    after: (node, before) => (node === "b" ? undefined : before),
    along: ({ label }, state) => (label ? undefined : state),
  });
  expect([...states.keys()]).toEqual(["a", "b"]);
});

const SIZE = 16_000;
const steps = (edgesAt) => graphOf(Array.from({ length: SIZE }, (_, at) => edgesAt(at)).flat());

test.each([
  ["a chain", (at) => [[at, at + 1]], 0],
  [
    "a ring",
    (at) => [
      [at, at + 1],
      [at + 1, 0],
    ],
    SIZE,
  ],
  [
    "a two-way corridor",
    (at) => [
      [at, at + 1],
      [at + 1, at],
    ],
    SIZE,
  ],
])("each node of %s runs a few times at most", (_, edgesAt, atStart) => {
  let runs = 0;
  const states = solved(steps(edgesAt), [[0, 0]], {
    join: Math.max,
    after: (node, before) => (runs++, node === SIZE ? SIZE : before),
  });
  expect([states.size, states.get(0)]).toEqual([SIZE + 1, atStart]);
  expect(runs).toBeLessThan(3 * SIZE);
});

test("the shortest route avoids what it is told to", () => {
  const graph = graphOf(["ab", "bz", "ac", "cd", "dz", "za"]);
  const route = (goal, avoiding) =>
    shortestRoutes(
      graph,
      ["a"],
      avoiding,
    )(goal)
      ?.map(({ to }) => to)
      .join("");
  expect(route("a")).toBe("");
  expect(route("z")).toBe("bz");
  expect(route("z", { node: (node) => node === "b" })).toBe("cdz");
  expect(route("b", { node: (node) => node === "b" })).toBe("b");
  expect(route("z", { node: (node) => node === "b", edge: ({ to }) => to === "d" })).toBeUndefined();
});
