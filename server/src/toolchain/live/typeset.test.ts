import { expect, test } from "vitest";
import { typesetMarkdown } from "./markdown";
import { plainTadsText, typesetTadsHtml } from "./tads-html";

/** With `/` around italics and `!` around bold text. */
const sketch = (paragraphs) =>
  paragraphs.map(({ kind, runs }) => {
    const marked = runs.map(({ text, italic, bold }) =>
      [bold && "!", italic && "/"].reduce((all, mark) => (mark ? mark + all + mark : all), text),
    );
    return `${kind === "text" ? "" : `${kind}: `}${marked.join("")}`;
  });

test.each([
  ["A *b* **c** 2 * 3", ["A /b/ !c! 2 * 3"]],
  ["# One\n\n    two\nthree\n\n---\n\n> four", ["heading: One", "two\nthree", "rule: ", "quote: four"]],
  ["[go](command:x) ![a map](http://x/y.png) <i>so</i> &amp; \\*", ["go [Image: a map] /so/ & *"]],
  ["<script>alert(1)</script>", ["<script>alert(1)</script>"]],
  ["[Note]: beware", ["[Note]: beware"]],
])("Markdown %j", (text, expected) => expect(sketch(typesetMarkdown(text))).toEqual(expected));

test.each([
  [
    "<b>Hall</b>\n\nA  <i>bare</i>\x15hall.\v\v\x0f<q>so &amp; <q>so</q></q>",
    ["!Hall\n!A /bare /hall.", "“So & ‘so’”"],
  ],
  ["<title>T</title><aboutbox>A</aboutbox><a href='x'>go</a><br><br>1 < 2<hr>", ["go", "1 < 2", "rule: "]],
])("TADS 3 %j", (text, expected) => expect(sketch(typesetTadsHtml(text))).toEqual(expected));

test("a long run of marks or tags is read", () => {
  expect(typesetMarkdown("*a ".repeat(50_000))).toHaveLength(1);
  expect(plainTadsText("<a".repeat(50_000))).toHaveLength(100_000);
});
