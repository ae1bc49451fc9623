import { describe, expect, test } from "vitest";
import { inAdv3, inAdv3Lite, inBardic } from "../../test/editor";
import { textOf } from "../core/text";
import { offersAt } from "./completion";

async function offers({ cursor, files }, unasked = false) {
  return (await offersAt(cursor, files, unasked))?.offers ?? [];
}

/** `wanted` are the first offers, in order. A name after `+` is somewhere among them, and one after `-` is not. */
async function expectOffers(opened, wanted: string) {
  const names = (await offers(opened)).map(({ name }) => name);
  const words = wanted.split(" ");
  const first = words.filter((word) => !/^[+-]/.test(word));
  expect(names.slice(0, first.length)).toEqual(first);
  for (const word of words.filter((word) => word[0] === "+")) expect(names).toContain(word.slice(1));
  for (const word of words.filter((word) => word[0] === "-")) expect(names).not.toContain(word.slice(1));
}

describe("Bardic", () => {
  const typed = (line: string) =>
    inBardic(
      `:: Start(mood="calm")\n~ gold = 3\n${line}\n@include acts/shop.bard\n` +
        "--- acts/shop.bard\n:: Shop(item, price=1)\n:: Back.Room\n--- acts/notes.txt\n",
    );

  test.each([
    ["+ [Go] -> ‸", "Start Shop Back.Room @join @prev"],
    ["  * {gold} [Go] ->sh‸", "Shop -Start"],
    ["-> ro‸", "Back.Room"],
    ["-> Back.‸", "Back.Room -Shop"],
    ["-> ‸", "+@prev -@join"],
    ["@hook ‸", "turn_end"],
    ["@unhook turn_end S‸", "Start Shop"],
    ["@start ‸", "Start Shop Back.Room -@prev"],
    ["@e‸", "@elif @else @endif"],
    ["@include ‸", "acts/ -main.bard"],
    ["@include acts/‸", "shop.bard -notes.txt"],
    ["You feel {mo‸", "mood"],
    ["{gold ? rich {mo‸} | poor}", "mood"],
    ["+ {_vi‸", "_visits"],
    ['@if _visits.get("S‸', "Start Shop"],
    ["@if not mo‸", "mood"],
    ["@py:\nif mo‸", "mood"],
    ['~ line = f"{mo‸', "mood"],
    ["-> Shop(pr‸", "+price="],
    ["You have {go‸", "gold"],
    ["~ total = 2 * go‸", "gold"],
    ["@for coin in purse:\n{co‸\n@endfor", "coin"],
  ])("%j", (line, wanted) => expectOffers(typed(line), wanted));

  test.each([
    ["{hero.‸", "health bag title -__init__ -coins"],
    ["~ left = hero.he‸", "health"],
    ["@if hero.bag.‸", "coins -health"],
    ["{names.app‸}", "append"],
    ["{guest.rank} {guest.‸", "+mood"],
  ])("attributes: %j", (line, wanted) => {
    const story = `from heroes import Hero\n\n:: Start\n~ hero = Hero()\n~ hero.title = "Sir"\n~ names = []\n{guest.mood}\n${line}\n`;
    const heroes = "class Bag:\n  coins = 0\nclass Hero:\n  health = 3\n  bag = Bag()\n  def __init__(self): pass\n";
    return expectOffers(inBardic(`${story}--- heroes.py\n${heroes}`), wanted);
  });

  test.each([
    "The sh‸",
    "It was late.‸",
    "Write to me@‸",
    "From here -> ‸",
    "{gold} and mo‸",
    "{gold ? very mo‸",
    "+ [Go to the sh‸",
    "+ [Go] -> Shop(1) ‸",
    "# -> ‸",
    "Text // {mo‸",
    '~ word = "mo‸',
    "~ gold = 1 # mo‸",
    "~ gold = 1.‸",
    ":: Sh‸",
    "*very‸",
  ])("nothing in %j", async (line) => expect(await offers(typed(line))).toEqual([]));

  test.each([
    ["-> ‸", true],
    ["{‸", true],
    ["->‸", false],
    ["+ ‸", false],
    ["@if gold and ‸", false],
  ])("unasked, %j pops up: %s", async (line, shown) => {
    expect(await offers(typed(line))).not.toEqual([]);
    expect((await offers(typed(line), true)).length > 0).toBe(shown);
  });

  test.each([
    ["-> Sho‸", "Shop(${1:item})"],
    ["-> Sho‸(1)", undefined],
    ["@start Sho‸", undefined],
    ["@fo‸", "@for ${1:item} in ${2:items}:\n\t$0\n@endfor"],
    ["+ ‸", "+ [${1:Text}] -> $0"],
  ])("%j inserts %j", async (line, snippet) => expect((await offers(typed(line)))[0].snippet).toBe(snippet));

  test("an offer replaces a whole dotted name, and a long list says that it was cut", async () => {
    const passages = Array.from({ length: 300 }, (_, number) => `:: Act.${number}\n`).join("");
    const { cursor, files } = inBardic(`:: Start\n-> Act.‸7 \n${passages}`);
    const { span, offers, cut } = await offersAt(cursor, files, false);
    expect([textOf(span), offers.length, cut]).toEqual(["Act.7", 200, true]);
  });
});

describe.each([
  ["adv3", inAdv3],
  ["adv3Lite", inAdv3Lite],
])("%s", (_, open) => {
  const typed = (text: string) =>
    open(
      `class Lamp: Thing oil = 3 refill(amount, spill?) { oil += amount; };\nyard: Room "<.reveal sunny day>";\n` +
        `+ gate: Door;\n+ torch: Lamp wick = 1;\nDefineTAction(Polish);\n${text}\nshed: Room;\n--- game.h\n`,
    );

  test.each([
    ["hall: Room\n  north = ‸\n;", "yard hall +gate -torch"],
    ["hall: Room\n  north = ga‸", "gate"],
    ["hall: Room north: TravelConnector { destination = y‸ };", "yard"],
    ["hall: Room out asExit(no‸", "north"],
    ["key: Thing @‸", "yard +torch"],
    ["key: ‸\n;", "Lamp -yard"],
    ["key: Thing, La‸", "Lamp"],
    ["+ La‸", "Lamp"],
    ["hall: Room north: TravelC‸", "TravelConnector"],
    ["modify to‸", "torch"],
    ["key: Lamp\n  ‸\n;", "dobjFor iobjFor oil refill -wick -yard"],
    ["key: Lamp\n  oil = 1\n  o‸\n;", "-oil"],
    ["key: Lamp { ref‸ }", "refill"],
    ["hall: Room 'Hall' \"Bare. \"\n  nor‸\n;", "north"],
    ["hall: Room\n  inner: Lamp {\n    oi‸\n  }\n;", "oil"],
    ["key: Lamp dobjFor(‸", "Polish +Take -Inventory -T"],
    ["key: Lamp iobjFor(Pu‸) {};", "+PutIn -Push"],
    ["key: Lamp dobjFor(Take) {\n  ‸\n};", "verify check action"],
    ["key: Lamp dobjFor(Take) { action() { torch.‸ } };", "wick oil refill"],
    ["key: Lamp rub(times) { local timer; ti‸ };", "times timer"],
    ["key: Lamp rub(times) {} wipe() { ti‸ };", "-times"],
    ["key: Lamp rub() { self.oi‸", "oil"],
    ["key: Lamp rub(any) { any.wi‸ };", "+wick"],
    ["key: Lamp rub() { x = new La‸ };", "Lamp"],
    ["key: Lamp size = oil ? 1 : tor‸;", "torch"],
    ['key: Lamp "It has <<oi‸>> left. ";', "oil"],
    ["ro‸", "room"],
    ["#inc‸", "include"],
    ['#include "‸"', "game.h -story.t"],
  ])("%j", (text, wanted) => expectOffers(typed(text), wanted));

  test.each(['key: Lamp "<.reveal su‸', 'key: Lamp "<.reveal sunny d‸> ";', "key: Lamp \"<<if gRevealed('‸"])(
    "reveal keys in %j",
    async (text) => expect((await offers(typed(text), true)).map(({ name }) => name)).toEqual(["sunny day"]),
  );

  test.each([
    'key: Lamp "The to‸";',
    'key: Lamp "It is late.‸',
    'key: Lamp "<<oil>> and to‸ ";',
    "key: Lamp 'to‸';",
    "// to‸",
    "key: Lamp /* north = ‸ */;",
    "key: Lamp rub() { local to‸ };",
    "key: Lamp oil = 1.‸;",
  ])("nothing in %j", async (text) => expect(await offers(typed(text))).toEqual([]));

  test.each([
    ["hall: Room north = ‸", true],
    ["hall: ‸", true],
    ["hall: Room ‸", false],
    ["key: Lamp oil = ‸", false],
  ])("unasked, %j pops up: %s", async (text, shown) => {
    expect((await offers(typed(text), true)).length > 0).toBe(shown);
  });

  test.each([
    ["key: Lamp\n  refi‸\n;", "refill(amount, spill?) {\n\t$0\n}"],
    ["key: Lamp\n  oi‸\n;", "oil = "],
    ["key: Lamp\n  oi‸ = 2\n;", undefined],
  ])("%j inserts %j", async (text, snippet) => expect((await offers(typed(text)))[0].snippet).toBe(snippet));

  test("each snippet of a declaration is sound TADS 3", async () => {
    const snippets = (await offers(open("‸"))).flatMap(({ snippet }) => snippet ?? []);
    const { story } = open(snippets.join("\n").replace(/\$\{\d:([^}]*)\}|\$0/g, "$1"));
    expect(story.parts.flatMap(({ problems }) => problems)).toEqual([]);
    expect(story.world.objects.filter((object) => !object.templateProperties())).toEqual([]);
    expect(story.world.object("cellar").contents).toHaveLength(3);
  });
});

describe("signature help", () => {
  const SHOP = "\n:: Shop(item, price=1)\n";
  const LAMP =
    "class Lamp: Thing construct(fuel) {} refill(amount, spill?) {};\nlog(level, [rest]) {}\n#define TWICE(x) x+x\n";

  test.each([
    [inBardic, `:: Start\n-> Shop(‸${SHOP}`, "Shop(«item», price=1)"],
    [inBardic, `:: Start\n+ [Buy] -> Shop(max(1, 2), ‸)${SHOP}`, "Shop(item, «price=1»)"],
    [inBardic, `:: Start\n-> Shop("a, b‸${SHOP}`, "Shop(«item», price=1)"],
    [inBardic, `:: Start\n-> Shop(price=‸${SHOP}`, "Shop(item, «price=1»)"],
    [inBardic, `:: Start\n-> Shop(1)‸${SHOP}`, undefined],
    [inBardic, `:: Start\nA Shop(‸${SHOP}`, undefined],
    [inAdv3, `${LAMP}torch: Lamp rub() { refill([1, 2], ‸ };`, "Lamp.refill(amount, «spill?»)"],
    [inAdv3, `${LAMP}f(any) { any.refill('a, b‸`, "Lamp.refill(«amount», spill?)"],
    [inAdv3, `${LAMP}torch: Lamp refill(a, b?) { inherited(a, ‸); };`, "Lamp.refill(amount, «spill?»)"],
    [inAdv3, `${LAMP}f() { log(1, 2, 3, (‸`, "log(level, «[rest]»)"],
    [inAdv3, `${LAMP}f() { new Lamp(‸) }`, "Lamp.construct(«fuel»)"],
    [inAdv3, `${LAMP}torch: Lamp "<<TWICE(‸`, "TWICE(«x»)"],
    [inAdv3, `${LAMP}torch: Lamp "Try log(‸";`, undefined],
    [inAdv3, `${LAMP}f() { log(1; ‸ }`, undefined],
  ])("%#", async (open, fixture, shown) => {
    const { story, file, cursor } = open(fixture);
    const signature = (await story.guide()).signatureAt(file, cursor.offset);
    const parameters = signature?.parameters.map((text, at) => (at === signature.active ? `«${text}»` : text));
    expect(signature && `${signature.name}(${parameters.join(", ")})`).toBe(shown);
  });
});
