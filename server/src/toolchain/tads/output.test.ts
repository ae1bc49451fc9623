import { describe, expect, test } from "vitest";
import { SourceFile } from "../../core/text";
import { readCompilerLine } from "./compiler-output";
import { withoutDoubles } from "./doubles";
import { EventReader } from "./events";

describe("a line from t3make", () => {
  test.each([
    ['"/a b/hall.t"(12): error 11073: expected ";"', true, 'expected ";"', { file: "/a b/hall.t", line: 12 }],
    ['"C:\\x\\hall.t"(3): warning 11151: not used ', false, "not used", { file: "C:\\x\\hall.t", line: 3 }],
    ['"say ""hi"".t"(1): fatal error 7: stop', true, "stop", { file: 'say "hi".t', line: 1 }],
    ['error 11506: symbol "hall" is undefined', true, 'symbol "hall" is undefined', undefined],
    ['Error: can\'t open library "x.tl"', true, 'can\'t open library "x.tl"', undefined],
  ])("%s", (line, isError, text, place) => {
    expect(readCompilerLine(line)).toEqual({ isError, text, place });
  });

  test.each(["", "Errors:   1", "Warnings: 0", "\tcompile hall.t -> hall.t3o"])("'%s' is no message", (line) => {
    expect(readCompilerLine(line)).toBeUndefined();
  });
});

describe("a line from a game", () => {
  const readAll = (...lines: string[]) => {
    const reader = new EventReader();
    return lines.map((line) => reader.read(line));
  };

  test("is the game's own unless it carries an event", () => {
    expect(readAll("A hall.", "A sign says ~#~ keep out!")).toEqual(["A hall.", "A sign says ~#~ keep out!"]);
  });

  test("an event may follow a prompt, and start with a capital", () => {
    expect(readAll(">~#~Command,hall;")).toEqual([{ type: "command", room: "hall", underWay: false }]);
  });

  test("a fault comes in pieces, with its stack and without its tags", () => {
    expect(readAll("~#~fault,RuntimeError,%3Cb%3Edivision+by", "~#~+zero,clock.t,7,clock,events.t,90,;")).toEqual([
      undefined,
      {
        type: "fault",
        kind: "RuntimeError",
        message: "division by zero",
        frames: [
          { file: "clock.t", line: 7, self: "clock" },
          { file: "events.t", line: 90, self: "" },
        ],
      },
    ]);
  });

  test("a linter's help keeps its paragraphs", () => {
    expect(readAll("~#~lint,info,Too+short,One.%3C.p%3ETwo.,checks,hall,Hall;")).toEqual([
      expect.objectContaining({ severity: "info", help: "One.\n\nTwo.", subject: { id: "hall", name: "Hall" } }),
    ]);
  });
});

describe("the compiler's findings beside ours", () => {
  const file = new SourceFile("/story/game.t", "one\ntwo\n\nthree\nfour\n");
  const on = (word: string, severity: string, message = word) => {
    const start = file.text.indexOf(word);
    return { severity, message, span: { file, start, end: start + word.length } };
  };
  const kept = (theirs, ours) => withoutDoubles(theirs, ours).map(({ message }) => message);

  test("an error at ours, or at the next word, is left out", () => {
    const theirs = ["one", "two", "three", "four"].map((word) => on(word, "error"));
    expect(kept(theirs, [on("two", "error")])).toEqual(["one", "four"]);
  });

  test("an error never gives way to a warning", () => {
    expect(kept([on("one", "error", "No 'x'")], [on("one", "warning", "No 'x'")])).toEqual(["No 'x'"]);
  });

  test("a warning about the same name is left out", () => {
    const theirs = [on("one", "warning", "No 'x'"), on("two", "warning", "No 'y'")];
    expect(kept(theirs, [on("four", "warning", "Unknown 'x'")])).toEqual(["No 'y'"]);
  });

  test("what follows from our syntax error is left out", () => {
    const theirs = [on("four", "error", "Unexpected end of file"), on("three", "error", "No class")];
    expect(kept(theirs, [{ ...on("one", "error"), code: "E200" }])).toEqual(["No class"]);
  });

  test("one line gives one error", () => {
    expect(kept([on("one", "error", "cause"), on("one", "error", "effect")], [])).toEqual(["cause"]);
  });
});
