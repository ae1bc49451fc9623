import { describe, expect, test } from "vitest";
import { cases, check, inBranch, inLoop, story } from "../../../../test/bardic";
import { fixed } from "../../../../test/check";

const HOME = "+ [Back] -> Start";

describe("targets", () => {
  cases({
    "in a choice, a jump and a hook": story(
      `+ [A] -> «E001:Attic»\n${inBranch("-> «E001:Garden»")}\n@hook turn_end «E001:Clock»`,
    ),
    "after @start": `@start «E001:Strat»\n\n${story("")}`,
    "@join and @prev are none": story("+ [Nod] -> @join\n@join\n+ [Look] -> Desk", ":: Desk\n+ [Back] -> @prev"),
    "a slip does not also cut its passage off": story("+ [Down] -> «E001:Celar»", `:: Cellar\n${HOME}`),
  });

  test("the closest name comes first, and the passage can be created", () => {
    const [finding] = check(
      story("+ [Down] -> «E001:Celar»\n+ [Up] -> Collar", `:: Collar\n${HOME}\n:: Cellar\n${HOME}`),
    );
    expect(finding.fixes.map(({ title }) => title)).toEqual(["Did you mean 'Cellar'?", "Create passage 'Celar'"]);
    expect(fixed(finding, "Create")).toMatch(/\n\n:: Celar\n$/);
  });

  test("nothing is offered where nothing is close", () => {
    expect(check(story("+ [Up] -> «E001:Observatory»"))[0].hint).toBe("");
  });
});

describe("the shape of the story", () => {
  cases({
    "an orphan": story("", `:: «W001:Garden»\n${HOME}`),
    "an island is one finding": story("", ":: «W001:Isle»\n+ [On] -> Cove\n:: Cove\n+ [On] -> Isle"),
    "a hooked passage is no orphan and no dead end": story("@hook turn_end Clock", ":: Clock\nTick."),
    "prose that merely has the word": story("+ [Talk] -> Road", ":: «W002:Road»\nThe end of the road is near."),
    "Friend is no ending": story("+ [Talk] -> Friend", ":: «W002:Friend»\nHello."),
    "an ending by name or by tag":
      ":: Start\n+ [A] -> Act.HappyEnding\n+ [B] -> Sleep\n:: «I001:Act.HappyEnding»\nBye.\n:: «I001:Sleep» ^ending\nBye.\n",
    "an empty passage is no dead end too": story("+ [On] -> Blank", ":: «W003:Blank»\n"),
    "a sticky loop": story("+ [Look] -> «W004:Start»\n* [Listen] -> Start"),
    "too many choices": story("+ [Door] -> End\n".repeat(8)).replace("Start", "«I002:Start»"),
    "a trap": story("+ [Jump] -> Pit", ":: «W111:Pit»\n+ [Crawl] -> Pipe\n:: Pipe\n+ [Crawl] -> Pit"),
    "a game that only circles": ":: Start\n+ [Wake] -> Day\n:: Day\n+ [Sleep] -> Night\n:: Night\n+ [Wake] -> Day\n",
    "one-time choices that run out": story(
      "+ [In] -> Study",
      ":: «W112:Study»\n* [Look] -> Desk\n:: Desk\n+ [Back] -> Study\n+ [Leave] -> End",
    ),
    "one-time choices that lead away": story("+ [In] -> Study", ":: Study\n* [Look] -> End"),
    "a branch below @else": story("@if _turns:\nA.\n@else:\nB.\n«W116:@elif _turns > 1:»\nC.\n@endif"),
  });
  cases({ "an entry that the settings name": story("", `:: Debug\n${HOME}`) }, { entries: ["Debug"] });

  test("a chain of 20,000 passages needs no deep stack", () => {
    const chain = Array.from({ length: 20_000 }, (_, at) => `:: P${at}\n-> P${at + 1}\n`).join("");
    check(story("+ [On] -> P0", `${chain}:: P20000\n${HOME}`));
  });
});

describe("jumps", () => {
  const via = (body: string, rest = "") => story("+ [On] -> Far", `:: Far\n${body}\n${rest}`);

  cases({
    "text above a jump": via("«W106:The door shuts.»\n-> End"),
    "a branch above a jump": via("«W106:@if _turns:\n-> Start\n@endif»\n-> End"),
    "prose just above a jump in a branch": story(inBranch("«W106:Too late.»\n-> End")),
    "code above a jump runs": via("~ gold = 1\n-> End"),
    "a choice below a jump": via("-> End\n«W107:+ [Wait] -> Start»"),
    "text below branches that all jump": via("@if _turns:\n-> Start\n@else:\n-> End\n@endif\n«W107:Never.»"),
    "a cycle": via("-> Near", ":: Near\n-> «E119:Far»"),
    "a jump to its own passage": via("-> «E119:Far»"),
    "a cycle with a choice in it": via("-> Start"),
  });
});

describe("arguments", () => {
  const call = (line: string) => story(line, `:: Shop(item, price=1)\n{item} {price}\n${HOME}`);

  cases({
    "those that fit": call('+ [A] -> Shop("ale")\n+ [B] -> Shop(price=2, item="ale")'),
    "one is missing": call(inBranch("+ [Buy] -> «E116:Shop»")),
    "one too many": call(inLoop("+ [Buy] -> Shop(1, 2, «E116:3»)")),
    "a misspelt name": call("+ [Buy] -> Shop(1, «E116:prise»=2)"),
    "one given twice": call("+ [Buy] -> Shop(1, «E116:item»=2)"),
    "a jump in a branch loses them": call(inBranch("-> Shop«E117:(1)»")),
    "a hook has none": story("@hook turn_end «E117:Clock»", ":: Clock(hour)\n{hour}"),
    "a loop's variable is gone when the player chooses": call(inLoop("+ [Buy {item}] -> Shop(«E118:item»)")),
    "a parameter keeps its value": story("+ [Buy] -> Till(5)", `:: Till(due)\n~ «W113:due» -= 1\n{due}\n${HOME}`),
  });
});

describe("@join and hooks", () => {
  cases({
    "no marker below the choice": story("+ [Nod] -> «E120:@join»\n    You nod."),
    "a marker that nothing leads to": story("+ [Run] -> End\n«W110:@join»\nLater."),
    "a choice in a branch below the marker": story(`+ [Nod] -> @join\n@join\n${inBranch("«W110:+ [Run] -> End»")}`),
    "a misspelt event": story("@hook «W109:turn_edn» Clock", ":: Clock\nTick."),
    "an @unhook of what is never hooked": story("@unhook turn_end «W109:End»"),
    "a jump in a hooked passage": story("@hook turn_end Clock", `:: Clock\n${inBranch("«W109:-> End»")}`),
  });
});

describe("what is meant is only an info", () => {
  const severityOf = (code: string, fixture: string) =>
    check(fixture, { only: [code] }).map(({ severity }) => severity);

  test.each([
    "**THE END**",
    "*Fin.*",
    "[BAD END]",
    "ENDING: The Homebody",
    "Bad ending 2 of 5",
    "You fall. The End.",
    "Game over!",
  ])("a dead end that says %s", (line) =>
    expect(severityOf("W002", story("+ [On] -> Home", `:: «W002:Home»\nYou rest.\n${line}`))).toEqual(["info"]),
  );

  test.each([
    ["~ die = roll()", "info"],
    ["~ days += 1", "info"],
    ["Turn {_turns}.", "info"],
    ["@hook turn_end End", "info"],
    ["~ days = len([])", "warning"],
  ])("a loop through %s", (body, severity) => {
    expect(severityOf("W004", story(`${body}\n+ [Again] -> «W004:Start»`))).toEqual([severity]);
  });
});

describe("a one-time choice whose text a call changes", () => {
  const well = (first: string, label: string, then: string) =>
    `from random import randint\nfrom bardic.stdlib import Wallet\n\n${story(`${first}\n+ [On] -> Well`, `:: Well\n* [${label}] -> Toss\n+ [Leave] -> End\n\n:: Toss\n${then}\n+ [Back] -> Well`)}`;
  cases({
    "by dice": well("", "«W137:Toss {randint(1, 9)}»", "Splash."),
    "by a list's length": well("~ bag = [1, 2]", "«W137:Toss one of {len(bag)}»", "~ bag.pop()"),
    "by a wallet": well("~ purse = Wallet(5)", "«W137:Toss one of {purse.gold}»", "~ purse.spend(1)"),
    "a call that changes something else": well("~ bag = [1, 2]", "Toss one of {len(bag)}", "~ bag.reverse()"),
  });
});
