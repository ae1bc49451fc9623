import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { COMMAND } from "../../test/command";
import { makeFolder } from "../../test/folder";
import { adv3 } from "../../test/tads";
import { LIMITS } from "../core/limits";

const lines = (count: number, line: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => line(at)).join("\n");
const files = (count: number, file: (at: number) => string[]) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => file(at)));

/** The codes of the errors and warnings, from a process whose heap is capped. The time-out guards against a hang. */
function lintCapped(texts: Record<string, string>) {
  const args = ["--max-old-space-size=400", COMMAND, "lint", "--json-output"];
  const options = { cwd: makeFolder(texts).root, encoding: "utf8", timeout: 100_000, maxBuffer: Infinity };
  const { stdout, stderr } = spawnSync(process.execPath, args, options);
  expect(stderr).toBe("");
  const { diagnostics } = JSON.parse(stdout);
  return diagnostics.flatMap(({ severity, code }) => (severity === "info" ? [] : code)).sort();
}

const DEEP = 20_000;
const LONG = 500_000;

/** Each has one ordinary mistake too, which must still be found. Not an unknown name: unread text may define that. */
const bardic = (body: string, top = "") => ({
  "main.bard": `${top}\n:: Start\n${body}\n+ [On] -> Later\n\n:: Later\nMore.\n@whisper\n+ [Back] -> Start\n`,
});
const HALL = `hall: Room 'Hall' east = r0 cannotTakeMsg = "No. ";`;
const tads = (body: string) => ({ "game.t": adv3(body, HALL, "r0: Room 'R' west = hall;") });

test.each([
  ["nested blocks", bardic(`${"@if True:\n".repeat(DEEP)}Deep.\n${"@endif\n".repeat(DEEP)}`), "E107"],
  ["nested inline conditions", bardic(`${"{True ? ".repeat(DEEP)}a${" | b}".repeat(DEEP)}`), "E107"],
  ["nested Python brackets", bardic(`~ x = ${"(".repeat(DEEP)}1${")".repeat(DEEP)}`), "E111"],
  ["an include cycle", { ...bardic("Hi.", "@include a.bard"), "a.bard": "@include main.bard\n" }, "E108"],
  [
    "a chain of includes",
    {
      ...bardic("Hi.", "@include 0.bard"),
      ...files(LIMITS.includeDepth + 5, (at) => [`${at}.bard`, `@include ${at + 1}.bard\n`]),
      [`${LIMITS.includeDepth + 5}.bard`]: ":: End\nGoodbye.\n",
    },
    "E108",
  ],
  ["a long line of open braces", bardic("{a ".repeat(LONG / 3)), "E106"],
  ["a long line of prose", bardic("it's a <b> [c] | ".repeat(LONG / 17)), undefined],
  ["a long sum", bardic(`~ x = 1${" + 1".repeat(LONG / 4)}`), undefined],
  ["a long chain of attributes", bardic(`{_state${".a()".repeat(LONG / 4)}}`), "E111"],
  [
    "a long chain of jumps",
    bardic(`-> P0\n\n${lines(DEEP, (at) => `:: P${at}\n-> P${at + 1}`)}\n:: P${DEEP}\nHere.`),
    undefined,
  ],
])("Bardic: %s", (_, texts, code) => {
  expect(lintCapped(texts)).toEqual(code ? ["E104", code] : ["E104"]);
});

test.each([
  ["nested brackets", tads(`f() { return ${"(".repeat(DEEP)}1${")".repeat(DEEP)}; }`), "E205"],
  ["nested blocks", tads(`f() ${"{".repeat(DEEP)}${"}".repeat(DEEP)}`), "E205"],
  ["nested macro calls", tads(`#define M(x) x\nf() { return ${"M(".repeat(DEEP)}1${")".repeat(DEEP)}; }`), "E205"],
  [
    "a macro that doubles",
    tads(`#define M0 1\n${lines(60, (at) => `#define M${at + 1} M${at} + M${at}`)}\nf() { return M60; }`),
    "E205",
  ],
  ["an include cycle", { ...tads('#include "a.h"'), "a.h": '#include "a.h"\n' }, "E204"],
  [
    "includes that double",
    { ...tads('#include "0.h"'), ...files(40, (at) => [`${at}.h`, `#include "${at + 1}.h"\n`.repeat(2)]), "40.h": "" },
    "E205",
  ],
  ["a long line of prose", tads(`sign: Thing desc = "${"it's a <b> {c} ".repeat(LONG / 15)}";`), undefined],
  ["a long sum", tads(`f() { return 1${" + 1".repeat(LONG / 4)}; }`), undefined],
  ["a long else-if", tads(`f(x) { ${"if (x) x++; else ".repeat(DEEP)} x--; }`), undefined],
  ["a long chain of classes", tads(`class C0: Thing;\n${lines(2000, (at) => `class C${at + 1}: C${at};`)}`), undefined],
  [
    "a long chain of rooms",
    {
      "game.t": adv3(
        HALL,
        lines(DEEP, (at) => `r${at}: Room 'R' east = r${at + 1};`),
        `r${DEEP}: Room 'R' east = hall;`,
      ),
    },
    undefined,
  ],
])("TADS 3: %s", (_, texts, code) => {
  expect(lintCapped(texts)).toEqual(code ? [code, "W248"] : ["W248"]);
});
