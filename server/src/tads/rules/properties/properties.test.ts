import { describe, expect, test } from "vitest";
import { onLibrary } from "../../../../test/editor";
import { fixed } from "../../../../test/check";
import { cases, check, inHall, inLiteHall } from "../../../../test/tads";
import { NO_CONFIG } from "../../../workspace/config/config";
import { proofingFor } from "../../../workspace/proofing";

const vase = (body: string) => inHall(`+ vase: Thing 'vase' 'vase' ${body};`);
const liteVase = (body: string) => inLiteHall(`+ vase: Thing 'vase' ${body};`);

describe("quotes", () => {
  cases({
    "a description in single quotes": vase("«W247:desc» = 'Blue. '"),
    "a description that is returned": vase("«W247:desc»() { return 'Blue. '; }"),
    "a statement in single quotes": vase("dobjFor(Take) { action() { «W247:'Crash! '»; } }"),
    "adv3Lite prints either": liteVase("desc = 'Blue. '"),
    "but not for a room": inLiteHall("modify hall «W247:desc» = 'Bare. ';"),
    "a name in double quotes": inHall('+ Thing «W248:name» = "vase";'),
    "a message in double quotes": inHall('+ Fixture «W248:cannotTakeMsg» = "No. ";'),
    "a message that ends the game": vase('cannotTakeMsg { "Boom. "; finishGameMsg(ftDeath, []); }'),
    "or has a helper end it": inHall('+ Fixture cannotTakeMsg { "Boom. "; die(); };', "die() { finishGame([]); }"),
    "a message that ends the action": vase('cannotTakeMsg { "No. "; exit; }'),
    "a message that only prints": inHall('+ Fixture «W248:cannotTakeMsg» { "No. "; bulk++; };'),
    "a room's name that adv3 must lower": inHall('class Cell: Room «W248:roomName» = "Cell";'),
    "a room's name that it only prints": inHall(`class Cell: Room roomName = "Cell" name = 'cell';`),
  });

  test("the fix escapes what it must", () => {
    const [finding] = check(vase(String.raw`«W247:desc» = 'Ann\'s "best". '`));
    expect(fixed(finding)).toContain(String.raw`desc = "Ann's \"best\". "`);
  });
});

describe("names that nothing reads", () => {
  cases({
    "a library's property": vase('«W250:initSpecailDesc» = "A vase. "'),
    "in a class": inHall('class Pot: Thing «W250:initSpecailDesc» = "A pot. ";'),
    "the other library's": liteVase("«W250:isPlural» = true"),
    "one that the game's own class reads": inHall(
      "class Pair: object mainDoorLocation = nil side() { return mainDoorLocation; };",
      "gate: Pair «W250:mainDoorLocaiton» = hall;",
    ),
    "another word, a numbered name, and one that code reads": vase(
      "height = 5 desc2 = 1 wieght = 1 f() { return wieght; }",
    ),
    "a direction": inHall("modify hall «W250:norrth» = shed;", "shed: Room south = hall;"),
    "a direction in adv3Lite": inLiteHall(
      "modify hall «W250:suoth» = shed «W250:ne» = shed;",
      "shed: Room north = hall;",
    ),
    "a real direction beside one that code names": inHall(
      "modify hall northeast = shed;",
      "shed: Room southeast = hall south asExit(southeast);",
    ),
    "a direction in two words": inHall(
      "modify hall «W250:south_west» = shed «W250:upp» = shed;",
      "shed: Room north = hall;",
    ),
    "a direction that only code sets": inHall("join(room) { room.up = hall; }"),
    "a word near a direction, with no room for its value": inHall("modify hall fort = 3 easy = true;"),
    "a field that code sets": vase("initSpecailDesc = 'a' f() { initSpecailDesc = 'b'; }"),
    "a value that the near name could not take": vase("properName = 'Ming' bulky = true"),
    "a value that it could": vase("«W250:properName» = true"),
    "a word of the author's": vase(`"It has two owners. " owners = nil`),
    "a lost ending": vase("«W250:isListedInContent» = true"),
    "a name that only an unrelated object has": inHall(
      "ledger: object lastName = 'a' f() { return lastName; };",
      "+ Thing lastname = 'b';",
    ),
    "a name that a sibling has": inHall(
      "class Foe: object;\norc: Foe hitPoints = 3;\ntroll: Foe «W250:hitPionts» = 4;",
      "hurt(foe) { return foe.hitPoints; }",
    ),
    "an action": vase("dobjFor(«W251:Tkae») { action() { } }"),
    "an action that takes no such object": vase("iobjFor(«W251:Take») { action() { } }"),
    "an action that is passed on to": vase("dobjFor(Push) asDobjFor(«W251:Tkae»)"),
    "the game's own action": inHall("DefineTAction(Polish);", "Thing dobjFor(Polish) { action() { } };"),
    "an action of the debug build": inHall(
      "#ifdef __DEBUG\nDefineTAction(Polish);\n#endif",
      "Thing dobjFor(Polish) { action() { } };",
    ),
    "a refusal of an action that the game lacks": liteVase("dobjFor(Use) { verify() { illogical('No. '); } }"),
    "a refusal of an action with no object": vase("dobjFor(Sleep) { verify() { illogical('No. '); } }"),
    "a refusal that the compiler warns of": vase("dobjFor(«W251:Use») { verify() { illogical('No. '); } }"),
    "a refusal of a misspelt action": vase("dobjFor(«W251:Tkae») { verify() { illogical('No. '); } }"),
    "a stage": vase("dobjFor(Take) { «W252:chekc»() { } }"),
    "what follows the other library's remapTo": liteVase("iobjFor(PutUnder) remapTo(PutIn, hall)\n  isFixed = true"),
    "adv3Lite's stage in adv3": vase("dobjFor(Take) { «W252:report»() { } }"),
    "adv3Lite's stage in adv3Lite": liteVase("dobjFor(Take) { report() { } }"),
    "a compass action": inHall("modify «W259:NorthAction» execAction() { };"),
  });

  cases(
    {
      "an exit that is text or a method": inLiteHall(
        `modify hall «W250:esat» = "A wall. " «W250:sotuh» { } eats = 'hay';`,
      ),
      "an English word near a library's name": vase("desk = hall seed = 3 isHero = true names = [1] pasture = hall"),
      "an English word whose text is lost": vase('«W250:desk» = "Blue. "'),
    },
    { proofing: proofingFor(NO_CONFIG) },
  );

  test("the other library's action is translated", () => {
    expect(check(liteVase("dobjFor(«W251:TurnOn») { action() { } }"))[0].hint).toBe("Did you mean 'SwitchOn'?");
  });
});

describe("overrides", () => {
  const chest = (method: string) => inHall(`+ OpenableContainer 'chest' 'chest' ${method};`);

  cases({
    "no inherited": chest('«W253:makeOpen»(stat) { "Creak. "; }'),
    "no inherited in adv3Lite": inLiteHall(`+ OpenableContainer 'chest' «W253:makeOpen»(stat) { "Creak. "; };`),
    "one that only refuses": chest(`makeOpen(stat) { "It won't budge. "; }`),
    "a check before no action at all": inHall(
      "DefineTAction(Polish);",
      'Thing dobjFor(Polish) { check() { "No. "; } };',
    ),
    "a flag that verify leaves for action": vase(
      "warn = nil dobjFor(Take) { verify() { warn = true; } action() { if (warn) warn = nil; } }",
    ),
    "inherited in a branch": chest("makeOpen(stat) { if (stat) inherited(stat); }"),
    "one that does the job itself": chest("makeOpen(stat) { isOpen_ = stat; }"),
    "one that leaves it to a helper": chest("makeOpen(stat) { setLid(stat); } setLid(stat) { isOpen_ = stat; }"),
    "a helper that does something else": chest('«W253:makeOpen»(stat) { creak(); } creak() { "Creak. "; }'),
    "a check that only refuses": vase('dobjFor(Take) { check() { if (isLit) «W262:"Too hot. "»; } }'),
    "a check that refuses and exits": vase('dobjFor(Take) { check() { "Too hot. "; exit; } }'),
    "a check that tells what happens": vase('dobjFor(Take) { check() { "You reach up. "; } }'),
    "a check before an action of its own": vase('dobjFor(Take) { check() { "Not easy. "; } action() { } }'),
    "in adv3Lite, printing is refusing": liteVase('dobjFor(Take) { check() { "Too hot. "; } }'),
    "too few parameters": chest("«W254:afterTravel»(traveler) { }"),
    "any number of them": chest("afterTravel([args]) { }"),
    "a verify that prints": vase('dobjFor(Take) { verify() { «W255:"No. "»; } }'),
    "a verify that changes the game": vase("dobjFor(Take) { verify() { «W255:moveInto(nil)»; } }"),
    "a verify that only judges": vase("dobjFor(Take) { verify() { local n = 1; n++; illogical('No. '); } }"),
  });

  test("parameters may vary by class where a base class takes any", () => {
    const library = "class Act: object aim([objs]) { } run(a) { }; class TwoAct: Act aim(a, b) { };";
    check(
      `${onLibrary(library)}class ThreeAct: TwoAct aim(a, b, c) { } «W254:run»(a, b) { };\n--- /tads/include/tads.h\n`,
      { only: ["W254"], libraries: ["/tads/include"] },
    );
  });

  test("the call is put in", () => {
    expect(fixed(check(chest('«W253:makeOpen»(stat) { "Creak. "; }'))[0])).toContain('{ inherited(stat); "Creak. "; }');
  });
});
