import { describe, expect, test } from "vitest";
import { fixed } from "../../../../test/check";
import { adv3, cases, check, inHall, inLiteHall, open } from "../../../../test/tads";

test("each library splits the words in its own way", () => {
  const wordsOf = (fixture: string) =>
    open(fixture)
      .story.model()
      .objects.find(({ id }) => id === "lamp").words;
  expect(wordsOf(inHall("+ lamp: Thing '(old) brass lamp/light*lamps' 'lamp';"))).toMatchObject({
    adjective: ["old", "brass"],
    noun: ["lamp", "light"],
    plural: ["lamps"],
    weakTokens: ["old"],
  });
  expect(wordsOf(inLiteHall("+ lamp: Thing 'brass lamp; old; light';"))).toMatchObject({
    adjective: ["brass", "old"],
    noun: ["lamp", "light"],
  });
});

describe("adv3", () => {
  const COIN = "+ Thing 'coin*coins' 'coin';";
  const pebble = (words: string) => `+ Thing ${words} 'pebble' isEquivalent = true;`;

  cases({
    "a noun that is also weak": inHall("+ Thing '«W240:(keys)» bunch/keys' 'keys';"),
    "a word that is only weak": inHall("+ Thing 'key (ring)' 'ring';"),
    "a noun that is another's plural": inHall("+ Thing 'pile/«W241:coins»' 'pile';", COIN),
    "isPlural does not cure it": inHall("+ Thing 'pile/«W241:coins»' 'pile' isPlural = true;", COIN),
    "in another room it does no harm": adv3(
      "hall: Room north = yard;\n+ Thing 'pile/coins' 'pile';\nyard: Room south = hall;",
      COIN,
    ),
    "equivalent objects that differ": inHall(pebble("«W242:'smooth pebble'»"), pebble("'pebble'"), pebble("'pebble'")),
    "a plural after a slash": inHall("+ Fixture 'barn*barns/«W243:doors»' 'barn';"),
    "nouns after a slash": inHall(
      "+ Fixture 'desk*desks/furniture' 'desk';\n+ Fixture 'door*doors/gate*gates' 'door';",
    ),
    "a noun of a noun": inHall(
      "+ Thing 'pot/jar of honey' 'jar of honey';\n+ Thing 'vial/vial of tears/cup of tears';",
    ),
    "a connector that is never in sight": inHall("shut: DeadEndConnector 'Shop (Old Hall)' 'the shop';"),
    "a comma": inHall("+ Thing '«W249:red,» shiny ball' 'ball';"),
    "an adjective beside a slash": inHall("+ Thing '«W249:red»/crimson ball' 'red ball';"),
  });

  test("the help names the words that differ", () => {
    const [finding] = check(inHall(pebble("«W242:'smooth pebble'»"), pebble("'pebble'")));
    expect(finding.help).toContain("also has the adjective 'smooth'");
  });

  test("a habit of slashes is one finding, with one fix", () => {
    const things = ["«W243:huts»", "sheds", "silos", "mills"].map((word, at) => `+ Fixture 'b${at}*bs/${word}' 'b';`);
    const [finding] = check(inHall(...things));
    expect(finding.related).toHaveLength(3);
    check(fixed(finding));
  });
});

describe("adv3Lite", () => {
  cases({
    "a semicolon too many": inLiteHall("+ Thing 'vase; blue; ; «W244:urn»';"),
    "a semicolon too few": inLiteHall("+ Actor 'Bob; tall; «W244:him»';"),
    "a pronoun that it does not know": inLiteHall("+ Actor 'Ann; tall; woman; «W244:she»';"),
    "all four sections": inLiteHall("+ Actor 'Ann; tall; woman; her';\n+ Thing 'hat; her';"),
    "adv3's slash": inLiteHall("+ Thing 'vase; blue; «W249:urn/pot»';"),
  });
});

test("a game in another language gets no advice on English vocabulary", () => {
  const game = inHall("+ Thing '(keys) bunch/keys' 'a';\n+ Thing 'red, ball*keys/balls' 'b';");
  const codesIn = (language: string) =>
    open(
      `--- game.t3m\n-D LANGUAGE=${language} -D MESSAGESTYLE=neu -lib system -lib adv3/adv3 -source story\n--- story.t\n${game}`,
    )
      .findings.map(({ code }) => code)
      .filter((code) => code.startsWith("W24"));
  expect(codesIn("en_us").sort()).toEqual(["W240", "W243", "W249"]);
  expect(codesIn("cs_cz")).toEqual([]);
});

describe("vocabulary in the name of an adv3Lite thing", () => {
  cases({
    "by itself": inLiteHall("+ Thing name = «W297:'brass lamp; old; lantern'»;"),
    "written as in adv3": inLiteHall(
      "+ Thing '«W297:brass lamp/lantern»';",
      "+ Thing 'on/off switch';",
      "+ Thing 'washer/dryer; white';",
    ),
    "of a room": inLiteHall(
      "modify hall north = nave;",
      "nave: Room «W297:'nave; great; room'» 'Great Nave' south = hall;",
    ),
  });
});
