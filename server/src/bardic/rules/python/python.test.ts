import { describe, expect, test } from "vitest";
import { cases, check, inBranch, story } from "../../../../test/bardic";
import { fixed } from "../../../../test/check";

const GOLD = "~ gold = 1\n";

describe("Python that cannot run", () => {
  cases({
    "in a condition": story(`${GOLD}@if gold «E111:=» 1:\nOne.\n@endif`),
    "in an @elif": story(`${GOLD}@if gold:\nA.\n@elif gold «E111:>»:\nB.\n@endif`),
    "in a choice's condition": story(`${GOLD}+ {gold «E111:=» 1} [Pay] -> End`),
    "in a choice's text": story(`${GOLD}+ [Pay {gold «E111:+»}] -> End`),
    "in a loop's list": story("@for n in [1 «E111:2»]:\n{n}\n@endfor"),
    "in a statement in a branch": story(inBranch("~ gold = «E111:=» 1")),
    "in a block": story("@py:\nif «E111:True»\n    gold = 1\n@endpy"),
    "in what is rendered": story("@render card(a=1, «E111:2»)"),
    "an inline condition with a colon": story(`${GOLD}{«E111:gold: rich | poor»}`),
    "an indented block": story("@py:\n«E112:    gold = 1»\n@endpy"),
    "an indented block in a branch": story(inBranch("    @py:\n«E112:    gold = 1»\n    @endpy")),
    "the older block may be indented": story("<<py\n    gold = 1\n>>\n{gold}"),
  });

  test.each([
    ["gold «E111:=» 1", "gold == 1"],
    ["gold &«E111:&» gold", "gold and gold"],
    ["«E111:!»gold", "not gold"],
  ])("%s is repaired", (wrong, right) => {
    const [finding] = check(story(`${GOLD}@if ${wrong}:\nOne.\n@endif`));
    expect(fixed(finding)).toContain(`@if ${right}:`);
  });

  test("a block loses its margin and keeps its shape", () => {
    const [finding] = check(story("@py:\n«E112:  if _turns:»\n      gold = 1\n@endpy"));
    expect(fixed(finding)).toContain("@py:\nif _turns:\n    gold = 1\n@endpy");
  });
});

describe("strings and versions", () => {
  const on = (version: string, body: string) => `${story(body)}--- ${version}\n`;
  const QUOTES = '~ d = {"k": 1}\n~ s = f"{«E140:d["k"]»}"';
  cases({
    "a broken escape": story('~ s = "C:«E111:\\U»sers"'),
    "an unknown escape": story('~ s = "a«W139:\\d»" + r"\\d" + "\\n\\u00e9\\N{DASH}"'),
    "a conversion": story('~ s = f"{1!r:>3} {2=} {3«E111:!»x}"'),
    "an assert on a tuple": story('~ assert «W139:(_turns, "late")»'),
    "quotes on 3.11": on(".python-version\n3.11.4", QUOTES),
    "quotes by pyproject.toml": on('pyproject.toml\n[project]\nrequires-python = ">=3.10"', QUOTES),
    "quotes where a later Python is installed": on(
      'pyproject.toml\nrequires-python = ">=3.10"\n--- .venv/pyvenv.cfg\nversion = 3.12.1',
      QUOTES.replace(/«E140:|»/g, ""),
    ),
    "quotes on 3.12": on(".python-version\n3.12", QUOTES.replace(/«E140:|»/g, "")),
    "a type statement on 3.11": on(".python-version\n3.11", "~ «E140:type» Gold = int"),
  });
});
