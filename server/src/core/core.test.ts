import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyEdits, safeFixes } from "./edits";
import { closure } from "./graph";
import { isWithin, resolvePath } from "./paths";
import { playTime } from "./play-time";
import { createFinding, type Rule } from "./rule";
import { RuleRunner } from "./run-rules";
import { finish, memoizeSliced } from "./slices";
import { didYouMean, editDistance } from "./suggest";
import { SourceFile } from "./text";

const RULE = { code: "W100", name: "rule", severity: "warning" } as const;
const spanOf = (file: SourceFile, text: string) => {
  const start = file.text.indexOf(text);
  return { file, start, end: start + text.length };
};

describe("suggestions", () => {
  test.each([
    ["Celar", ["Collar", "Cellar"], ["Cellar"]],
    ["cellar", ["Cellar", "collar"], ["Cellar"]],
    ["Kitchne", ["Kitchen"], ["Kitchen"]],
    ["Garden", ["Cellar", "Start"], []],
    ["Up", ["Us"], []],
  ])("%s among %j", (name, names, expected) => {
    expect(didYouMean(name, names).suggestions).toEqual(expected);
  });

  test("the bounded distance agrees with its definition", () => {
    const slow = (a: string, b: string): number =>
      !a || !b
        ? a.length + b.length
        : Math.min(
            slow(a.slice(1), b) + 1,
            slow(a, b.slice(1)) + 1,
            slow(a.slice(1), b.slice(1)) + Number(a[0] !== b[0]),
            a[0] === b[1] && a[1] === b[0] ? slow(a.slice(2), b.slice(2)) + 1 : Infinity,
          );
    const word = fc.string({ unit: fc.constantFrom("a", "b", "c"), maxLength: 6 });
    const agrees = (a: string, b: string, limit: number) =>
      editDistance(a, b, limit) === Math.min(slow(a, b), limit + 1);
    fc.assert(fc.property(word, word, fc.nat(3), agrees), { seed: 1, numRuns: 500 });
  });
});

test("positions count LF, CRLF and CR as one line end each", () => {
  const file = new SourceFile("/a", "a\nb\r\nc\rd");
  expect([..."abcd"].map((letter) => file.positionAt(file.text.indexOf(letter)).line)).toEqual([0, 1, 2, 3]);
  expect(file.offsetAt({ line: 1, column: 99 })).toBe(3);
});

test.each([
  ["/a/b", "..\\c\\d.t", "/a/c/d.t"],
  ["c:/game", "../../x", "C:/x"],
  ["/a", "d:\\lib\\", "D:/lib"],
  ["//server/share", "x", "//server/share/x"],
  ["//server/share/a", "../../x", "//server/share/x"],
  ["//server/share/a", "..", "//server/share/"],
  ["E:/", "a.bard", "E:/a.bard"],
  ["E:/game", "\\lib", "E:/lib"],
  ["/", "\\\\?\\c:\\long", "C:/long"],
  ["/", "\\\\?\\UNC\\server\\share\\x", "//server/share/x"],
])("in %s, %s is %s", (folder, path, resolved) => {
  expect(resolvePath(folder, path)).toBe(resolved);
});

test("a folder does not hold its namesakes", () => {
  expect(["/a", "/a/b", "/ab"].map((path) => isWithin("/a", path))).toEqual([true, true, false]);
});

test("safe fixes leave out guesses and collisions, and take the file's line ends", () => {
  const file = new SourceFile("/a", "one two three\r\n");
  const finding = (old: string, text: string, safe = true) =>
    createFinding(RULE, spanOf(file, old), "", {
      fixes: [{ title: "", safe, edits: [{ span: spanOf(file, old), text }] }],
    });
  const fixes = safeFixes([finding("one", "1\n"), finding("ne tw", "?"), finding("three", "3", false)]);
  expect(applyEdits(fixes.flatMap(({ edits }) => edits)).get(file)).toBe("1\r\n two three\r\n");
});

test("a rule does not look at an unchanged part again", () => {
  const seen = [];
  const runner = new RuleRunner({ ...RULE, checkPart: ({ part }) => seen.push(part) } as Rule);
  const [kept, old, edited] = [{ id: 1 }, { id: 2 }, { id: 3 }];
  finish(runner.run({ parts: [kept, old] }));
  finish(runner.run({ parts: [kept, edited] }));
  expect(seen).toEqual([kept, old, edited]);
});

test("a long chain does not overflow the stack", () => {
  expect(closure([0], (number) => (number < 200_000 ? [number + 1] : [])).size).toBe(200_001);
});

test("play time is worded as bardic lint words it", () => {
  expect(playTime({ words: 259_028, links: 2020 })).toBe("27.2 hr");
  expect(playTime({ words: 400, links: 0 })).toBe("2 min");
});

test("long work is done once, whoever takes it up, and afresh after it has failed", () => {
  const done = [];
  let failing = true;
  const total = memoizeSliced(function* (numbers) {
    for (const number of numbers) yield done.push(number);
    if (numbers.length === 1 && failing) throw new Error("Failed");
    return numbers.reduce((sum, number) => sum + number);
  });
  const numbers = [1, 2, 3];
  const slices = total.inSlices(numbers);
  slices.next();
  expect(done).toEqual([1]);
  expect([total(numbers), finish(slices), total(numbers), done]).toEqual([6, 6, 6, [1, 2, 3]]);

  const one = [4];
  expect(() => total(one)).toThrow("Failed");
  failing = false;
  expect(total(one)).toBe(4);
});
