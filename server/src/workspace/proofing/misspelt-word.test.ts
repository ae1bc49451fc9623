import { describe, expect, test } from "vitest";
import { fixed } from "../../../test/check";
import { parseFixture } from "../../../test/fixture";
import { adv3, lite } from "../../../test/tads";
import { lintFolder } from "../../../test/workspace";
import { safeFixes } from "../../core/edits";
import { textOf } from "../../core/text";

/** Asserts that the rule reports exactly the `«marked»` words. */
async function check(fixture: string) {
  const { marks, texts } = parseFixture(fixture, "main.bard");
  const { findings } = await lintFolder(texts);
  const own = findings.filter(({ code }) => code === "W330");
  const text = (path: string) => texts[path.replace("/story/", "")];
  expect(own.map(({ span }) => `${span.start} ${textOf(span)}`)).toEqual(
    marks.map(({ path, start, end }) => `${start} ${text(path).slice(start, end)}`),
  );
  expect(safeFixes(own)).toEqual([]);
  return { own, findings };
}

const bard = (...lines: string[]) => `--- main.bard\n:: End\n${lines.join("\n")}\n`;
const tads = (...lines: string[]) => `--- story.t\n${adv3(...lines)}`;
const config = (spelling: object) => `--- storylint.json\n${JSON.stringify({ spelling })}\n`;
const cases = (fixtures: Record<string, string>) =>
  test.each(Object.entries(fixtures))("%s", async (_, fixture) => void (await check(fixture)));

describe("a typo", () => {
  cases({
    "is one slip from a common word": bard("You «recieve» a «leter», and «teh» ink is «wett»."),
    "is two from a long one": bard("The rooms are «acomodating» enough."),
    "lacks its apostrophe or its space": bard("You «dont» know the name «ofthe» street."),
    "breaks the rules for endings": bard("You are «realy» «runing» now, and «hopeing» to win."),
    "has a wrong key, or a letter two places off": bard(
      "The «woodcn» shelf holds a «dsty» pile of «blaknets» and «cadnles».",
    ),
    "gives an irregular word a regular ending": bard("You «catched» the «thiefs» and «shutted» the door."),
    "starts a sentence, is loud, or owns something": bard("«Suddnely» it is «DANGEROSU» in the «captian»'s cabin."),
    "is a slip of one of the story's names": bard(
      "You meet Zorvath. The key is with Zorvath. Ask Zorvath again.",
      "At last «Zorvaht» nods.",
    ),
    "stays one when its line is copied": bard(...Array<string>(4).fill("The old stone «bridg» is out again today.")),
  });
});

describe("no typo", () => {
  cases({
    "either side of the Atlantic": bard("The colour of the gray harbor, you realise, is a favourite at the center."),
    "rare words": bard("A susurrus drifts over the crepuscular machicolations of the barbican."),
    "words built from others": bard("You unlatch and rebolt the mossless, doorlike skyhatch, quite unbotheredly."),
    "coinages and names far from any word": bard("Xyzzy! The frobozzle of Quendor hums at Mr. Smythe."),
    "a coinage in steady use": bard("A glimmet sings. You feed the glimmet. Every glimmet is hungry."),
    "a passage's or a variable's name": `${bard("~ wandr_count = 1", "A wandr is in the castel.")}:: Castel\nHere.\n`,
    dialect: bard(`"Nothin' doin', guv. I was jus' walkin, an' 'e was 'appy," says the man. "Gonna tell y'all."`),
    "a dialect's verbs": bard(`"I knowed it when I catched him," says the man.`),
    "a short phrase in italics": bard("She calls it *dolce farr*, and smiles at you."),
    "stammers, drawls and words cut short": bard(`"Wh-what? Pleeease, nooo! There is somethi— I was thinkin..."`),
    "a phrase in another language": bard(
      "He bows.",
      "Guten Abend, meine lieben Freunde und Nachbarn.",
      "You bow to him, and then you take the long way home through the park.",
    ),
  });
});

describe("Bardic's prose", () => {
  cases({
    "includes choices, alternatives and printed strings": bard(
      '~ note = "You «recieve» a letter."',
      "{True ? It is «definately» day | It is «nigth»} and {'«wierd»' if note else 'calm'}.",
      "+ [Open the «dooor» now] -> End",
      '@input name="naem" label="Your «adress»"',
    ),
    "leaves out code, comments, tags and paths": bard(
      "# teh comment",
      '~ recieve = {"wierd": "seperate_id"}',
      "@if recieve['wierd'] == 'a wierd thing here.':",
      "Look {recieve} ^wierd // teh note",
      "@endif",
      "See images/wierd.png, <span class='wierd'>this</span>, [!wierd]that[/!wierd], `teh` and [it](wierd).",
    ),
    "has no typo in a word that is cut": bard(
      "The librar{True ? y | ies} and the {True ? un | }beliv{'e'}d, **W**elcom*e*.",
      "It is impossibl<>",
      "e.",
    ),
  });
});

describe("TADS 3's prose", () => {
  cases({
    "includes descriptions, names and messages": tads(
      `hall: Room 'The «Libarry»' "A «beautifull» room.\\n«Teh» end. "`,
      `  north: NoTravelMessage { "<<if me.seen>>«Definately» not<<else>>«Nevre»<<end>>. " };`,
      `+ Thing 'box' 'wooden «contaner»' cannotTakeMsg = '{You/he} can\\'t «posibly» lift it. ';`,
      `#define SIGN "Do not «distrub» the keeper. "`,
    ),
    "leaves out markup, parameters, code and vocabulary": tads(
      `hall: Room 'Hall' "<.reveal wierd><font color=wierd>{The dobj/him} carr{ies}</font> the librar<<me.seen ? 'y' : 'ies'>>,`,
      `  caf&eacute; and <b>W</b>elcom<i>e</i>. The shelv<<if me.seen>>es<<else>>ing<<end>>. " key = 'wierd-key';`,
      `+ Thing 'teh wierd old box/recieve' 'box' test(x) { return x == 'a wierd old thing.' || rexMatch('teh one or two', x); };`,
    ),
    "learns from the vocabulary": tads(`hall: Room 'Hall' "A lanturn hangs here. ";`, `+ Thing 'lanturn' 'lanturn';`),
    "knows its authors": tads("ModuleID name = 'Tides' byline = 'by Wanderrer';"),
    "does so in adv3Lite": `--- story.t\n${lite(`hall: Room 'Hall' "A lanturn and a «candel». ";`, `+ Thing 'lamp;;lanturn';`)}`,
  });

  test("a correction's apostrophe does not end its string", async () => {
    const { own } = await check(tads(`hall: Room 'Hall' cannotGoThatWayMsg = 'You «dont» want to. ';`));
    expect(fixed(own[0])).toContain(String.raw`'You don\'t want to. '`);
  });
});

test("the likeliest correction is first, with the word's capital, and the others wait to be asked for", async () => {
  const [finding] = (await check(bard("«Thier» horse bolts."))).own;
  expect([finding.message, finding.hint]).toEqual(["'Thier' looks misspelt", "Did you mean 'Their'?"]);
  expect(fixed(finding)).toContain("Their horse");
  expect(finding.moreFixes().map(({ title }) => title)).toContain("Did you mean 'Thief'?");
});

test("a word that the story has is the likeliest correction", async () => {
  const hintFor = async (text: string) => (await check(bard(text))).own[0].hint;
  expect(await hintFor("You lift the «kettel».")).toBe("Did you mean 'kettle'?");
  expect(await hintFor("You lift the «barel».")).toBe("Did you mean 'barrel'?");
  expect(await hintFor("You lift the «barel», for you can barely stand.")).toBe("Did you mean 'barely'?");
  expect(await hintFor("You «buyed» it.")).toBe("Did you mean 'bought'?");
});

test("an obscenity is not the likeliest correction", async () => {
  expect((await check(bard("It is out of «siht» now."))).own[0].hint).toBe("Did you mean 'sight'?");
});

describe("pairs of words", () => {
  cases({
    doubled: tads(`hall: Room 'Hall' "You go to the\n    «the» door and «and» the window «window» is gone. ";`),
    "doubled on purpose": bard("What it is is that that man had had a very very long long day. Drip drip. No no no."),
    "the wrong article": bard("«A» apple, «an» pear, «a» hour, «an» unicorn and «a» **old** map."),
    "the right one, or none": bard("An hour, a unicorn, an historic day, a one-off, an FBI man. Plan A is a or b."),
  });

  test("their fixes", async () => {
    const { own } = await check(bard("Take the «the» fruit: «a» apple."));
    expect(own.map((finding) => fixed(finding).split("\n")[1])).toEqual([
      "Take the fruit: a apple.",
      "Take the the fruit: an apple.",
    ]);
  });
});

describe("settings", () => {
  const LINE = "A glimmet, a lanturn and a candel.";
  const marked = bard("A glimmet, a lanturn and a «candel».");

  cases({
    "the author's words": marked + config({ words: ["Glimmet", "lanturn"] }),
    "American English": bard("The «colour» of the center, by Pearl Harbour.") + config({ language: "en-US" }),
    "British English": bard("You realize the «color» of the centre.") + config({ language: "en-GB" }),
    "cspell.json": `${marked}--- cspell.json\n// Ours\n{ "words": ["glimmet", "!candel"], "ignoreWords": ["lanturn"] }`,
    "cSpell in YAML, with a list of words": [
      `${marked}--- cspell.config.yaml`,
      "words: [glimmet]\ndictionaries: [own]\ndictionaryDefinitions:\n  - name: own\n    path: ./own.txt",
      "--- own.txt\n# candel\nlanturn\n",
    ].join("\n"),
    "cSpell in VS Code's settings, which import themselves": `${marked}--- .vscode/settings.json\n{ "cSpell.words": ["glimmet", "lanturn"], "cSpell.import": [".vscode/settings.json"] }`,
    "a broken cSpell file": `${bard("A «candel» burns.")}--- cspell.yaml\nwords: [`,
  });

  test("the other variety's word is offered", async () => {
    const { own } = await check(bard("The «neighbours» «travelled».") + config({ language: "en-US" }));
    expect(own.map(({ hint }) => hint)).toEqual(["Did you mean 'neighbors'?", "Did you mean 'traveled'?"]);
  });

  test.each([
    [{ language: "nl" }, "storylint has no dictionary for 'nl'"],
    [{ dictionary: "nl.dic" }, "The dictionary 'nl.dic' is not used"],
    [{ dictionary: 1 }, "'dictionary' must be the path of a Hunspell .dic file, in double quotes"],
  ])("%j is reported", async (spelling, message) => {
    const { findings } = await lintFolder(bard(LINE) + config(spelling));
    expect(findings.map((finding) => finding.message)).toContain(message);
  });
});

describe("another language", () => {
  const STORY = bard("Die Tür des Turmes steht weit offen.", "Hinter den Türen wartet niemand, sagt Grimbold.");
  const notes = async (fixture: string) => (await check(fixture)).findings.filter(({ code }) => code === "I331");

  test("gets one note", async () => {
    expect(await notes(STORY)).toHaveLength(1);
  });

  test("gets no more for the sources that a makefile leaves out", async () => {
    const source = (id: string) => `--- ${id}.t\n${id}: object desc = "Die Tür des Turmes steht weit offen. ";\n`;
    expect(await notes(`--- game.t3m\n-source one\n${["one", "two", "three"].map(source).join("")}`)).toHaveLength(1);
  });

  test("gets none where spelling is off", async () => {
    expect(await notes(`${STORY}--- storylint.json\n{ "rules": { "misspelt-word": "off" } }`)).toEqual([]);
  });

  test("is checked against the author's dictionary, in the encoding that it declares", async () => {
    const words = "die Tür/é des Turmes steht weit offen hinter den wartet niemand sagt".split(" ");
    const { findings } = await lintFolder({
      "main.bard": parseFixture(STORY, "").texts["main.bard"].replace("wartet", "wartte"),
      "storylint.json": '{ "spelling": { "dictionary": "de.dic" } }',
      "de.aff": Buffer.from("SET ISO8859-1\nSFX é Y 1\nSFX é 0 en .\n", "latin1"),
      "de.dic": Buffer.from([words.length, ...words].join("\n"), "latin1"),
    });
    const own = findings.filter(({ code }) => /33\d/.test(code));
    expect(own.map(({ message }) => message)).toEqual(["'wartte' is not in this story's dictionary"]);
    expect(own[0].moreFixes()[0].title).toBe("Did you mean 'wartet'?");
  });
});
