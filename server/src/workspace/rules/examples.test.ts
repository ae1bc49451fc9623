import { describe, expect, test } from "vitest";
import { lintFolder } from "../../../test/workspace";
import { allRules } from "./catalogue";
import { filesOfExample } from "./help";

const rules = await allRules();

/** The least that counts as an installation of TADS 3. */
const INSTALLATION = {
  "tads3/include/tads.h": "",
  "tads3/lib/system.tl": "source: _main\n",
  "tads3/lib/_main.t": "",
  "tads3/lib/adv3/adv3.tl": "",
  "tads3/lib/adv3/adv3.h": "",
  "tads3/lib/adv3/en_us.h": "",
};

test("each rule has a code and a name of its own", () => {
  expect(new Set(rules.map(({ code }) => code)).size).toBe(rules.length);
  expect(new Set(rules.map(({ name }) => name)).size).toBe(rules.length);
});

describe.each(rules)("$code $name", (rule) => {
  test("is coded by its language and severity", () => {
    const hundreds = { bardic: "[01]", tads3: "2", common: "3" }[rule.language ?? "common"];
    // A released code keeps its letter when its severity changes.
    const letter = { I123: "I" }[rule.code] ?? rule.severity[0].toUpperCase();
    expect(rule.code).toMatch(new RegExp(`^(${letter}${hundreds}\\d\\d|P000)$`));
    expect(rule.name).toMatch(/^[a-z]+(-[a-z\d]+)*$/);
  });

  // These need the author's code to run. The tests in plugins/ and toolchain/ run their examples.
  if (/^(P000|.3[56]\d)$/.test(rule.code)) return;

  async function lint(example: string) {
    const first = rule.language === "tads3" ? "story.t" : "main.bard";
    const files = filesOfExample(example).map(({ name = first, text }) => [name, text]);
    const installation = example.includes('"libraries": ["tads3"]') ? INSTALLATION : {};
    return (await lintFolder({ ...installation, ...Object.fromEntries(files) })).findings;
  }

  test("finds the wrong example", async () => {
    expect((await lint(rule.help.wrong)).map(({ code }) => code)).toContain(rule.code);
  });

  test("the right example is clean", async () => {
    const found = (await lint(rule.help.right)).filter(
      ({ code, severity }) => severity !== "info" || code === rule.code,
    );
    expect(found.map(({ code, message }) => `${code} ${message}`)).toEqual([]);
  });
});
