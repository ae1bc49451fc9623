import fc from "fast-check";
import { expect, test } from "vitest";
import { closure } from "../../core/graph";
import { generateStory } from "./generate";
import { BACK, planRooms } from "./plan";

test("every room has its own name, can be reached, and has a way back from each exit", () => {
  const size = fc.integer({ min: 1, max: 20 });
  fc.assert(
    fc.property(size, size, fc.nat(), fc.boolean(), (width, height, seed, grid) => {
      const rooms = planRooms(width, height, seed, grid);
      expect(new Set(rooms.map(({ title }) => title)).size).toBe(width * height);
      expect(closure([rooms[0]], (room) => room.exits.map(({ to }) => to)).size).toBe(width * height);
      const returns = (room, { to, heading, door }) =>
        to.exits.some((back) => back.to === room && back.heading === BACK[heading] && back.door === door);
      expect(rooms.every((room) => room.exits.every((exit) => returns(room, exit)))).toBe(true);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("a grid joins all neighbours, and a random map fewer", () => {
  const exits = (grid) => planRooms(6, 6, 1, grid).flatMap((room) => room.exits).length;
  expect(exits(true)).toBe(4 * 6 * 5);
  expect(exits(false)).toBeLessThan(4 * 6 * 5);
});

test("the seed decides the story", () => {
  const story = (seed) => generateStory({ language: "adv3", width: 4, seed });
  expect(story(7)).toEqual(story(7));
  expect(story(7)).not.toEqual(story(8));
});
