import { expect, test } from "vitest";
import { Carrier } from "./carry-over";
import { createFinding } from "./rule";
import { SourceFile } from "./text";

const RULE = { code: "W100", name: "rule", severity: "warning" } as const;

/** The text as it is afterwards, with brackets round what is left of the findings on each bracketed word. */
function carried(marked: string, text: string) {
  const [before, after] = [new SourceFile("/a", marked.replace(/[[\]]/g, "")), new SourceFile("/a", text)];
  const findings = [...marked.matchAll(/\[.*?\]/g)].map(({ 0: word, index }, at) =>
    createFinding(RULE, { file: before, start: index - 2 * at, end: index - 2 * at + word.length - 2 }, word),
  );
  return new Carrier(() => after)
    .carry(findings)
    .reduceRight(
      (all, { span: { start, end } }) => `${all.slice(0, start)}[${all.slice(start, end)}]${all.slice(end)}`,
      text,
    );
}

test.each([
  ["moves with an edit, or goes if it touched it", "[one] [two] [three]", "[one] and more [three]"],
  ["goes when its word is typed on", "[one] [teh] [three]", "[one] tehm [three]"],
  ["goes when its word gets a new start", "[one] [teh]", "[one] steh"],
  ["stays when something else is typed beside it", "[one] [teh]", "[one] [teh]."],
  ["stays between the places of one edit", "a\n[x] y\nb\n[x] y\n[c]", "new\naa\n[x] y\nbb\n\n[x] y\nd"],
  ["goes where it cannot be told which of two lines is left", "a\n[x]\nx\nb", "c\nx\nd"],
])("a finding %s", (_, before, after) => {
  expect(carried(before, after.replace(/[[\]]/g, ""))).toBe(after);
});

test("a fix that was worked out from an older text goes", () => {
  const before = new SourceFile("/a", "one two");
  const findings = [createFinding(RULE, { file: before, start: 0, end: 3 }, "one", { suggestions: ["1"] })];
  expect(new Carrier(() => before).carry(findings)[0]).toBe(findings[0]);
  expect(new Carrier(() => new SourceFile("/a", "one three")).carry(findings)).toMatchObject([{ fixes: [] }]);
});
