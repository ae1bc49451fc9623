import { expect, test } from "vitest";
import { codeBlock, plainText } from "./markdown";
import { pathOfUri } from "./uris";

test.each(["file:///c%3A/My%20Game/a.bard", "file:///C:/My%20Game/a.bard", "file:///c:/My Game/x/../a.bard"])(
  "%s is the same Windows file",
  (uri) => expect(pathOfUri(uri)).toBe("C:/My Game/a.bard"),
);

test("an author's text makes no link, HTML or icon", () => {
  expect(plainText("[a](command:x) <b> $(zap) http://x.y www.x.y\n1. a-b\n- c")).toBe(
    [String.raw`\[a\]\(command\:x) \<b\> \$\(zap) http\:\/\/x.y www\.x.y`, "1\\. a-b", "\\- c"].join("  \n"),
  );
});

test("an author's text cannot close its code block", () => {
  expect(codeBlock("```\n[a](b)")).toBe("````\n```\n[a](b)\n````");
});
