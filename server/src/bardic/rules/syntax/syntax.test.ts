import { describe, expect, test } from "vitest";
import { cases, check, inBranch, story } from "../../../../test/bardic";
import { fixed } from "../../../../test/check";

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

describe("syntax that the player reads", () => {
  cases({
    "a directive inside a line": story("You pay. «W143:@if _turns:» In gold. @endif"),
    "a link of Twine's": story("A door. «W143:[[Go in|End]]» Or not."),
    "a macro of Twine's": story("You have «W143:<<print $gold>>» coins."),
    "a jump after a sentence": story("You leave. «W143:-> End»"),
    "a choice after a sentence": story("A door. «W143:+ [Open] -> End»"),
    "prose that only looks so": story(
      "Write to ann@if.example: soon. Lead -> gold, ~ 5 miles. Type `@if x:` [[sic]]. // @else:",
    ),
    "an invisible character before a statement": story("«W103:\u200b~ gold = 1»\n{gold}"),
    "one before a jump": story("«W103:\ufeff-> End»"),
    "one between a marker and its space": story("«W103:+\u200b [Go] -> End»"),
    "one before a header": story("+ [On] -> Far", "«E101:\u200b:: Far»\n+ [Leave] -> End"),
    "a link of Markdown's": story("You may «W143:[leave](End)», or read [the rules](rules.html)."),
    "one after a colon": story("@if _turns:\u200b\nSo.\n@endif"),
    "one before prose": story("\u200b*Hush.*"),
    "words after a jump in a branch": story(
      "@if _turns:\n-> End «W144:and rest»\n@elif _turns > 1:\n-> End // later\n@endif",
    ),
  });
});
