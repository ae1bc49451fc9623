import { describe, expect, test } from "vitest";
import { cases, check, passage, story } from "../../../../test/bardic";
import { fixed } from "../../../../test/check";

const using = (line: string, body = "") => `${line}\n\n${story(body)}`;
const TOOLS = "--- kit/tools.py\nimport math\ndef half(n):\n    return n / 2\n";

describe("modules", () => {
  cases({
    "under another name": using("import random as «I123:dice»"),
    "out of a package": using("from os import «I123:path»\nfrom bardic.stdlib import «I123:dice»"),
    "out of the author's package": using("from kit import «I123:tools»") + TOOLS,
    "along with all of a module": using("«I123:from kit.tools import *»", "{half(1)}") + TOOLS,
    "in a block": story("@py:\nimport «I123:math»\n@endpy"),
    "by __import__": story('~ «I123:dice» = __import__("random")'),
    "under a name that is not kept": story("@py:\nimport math as _math\nhalf = _math.pi / 2\n@endpy"),
  });

  test("it is an info where the project makes the engine", () => {
    const severities = (host: string) =>
      check(`${using("import «I123:random»")}--- player.py\n${host}\n`).map(({ severity }) => severity);
    expect(severities("engine = BardEngine(story)")).toEqual(["info"]);
    expect(severities("print(1)")).toEqual(["warning"]);
  });

  test("the fix imports what is used, and keeps clear of the story's names", () => {
    const body = "~ choice = random.choice([1])\n{random.randint(1, choice)}";
    expect(fixed(check(using("import «I123:random»", body))[0])).toBe(
      using(
        "from random import choice as random_choice, randint",
        "~ choice = random_choice([1])\n{randint(1, choice)}",
      ),
    );
  });
});

describe("what undo cannot copy", () => {
  const PRICES = '~ prices = {"eel": 2}\n';
  cases({
    "a generator": story("~ «E141:evens» = (n for n in [2])"),
    "a view inside a dictionary": story(`${PRICES}~ «E141:shop» = {"wares": prices.items()}`),
    "a file": using("from builtins import open", '~ «E141:notes» = open("main.bard")'),
    "one that is replaced before the choice": story(`${PRICES}~ wares = prices.keys()\n~ wares = list(wares)`),
    "one that is deleted": story(`${PRICES}@py:\nwares = prices.keys()\ndel wares\n@endpy`),
    "an iterator, which can be copied": story("~ pairs = zip([1], [2])"),
  });
});

describe("what a saved game loses", () => {
  const kept = (code: string) => story(`${code}\n+ [On] -> Far`, passage("Far", "{len([it])}"));
  cases(
    {
      "a set": kept('~ «I142:it» = {"a"}'),
      "a function": kept("~ «I142:it» = lambda: 1"),
      "numbers for keys": kept('~ «I142:it» = {1: "a"}'),
      "a list": kept("~ it = [1]"),
      "a set that only its own passage reads": story("~ seen = set()\n{len(seen)}"),
    },
    { only: ["I142"] },
  );
});

describe("what else undo cannot copy", () => {
  cases({
    "a view that is put in a list": story('~ prices = {"eel": 2}\n~ log = []\n~ «E141:log».append(prices.keys())'),
    "a view that is put in a dictionary": story('~ prices = {"eel": 2}\n~ «E141:prices»["all"] = {"a": 1}.keys()'),
    "a search of a folder": `from pathlib import Path\n\n${story('~ «E141:maps» = Path(".").glob("*")\n~ all_ = list(Path(".").glob("*"))')}`,
    "a file in an object": `from logs import Log, Tidy\n\n${story("~ «E141:log» = Log()\n~ tidy = Tidy()")}--- logs.py\nclass Log:\n    def __init__(self):\n        self.out = open("log.txt")\nclass Tidy(Log):\n    def __deepcopy__(self, memo):\n        return self\n`,
    "a connection": `from sqlite3 import connect\n\n${story('~ «E141:scores» = connect("scores.db")\n{scores.execute("")}')}`,
  });
});
