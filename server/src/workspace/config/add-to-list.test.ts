import { expect, test } from "vitest";
import { withListed } from "./add-to-list";

test.each([
  ["no file", "", '{\n  "spelling": { "words": ["grue"] }\n}\n'],
  ["only a comment", "// Ours", '// Ours\n{\n  "spelling": { "words": ["grue"] }\n}\n'],
  ["an empty list", '{ "spelling": { "words": [] } }', '{ "spelling": { "words": ["grue"] } }'],
  ["a list on one line", '{"spelling":{"words":["a"]}}', '{"spelling":{"words":["a", "grue"]}}'],
  ["no list", '{ "spelling": { "language": "en" } }', '{ "spelling": { "language": "en", "words": ["grue"] } }'],
  [
    "comments, tabs and CRLF",
    '{\r\n\t"entries": [ "A" ] // one, so far\r\n}',
    '{\r\n\t"entries": [ "A" ], // one, so far\r\n\t"spelling": { "words": ["grue"] }\r\n}',
  ],
  [
    "a word to a line, and trailing commas",
    '{ "spelling": { "words": [\n    "a", /* b */\n] } }',
    '{ "spelling": { "words": [\n    "a", /* b */\n    "grue",\n] } }',
  ],
  ["the word already", '{ "spelling": { "words": ["grue"] } }', '{ "spelling": { "words": ["grue"] } }'],
  ["a syntax error", '{ "spelling": ', undefined],
  ["something else in the list's place", '{ "spelling": { "words": "a" } }', undefined],
  ["no object", "[]", undefined],
])("a word is added to %s", (_, before, after) => {
  expect(withListed(before, "spelling.words", "grue")).toBe(after);
});
