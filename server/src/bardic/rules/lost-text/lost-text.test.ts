import { describe, expect, test } from "vitest";
import { cases, check, inBranch, inLoop, story } from "../../../../test/bardic";
import { fixed } from "../../../../test/check";

describe("lines dropped inside branches", () => {
  cases({
    italics: story(inBranch("«W102:*She whispers.*»")),
    "bold, indented": story(inBranch("    «W102:**Run!**»")),
    "a list item": story(inBranch("«W102:* bread»")),
    "a plus": story(inBranch("«W102:+1 to luck»")),
    "in a loop": story(inLoop("«W102:*{item}*»")),
    "deep down": story(inBranch(inLoop("@if item:\nA.\n@else:\n«W102:*B.*»\n@endif"))),
    "in the older form": story("<<if _turns>>\n«W102:*Hush.*»\n<<endif>>"),
    "at the top level they are shown": story("*She whispers.*"),
    "a real choice": story(inBranch("* [Listen] -> End")),
  });

  test("the fix keeps the line as it is", () => {
    const [finding] = check(story(inBranch("«W102:*Hush.*»")));
    expect(fixed(finding)).toContain('\n{""}*Hush.*\n');
    expect(fixed(finding, "'_'")).toContain("\n_Hush._\n");
  });
});

describe("text that is cut", () => {
  cases({
    "a web address": story("See https:«W101://example.org»"),
    "a division": story("~ half = 9 «W101:// 2»"),
    "a division by a variable": story("~ two = 2\n~ half = 9 «W101:// two»"),
    "a division in brackets": story("~ half = int(9 «E114:// 2)»"),
    "real comments": story("Hello. // a greeting\n~ gold = 5 // starting gold\n~ luck = 1  // 2"),
    "escaped slashes": story("See https:\\//example.org\n~ half = 9 \\// 2"),
    "a slice in a condition": story("~ hand = [1]\n@if «E113:hand[0:1]»:\nOne.\n@endif"),
    "a slice in prose": story("~ hand = [1]\n{«E113:hand[0:1]»}"),
    "a colon in a loop's list": story('@for time in «E113:["1:00"]»:\n{time}\n@endfor'),
    "text after the colon": story("@if _turns: «E113:Late.»\n@endif"),
    "a number format": story("~ price = 1\n{price:.2f}"),
    "a power": story("There are 2«W115:^10» stars."),
    "a real tag": story("It is dark. ^mood"),
  });
});
