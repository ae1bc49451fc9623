import { describe, expect, test } from "vitest";
import { cases, check, passage, story, when, withPets } from "../../../../test/bardic";
import { fixed } from "../../../../test/check";

const using = (line: string, body: string) => `${line}\n\n${story(body)}`;

describe("imports", () => {
  cases({
    "a module that Bardic lacks": using("from bardic.«E122:toolbox».dice import roll", ""),
    "a module of Bardic's library": using("from bardic.stdlib.«E122:money» import Wallet", ""),
    "a name in another of its modules": using("from bardic.stdlib.dice import «E122:Wallet»", ""),
    "a name of the package": using("from bardic.stdlib import Wallet, roll, «E122:Purse»", ""),
    "a name of random's": using("from random import «E122:randit»", ""),
    "a slip in another module's": using("from collections import «E122:Countr», deque", ""),
    "a slip in a module's name": using("from «E122:radnom» import randint", ""),
    "a slip in the author's own": `${using("from «E122:heros» import Hero", "")}--- herps.py\nclass Hero: pass\n`,
    "a name that Bardic keeps in its library": using("from bardic import BardEngine, «E122:Wallet»", ""),
    "a slip in a module that has an outline": using("from enum import «E122:Enmu», IntEnum", ""),
    "installed packages": using(
      "from ujson import loads\nfrom yaml import safe_load\nfrom bardic.runtime.engine import BardEngine",
      "",
    ),
  });
});

describe("calls", () => {
  cases({
    "those that fit": withPets(
      '~ pet.feed(1, treat=True)\n~ all_ = gather(pet, pet, a=1)\n{Pet.kinds()} {pet.kinds()} {Pet.stray().name} {Pet.is_old(pet)}\n~ dish = Dish(1, chipped=True)\n~ dog = Dog(*["a"])',
    ),
    "a function": withPets("~ other = «E125:adopt»()"),
    "a method": withPets("~ pet.«E125:feed»()"),
    "one too many": withPets("{pet.is_old(«E125:1»)}"),
    "one that goes only by name": withPets("~ pet.feed(1, «E125:True»)"),
    "a slip in a name": withPets('~ other = Pet(«E125:nmae»="a")'),
    "one given twice": withPets('~ other = Pet("a", «E125:name»="b")'),
    "an inherited constructor": withPets("~ dog = «E125:Dog»()"),
    "an inherited field": withPets("~ dish = «E125:Dish»(chipped=True)"),
    "on what a function gives": withPets('~ adopt("a").«E125:feed»()'),
    "on a loop's item": withPets("@for each in [pet]:\n{each.«E125:feed»()}\n@endfor"),
    "on a passage's argument": withPets("+ [On] -> Feed(pet)", passage("Feed(who)", "~ who.«E125:feed»()")),
    "Bardic's library": using(
      "from bardic.stdlib.economy import Wallet",
      "~ purse = Wallet(5)\n~ purse.«E125:spend»()",
    ),
    "a built-in": story("~ bag = []\n~ bag.append(1, «E125:2»)\n{«E125:len»()}"),
    "a function of the story's": story("@py:\ndef twice(n):\n    return n * 2\nfour = «E125:twice»()\n@endpy"),
    "a method with no 'self'": `${using("from ships import Ship", "~ Ship().«E125:sail»()\n~ Ship.sail()")}--- ships.py\nclass Ship:\n    def sail(): pass\n`,
    "a named tuple": `${using("from maps import Spot", "~ spot = Spot(1, 2)\n{spot[0] + spot._replace(x=2).x} {«E125:Spot»(1)}\n~ spot.«E126:x» = 3")}--- maps.py\nfrom typing import NamedTuple\nclass Spot(NamedTuple):\n    x: int\n    y: int\n`,
    "a class in the place of its object": withPets("~ other = Pet\n{other.«W005:name»} {other.kinds()}"),
    "text for 'range'": story('~ n = "3"\n{range(«E127:n»)} {range(int(n))}'),
    "numbers for 'join'": story('~ rolls = [1, 2]\n{", ".join(«E127:rolls»)} {", ".join(map(str, rolls))}'),
    "one that a try guards": withPets("@py:\ntry:\n    adopt()\nexcept:\n    pass\n@endpy"),
  });
});

describe("attributes", () => {
  cases({
    "a property with a setter": withPets("~ pet.years = 2\n~ pet.years += 1"),
    "one without": withPets('~ pet.«E126:label» = "a"'),
    "one that is added to": withPets('~ dog = Dog("a")\n~ dog.«E126:label» += "a"'),
    "a frozen dataclass": withPets('~ tag = Tag("a")\n~ tag.«E126:text» = "b"'),
    "Bardic's own": using(
      "from bardic.stdlib import Inventory",
      "~ bag = Inventory()\n~ bag.«E126:current_weight» = 0",
    ),
    "of a dictionary in a dictionary": story('~ crew = {"ann": {"hp": 3}}\n{crew["ann"].«W005:hp»}'),
    "of a dictionary in a list": story('~ crew = [{"hp": 3}]\n@for one in crew:\n{one.«W005:hp»}\n@endfor'),
    "of a dictionary's values": story(
      '~ crew = {"ann": {"hp": 3}}\n@for name, one in crew.items():\n{one.«W005:hp»} {name.title()}\n@endfor',
    ),
    "of a list that holds more later": withPets('~ things = ["a"]\n~ things.append(pet)\n{things[-1].name}'),
    "of a number": story("~ gold = 1\n{gold.«W005:upper»()}"),
    "of a field that is filled in later": withPets(
      "~ bowl = Bowl(1)\n~ bowl.owner = pet\n{bowl.owner.name} {bowl.owner.«W005:nmae»}",
    ),
  });
});

describe("kinds", () => {
  cases({
    "those that fit": withPets(
      '~ a = "-" * 3 + "%d" % 1\n~ b = [1] + [2] * 2\n~ b += "ab"\n~ c = Coins() + 1\n~ d = True + 1.5\n{"e" in pet.name} {-d ** 2 < 1 <= len(b)}',
    ),
    "text and a number": story('~ gold = 1\n{«E127:"Gold " + gold»}'),
    "text that is added to": story('~ gold = "1"\n~ «E127:gold += 1»'),
    "a number that grew": story('~ gold = 1\n~ gold = gold + 1\n{«E127:gold + " coins"»}'),
    "a list and text": story('~ bag = []\n~ bag = «E127:bag + "rope"»'),
    "an object": withPets(when("«E127:pet > 3»")),
    "an input, by way of a variable": story(
      `@input name="age"\n~ age = _inputs.get("age", 0)\n${when("«E127:age >= 18»")}`,
    ),
    "looking in a number": story(`~ day = 1\n${when('«E127:"a" in day»')}`),
    "a loop over a number": story("~ n = 3\n@for i in «E127:n»:\n{i}\n@endfor"),
    "a loop over a method": story('~ d = {"a": 1}\n@for k, v in «E127:d.items»:\n{k}\n@endfor'),
    "a property that is called": withPets("{«E127:pet.label»()}"),
    "an object that is indexed": withPets('{«E127:pet»["name"]}'),
    "a list by name": story('~ bag = ["a"]\n{«E127:bag»["a"]}'),
    "what a method of lists gives": story("~ bag = []\n~ more = bag.append(1)\n{len(«E127:more»)}"),
    "a format": story('~ name = "a"\n{«E127:name»:.2f}'),
    "a name that is reused": story('~ x = 1\n~ y = x + 1\n~ x = "a"\n~ y = x + "b"'),
    "None until it is set": withPets(
      "~ foe = None\n+ [Fight] -> Fight\n+ [Look] -> Look",
      passage("Fight", '~ foe = Pet("a")\n+ [Look] -> Look') +
        passage("Look", "{foe and foe.name}\n@if foe:\n{foe.name}\n@endif"),
    ),
    "None on one route": withPets(
      "~ foe = None\n+ [Fight] -> Fight\n+ [Look] -> Look",
      passage("Fight", '~ foe = Pet("a")\n+ [Look] -> Look') + passage("Look", "{foe.«W005:name»}"),
    ),
  });

  test.each([
    ['~ gold = 1\n{«E127:"Gold " + gold»}', '"Gold " + str(gold)'],
    [`@input name="age"\n${when('«E127:_inputs["age"] > 17»')}`, 'int(_inputs["age"]) > 17'],
    ['~ crew = {"hp": 1}\n{crew.«W005:hp»}', 'crew["hp"]'],
    ["~ lit = False\n~ «W138:lit == True»", "lit = True"],
  ])("%s is repaired", (body, right) => expect(fixed(check(story(body))[0])).toContain(right));
});

describe("a variable that is overwritten", () => {
  cases({
    "on one route": withPets(
      "+ [Name] -> Name\n+ [Show] -> Show",
      passage("Name", '~ «W128:pet» = "rex"\n+ [Show] -> Show') + passage("Show", "{pet.age}"),
    ),
    "a function, by its result": using(
      "from bardic.stdlib.dice import roll",
      '~ «W128:roll» = roll("1d6")\n* [Again] -> Start',
    ),
    "and used as the new thing": withPets("{pet.age}\n+ [On] -> Fill", passage("Fill", "~ pet = Bowl(1)\n{pet.size}")),
    "a built-in": story('~ «W129:type» = "elf"\n+ [On] -> Show', passage("Show", "{type(1)}")),
    "a built-in on one route": story(
      "+ [Count] -> Count\n+ [Show] -> Show",
      passage("Count", "~ «W129:sum» = 3\n+ [Show] -> Show") + passage("Show", "{sum([1])}"),
    ),
    "a built-in that is called only before": story(
      "~ most = max(1, 2)\n+ [On] -> Show",
      passage("Show", "~ max = most\n{max}"),
    ),
  });
});

describe("what does nothing", () => {
  cases({
    "a method as a statement": withPets("~ «W130:pet.feed»"),
    "a method in prose": withPets("{«W130:pet.name.upper»}"),
    "a method as a condition": withPets(`${when("not «W130:pet.is_old»")}\n+ {«W130:pet.is_old»} [Rest] -> End`),
    "a method that is handed on": withPets("~ old = sorted([pet], key=Pet.is_old)\n@render card(on=pet.feed)"),
    "a sum": story("~ gold = 1\n~ «W138:gold + 1»"),
    "a comparison in a block": story("@py:\nlit = False\nif _turns:\n    «W138:lit == True»\n@endpy"),
    "a method of text": story('~ name = "a"\n~ «W138:name.upper()»'),
    "a colon": story("~ gold = 1\n~ «W138:gold: 5»"),
  });
});

describe("keys", () => {
  const STATS = '~ stats = {"health": 5, "door1": 1}\n';
  cases({
    "one that is read": story(`${STATS}{stats["«W133:helth»"]} {stats.get("«W133:Health»")}`),
    "one that is added to": story(`${STATS}~ stats["«W133:helth»"] -= 1`),
    "one that is set": story(`${STATS}~ stats["«W133:helth»"] = 1`),
    "one that is asked about": story(STATS + when('"«W133:haelth»" in stats')),
    "of a dictionary that starts empty": story('~ stats = {}\n~ stats["health"] = 1\n{stats["«W133:helth»"]}'),
    "one that is set and read": story(`${STATS}~ stats["wealth"] = 1\n{stats["wealth"]}`),
    "the next of a series": story(`${STATS}{stats.get("door2")}`),
  });
});

describe("slips of other languages, and of loops", () => {
  cases({
    "'&' between comparisons": story(`~ job = "cook"\n${when('job == «E127:"cook" & job» == "thief"')}`),
    "'&' and '|' where they work": withPets(when("(_turns > 1) & (_turns < 5) or isinstance(pet, Pet | None)")),
    "a missing comma between lists": story("~ grid = [«E127:[1, 2]» [3, 4]]"),
    "a variable that Python's 'for' overwrites": withPets(
      '@py:\nfor «W128:pet» in ["cat"]:\n    pass\n@endpy\n{pet.name}',
    ),
    "a key that is never set": story(
      '~ stats = {"health": 5}\n~ stats["luck"] = 1\n{stats["«W133:mana»"]} {stats["luck"]} {stats.get("wit")}',
    ),
    "a key that is asked about": story(
      '~ stats = {"health": 5}\n@py:\nif "mana" in stats:\n    n = stats["mana"]\n@endpy',
    ),
    "a class that its object overwrites": withPets('~ «W128:Dog» = Dog("a")\n~ other = Dog("b")'),
    "a key that another name may set": story('~ stats = {"health": 5}\n~ stats.update(mana=1)\n{stats["mana"]}'),
  });
});
