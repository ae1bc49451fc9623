import { expect, test } from "vitest";
import { fixed } from "../../../../test/check";
import { check, open, program } from "../../../../test/tads";

const findingOf = (code: string, text: string) => open(program(text)).findings.find((each) => each.code === code);

test("curly quotes inside a string in curly quotes are the author's text", () => {
  const [finding] = check(program("a: object x = «E208:“»It says “hi there” on it. ”;"));
  expect(fixed(finding)).toContain('x = "It says “hi there” on it. ";');
});

test("a quoted word in a template's text is no property", () => {
  const text = `object template "desc";\na: object "It says "hello" on it. ";`;
  expect(findingOf("E200", text).message).toBe("This quote ends the string too soon");
});
