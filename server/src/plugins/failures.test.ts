import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { pluginProject } from "../../test/plugins";
import { pluginFailed } from "../workspace/rules/plugin-failed";

const SOUND = {
  py: (code) => `def check_sound(story_data, report, project_root):\n    report.warning("${code}", "Sound")\n`,
  ts: (code) =>
    `import { defineRule } from "storylint";\n` +
    `export default defineRule({ code: "${code}", check: ({ story, report }) => report(story.find(":: Start")[0], "Sound") });\n`,
};

/** Asserts that a plugin gets P000 where marked, while those before and after it still report. */
function fails(extension, source, reason, args = []) {
  const sound = (name) => `--- linter/${name}.${extension}\n${SOUND[extension](name)}`;
  const fixture = `«a:«z::: Start»»\n${sound("a")}${sound("z")}--- linter/faulty.${extension}\n${source}\n`;
  const failure = pluginProject(fixture)
    .check(args)
    .find(({ code }) => code === "P000");
  expect(`${failure.message} ${failure.hint}`).toMatch(reason);
  expect(failure.severity).toBe("warning");
}

const BRIEFLY = ["--plugin-time-limit", "3"];

describe("a Python plugin", () => {
  const HEAD = "def check_it(story_data, report, project_root):";
  const inCheck = (line) => `import os, sys\n${HEAD}\n    «P000:${line}»`;
  const wholeCheck = (line) => `import os, re\n«P000:${HEAD}»\n    ${line}`;

  test.each([
    ["has a syntax error", "a = 1\n«P000:def check_it(:»", /'faulty.py' could not be loaded: SyntaxError/],
    ["imports what is not there", "import os\n«P000:import no_such_thing»", /ModuleNotFoundError.*no_such_thing/],
    [
      "has a broken helper",
      "\n«P000:import linter._bad»\n--- linter/_bad.py\n\n\n1 / 0",
      /ZeroDiv.*line 3 of '_bad.py'/,
    ],
    ["raises", inCheck('story_data["nope"]'), /failed in 'check_it': KeyError: 'nope'/],
    ["raises inside a library", inCheck('os.listdir("nope")'), /FileNotFoundError/],
    ["takes the wrong arguments", "\n«P000:def check_it(story):»\n    pass", /TypeError/],
    ["reports wrongly", inCheck('report.warning("G", "m", hnit="")'), /hnit/],
    ["recurses for ever", inCheck("check_it(1, 2, 3)"), /RecursionError/],
    ["exits", inCheck("sys.exit(2)"), /called exit\(2\)/],
    ["ends its process", wholeCheck("os._exit(7)"), /exited with status 7/],
    ["ends its process while loading", "«P000:import os»\nos._exit(0)", /could not be loaded.*exited/],
    ["floods its output", wholeCheck('while True: print("x" * 9999)'), /printed more than 16 MB/],
    ["floods the report", inCheck('while True: report.info("G", "m")'), /more than 10,000 findings/],
  ])("that %s", (_, source, reason) => fails("py", source, reason));

  test.each([
    ["loops for ever", wholeCheck("while True: pass")],
    ["is stuck in a regular expression", wholeCheck('re.match("(a+)+b", "a" * 99)')],
  ])("that %s", (_, source) => fails("py", source, /time limit of 3 s/, BRIEFLY));

  test("keeps what it reported before it raised", () => {
    pluginProject(`«G1::: Start»\n--- linter/a.py\n${HEAD}\n    report.info("G1", "m")\n    «P000:1 / 0»\n`).check();
  });
});

describe("a TypeScript plugin", () => {
  const IMPORT = 'import { defineRule } from "storylint";\ninterface Dropped {\n  a: 1;\n}';
  const HEAD = 'export default defineRule({ code: "G", async check({ story, report, readJson }) {';
  const inCheck = (line) => `${IMPORT}\n${HEAD}\n  «P000:${line}»\n} });`;
  const wholeCheck = (line) => `${IMPORT}\n«P000:${HEAD}»\n  ${line}\n} });`;
  const definition = (fields) => `${IMPORT}\n«P000:export default defineRule({ ${fields} });»`;

  test.each([
    ["has a syntax error", `${IMPORT}\n«P000:const = 1;»`, /'faulty.ts' could not be loaded: SyntaxError/],
    ["declares a name twice", `let a;\n«P000:let a;»`, /SyntaxError.*'a'/],
    ["imports what is not there", `\n«P000:import "./_gone";»`, /imports '.\/_gone'/],
    ["has a broken helper", `\n«P000:import "./_bad";»\n--- linter/_bad.ts\n\n\nconst = 1;`, /line 3 of '_bad.ts'/],
    ["exports no rule", `«P000:const a = 1;»`, /exports no rule/],
    ["mistypes a key", definition('code: "G", chekc() {}'), /'chekc'.*Did you mean 'check'/],
    ["takes a built-in code", definition('code: "E001", check() {}'), /'code' in a rule must be/],
    ["throws", inCheck("story.nope.length;"), /failed in 'G': TypeError/],
    ["throws what is no error", wholeCheck('throw "oops";'), /threw 'oops'/],
    ["rejects a promise that nothing awaits", inCheck('Promise.reject(new Error("late"));'), /Error: late/],
    ["reports with no place", inCheck('report("A message");'), /must be a span/],
    ["offers a malformed fix", inCheck('report(story.entry, "m", { fixes: [{ title: "t" }] });'), /a fix must be/],
    ["reads broken JSON", `${inCheck('readJson("a.json");')}\n--- a.json\n[1,\n2 3]`, /comma.*line 2 of 'a.json'/],
    ["exits", inCheck("process.exit(2);"), /called process.exit\(2\)/],
    ["ends its process", wholeCheck('process.kill(process.pid, "SIGKILL");'), /its process/],
    ["floods its output", wholeCheck('for (;;) console.log("x".repeat(9999));'), /printed more than 16 MB/],
    ["floods the report", inCheck('for (;;) report(story.entry, "m");'), /more than 10,000 findings/],
  ])("that %s", (_, source, reason) => fails("ts", source, reason));

  test.each([
    ["loops for ever", wholeCheck("for (;;);")],
    ["awaits for ever", wholeCheck("await new Promise(() => {});")],
  ])("that %s", (_, source) => fails("ts", source, /time limit of 3 s/, BRIEFLY));

  test("that names a class that the game lacks", () => {
    const [failure] = pluginProject(
      `--- story.t\n#include <adv3.h>\n#include <en_us.h>\ngameMain: GameMainDef;\nclass Snack: Food;\n--- linter/a.ts\n${definition('code: "G", each: "Snak", check() {}')}\n`,
    ).check();
    expect(failure.message).toContain("no class 'Snak'. Did you mean 'Snack'?");
  });
});

test.each([
  ["there is none", [], /no Python was found/],
  ["the one that is named is not there", ["--python", "/no/such/python"], /'\/no\/such\/python'/],
  ["the one that is named is no Python", ["--python", process.execPath], /exited with status/],
])("Python gets one message, and scripts still run, where %s", (_, args, reason) => {
  const [first, ...rest] = SOUND.py("A").split("\n");
  const python = `--- linter/a.py\n«P000:${first}»\n${rest.join("\n")}--- linter/b.py\n${SOUND.py("B")}`;
  const findings = pluginProject(`«C::: Start»\n${python}--- linter/c.ts\n${SOUND.ts("C")}`).check(args, {
    PATH: "",
    VIRTUAL_ENV: "",
  });
  expect(findings.find(({ code }) => code === "P000").message).toMatch(reason);
});

test("the help of P000 shows a plugin that fails, and one that does not", () => {
  const { wrong, right } = pluginFailed.help;
  expect(pluginProject(wrong).lint()).toMatchObject([{ code: "P000" }]);
  expect(pluginProject(right).lint()).toEqual([]);
});

test("--no-plugins runs none", () => {
  const { folder, lint } = pluginProject(`
    :: Start
    --- linter/a.py
    open("python ran", "w")
    --- linter/b.js
    require("fs").writeFileSync("script ran", "");
  `);
  const ran = () => ["python ran", "script ran"].filter((name) => existsSync(join(folder, name)));
  expect(lint(["--no-plugins"])).toEqual([]);
  expect(ran()).toEqual([]);
  lint();
  expect(ran()).toHaveLength(2);
});
