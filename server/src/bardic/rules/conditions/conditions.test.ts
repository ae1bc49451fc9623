import { describe, expect, test } from "vitest";
import { cases, check, passage, story, when, withPets } from "../../../../test/bardic";
import { fixed } from "../../../../test/check";

const JOB = '~ job = "wizard"\n';
const withMoods = (body: string) =>
  `from moods import Mood\n\n${story(`~ mood = Mood.CALM\n${body}`)}--- moods.py\nfrom enum import Enum\nclass Mood(Enum):\n    CALM = "calm"\n    CROSS = "cross"\n`;

describe("conditions that never change", () => {
  cases({
    "a number and text": story(`~ gold = 1\n${when('«W131:gold == "1"»')}`),
    "a flag and text": story(`~ lit = True\n${when('«W131:lit != "True"»')}`),
    "a list and text": story(`~ bag = ["a"]\n+ {«W131:bag == "a"»} [Use] -> End`),
    "an input and a number": story(`@input name="n"\n${when('«W131:_inputs.get("n") == 3»')}`),
    "a name among objects": withPets(`~ pets = [pet]\n${when('«W131:"rex" in pets»')}`),
    "a class with its own equality": withPets(when("Coins() == 1")),
    "a variable of both kinds": story(`~ pick = 0\n@if _turns:\n~ pick = "a"\n@endif\n${when('pick == "a"')}`),
    "braces alone": story(`~ lit = True\n${when("not «W131:{lit}»")}`),
    "braces before an order": story(`~ gold = 1\n${when("«W131:{gold}» > 5")}`),
    "braces round it all": story(`~ gold = 1\n${when("«W131:{gold > 5}»")}`),
    "a set to look in": story(JOB + when('job in {"wizard"} or "a" in {job}')),
    "bare text after 'or'": story(JOB + when('job == "thief" or «W131:"wizard"»')),
    "'is' with text": story(JOB + when('job «W139:is not» "wizard"')),
    "parts that exclude one another": story(JOB + when('«W131:job == "wizard" and _turns and job == "thief"»')),
    "parts of which one always holds": story(JOB + when('«W131:job != "wizard" or job != "thief"»')),
    "an empty range": story(when("«W131:_turns > 7 and _turns < 3»")),
    "ranges that hold something": story(
      when("_turns > 2 and _turns < 3 or _turns >= 5 and _turns <= 5 or _turns > 9e12 and _turns > 1"),
    ),
    "a comma for 'and'": story(when("«W131:(_turns > 1, _turns < 5)»")),
    "capitals after 'lower'": story(
      when('«W131:_inputs.get("a", "").lower() == "Yes"» or _inputs.get("a", "").lower() == "no"'),
    ),
    "a class and its name": story(JOB + when('«W131:type(job) == "str"»')),
    "an enumeration and text": withMoods(when('«W131:mood == "calm"» or mood.value == "calm" or mood == Mood.CROSS')),
    "an enumeration as a collection": withMoods(
      '@for each in Mood:\n{each.name} {len(Mood)} {Mood("calm").name} {Mood["CALM"]} {mood in Mood}\n@endfor',
    ),
    "a slip in an enumeration": withMoods("~ mood = Mood.«W005:CALN»"),
    "'is' with None": story(JOB + when("job is not None")),
  });

  test("bare text gets its comparison", () => {
    expect(fixed(check(story(JOB + when('job == "thief" or «W131:"wizard"»')))[0])).toContain('or job == "wizard"');
  });
});

describe("slips in compared text", () => {
  cases({
    "on either side, and in a list": story(JOB + when('"«W132:Wizard»" == job or job in ["«W132:wizrad»", "thief"]')),
    "of an attribute": withPets(when('pet.mood == "«W132:hapy»" or pet.name == "«W132:Rex»"')),
    "of an item": story(`~ bag = []\n~ bag.append("lantern")\n${when('"«W132:lantren»" in bag')}`),
    "of an item to remove": story('~ bag = ["lantern"]\n~ bag.remove("«W132:lantren»")'),
    "of an inventory's item": `from bardic.stdlib import Inventory\n\n${story(
      `~ bag = Inventory()\n~ bag.add({"name": "Lantern"})\n${when('bag.has("«W132:Lantren»") or bag.has("Lantern") or bag.has("Rope")')}`,
    )}`,
    "of an argument": story('+ [On] -> Far("wizard")', passage("Far(job)", when('job == "«W132:wizzard»"'))),
    "a value that is set elsewhere": story(
      `${JOB}${when('job == "lizard"')}\n+ [On] -> Far`,
      passage("Far", '~ job = "lizard"'),
    ),
    "a value that is merely not written yet": story(JOB + when('job == "thief"')),
  });
});

describe("flags", () => {
  const KEY = "~ has_key = False\n";
  const FIND = passage("Find", "~ has_key = True\n+ [Door] -> Door");
  cases({
    "set only afterwards": story(
      `${KEY}+ [Door] -> Door`,
      passage("Door", `${when("«W135:has_key» and _turns")}\n+ [On] -> Far`) + passage("Far", "~ has_key = True"),
    ),
    "set only behind itself": story(
      `${KEY}+ [Door] -> Door`,
      passage("Door", "+ {«W135:has_key»} [Find] -> Find") + FIND,
    ),
    "set on the way": story(
      `${KEY}+ [Door] -> Door`,
      passage("Door", "+ {has_key} [Unlock] -> End\n+ [Find] -> Find") + FIND,
    ),
    "set before going back": story(
      `${KEY}+ [Door] -> Door`,
      `${passage("Door", "+ {has_key} [Unlock] -> End\n+ [Find] -> Find")}:: Find\n~ has_key = True\n+ [Back] -> @prev`,
    ),
    "set by a hook": story(
      `${KEY}@hook turn_end Tick\n+ [Door] -> Door`,
      `${passage("Door", "+ {has_key} [Unlock] -> End")}:: Tick\n~ has_key = True`,
    ),
    "set under a choice that joins": `:: Start\n${KEY}+ [Take] -> @join\n    ~ has_key = True\n@join\n${when("has_key")}\n+ [Leave] -> End\n:: End\nBye.`,
    "set in a loop's last round": story(
      "@py:\nseen = False\nfor n in [1, 2]:\n    if seen:\n        break\n    seen = True\n@endpy",
    ),
    "set through _state": story(`${KEY}~ _state["has_key"] = True\n${when("has_key")}`),
    "set by the host": `${story(KEY + when("has_key"))}--- player.py\nengine.state["has_key"] = True\n`,
    "set in a passage whose link is mistyped": story(
      `${KEY}+ [Door] -> Door`,
      passage("Door", "+ {has_key} [Unlock] -> End\n+ [Find] -> «E001:Fnid»") + FIND,
    ),
    "in a dictionary": story(
      `~ has = {"key": False, "map": False}\n~ has["map"] = True\n${when('«W135:has["key"]»')}\n${when('has.get("map")')}`,
    ),
    "in a dictionary that is handed on": story(
      `~ has = {"key": False}\n~ mine = has\n~ mine["key"] = True\n${when('has["key"]')}`,
    ),
    "in a dictionary that is set by any key": story(
      `~ has = {"key": False}\n~ has[_inputs.get("a")] = True\n${when('has["key"]')}`,
    ),
    "in a dictionary that is set through _state": story(
      `~ has = {"key": False}\n~ _state["has"]["key"] = True\n${when('has["key"]')}`,
    ),
    "a count that is set back": story(
      "~ coins = 0\n+ [Dig] -> Dig\n+ {«W135:coins» >= 3} [Buy] -> End",
      ":: Dig\n~ coins += 1\n+ [Back] -> Start",
    ),
    "a list that is set back": story(
      '~ bag = []\n+ [Dig] -> Dig\n+ {"key" in «W135:bag»} [Use] -> End',
      ':: Dig\n~ bag.append("key")\n+ [Back] -> Start',
    ),
    "a list that is filled again": story(
      '~ bag = []\n~ bag.append("key")\n+ [Dig] -> Dig\n+ {"key" in bag} [Use] -> End',
      ':: Dig\n~ bag.remove("key")\n+ [Back] -> Start',
    ),
    "a list that a loop fills": story(
      `~ bag = []\n@for n in [1, 1]:\n${when("1 in bag")}\n~ bag.append(n)\n@endfor\n+ [Dig] -> Dig`,
      ":: Dig\n~ bag.pop()\n+ [Back] -> Start",
    ),
    "a count that nothing raises yet": story(`~ coins = 0\n${when("coins > 3")}`),
    "the author's switch": story(`~ debug_mode = False\n${when("debug_mode")}`),
    attributes: withPets(when("pet.fed or _turns") + "\n" + when("pet.fed") + "\n" + when("«W135:pet.tame»")),
  });
});

describe("a passage with no choice left", () => {
  const via = (rest: string) =>
    story("~ seen = False\n~ gold = 1\n+ [On] -> Road", `${passage("Road", "+ [In] -> Inn")}:: Inn\n${rest}`);
  cases({
    "by a flag on the second visit": via(
      "@if «W136:not seen»:\n~ seen = True\n+ [Out] -> Road\n@else:\nAgain.\n@endif",
    ),
    "by a count of visits": via('+ {«W136:_visits.get("Inn", 0) < 2»} [Out] -> Road'),
    "by its own sum": via("~ gold -= 1\n+ {«W136:gold > 0»} [Out] -> Road"),
    "by a used choice": via("* [Out] -> Road\n+ {«W136:gold > 5»} [Pay] -> End"),
    "by a loop over nothing": via("~ doors = []\n@for door in «W136:doors»:\n+ [{door}] -> End\n@endfor"),
    "a loop over something": via('~ doors = ["red"]\n@for door in doors:\n+ [{door}] -> End\n@endfor'),
    "choices that cover every case": via("~ seen = not seen\n+ {seen} [Out] -> Road\n+ {not seen} [Pay] -> End"),
    "a death with text of its own": via("~ gold -= 1\n@if gold > 0:\n+ [Out] -> Road\n@else:\nYou starve.\n@endif"),
    "a jump for the other case": via(
      "@if seen:\n-> Road\n@endif\n+ {not seen} [Out] -> Road\n@if _turns > 5:\n~ seen = True\n-> Road\n@endif",
    ),
  });
});
