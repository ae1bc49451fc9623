import { expect, test } from "vitest";
import { messagesOf, pluginProject } from "../../../test/plugins";

const IMPORT = 'import { defineRule, didYouMean } from "storylint";';

/** The value of an expression over a rule's context, through JSON. */
function evaluate(story, expression) {
  const check = `({ story, report }) => report(story.entry, JSON.stringify(${expression}, (_, v) => v ?? "unknown"))`;
  const findings = pluginProject(
    `${story}--- linter/probe.js\n${IMPORT}\nexport default defineRule({ code: "GI001", check: ${check} });\n`,
  ).lint();
  expect(
    findings.map(({ code }) => code),
    messagesOf(findings).join(),
  ).toEqual(["GI001"]);
  return JSON.parse(findings[0].message);
}

const GAME = `--- story.t
#include <adv3.h>
#include <en_us.h>
enum sweet, sour;
gameMain: GameMainDef initialPlayerChar = me;
class Fruit: Food ripe = true;
class Glowing: object;
class GlowingFruit: Glowing, Fruit;
orchard: Room 'Orchard' north = shed;
+ me: Actor;
+ basket: Container 'basket' 'basket';
++ plum: GlowingFruit '(ripe) plum*plums' 'plum' "Dark. " weight = 2 taste = sweet likes = [me, 'sun', -1];
shed: Room 'Shed';
quince: Fruit, Glowing 'quince' 'quince' ripe = nil weight = (plum.weight + 1);
`;

test("a whole-story check reports errors, warnings and info", () => {
  const findings = pluginProject(`
    :: Start
    «G1:one» «G1:two» «G1:three»
    --- linter/levels.mjs
    ${IMPORT}
    export default defineRule({
      code: "G1",
      check({ story, report }) {
        report(story.find("one")[0], "One", { severity: "error", hint: "Say two." });
        report(story.find(/t(w)?o/i)[0].text === "w" && story.find("two")[0], "Two");
        report(story.find("two three")[0].slice(-5), "Three", { severity: "info" });
      },
    });
  `).check();
  expect(findings).toMatchObject([
    { severity: "error", hint: "Say two." },
    { severity: "warning" },
    { severity: "info" },
  ]);
});

test("a check runs for each instance of a class, through subclasses", () => {
  pluginProject(
    `${GAME.replace("plum:", "«G1:plum»:").replace("quince:", "«G1:quince»:")}--- linter/each.ts
${IMPORT}
export default defineRule({ code: "G1", each: "Fruit", check: ({ object, report }) => report(object, "Fruit") });
`,
  ).check();
});

test("rules wait for all their flags, whichever file sets them, and counters add up", () => {
  const findings = pluginProject(`${GAME}--- linter/a-later.js
${IMPORT}
const say = (code, when, also) => defineRule({ code, when, check({ story, report, flags, counters }) {
  report(story.entry, \`\${code} \${counters.get("fruit")} \${counters.get("unset")}\`);
  counters.add("fruit", 10);
  flags.add(also);
} });
export default [say("G3", []), say("G2", ["chained"]), say("G1", ["ripe", "unripe"], "chained"), say("G4", ["ripe", "no"])];
--- linter/b-earlier.js
${IMPORT}
export default defineRule({ code: "G0", each: "Fruit", check({ object, flags, counters }) {
  flags.add(object.get("ripe") ? "ripe" : "unripe");
  counters.add("fruit");
} });
`).lint();
  expect(messagesOf(findings)).toEqual(["G1 2 0", "G2 12 0", "G3 22 0"]);
});

test("a rule does not run where it is inactive or for another language, and nor does Python for TADS", () => {
  const findings = pluginProject(`${GAME}--- linter/off.js
${IMPORT}
const rule = (code, more) => defineRule({ code, ...more, check: ({ story, report }) => report(story.entry, code) });
export const rules = [
  rule("off", { active: false }),
  rule("no", { active: ({ story }) => story.object("lamp") !== undefined }),
  rule("yes", { active: ({ story }) => story.object("plum") !== undefined }),
  rule("bardic", { language: "bardic" }),
];
--- linter/check.py
raise SystemExit
`).lint();
  expect(messagesOf(findings)).toEqual(["yes"]);
});

test("helpers: superclass order, singleton, orphans and a test over all instances", () => {
  expect(
    evaluate(
      GAME,
      `{
        order: story.instancesOf("Food").map((fruit) => fruit.inheritsBefore("Glowing", "Thing")),
        unrelated: story.object("basket").inheritsBefore("Thing", "Glowing"),
        single: ["GlowingFruit", "Fruit", "Door"].map((name) => story.isSingleton(name)),
        orphans: story.orphans("Thing").map(String),
        ripe: ["GlowingFruit", "Fruit"].map((name) => story.everyInstance(name, "ripe")),
        named: story.everyInstance("Fruit", (fruit) => fruit.name === fruit.id),
      }`,
    ),
  ).toEqual({
    order: [true, false],
    unrelated: false,
    single: [true, false, false],
    orphans: ["quince"],
    ripe: [true, false],
    named: true,
  });
});

test("an object gives its values, its place and its words", () => {
  expect(
    evaluate(
      GAME,
      `((plum) => ({
        values: ["weight", "taste", "desc", "ripe", "unset", "likes"].map((name) => String(plum.get(name))),
        computed: story.object("quince").get("weight"),
        inherited: [plum.property("ripe").owner.id, plum.property("ripe").span.line],
        own: plum.properties.map(({ name }) => name).slice(-3),
        place: [plum.location.id, plum.room.id, plum.location.contents[0] === plum],
        weak: plum.words.filter(({ part }) => part === "weakTokens").map(({ text, span }) => [text, span.text]),
        kind: [story.library, plum.classes, plum.isA("Food"), plum.isClass],
      }))(story.object("plum"))`,
    ),
  ).toEqual({
    values: ["2", "sweet", "Dark. ", "true", "false", "me,sun,-1"],
    computed: "unknown",
    inherited: ["Fruit", 5],
    own: ["weight", "taste", "likes"],
    place: ["basket", "orchard", true],
    weak: [["ripe", "(ripe)"]],
    kind: ["adv3", ["GlowingFruit"], true, false],
  });
});

const GRAPH = `(({ graph }, id) => ({
  start: graph.start,
  out: graph.linksFrom(graph.start).map(({ to, label, span }) => [to, label, span.text]),
  back: [graph.linksTo(id).length, [...graph.reachable(id)], graph.reachable().size],
  references: story.references(id).map(({ role, span }) => [role, span.line]),
}))`;

test("the graph and the references to a name are the same for both languages", () => {
  expect(evaluate(GAME, `${GRAPH}(story, "shed")`)).toEqual({
    start: "orchard",
    out: [["shed", "north", "shed"]],
    back: [1, ["shed"], 2],
    references: [
      ["use", 8],
      ["definition", 12],
    ],
  });
  expect(evaluate(":: Start\n+ [Go in] -> Shed\n:: Shed\nDark.\n", `${GRAPH}(story, "Shed")`)).toEqual({
    start: "Start",
    out: [["Shed", "Go in", "Shed"]],
    back: [1, ["Shed"], 2],
    references: [
      ["use", 2],
      ["definition", 3],
    ],
  });
});

test("a passage gives its tags, prose and code, and the story its model", () => {
  const story = ":: Start ^NIGHT\n~ a = 1\n# Note\n@if a:\n    It is {a} now.\n@endif\n+ [Wait] -> Start\n";
  expect(
    evaluate(
      story,
      `[...story.passages.values()].flatMap(({ tags, prose, code }) =>
        [tags, prose.map(String), code.map(String), story.model().initial_passage])`,
    ),
  ).toEqual([["NIGHT"], ["It is ", " now.", "Wait"], ["a = 1", "a", "a"], "Start"]);
});

test("reads data files, and can report in them", () => {
  const [finding] = pluginProject(`
    :: Start
    --- data/doors.json
    \uFEFF{ "front": "Start" }
    --- data/doors.csv
    back,«G1:Strat»
    --- linter/doors.js
    ${IMPORT}
    export default defineRule({ code: "G1", check({ readFile, readJson, report }) {
      const [target] = readFile("data/none.csv") ?? readFile("data/doors.csv").find(/,(\\w+)/);
      report(target, \`No passage in \${target.path}\`, didYouMean(target.text, Object.values(readJson("data/doors.json"))));
    } });
  `).check();
  expect(finding).toMatchObject({ message: "No passage in data/doors.csv", hint: "Did you mean 'Start'?" });
});

test("--fix applies a plugin's safe fixes and no others", () => {
  const project = pluginProject(`
    :: Start
    A gray colr.
    --- linter/spelling.js
    ${IMPORT}
    export default defineRule({ code: "G1", check({ story, report }) {
      for (const span of story.find("gray"))
        report(span, "Grey", { fixes: [{ title: "Grey", safe: true, edits: [{ span, text: "grey" }] }] });
      for (const span of story.find("colr")) report(span, "Colour", { suggestions: ["colour"] });
    } });
  `);
  expect(messagesOf(project.lint(["--fix"]))).toEqual(["Colour"]);
  expect(project.read("main.bard")).toBe(":: Start\nA grey colr.\n");
});

test("loads TypeScript, CommonJS, helpers, JSON and packages with no build", () => {
  const findings = pluginProject(`
    :: Start
    --- linter/storylint.d.ts
    not a plugin
    --- linter/_words.ts
    export enum Mood { Calm = "calm" }
    export const twice = <T,>(item: T): T[] => [item, item];
    --- linter/words.json
    { "word": "json" }
    --- node_modules/shout/index.js
    module.exports = (text) => text.toUpperCase();
    --- linter/modern.ts
    import { readFile } from "node:fs/promises";
    import shout from "shout";
    import { type Context, defineRule } from "storylint";
    import { Mood, twice } from "./_words.js";
    import data from "./words.json" with { type: "json" };
    const own = await readFile(new URL("words.json", import.meta.url), "utf8");
    export const rule = defineRule({ code: "G1", async check({ story, report }: Context) {
      await new Promise((resolve) => setTimeout(resolve, 1));
      console.log("A print does no harm");
      report(story.entry, [twice(Mood.Calm), shout(data.word), own.length].join());
    } });
    --- linter/older.js
    const { defineRule } = require("storylint");
    module.exports = defineRule({ code: "G2", check: ({ story, report }) => report(story.entry, "CommonJS") });
  `).lint();
  expect(messagesOf(findings)).toEqual(["calm,calm,JSON,19", "CommonJS"]);
});

test("a plugin's rule is configured and silenced like any other", () => {
  const findings = pluginProject(`
    :: Start
    «G1:gray»
    # storylint-ignore no-gray
    gray
    --- storylint.json
    { "rules": { "no-gray": "error" } }
    --- linter/gray.js
    ${IMPORT}
    export default defineRule({ code: "G1", name: "no-gray", check({ story, report }) {
      for (const span of story.find(/^gray/m)) report(span, "Grey");
    } });
  `).check();
  expect(findings[0].severity).toBe("error");
});
