import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lintBriefly, storylint } from "../../test/command";
import { makeFolder } from "../../test/folder";

const CLEAN = ":: Start\nHello there.\n+ [Go] -> End\n\n:: End\nGoodbye.\n";
const WITH_ERROR = `${CLEAN.replace("+ [Go]", "+ [Run] -> Ennd\n+ [Go]")}`;
const WITH_WARNING = `${CLEAN}\n:: Attic\nDust.\n+ [Down] -> Start\n`;

describe("lint", () => {
  test("shows the place, the source line and the summary, with no colour in a pipe", () => {
    const { status, stdout } = storylint(makeFolder(WITH_ERROR).root, "lint");
    expect(stdout).toContain(
      [
        "main.bard:3:12: error E001 Missing passage 'Ennd'",
        "    3 | + [Run] -> Ennd",
        "      |            ^^^^",
        "      → Did you mean 'End'?",
      ].join("\n"),
    );
    expect(stdout).toMatch(/2 passages · 2 choices · ~\d+ words · ~\d+ min play time/);
    expect(stdout).not.toContain("\x1b");
    expect(status).toBe(1);
  });

  test("only errors fail it, unless --werror is given", () => {
    const { root } = makeFolder(WITH_WARNING);
    expect(storylint(root, "lint").status).toBe(0);
    expect(storylint(root, "lint", "--werror").status).toBe(1);
  });

  test("-v adds info and -e hides warnings", () => {
    const { root } = makeFolder(WITH_WARNING);
    const codes = (...flags: string[]) => storylint(root, "lint", ...flags).stdout.match(/(?<=: \w+ )[EWI]\d+/g);
    expect(codes()).toEqual(["W001"]);
    expect(codes("-v")).toEqual(["I001", "W001"]);
    expect(codes("-e")).toBeNull();
  });

  test("an author's control characters cannot steer the terminal", () => {
    const { stdout } = storylint(makeFolder(WITH_ERROR.replace("Run", "\x1b[2J\u202e")).root, "lint");
    expect(stdout).toContain("E001");
    for (const character of "\x1b\u202e") expect(stdout).not.toContain(character);
  });

  test("a fragment is judged as part of its story, and a shared file's finding shows once", () => {
    const { root } = makeFolder({
      "a.bard": "@include parts/end.bard\n\n:: Start\nA.\n+ [Go] -> Last\n",
      "b.bard": "@include parts/end.bard\n\n:: Start\nB.\n+ [Go] -> Last\n+ [Peek] -> OnlyFromB\n",
      "parts/end.bard":
        ":: Last\nC.\n+ [Again] -> Start\n+ [X] -> Nowhere\n+ [Y] -> End\n\n:: OnlyFromB\nD.\n+ [Back] -> Start\n\n:: End\nE.\n",
    });
    expect(lintBriefly(root)).toEqual(["parts/end.bard:4:10 E001"]);
    expect(lintBriefly(root, "parts/end.bard")).toEqual(["parts/end.bard:4:10 E001"]);
  });

  test("packages, virtual environments, hidden folders and Perl tests are passed over", () => {
    const { root } = makeFolder({
      "main.bard": CLEAN,
      "node_modules/x/main.bard": WITH_ERROR,
      "env/pyvenv.cfg": "",
      "env/lib/main.bard": WITH_ERROR,
      ".history/main.bard": WITH_ERROR,
      "t/basic.t": "use strict;\nuse Test::More tests => 1;\nmy $x = 1;\nis($x, 1, 'one');\n",
    });
    expect(lintBriefly(root)).toEqual([]);
  });
});

describe("formats", () => {
  test("JSON has the keys of bardic lint, and positions", () => {
    const { summary, diagnostics } = JSON.parse(storylint(makeFolder(WITH_ERROR).root, "lint", "--json-output").stdout);
    expect(summary).toMatchObject({ files: 1, passages: 2, choices: 2, errors: 1, warnings: 0, info: 1 });
    expect(summary).toMatchObject({ words: expect.any(Number), play_time_minutes: expect.any(Number) });
    expect(diagnostics[0]).toMatchObject({
      severity: "error",
      code: "E001",
      message: "Missing passage 'Ennd'",
      hint: "Did you mean 'End'?",
      file: "main.bard",
      line: 3,
      column: 12,
      endLine: 3,
      endColumn: 16,
    });
  });

  test("SARIF ties each result to its rule, with an encoded path and a fix", () => {
    const { root } = makeFolder({ "my tale.bard": WITH_ERROR });
    const { version, runs } = JSON.parse(storylint(root, "lint", "--format", "sarif").stdout);
    const [result] = runs[0].results;
    expect(version).toBe("2.1.0");
    expect(runs[0].tool.driver.rules[result.ruleIndex]).toMatchObject({ id: "E001", name: "missing-passage" });
    expect(result.locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: "story/my%20tale.bard" },
      region: { startLine: 3, startColumn: 12, endLine: 3, endColumn: 16 },
    });
    expect(result.fixes[0].artifactChanges[0].replacements[0].insertedContent).toEqual({ text: "End" });
  });

  test("GitHub annotations escape what would end a property", () => {
    const { root } = makeFolder({ "a,b%.bard": WITH_ERROR });
    expect(storylint(root, "lint", "--format", "github").stdout.split("\n")[0]).toBe(
      "::error file=story/a%2Cb%25.bard,line=3,endLine=3,col=12,endColumn=16,title=E001 missing-passage::story/a,b%25.bard:3:12: E001 Missing passage 'Ennd'. Did you mean 'End'?",
    );
  });
});

describe("what cannot run gets one line and status 2", () => {
  test.each([
    [["lint", "mian.bard"], "'mian.bard' does not exist. Did you mean 'main.bard'?"],
    [["lint", "--verbos"], "Unknown flag '--verbos'. Did you mean '--verbose'?"],
    [["lint", "empty"], "No Bardic or TADS 3 story in 'empty'"],
    [["lint", "empty/notes.txt"], "'empty/notes.txt' is not a story"],
    [["lint", "--format", "xml"], "'--format' must be one of text, json, sarif, github, not 'xml'"],
    [["lint", "--library"], "'--library' needs a value"],
    [["lint", "--library", "main.bard"], "The library 'main.bard' is not a folder"],
    [["lnit"], "Unknown command 'lnit'. Did you mean 'lint'?"],
    [["explain", "mising-passage"], "Did you mean 'missing-passage'?"],
    [["model"], "Name a story"],
    [["model", "."], "'.' leads to 2 stories"],
  ])("%j", (args, message) => {
    const { root } = makeFolder({ "main.bard": CLEAN, "other.bard": CLEAN, "empty/notes.txt": "" });
    const { status, stdout, stderr } = storylint(root, ...args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr.trimEnd().split("\n")).toEqual([expect.stringContaining(message)]);
  });
});

test("explain takes a code or a name, and lists the rules", () => {
  const byCode = storylint(".", "explain", "e001").stdout;
  expect(byCode).toMatch(/^E001 missing-passage \(error\)[^]+Wrong:[^]+Right:/);
  expect(storylint(".", "explain", "missing-passage").stdout).toBe(byCode);
  expect(storylint(".", "explain").stdout).toMatch(/^Bardic\n {2}E001 {2}missing-passage\n[^]+\nTADS 3\n/);
});

test("model prints the compiled story", () => {
  const model = JSON.parse(storylint(makeFolder(CLEAN).root, "model", "main.bard").stdout);
  expect(model).toMatchObject({ initial_passage: "Start", passages: { Start: { choices: [{ target: "End" }] } } });
});

test("--version is the package's", () => {
  const { version } = JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8"));
  expect(storylint(".", "--version").stdout).toBe(`${version}\n`);
});
