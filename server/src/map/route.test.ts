import { expect, test } from "vitest";
import { bardicMap, roomMap, tadsMap } from "../../test/map";
import { describeLink, findRoute, routeScript, summarizeRoute } from "./route";

function told(map, to, from = map.start) {
  const route = findRoute(map, from, to);
  return [summarizeRoute(map, route), ...route.steps.map((link) => describeLink(map, link))];
}

test("the fewest moves win, and a one-way exit is not walked backwards", () => {
  const map = roomMap("a east b, b east c, c south d, a down> d");
  expect(routeScript(findRoute(map, "a", "d"))).toBe(">down\n");
  expect(routeScript(findRoute(map, "d", "a"))).toBe(">north\n>west\n>west\n");
});

test("doors and conditions are noted", () => {
  const map = tadsMap(`
    a: Room 'Yard' north = gate;
    + gate: Door 'iron gate' otherSide = gateInside;
    b: Room 'Hall' south = gateInside up: TravelConnector { destination = c canTravelerPass(who) { return lamp.isLit; } };
    + gateInside: Door 'iron gate' otherSide = gate;
    c: Room 'Attic' down = b;
    lamp: Thing 'lamp';
  `);
  expect(told(map, "c")).toEqual([
    "From 'Yard' to 'Attic' in 2 moves.",
    "north to Hall (door: iron gate)",
    "up to Attic (if lamp.isLit)",
  ]);
});

const STORY = `
  :: Start
  @hook turn_end Tick
  + {rich} [Bribe] -> Hall
  + [Knock] -> Hall
  :: Hall
  -> Court
  :: Court
  + ["Hello"] -> Throne
  :: Throne
  Text.
  :: Tick
  -> Crypt
  :: Crypt
  + [Up] -> Throne
`;

test("a jump costs the player nothing, and an open choice beats a conditional one", () => {
  const map = bardicMap(STORY);
  expect(told(map, "Throne")).toEqual([
    "From 'Start' to 'Throne' in 2 choices.",
    '"Knock" to Hall',
    "(goes on by itself) to Court",
    '"Hello" to Throne',
  ]);
  expect(routeScript(findRoute(map, "Start", "Throne"))).toBe('Knock\n"Hello"\n');
});

test("with no way there, the nearest place that can be reached is named", () => {
  expect(told(bardicMap(STORY), "Crypt")[0]).toBe(
    "There is no way from 'Start' to 'Crypt'. The nearest place that can be reached is 'Throne', in 2 choices.",
  );
});
