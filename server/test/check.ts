import { expect, test } from "vitest";
import { applyEdits, safeFixes } from "../src/core/edits";
import type { Finding } from "../src/core/finding";
import { type Language, NO_OPTIONS, type StoryOptions } from "../src/core/language";
import { RuleRunner } from "../src/core/run-rules";
import { finish } from "../src/core/slices";
import type { Story } from "../src/core/story";
import { lineNumberOf, textOf } from "../src/core/text";
import { MemoryFiles, parseFixture, pathOf } from "./fixture";

const DEFAULT_NAME = { bardic: "main.bard", tads3: "story.t" };
const STORY_FILE = { bardic: /\.bard$/i, tads3: /\.(t|t3m)$/i };

/** The helpers that a language's tests share. See `parseFixture` for the notation. */
export function testerFor<S extends Story>(language: Language<S>) {
  function lint(files: MemoryFiles, options: StoryOptions) {
    const paths = files.paths.filter((path) => path.startsWith(pathOf("")) && STORY_FILE[language.id].test(path));
    const [root = language.adoptStrays(paths, files)[0]] = language.findRoots(paths, files);
    const story = language.open(root).read(files, options);
    return { story, findings: language.rules.flatMap((rule) => finish(new RuleRunner(rule).run(story))) };
  }

  /** Reads the fixture's first story and runs every rule on it. */
  function open(fixture: string, options: Partial<StoryOptions> = {}) {
    const { texts, marks, cursor } = parseFixture(fixture, DEFAULT_NAME[language.id]);
    const files = new MemoryFiles(texts);
    return { files, marks, cursor, ...lint(files, { ...NO_OPTIONS, ...options }) };
  }

  /**
   * Asserts that the findings are exactly those marked `«CODE:text»`, and returns them. Without `only`, that covers
   * every error and warning, and the info codes that are marked. Also proves that safe fixes settle and add no error.
   */
  function check(fixture: string, { only, ...options }: Partial<StoryOptions> & { only?: string[] } = {}) {
    const { files, marks, findings } = open(fixture, options);
    const judged = findings.filter(({ code, severity }) =>
      only ? only.includes(code) : severity !== "info" || marks.some(({ label }) => label === code),
    );
    const show = (code, span) => `${span.file.path}:${lineNumberOf(span)} @${span.start} ${code} «${textOf(span)}»`;
    expect(
      judged.map(({ code, span }) => show(code, span)).sort(),
      judged.map(({ code, message }) => `${code} ${message}`).join("\n"),
    ).toEqual(marks.map(({ label, path, start, end }) => show(label, { file: files.read(path), start, end })).sort());
    expectSafeFixesToSettle(files, findings, { ...NO_OPTIONS, ...options });
    return judged;
  }

  function expectSafeFixesToSettle(files: MemoryFiles, before: Finding[], options: StoryOptions) {
    let findings = before;
    for (let round = 0; safeFixes(findings).length > 0; round++) {
      expect(round, "safe fixes settle").toBeLessThan(10);
      const edits = safeFixes(findings).flatMap((fix) => fix.edits);
      for (const [file, text] of applyEdits(edits)) files.write(file.path, text);
      findings = lint(files, options).findings;
    }
    const errors = (list: Finding[]) => list.filter(({ severity }) => severity === "error").length;
    expect(errors(findings), "safe fixes add no error").toBeLessThanOrEqual(errors(before));
  }

  /** One test for each fixture, by what it shows. */
  function cases(fixtures: Record<string, string>, options?: Parameters<typeof check>[1]) {
    test.each(Object.entries(fixtures))("%s", (_, fixture) => void check(fixture, options));
  }

  return { open, check, cases };
}

/** The text of the file after a finding's fix: its first, or the one whose title holds `title`. */
export function fixed(finding: Finding, title = "") {
  const fix = finding.fixes.find((candidate) => candidate.title.includes(title));
  expect(fix, `a fix titled '${title}'`).toBeDefined();
  return [...applyEdits(fix.edits).values()][0];
}
