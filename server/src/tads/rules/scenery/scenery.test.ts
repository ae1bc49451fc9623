import { describe, expect, test } from "vitest";
import { fixed } from "../../../../test/check";
import { adv3, cases, check, lite } from "../../../../test/tads";
import { NO_CONFIG } from "../../../workspace/config/config";
import { proofingFor } from "../../../workspace/proofing";

const OPTIONS = { only: ["I265"], proofing: proofingFor(NO_CONFIG) };

/** A `<word>` is expected to be reported. */
const marked = (text: string) => text.replace(/<(\w+)>/g, "«I265:$1»");
const hall = (description: string, more = "", kind = "Room") =>
  `hall: ${kind} 'Hall' "${marked(description)} " ${more};`;

describe("adv3", () => {
  cases(
    {
      "a noun is reported once in a room": adv3(hall("A <fountain> stands here. The fountain is dry.")),
      "nouns, plurals and adjectives answer": adv3(
        hall("A fountain, some coins and a statue are here."),
        "+ Decoration 'statue fountain*coins' 'fountain';",
      ),
      "a plural is not made up, and a weak word is not enough": adv3(
        hall("Two <lamps> stand by a <piano>."),
        "+ Decoration '(piano) lamp' 'lamp';",
      ),
      "a word may be cut to six letters": adv3(
        hall("A candle and a <lamp> are here."),
        "+ Decoration 'candlestick/lampshade' 'thing';",
      ),
      "unless the game forbids that": adv3(
        hall("A <candle> is here."),
        "+ Decoration 'candlestick' 'candlestick';",
        "modify GameMainDef parserTruncLength = nil;",
      ),
      "classes, components and doors": adv3(
        "class Urn: Thing 'urn' 'urn';",
        hall("An urn with a lid stands by a gate."),
        "+ Urn;\n++ Component 'lid' 'lid';\n+ Door 'gate' 'gate';",
      ),
      "room parts": adv3(hall("The walls hold up the ceiling.")),
      "room parts out of doors": adv3(hall("A <wall> rises to the sky.", "", "OutdoorRoom")),
      "room parts that are changed": adv3(
        hall("A mural faces the <ceiling>.", "roomParts = static inherited - defaultCeiling + mural"),
        "mural: RoomPart 'mural' 'mural';",
      ),
      "things in several places": adv3(
        hall("A river runs under the moon, past a <tree>."),
        "yard: OutdoorRoom 'Yard';",
        "MultiLoc, Decoration 'river' 'river' locationList = [hall, yard];",
        "MultiLoc, Distant 'moon' 'moon' initialLocationClass = Room;",
        "MultiInstance initialLocationClass = OutdoorRoom instanceObject: Decoration { 'tree' 'tree' };",
      ),
      "things that code moves, makes or renames": adv3(
        hall("A cart with a wheel, a parrot, a pebble, a torch and a <barrel> are here."),
        "yard: Room 'Yard';\n+ cart: Thing 'cart' 'cart';\n++ Component 'wheel' 'wheel';",
        "+ barrel: Thing 'barrel' 'barrel';",
        "parrot: Thing 'parrot' 'parrot' follow() { moveInto(gPlayerChar.location); };",
        "class Pebble: Thing 'pebble' 'pebble';",
        "act() { cart.moveInto(hall); barrel.moveInto(yard); new Pebble(); cart.initializeVocabWith('torch'); }",
      ),
      "what the player carries, and what can be seen from afar": adv3(
        hall("A lantern lights a windmill."),
        "Thing 'lantern' 'lantern' @me;",
        "yard: Room 'Yard';\n+ Fixture 'windmill' 'windmill';",
        "DistanceConnector [hall, yard];",
      ),
      "the room's own name, and its neighbour's": adv3(
        `hall: Room 'Old Chapel' "The chapel is cold. A tower is to the north. " north = tower;`,
        "tower: Room 'Tower' south = hall;",
      ),
      "a description in code": adv3(`hall: Room 'Hall' desc() { if (seen) "${marked("A <harp> is here.")} "; };`),
      "a description that embeds, calls and inherits others": adv3(
        `wing: object blurb = "${marked("A <carpet> muffles all sound.")} ";`,
        `class Ward: Room area = wing desc { "<<area.blurb>> <<more>>"; tell(); } more = '' tell() {} ;`,
        `hall: Ward 'Hall' more = '${marked("A <harp> is here.")}' tell() { say('${marked("A <drum> is here.")}'); }`,
        `  desc { inherited; if (rumour) "${marked("So is a <flute>.")} "; } rumour = 'A piano is here.';`,
      ),
      "another word for the room, or for a thing": adv3(
        hall("This is a cramped tube. The table is a slab. The surprise is a <harp>."),
        "+ Fixture 'table' 'table';",
      ),
      "a game with a source missing": adv3('#include "props.t"', hall("A fountain stands here.")),
    },
    OPTIONS,
  );
});

describe("adv3Lite", () => {
  cases(
    {
      "plurals are made up, and words are cut to eight letters": lite(
        hall("Two lamps, three knives and a <candle> lie on the floor by the <wall>."),
        "+ Decoration 'lamp;;knife candlestick';",
      ),
      "vocabulary that code puts together": lite(
        "class Furniture: Fixture vocab = kind + '; old' kind = 'chair';",
        hall("A desk faces a <chair>."),
        "+ Furniture kind = 'desk';",
      ),
      regions: lite(
        hall("A river runs past a windmill and a tower, but a <barn> is hidden.", "regions = [outdoors]"),
        "outdoors: Region extraScopeItems = [tower];\ntower: Decoration 'tower';",
        "view: SenseRegion rooms = [hall, yard];",
        "MultiLoc, Decoration 'river' locationList = [outdoors];",
        "yard: Room 'Yard';\n+ Fixture 'windmill';",
        "farm: Room 'Farm';\n+ Fixture 'barn';",
      ),
      "doors with two sides, and lists of scenery": lite(
        hall("A gate stands between two hedges and a <pond>."),
        "+ Scenery scenList = [['hedge', 'It hides a pond. ']];",
        "yard: Room 'Yard';\ngate: DSDoor 'gate' room1 = hall room2 = yard;",
      ),
    },
    OPTIONS,
  );
});

test("a description that rooms share gets one finding, which names them", () => {
  const game = adv3(
    `class Cell: Room desc = "${marked("A <cot> is here.")} ";`,
    "one: Cell 'One';\ntwo: Cell 'Two';\n+ Bed 'cot' 'cot';\nthree: Cell 'Three';",
  );
  expect(check(game, OPTIONS)[0].message).toBe(
    "'cot' is mentioned in 'one' and 'three', but nothing there answers to it",
  );
});

test("a noun that the author lists is passed over", () => {
  const proofing = proofingFor({ ...NO_CONFIG, ignoredNouns: ["fountain"] });
  check(adv3(hall("A fountain stands by a <harp>.")), { ...OPTIONS, proofing });
});

describe("the fixes", () => {
  const ROOM = hall("A cracked marble <fountain> stands among tall <reeds>, covered in <moss>.");
  const lastLines = (text: string) => text.slice(text.lastIndexOf('" ;') + 3).trim();

  test.each([
    [
      adv3,
      [
        "'cracked marble fountain' 'marble fountain'",
        "'tall reeds' 'tall reeds' isPlural = true",
        "'moss' 'moss' isMassNoun = true",
      ],
    ],
    [lite, ["'marble fountain; cracked'", "'tall reeds;;; them'", "'some moss'"]],
  ])("add a Decoration in the library's syntax", (game, declarations) => {
    const findings = check(game(ROOM), OPTIONS);
    expect(findings[0].message).toBe("'fountain' is mentioned in 'hall', but nothing there answers to it");
    expect(findings.map((finding) => lastLines(fixed(finding)))).toEqual(
      declarations.map((each) => `+ Decoration ${each};`),
    );
  });

  test.each([
    [adv3, "'reed*rushes' 'reed'", "'reed/reeds*rushes' 'reed'"],
    [lite, "'green rush'", "'green rush;; reeds'"],
    [lite, "'rush; green; plant; it'", "'rush; green; plant reeds; it'"],
  ])("add the word to the likeliest thing here", (game, before, after) => {
    const other = game === lite ? "'coin'" : "'coin' 'coin'";
    const [finding] = check(
      game(hall("Some green <reeds> grow here."), `+ Thing ${other};`, `+ Decoration ${before};`),
      OPTIONS,
    );
    const text = fixed({ ...finding, fixes: finding.moreFixes() });
    expect(text).toContain(`+ Decoration ${after};`);
    check(text, OPTIONS);
  });
});
