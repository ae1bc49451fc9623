import { describe, expect, test } from "vitest";
import { fixed } from "../../../../test/check";
import { adv3, cases, check, inHall } from "../../../../test/tads";

describe("doors", () => {
  const PAIR = "class DoorPair: object;";
  const BOLT = "class Deadbolt: Lockable;";

  cases({
    "a pair in two rooms": adv3(PAIR, "gate: DoorPair;\nhall: Room north = gate;\nyard: Room south = gate;"),
    "a pair in one room": adv3(
      PAIR,
      "«W270:gate»: DoorPair;\nhall: Room north = gate east = yard;\nyard: Room west = hall;",
    ),
    "a main side in neither room": adv3(
      PAIR,
      "gate: DoorPair mainDoorLocation = «W270:shed»;\nhall: Room north = gate east = shed;",
      "yard: Room south = gate;\nshed: Room west = hall;",
    ),
    "a deadbolt with one side": adv3(
      BOLT,
      "hall: Room north = door;\n+ «W271:door»: Deadbolt, Door destination = yard;\nyard: Room south = hall;",
    ),
    "a deadbolt with two": adv3(
      BOLT,
      "hall: Room north = a;\n+ a: Deadbolt, Door;\nyard: Room south = b;\n+ b: Deadbolt, Door ->a;",
    ),
  });
});

describe("words and numbers", () => {
  const ORDINAL = "class OrdinalThing: Thing ordinalNumber = nil;";
  const nth = (noun: string, number: string) => `+ OrdinalThing '${noun}' '${noun}' ordinalNumber = ${number};`;
  const TOKEN = "class MessageToken: object;\nMessageToken template 'id' ->prop @obj;";
  const WORD = "class DynamicWord: object;\ndWord(id) { }\nDynamicWord id = 'cave';";

  cases({
    "a number that is taken": inHall(ORDINAL, nth("pebble", "1"), nth("pebble", "«W272:1»"), nth("shell", "1")),
    "a number in quotes": inHall(ORDINAL, nth("pebble", "«W272:'2'»")),
    "a token's id with capitals": inHall(TOKEN, "MessageToken '«W273:bigCave»' ->(&name) @hall;"),
    "a slip for a token": inHall(
      '+ Thing desc = "{«W273:cvae»} {cave} {dobj}";',
      TOKEN,
      "MessageToken 'cave' ->(&name) @hall;",
    ),
    "a slip for a word": inHall(`+ Thing desc = "<<dWord('«W274:cvae»')>> <.reveal cave>";`, WORD),
    "the longest list": inHall(`table: object all = [${"0,".repeat(13_105)}0];`),
    "one item more": inHall(`table: object all = «W260:[»${"0,".repeat(13_106)}0];`),
  });
});

describe("data files", () => {
  const loads = (loader: string, file: string) =>
    inHall(
      "class FileToProp: object;\nclass FileToListInt: FileToProp;\nFileToProp template 'fname' ->prop;",
      `notes: object list = nil;\n+ ${loader} ->(&list);`,
    ) + `--- list.txt\n${file}\n`;

  cases({
    "one that is there": loads("FileToListInt 'list.txt'", "1, -2,\n3"),
    "one that is not": loads("FileToProp '«W275:lsit.txt»'", "Thanks."),
    "one with a word among its numbers": loads("FileToListInt '«W276:list.txt»'", "1, two"),
  });
});

describe("menus", () => {
  const menu = (options: string) =>
    inHall(
      "class TextMenu: object menuOptions = nil;",
      `m: TextMenu menuOptions = static [${options}] showHelp() { } load() { };`,
    );

  cases({
    "a sound one": menu("'help' -> &showHelp, 'load' -> &load"),
    "a handler with no &": menu("'help' -> «W277:showHelp», 'load' -> &load"),
    "a keyword that starts another": menu("'«W278:load»' -> &load, 'loadout' -> &showHelp"),
    "a keyword with a capital": menu("'«W278:Help»' -> &showHelp, 'load' -> &load"),
  });

  test("the slip is in the option, and not in the method", () => {
    expect(check(menu("'help' -> &«W277:showHlep», 'load' -> &load"))[0].hint).toContain("'showHelp'");
  });
});

describe("unique ids", () => {
  const calls = (code: string) => inHall("guid(obj, id?) { }\nuid2obj(id) { }", `f() { guid(hall, 'hub'); ${code} }`);

  cases({
    "one that is given": calls("uid2obj('hub');"),
    "one that is not": calls("uid2obj('«W279:attic»');"),
    "one that is given twice": calls("guid(me, '«W280:hub»');"),
  });

  describe("where they are macros over a manager", () => {
    const game = (code: string) =>
      inHall(
        "#define guid(thing, id...) ids.getUID(thing, id)\n#define uid2obj(id) ids.getObjByUID(id)",
        "ids: object getUID(thing, id?) { } getObjByUID(id) { } releaseObj(thing) { };",
        "modify Thing releaseUID() { ids.releaseObj(self); };\nvase: Thing _uid = 'vase';",
        `f() { guid(hall, 'hub'); ${code} }`,
      );

    cases({
      "one that is given, or declared": game("uid2obj('hub'); uid2obj('vase');"),
      "one that is not": game("uid2obj('«W279:attic»');"),
      "one that is given twice": game("guid(me, '«W280:hub»');"),
      "one that is released first": game("hall.releaseUID(); guid(me, 'hub');"),
    });
  });
});

describe("maps", () => {
  const stretched = (there: string, back: string) =>
    adv3(`hall: Room north = yard mapDistanceLengthTable = [&north -> ${there}];`, `yard: Room south = hall ${back};`);

  cases({
    "a fast-travel room behind an ordinary one": adv3(
      "class FastTravelRoom: Room;\nhall: FastTravelRoom north = path;\npath: Room south = hall north = yard;",
      "«W281:yard»: FastTravelRoom south = path;",
    ),
    "a distance that is mirrored": stretched("2", "mapDistanceLengthTable = [&south -> 2]"),
    "a second way between two rooms": adv3(
      "hall: Room north = yard;",
      "yard: Room south = hall east = hall mapCoordsOverride = [&east -> [0, 0, 0]];",
    ),
    "one that differs": stretched("«W282:2»", "mapDistanceLengthTable = [&south -> 3]"),
  });

  test("the missing half is added", () => {
    const repaired = fixed(check(stretched("«W282:2»", ""))[0]);
    expect(repaired).toContain("mapDistanceLengthTable = [&south -> 2]");
    check(repaired);
  });
});
