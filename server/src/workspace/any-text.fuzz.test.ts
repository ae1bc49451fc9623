import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { MemoryFiles, pathOf } from "../../test/fixture";
import { fuzzing } from "../../test/fuzz";
import { applyEdits, safeFixes } from "../core/edits";
import { NO_OPTIONS } from "../core/language";
import { RuleRunner } from "../core/run-rules";
import { finish } from "../core/slices";
import { loadLanguage } from "./languages";
import { filesOfExample } from "./rules/help";

const LANGUAGES = [
  {
    id: "bardic",
    name: "main.bard",
    samples: ["lighthouse/main.bard", "lighthouse/tower.bard"],
    marks: '{ } [ ] ( ) " \' """ : ? | // ^ <> << >> -> ~ # :: + * @ @if @else: @endif @for @py: @endpy @join \\ , =',
  },
  {
    id: "tads3",
    name: "story.t",
    samples: ["observatory/house.t", "observatory/dome.t", "saltmarsh/saltmarsh.t"],
    marks: '{ } [ ] ( ) " \' """ : ; // /* */ << >> -> + @ & # ## #if #else #endif #define \\ , = . class modify R\'',
  },
];

describe.each(LANGUAGES)("$id", async ({ id, name, samples, marks }) => {
  const language = await loadLanguage(id);
  const fixtures = [
    ...samples.map((path) => readFileSync(new URL(`../../../test-fixtures/${path}`, import.meta.url), "utf8")),
    ...language.rules
      .flatMap(({ help }) => filesOfExample(help.wrong).filter((file) => (file.name ?? name) === name))
      .map(({ text }) => text),
  ];

  const piece = fc.constantFrom(...marks.split(" "), "", " ", "  ", "\n", "\r", "\t", "\u00a0", "😀", "a", "1");
  const anyText = fc.oneof(
    fc.string({ unit: "binary", size: "medium" }),
    fc.array(piece, { size: "medium" }).map((pieces) => pieces.join("")),
  );
  const fixture = fc.constantFrom(...fixtures);
  const truncated = fc.tuple(fixture, fc.nat()).map(([text, at]) => text.slice(0, at % (text.length + 1)));
  const line = fc.constantFrom(...fixtures.flatMap((text) => text.split(/(?<=\n)/)));
  const change = fc.record({ at: fc.nat(), length: fc.nat(6), text: fc.oneof(piece, line) });
  const mutated = fc.tuple(fixture, fc.array(change, { maxLength: 5 })).map(([original, changes]) =>
    changes.reduce((before, { at, length, text }) => {
      const start = at % (before.length + 1);
      return before.slice(0, start) + text + before.slice(start + length);
    }, original),
  );

  // A reader is kept, as in an editor, so that the library is read once.
  const readers = new Map();
  const files = new MemoryFiles();
  function lint(text: string) {
    files.write(name, text);
    const [root = language.adoptStrays([pathOf(name)], files)[0]] = language.findRoots([pathOf(name)], files);
    const key = JSON.stringify(root);
    if (root && !readers.has(key)) readers.set(key, language.open(root));
    const story = readers.get(key)?.read(files, NO_OPTIONS);
    return { story, findings: story ? language.rules.flatMap((rule) => finish(new RuleRunner(rule).run(story))) : [] };
  }

  test.each(Object.entries({ "any text": anyText, "a truncated story": truncated, "a mutated story": mutated }))(
    "%s is read without throwing, with every range inside its file",
    (_, texts) => {
      const property = fc.property(texts, (text) => {
        const { story, findings } = lint(text);
        story?.summary();
        story?.model();
        const spans = [
          ...findings.flatMap(({ span, related, fixes }) => [
            { span },
            ...related,
            ...fixes.flatMap(({ edits }) => edits),
          ]),
          ...(story?.files.flatMap((file) => [...story.occurrencesIn(file), ...story.commentsIn(file)]) ?? []),
        ].map(({ span }) => span);
        expect(
          spans.filter(({ file, start, end }) => !(0 <= start && start <= end && end <= file.text.length)),
        ).toEqual([]);
      });
      fc.assert(property, fuzzing(200));
    },
  );

  test("safe fixes settle and add no error", () => {
    const errorsIn = (findings) => findings.filter(({ severity }) => severity === "error").length;
    const property = fc.property(mutated, (text) => {
      const before = lint(text).findings;
      let findings = before;
      for (let round = 0; safeFixes(findings).length > 0; round++) {
        expect(round).toBeLessThan(10);
        const [fixed] = applyEdits(safeFixes(findings).flatMap(({ edits }) => edits)).values();
        findings = lint(fixed).findings;
      }
      expect(errorsIn(findings)).toBeLessThanOrEqual(errorsIn(before));
    });
    fc.assert(property, fuzzing(200));
  });
});
