import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lintFolder } from "../../../test/workspace";
import { textOf } from "../../core/text";
import { SETTING_NAMES } from "./read-config";

const CLEAN = ":: Start\nHello.\n+ [Go] -> End\n\n:: End\nGoodbye.\n";
const BROKEN = CLEAN.replace("+ [Go]", "+ [Run] -> Nowhere\n+ [Go]");
const ORPHAN = `${CLEAN}\n:: Attic\nDust.\n+ [Down] -> Start\n`;

const lint = (config: object | string, files: Record<string, string>) =>
  lintFolder({ "storylint.json": typeof config === "string" ? config : JSON.stringify(config), ...files });

test("severities are set by code or by name", async () => {
  const severityWith = async (rules: object) =>
    (await lint({ rules }, { "main.bard": BROKEN })).findings.find(({ code }) => code === "E001")?.severity;
  expect(await severityWith({ E001: "info" })).toBe("info");
  expect(await severityWith({ "missing-passage": { severity: "warning" } })).toBe("warning");
  expect(await severityWith({ e001: "off" })).toBeUndefined();
});

test("a rule's option changes what it finds", async () => {
  const story = { "main.bard": CLEAN.replace("+ [Go] -> End\n", "+ [A] -> End\n+ [B] -> End\n+ [C] -> End\n") };
  const codes = async (config: object) => (await lint(config, story)).findings.map(({ code }) => code);
  expect(await codes({})).not.toContain("I002");
  expect(await codes({ rules: { I002: { max: 2 } } })).toContain("I002");
});

test("warnings can be errors", async () => {
  const { findings } = await lint({ warningsAsErrors: true }, { "main.bard": ORPHAN });
  expect(findings.find(({ code }) => code === "W001").severity).toBe("error");
});

test("ignored paths follow .gitignore's habits", async () => {
  const names = ["drafts/a.bard", "deep/drafts/b.bard", "old/c.bard", "old/keep.bard", "deep/old/d.bard", "e.tmp.bard"];
  const ignore = ["drafts/", "/old", "!old/keep.bard", "*.tmp.bard"];
  const { brief } = await lint({ ignore }, Object.fromEntries(names.map((name) => [name, BROKEN])));
  expect(brief).toEqual(["deep/old/d.bard:3 E001", "old/keep.bard:3 E001"]);
});

test("an ignored file still counts as part of its story", async () => {
  const files = {
    "main.bard": "@include lib.bard\n:: Start\nHi.\n+ [Go] -> Lib\n",
    "lib.bard": ":: Lib\nX.\n-> Gone\n",
  };
  expect((await lint({ ignore: ["lib.bard"] }, files)).brief).toEqual([]);
});

test("listed stories are the only ones", async () => {
  expect((await lint({ stories: ["a.bard"] }, { "a.bard": BROKEN, "b.bard": BROKEN })).brief).toEqual([
    "a.bard:3 E001",
  ]);
});

test("entries count as reached", async () => {
  expect((await lint({ entries: ["Attic"] }, { "main.bard": ORPHAN })).brief).toEqual([]);
});

test("host names count as defined", async () => {
  const story = { "main.bard": CLEAN.replace("Hello.", "Hello, {visitor}.") };
  expect((await lint({}, story)).brief).toHaveLength(1);
  expect((await lint({ hostNames: ["visitor"] }, story)).brief).toEqual([]);
});

test("TADS defines and libraries are used", async () => {
  const game = {
    "game/Makefile.t3m": "-lib extras\n-source game\n",
    "game/game.t": "#include <tads.h>\n#ifndef READY\nrope: object name = ;\n#endif\nlamp: Gadget;\n",
    "vendor/deep/down/extras.tl": "source: extras\n",
    "vendor/deep/down/extras.t": "class Gadget: object;\n",
  };
  const { brief, workspace } = await lint({ tads: { defines: { READY: 1 }, libraries: ["vendor/deep/down"] } }, game);
  expect(brief).toEqual([]);
  expect(workspace.projects.map(({ root }) => root.entry)).toEqual([expect.stringMatching(/Makefile.t3m$/)]);
  expect((await lint({ tads: { libraries: ["vendor/deep/down"] } }, game)).brief).toEqual(["game/game.t:3 E200"]);
  expect((await lint({}, game)).findings.map(({ code }) => code)).toContain("I218");
});

test("the nearest file counts, alone", async () => {
  const files = { "a.bard": BROKEN, "inner/storylint.json": "{}", "inner/b.bard": BROKEN };
  expect((await lint({ rules: { E001: "off" } }, files)).brief).toEqual(["inner/b.bard:3 E001"]);
});

test("comments, a trailing comma and a byte-order mark are accepted", async () => {
  const config = '\ufeff{ // for now\n "rules": { "E001": "off", }, }';
  expect((await lint(config, { "main.bard": BROKEN })).brief).toEqual([]);
});

describe("a mistake is a finding in the file", () => {
  test.each([
    ['{ "rule": {} }', "rule", "Did you mean 'rules'?"],
    ['{ "rules": { "missing-pasage": "off" } }', "missing-pasage", "Did you mean 'missing-passage'?"],
    ['{ "rules": { "E001": "warn" } }', "warn", "Did you mean 'warning'?"],
    ['{ "rules": { "I002": { "mxa": 3 } } }', "mxa", "Did you mean 'max'?"],
    ['{ "rules": { "I002": { "max": "3" } } }', "3", "must be a number"],
    ['{ "stories": ["mian.bard"] }', "mian.bard", "Did you mean 'main.bard'?"],
    ['{ "ignore": "drafts" }', "drafts", "must be a list"],
    ['{ "entries": [3] }', "3", "must be some text"],
    ['{ "tads": { "define": {} } }', "define", "Did you mean 'defines'?"],
    ['{ "entries": [] "ignore": [] }', '"ignore"', "A comma is missing"],
    ["[]", "[]", "must be an object"],
  ])("%s", async (config, marked, words) => {
    const { findings } = await lint(config, { "main.bard": CLEAN });
    const found = findings.filter(({ code }) => code === "E310");
    expect(found.map(({ span, message, hint }) => [textOf(span), `${message} ${hint}`])).toEqual([
      [marked, expect.stringContaining(words)],
    ]);
  });

  test("and the rest of the file still counts", async () => {
    const { brief } = await lint({ colour: true, rules: { E001: "off" } }, { "main.bard": BROKEN });
    expect(brief).toEqual(["storylint.json:1 E310"]);
  });

  test("but a code that a plugin may have is none", async () => {
    expect((await lint({ rules: { P101: "off" } }, { "main.bard": CLEAN, "linter/_notes.py": "" })).brief).toEqual([]);
  });
});

test("the JSON schema lists the settings that are read", () => {
  const schema = JSON.parse(readFileSync(new URL("../../../../shared/storylint.schema.json", import.meta.url), "utf8"));
  expect(Object.keys(schema.properties).sort()).toEqual([...SETTING_NAMES].sort());
});
