import { describe, expect, test } from "vitest";
import { fixed } from "../../../../test/check";
import { adv3, cases, check, lite, open } from "../../../../test/tads";

const HALL = "hall: Room 'Hall' north = yard;";
const YARD = "yard: Room 'Yard' south = hall;";

describe.each([
  ["adv3", adv3],
  ["adv3Lite", lite],
])("%s", (_, game) => {
  cases({
    "a slip does not also cut its room off": game("hall: Room 'Hall' north = «W220:yadr»;", YARD),
    "in a nested connector": game("hall: Room 'Hall' north: TravelConnector { destination = «W220:yadr» };", YARD),
    "a room that nothing leads to": game("hall: Room 'Hall';", "«W230:yard»: Room 'Yard' south = hall;"),
    "rooms that are cut off together": game(
      "hall: Room 'Hall';",
      "«W230:yard»: Room 'Yard' south = hall north = shed;\nshed: Room 'Shed' south = yard;",
    ),
    "a room that code names": game("hall: Room 'Hall' warp() { me.moveInto(yard); };", YARD),
    "a room whose contents code names": game("hall: Room 'Hall' warp() { me.moveInto(bed); };", YARD, "+ bed: Thing;"),
    "a room that is only a base": game('Oak: Room desc = "Oak. ";', "hall: Oak 'Hall';"),
    "bare off-stage storage": game("hall: Room;\nstore: Room 'Store';\n+ Thing;", `limbo: Room 'Limbo' "Not here. ";`),
    "a described room with no exits": game("hall: Room;", `«W230:store»: Room 'Store' "Crates. ";`),
    "an exit that code sets": game("hall: Room dig() { north = yard; };", YARD),
    "a room that joins itself up at the start": game(
      "hall: Room;",
      "yard: Room south = hall initializeThing() { inherited(); hall.north = self; };",
    ),
    "a door that code brings on": game(
      "hall: Room dig() { hatch.moveInto(self); };",
      "hatch: Door;\nyard: Room up = lid;\n+ lid: Door masterObject = hatch otherSide = hatch;",
    ),
    "an exit that names a plain thing": game("hall: Room in = «W236:chest»;\n+ chest: Thing;"),
    "which does not also cut that thing's room off": game("hall: Room north = «W236:bench»;", YARD, "+ bench: Thing;"),
    "a room with no way out": game(HALL, "«W231:yard»: Room 'Yard';"),
    "a room that ends the game": game(HALL, "yard: Room 'Yard' roomAfterAction() { finishGameMsg(ftVictory, []); };"),
    "a door that is only scenery": game(HALL, "+ Door;", YARD),
    "a door with no other side": game("hall: Room 'Hall' north = yard east = gate;", "+ «W232:gate»: Door;", YARD),
    "a one-way exit": game(
      "hall: Room 'Hall' north = yard east = «I234:shed»;\nshed: Room 'Shed' northwest = yard;",
      "yard: Room 'Yard' south = hall southeast = shed;",
    ),
    "a way back that is not the opposite": game(
      "hall: Room 'Hall' north = «I235:yard»;",
      "yard: Room 'Yard' west = hall;",
    ),
    "a room's name in quotes": game("hall: Room 'Hall' north = «W236:'yard'»;", YARD),
  });

  test("a new room comes with the way back", () => {
    const [finding] = check(game("hall: Room 'Hall' up = «W220:wineLoft»;"));
    check(fixed(finding, "Create room"));
    expect(fixed(finding, "Create room")).toMatch(/wineLoft: Room 'Wine Loft'[^]*down = hall/);
  });

  test("rooms are offered before other names", () => {
    const [finding] = check(game("hall: Room 'Hall' north = «W220:yarn2»;", "yarn: Thing;\nyarn1: Room south = hall;"));
    expect(finding.hint).toBe("Did you mean 'yarn1'?");
  });
});

describe("where an exit ends", () => {
  const exitsOf = (fixture: string) =>
    open(fixture)
      .story.model()
      .objects.find(({ id }) => id === "hall").exits;

  test.each([
    ["a door", adv3("hall: Room north = a;\n+ a: Door;", YARD, "+ b: Door ->a;")],
    ["a door in adv3Lite", lite("hall: Room north = a;\n+ a: Door otherSide = b;", YARD, "+ b: Door otherSide = a;")],
    ["a nested connector", adv3('hall: Room north: TravelMessage { ->yard "You walk. " };', YARD)],
    ["a two-sided connector", adv3("hall: Room north = way;\nway: RoomConnector room1 = hall room2 = yard;", YARD)],
    ["a class's exit", adv3("class Inner: Room north = yard;\nhall: Inner;", YARD)],
    ["a modified room", adv3("hall: Room north = hall;", YARD, "modify hall north = yard;")],
  ])("%s", (_, fixture) => expect(exitsOf(fixture)).toEqual({ north: "yard" }));

  test("asExit repeats another", () => {
    expect(exitsOf(adv3("hall: Room north = yard out asExit(north);", YARD))).toEqual({ north: "yard", out: "yard" });
  });

  test("a plain thing is no way into its room", () => {
    expect(exitsOf(adv3("hall: Room north = bench;", YARD, "+ bench: Thing;"))).toEqual({});
  });

  test("one that only running could settle is not guessed", () => {
    expect(exitsOf(adv3("hall: Room north = (rand(2) ? yard : hall);", YARD))).toEqual({ north: null });
  });
});

cases({
  "a door with both sides in one room": adv3("hall: Room north = a;\n+ «W233:a»: Door;\n+ b: Door ->a;"),
  "a two-sided connector that code hangs": adv3(
    "hall: Room dig() { north = way; };",
    "way: RoomConnector room1 = hall room2 = yard;\nyard: Room south = way;",
  ),
  "a maze's exit back to itself": adv3("hall: Room north = yard east = hall;", YARD),
  "asExit of a direction with no exit": adv3("hall: Room north = yard «W237:out» asExit(east);", YARD),
});

test("a chain of 10,000 rooms needs no deep stack", () => {
  const room = (_, at) => `r${at}: Room north = r${at + 1} south = ${at > 0 ? `r${at - 1}` : "hall"};`;
  check(adv3("hall: Room north = r0;", ...Array.from({ length: 10_000 }, room), "r10000: Room south = r9999;"));
});
