import { describe } from "vitest";
import { adv3, cases, inHall, inLiteHall } from "../../../../test/tads";

describe("maxScore", () => {
  const game = (most: string, code: string) =>
    inHall(
      `modify gameMain maxScore = ${most};`,
      `a: Achievement +1 "a";`,
      `b: Achievement +2 "b";`,
      `f(p) { ${code} return p; }`,
    );
  cases({
    "too low": game("«W296:2»", "a.awardPointsOnce(); b.awardPointsOnce();"),
    "too high": game("«W296:4»", "a.awardPointsOnce(); b.awardPointsOnce();"),
    "with points in the call": game("«W296:5»", "a.addToScoreOnce(3); addToScore(4, 'c');"),
    "one or the other": game("2", "if (p) a.awardPointsOnce(); else b.awardPointsOnce();"),
    "one awarded in two places": game("1", "a.awardPointsOnce(); a.awardPointsOnce();"),
    "points that can be won again": game("9", "a.awardPoints();"),
  });
});

describe("the player's start", () => {
  cases({
    nowhere: inHall("modify me «W298:location» = nil;"),
    "in something that is nowhere": inHall("«W298:cart»: Booth;", "modify me location = cart;"),
    "in adv3Lite": inLiteHall("modify me «W298:location» = nil;"),
    "moved at the start": inHall(
      "modify me location = nil;",
      "modify gameMain showIntro() { me.moveIntoForTravel(hall); };",
    ),
    "no player": "#include <adv3.h>\n#include <en_us.h>\n«W298:gameMain»: GameMainDef;\nhall: Room 'Hall';",
  });
});

describe("a name with a vocabulary's marks", () => {
  cases({
    swapped: inHall("+ Thing 'wool cape' «W297:'wool cape/hood*capes'»;"),
    copied: inHall("+ Thing 'cape/hood' «W297:'cape/hood'»;"),
    "a slash of its own": inHall("+ Thing 'power switch' 'on/off switch';"),
    "in adv3Lite": inLiteHall("+ Thing 'cape' name = «W297:'cape; wool; hood'»;"),
  });
});

describe("no way back", () => {
  const diner = (way: string, more = "") =>
    adv3(
      `hall: Room 'Hall' south = ${way};`,
      `diner: Room 'Diner' east = galley ${more};`,
      "galley: Room 'Galley' west = diner;",
    );
  cases({
    "two rooms": diner("«W295:diner»"),
    "a message the other way": diner("diner", `north: NoTravelMessage { "Locked. " }`),
    "the game ends there": diner("diner", "f() { finishGameMsg(ftVictory, []); }"),
    "a connector": diner("chute") + "chute: OneWayRoomConnector -> diner;",
  });
});
