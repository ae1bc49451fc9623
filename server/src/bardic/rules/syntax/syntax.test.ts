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
