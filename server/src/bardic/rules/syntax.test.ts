import { describe, expect, test } from "vitest";
import { cases, check, inBranch, inLoop, story } from "../../../test/bardic";
import { fixed } from "../../../test/check";

describe("what Bardic refuses", () => {
  cases({
    "every mistake is found in one pass": story(
      "«E102:+ [Stay] End»\n«E103:@if _turns > 1»\nLate.\n@endif\nTurn «E106:{_turns.»\n«E104:@rendr» card()",
    ),
    "a name with a dash": story("+ [Down] -> Wine-Cellar", ":: «E101:Wine-Cellar»\n+ [Up] -> Start"),
    "a choice with no arrow, in a branch": story(inBranch("«E102:+ [Stay] End»")),
    "a brace too many in a choice": story("+ [Take «E106:}»] -> End"),
    "an @if with no end spares the passages below": story("«E105:@if _turns:»\nLate."),
    "a @for with no end": story("«E105:@for n in [1]:»\n{n}"),
    "a @py with no end": story("«E105:@py:»\ngold = 1"),
    "a misspelt @elif in a branch": story(inBranch("A.\n«E104:@elsif» _turns:\nB.")),
    "no passage at all": "«E110:Once upon a time.»\n",
    "an address in prose is no directive": story("Write to me @home."),
  });

  test("a missing colon is put in", () => {
    const [finding] = check(story("«E103:@if _turns > 1»\nLate.\n@endif"));
    expect(fixed(finding)).toContain("@if _turns > 1:\n");
  });
});

describe("includes", () => {
  cases({
    "a mistake is in its own file": `${story("+ [On] -> Far", "@include far.bard")}--- far.bard\n:: Far\n+ [Back] -> «E001:Strat»\n`,
    "a missing file may hold any passage": story("+ [On] -> Far", "@include «E108:far.bard»"),
    "a file that is included twice": `${story("", "@include a.bard\n@include «E108:a.bard»")}--- a.bard\n# Nothing yet\n`,
    "a cycle": `${story("", "@include a.bard")}--- a.bard\n@include b.bard\n--- b.bard\n@include «E108:a.bard»\n`,
    "a passage runs on into the included file": `:: Start\nHello.\n@include a.bard\n--- a.bard\n+ [Leave] -> End\n:: End\nBye.\n`,
    "a passage that another file has": `${story("", "@include a.bard")}--- a.bard\n:: «E002:End»\nAgain.\n`,
  });

  test("a mistyped path gets the file that is there", () => {
    const [finding] = check(`${story("", "@include «E108:rooms/celar.bard»")}--- rooms/cellar.bard\n# Soon\n`);
    expect(finding.hint).toContain("'rooms/cellar.bard'");
  });
});

describe("syntax that becomes prose", () => {
  cases({
    "a statement with no space": story("«W103:~gold = 1»\nYou have {gold}."),
    "an indented statement": story("  «W103:~ gold = 1»"),
    "an indented choice": story("  «W103:+ [Run] -> End»"),
    "a choice with no space": story("«W103:+[Run] -> End»"),
    "a link from Twine": story("«W103:[[Run->End]]»"),
    "an @endif with no @if": story("«W103:@endif»"),
    "a macro from Twine": story("«W103:<<set $gold to 1>>»"),
    "an import below a header": story("«E121:import math»\n{math.pi}"),
    "a statement above the first passage": `«W117:~ gold = 1»\n\n${story("{gold}")}`,
    "indentation inside a branch is allowed": story("@if _turns:\n    ~ gold = 1\n    + [Run] -> End\n@endif"),
    "prose that only looks alike": story("~~struck~~\n+1 to luck\nfrom here on it is dark\nimport duties are high"),
  });

  test("the space is put in", () => {
    expect(fixed(check(story("«W103:~gold = 1»"))[0])).toContain("\n~ gold = 1\n");
  });
});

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
