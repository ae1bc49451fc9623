import { describe, expect, test } from "vitest";
import { cases, check, inLoop, story } from "../../../../test/bardic";
import { fixed } from "../../../../test/check";

const GOLD = "~ gold = 1\n";

describe("names", () => {
  cases({
    "a slip in prose": story(`${GOLD}{«W104:glod»}`),
    "a slip in a choice's condition": story(`${GOLD}+ {«W104:glod»} [Pay] -> End`),
    "a slip in an f-string": story(`${GOLD}~ line = f"{«W104:glod»}"`),
    "a name that is only ever added to": story("~ «W104:luck» += 1"),
    "a name that is missing all over": story("{«W104:reader»} {reader} {reader} {reader}"),
    "a draft that lacks many": story(`{«W104:v»} ${Array.from("abcdefghijklm", (name) => `{${name}}`).join(" ")}`),
    "a private name does not last": story("~ _roll = 1\n{«W104:_roll»}"),
    "a module that is not imported": story("{«W104:random».random()}"),
    "a name that another passage sets": story(
      "+ [On] -> Far",
      ":: Far\n~ seen = 1\n+ [On] -> Last\n:: Last\n{seen}\n+ [On] -> End",
    ),
    "loop variables and imports": `from math import pi\n\n${story(inLoop("{item * pi}"))}`,
    "a name that a try guards": story("@py:\ntry:\n    seen\nexcept:\n    pass\n@endpy"),
    "a name that the host supplies": `${story("{visitor}")}--- player.py\nBardEngine(story, context={"visitor": 1})\n`,
    "a read before the only write": story("~ gold = «W105:gold» + 1"),
    "a built-in that the engine lacks": story("{«E115:pow»(2, 3)}"),
    "an exception's name": story("@py:\ntry:\n    n = 1\nexcept «E115:ValueError»:\n    pass\n@endpy"),
    "an imported built-in": `from builtins import pow\n\n${story("{pow(2, 3)}")}`,
    "a class": story("@py:\nclass «E115:Hero»:\n    pass\n@endpy"),
    "a variable inside a generator": story(`${GOLD}~ rich = any(n < «W114:gold» for n in [1])`),
    "a variable inside a block's generator": story(`${GOLD}@py:\nrich = any(n < gold for n in [1])\n@endpy`),
    "a new value for the engine's variable": story("~ «W113:_turns» = 0"),
  });

  test("a slip gets the name that was meant, and a module its import", () => {
    expect(check(story(`${GOLD}{«W104:glod»}`))[0].hint).toContain("Did you mean 'gold'?");
    expect(check(story("~ lit = «W104:true»"))[0].hint).toContain("'True'");
    expect(fixed(check(story("{«W104:math».pi}"))[0])).toMatch(/^from math import pi\n.*\{pi\}/s);
  });
});

describe("attributes", () => {
  const HEROES = `--- heroes.py
from dataclasses import dataclass
class Person:
    def __init__(self):
        self.name = ''
@dataclass
class Bag:
    coins: int = 0
class Hero(Person):
    health = 10
    def rest(self):
        self.rested = True
        self.bag = Bag()
    @property
    def alive(self):
        return True
class Ghost:
    def __getattr__(self, name):
        return 0
`;
  const withHero = (body: string, names = "Hero, Ghost") =>
    `from heroes import ${names}\n\n${story(`~ hero = Hero()\n${body}`)}${HEROES}`;

  cases({
    "fields, properties, bases and what methods assign": withHero(
      "{hero.health} {hero.alive} {hero.name} {hero.rested} {hero.bag.coins}",
    ),
    "beside a broken block": withHero("@py:\nhero.health = «E111:=» 3\nhero = Hero()\n@endpy\n{hero.«W005:mana»}"),
    "one that a broken block sets": withHero("@py:\nhero.mana = «E111:=» 3\nluck = 1\n@endpy\n{hero.mana} {luck}"),
    "in prose": withHero("{hero.«W005:helth»}"),
    "in a choice's text": withHero("+ [Rest at {hero.«W005:helth»}] -> End"),
    "in what is rendered": withHero("@render bar(value=hero.«W005:helth»)"),
    "of a part": withHero("{hero.bag.«W005:coin»}"),
    "one that the story sets": withHero("~ hero.title = 1\n{hero.title}"),
    "one that the story asks about": withHero("{hasattr(hero, 'luck') ? {hero.luck} | none}"),
    "a class that makes them up": withHero("~ ghost = Ghost()\n{ghost.anything}"),
    "a dictionary has none": story('~ crew = {"trust": 1}\n{crew.«W005:trust»}'),
    "an import of what the module lacks": withHero("", "Hero, «E122:Gohst»"),
  });
});

describe("keys", () => {
  cases({
    "a passage in _visits": story('{_visits.get("«W108:Strat»", 0)} {_visits["Start"]}'),
    "a passage before 'in'": story('@if "«W108:Strat»" in _visits:\nBack.\n@endif'),
    "an input": story('@input name="answer"\n{_inputs.get("«W108:anwser»")}'),
    "a variable in _state": story(`${GOLD}{_state.get("«W108:glod»")} {_state.get("unrelated")}`),
  });
});
