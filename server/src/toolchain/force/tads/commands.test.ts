import { expect, test } from "vitest";
import { RANK } from "../forcer";
import { Commands } from "./commands";
import { surveyOf } from "./survey";

const D = "{dobjMatch:singleNoun}";
const I = "{iobjMatch:singleNoun}";

const survey = surveyOf([
  ["thing", "1", "chest", "fixed", "old oak chest", "true", "chest oak", "Container", "actionDobjUnlockWith smellDesc"],
  ["thing", "2", "spoon", "portable", "spoon", "true", "spoon", "Thing", ""],
  ["thing", "3", "brassKey", "portable", "brass key", "", "key brass", "Thing", ""],
  ["thing", "4", "bob", "fixed", "Bob", "true", "bob", "Person", ""],
  ["thing", "5", "tWar", "topic", "war", "", "war", "Topic", ""],
  ["thing", "6", "", "scenery", "sky", "true", "sky", "Decoration", ""],
  ["thing", "7", "defaultFloor", "fixed", "floor", "true", "floor", "Floor", ""],
  ["thing", "8", "trigger", "fixed", "", "true", "", "Thing", "actionDobjPush"],
  ["thing", "9", "fork", "portable", "fork", "true", "fork", "Thing", ""],
  ["entry", "20", "4", "5", "askTopics tellTopics"],
  ["entry", "21", "4", "2", "giveTopics"],
  ["entry", "22", "4", "", "initiateTopics"],
  ["entry", "23", "4", "", "askTopics", "<nocase>(cold weather|rain)%b"],
  ["verb", "ExamineAction", `x ${D}`],
  ["verb", "ExamineAction", `examine ${D}`],
  ["verb", "SmellAction", `smell ${D}`],
  ["verb", "PushAction", `push ${D}`],
  ["verb", "RubAction", `rub ${D}`],
  ["verb", "UnlockWithAction", `unlock ${D} with ${I}`],
  ["verb", "GiveToAction", `give ${D} to ${I}`],
  ["verb", "AskAboutAction", "a {topicMatch:topicPhrase}"],
  ["verb", "AskAboutAction", `ask ${D} about {topicMatch:topicPhrase}`],
  ["verb", "XyzzyAction", "xyzzy"],
  ["doer", "", "put spoon|fork in chest; eat Food"],
]);
const commands = new Commands(survey, {
  isAuthors: (symbol) => /^[a-z]|Xyzzy/.test(symbol) && symbol !== "defaultFloor",
  propertiesOf: (name) => (name === "Thing" ? [{ name: "actionDobjRub", isGeneral: true }] : []),
  namesIn: ({ symbol }) => (symbol === "chest" ? ["brassKey", "gIobj"] : []),
});
const on = (number) => commands.on(survey.things.get(number));
const early = (number) =>
  on(number)
    .filter(({ rank }) => rank === RANK.handled)
    .map(({ label }) => label);

test("a thing's own handlers come early, with the objects that their code names, in words that the parser knows", () => {
  expect(early(1)).toEqual([
    "examine oak chest",
    "unlock oak chest with brass key",
    "unlock oak chest with spoon",
    "smell oak chest",
  ]);
  expect(on(1)[1]).toMatchObject({ typed: "unlock zzqxa with zzqxb", first: { number: 1 }, second: { number: 3 } });
  expect(on(1).at(-1)).toMatchObject({ label: "push oak chest", rank: RANK.common });
});

test("each topic is raised with its actor", () => {
  const raised = on(4).flatMap(({ label, typed, entry }) => (entry ? [[label, typed, ...entry]] : []));
  expect(raised).toEqual([
    ["ask bob about war", "ask zzqxa about zzqxb", 20, "askTopics"],
    ["give spoon to bob", "give zzqxb to zzqxa", 21, "giveTopics"],
    ["ask bob about nothing", "ask zzqxa about nothing", 22, "askTopics"],
    ["ask bob about cold weather", "ask zzqxa about cold weather", 23, "askTopics"],
  ]);
});

test("a Doer's command is tried", () => {
  expect(early(2)).toContain("put spoon in oak chest");
});

test("what every thing handles is tried on one of each kind", () => {
  const idOfRub = (number) => on(number).find(({ label }) => label.startsWith("rub")).id;
  expect(idOfRub(2)).toBe(idOfRub(9));
});

test("scenery gets few actions; the library's things, and those with no words, get none", () => {
  expect([on(6).map(({ label }) => label), on(7), on(8)]).toEqual([["examine sky", "smell sky"], [], []]);
});

test("the author's own verbs are tried, and things that are nowhere are known", () => {
  expect(commands.inRoom("hall").map(({ label }) => label)).toEqual(["xyzzy"]);
  expect(commands.offStage.map(({ symbol }) => symbol)).toEqual(["brassKey"]);
});
