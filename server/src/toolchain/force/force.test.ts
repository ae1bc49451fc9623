import { describe, expect, test } from "vitest";
import { createFinding } from "../../core/rule";
import { firstLineOf, SourceFile } from "../../core/text";
import { playError } from "../../workspace/rules/playtest";
import { play } from "../play/play";
import { RANK } from "./forcer";

const span = firstLineOf(new SourceFile("/story/main.bard", "text\n"));

/**
 * A game of rooms, as `{ room: { exits, shut, fails, … } }`. Its state is where the player is and has been. `fails` is
 * given that state, and whether the run has ever been restored.
 */
async function forced(rooms, { seconds = 60, turns = 1 } = {}) {
  const links = Object.entries(rooms).flatMap(([from, { exits = [], shut = [] }]) =>
    [...exits, ...shut].map((to) => ({ from, to, kind: "exit", label: to, span })),
  );
  const places = new Map(Object.keys(rooms).map((id) => [id, { id, label: id, span }]));
  const graph = { start: Object.keys(rooms)[0], places, links };
  const log = [];
  let [path, engine, restored] = [[], 0, false];
  const go = async (to, actions = [{ kind: "text", text: to, nth: 1 }]) => {
    const { fails, certain, hangs, refuses, exits = [] } = rooms[to];
    const turn = { text: "", actions, place: path.at(-1), entered: [], moves: [], faults: [], notes: [] };
    if (refuses) return { ...turn, refusal: refuses };
    const took = links.find((link) => link.from === path.at(-1) && link.to === to);
    path = [...path, to];
    log.push(path.join(" "));
    if (hangs) engine++;
    const faults = fails?.(path, restored) ? [{ key: to, certain, finding: createFinding(playError, span, to) }] : [];
    const moves = exits.map((id) => ({ id: `${to} ${id}`, label: id }));
    return { ...turn, place: to, entered: [to], took, moves, faults, hopeless: hangs };
  };
  const attempt = (to, forced, rank = RANK.reaching) => ({
    id: `${path.at(-1)} ${to}`,
    label: to,
    rank,
    forced,
    make: () => go(to),
  });
  const forcer = {
    async tries() {
      const { exits = [], shut = [], chores = [], hangs } = rooms[path.at(-1)];
      if (hangs) return undefined;
      const extras = chores.map((to) => attempt(to, false, RANK.common));
      return [...shut.map((to) => attempt(to, true)), ...exits.map((to) => attempt(to, false)), ...extras];
    },
    entering: (to) => ({
      ...attempt(to, true),
      label: `@force ${to}`,
      make: () => go(to, [{ kind: "force", place: to }]),
    }),
    async save() {
      const saved = { path, engine };
      return async () => saved.engine === engine && !!([path, restored] = [saved.path, true]);
    },
  };
  const game = {
    links,
    replays: true,
    start: () => (([path, restored] = [[], false]), go(graph.start, [])),
    act: ({ label }) => go(label),
    forcer: () => forcer,
    close: async () => {},
  };
  const control = { signal: new AbortController().signal, progress() {} };
  const played = await play(
    game,
    graph,
    { runs: 1, turns, seed: 1, force: { until: Date.now() + seconds * 1000 } },
    control,
  );
  const faults = Object.fromEntries(played.faults.map((fault) => [fault.finding.message, fault]));
  return { ...played, faults, log };
}

const always = () => true;

test("shut ways are taken, and a place that nothing leads to is entered", async () => {
  const { unreached, untaken, forcing } = await forced({
    hall: { exits: ["yard"], shut: ["vault"] },
    yard: {},
    vault: {},
    attic: {},
  });
  expect([unreached, untaken, forcing.byPlay]).toEqual([[], [], 2]);
});

test("a place is reached by a real route, however long, before it is by force", async () => {
  const { faults } = await forced({
    hall: { exits: ["yard"], shut: ["vault"] },
    yard: { exits: ["tunnel"] },
    tunnel: { exits: ["vault"] },
    vault: { fails: always },
  });
  expect(faults.vault).toMatchObject({ route: ["yard", "tunnel", "vault"], byForce: false, forced: false });
});

test("an unlinked place is entered from the state of its neighbour, and what it leads to through it", async () => {
  const { log } = await forced({ hall: { exits: ["yard"] }, yard: {}, loft: {}, attic: { exits: ["loft"] } });
  expect(log.slice(-2)).toEqual(["hall yard attic", "hall yard attic loft"]);
});

describe("a fault after forcing", () => {
  test("may come only from the forcing", async () => {
    const { faults } = await forced({ hall: { shut: ["vault"] }, vault: { exits: ["safe"] }, safe: { fails: always } });
    expect(faults.safe).toMatchObject({ route: ["vault", "safe"], byForce: true, forced: true });
  });

  test("is a player's if it fails on any route, and some link leads there", async () => {
    const certain = { fails: always, certain: true };
    const { faults } = await forced({ hall: { shut: ["vault"] }, vault: certain, attic: certain });
    expect([faults.vault.forced, faults.attic.forced]).toEqual([false, true]);
    expect(faults.attic.actions.at(-1)).toEqual({ kind: "force", place: "attic" });
  });
});

test("a fault that a fresh run does not repeat is not called a player's", async () => {
  const rooms = { hall: { exits: ["yard"] }, yard: { exits: ["lane"] }, lane: { exits: ["well"] } };
  const { faults } = await forced({ ...rooms, well: { fails: (path, restored) => restored } });
  expect(faults.well.forced).toBe(true);
});

test("after the engine is lost, forcing goes on from where it was", async () => {
  const { unreached, log } = await forced({
    hall: { shut: ["yard"] },
    yard: { exits: ["pit", "shed"] },
    pit: { hangs: true },
    shed: {},
  });
  expect([unreached, log.at(-1)]).toEqual([[], "hall yard shed"]);
});

test("what cannot be entered is unreached, with the reason", async () => {
  const { unreached, forcing } = await forced({ hall: {}, attic: { refuses: "it is gone" } });
  expect([unreached.map(({ id }) => id), [...forcing.reasons]]).toEqual([["attic"], [["attic", "it is gone"]]]);
});

test("with no time left, every place is still reached, and the report says what was not tried", async () => {
  const { unreached, forcing, notes } = await forced({ hall: { chores: ["hall"] }, attic: {} }, { seconds: 0 });
  expect([unreached, forcing.left, notes]).toEqual([[], 1, [expect.stringContaining("left 1 of its tries unmade")]]);
});
