import { describe, expect, test } from "vitest";
import { cases, check, passage, story, when, withPets } from "../../../../test/bardic";

/** The player gets to the cave through the shed, or straight. */
const fork = (start: string, shed: string, cave: string, more = "") =>
  story(
    `${start}\n+ [Shed] -> Shed\n+ [Straight on] -> Cave`,
    passage("Shed", `${shed}\n+ [On] -> Cave`) + passage("Cave", cave) + more,
  );
const DICE = "from random import randint\n\n";

describe("a variable that some routes leave unset", () => {
  cases({
    "in prose": fork("", "~ torch = 1", "{«W124:torch»}"),
    "when it is added to": fork("", "~ torch = 1", "~ «W124:torch» += 1"),
    "in a choice's text": fork("", "~ torch = 1", "+ [Burn {«W124:torch»}] -> End"),
    "in a condition that should then hold": fork("", "~ torch = True", when("not «W124:torch»")),
    "behind a flag that does not go with it": fork("~ lit = True", "~ torch = 1", "@if lit:\n{«W124:torch»}\n@endif"),
    "after a branch": story('~ bag = []\n@if "key" in bag:\n~ door = 1\n@endif\n{«W124:door»}'),
    "after dice": DICE + story("~ die = randint(1, 6)\n@if die > 3:\n~ luck = 1\n@endif\n{«W124:luck»}"),
    "after a branch in a block": story("@py:\nif _turns > 2:\n    late = 1\nlater = «W124:late»\n@endpy"),
    "after an object's test": withPets("@if pet.age > 3:\n~ old = 1\n@endif\n{«W124:old»}"),
    "through a jump and arguments": fork(
      "",
      "~ torch = 1",
      "+ [On] -> Pit(1)",
      ":: Pit(depth)\n-> Floor\n" + passage("Floor", "{«W124:torch»}"),
    ),
    "under a choice that joins":
      ":: Start\n+ [Take] -> @join\n    ~ torch = 1\n+ [Skip] -> @join\n@join\n{«W124:torch»}\n+ [Leave] -> End\n:: End\nBye.",
    "in a hook": fork("@hook turn_end Tick", "~ torch = 1", "", ":: Tick\n{«W124:torch»}"),
    "before a hook has run": story(
      "@hook turn_end Tick\n+ [On] -> Cave",
      passage("Cave", "{«W124:clock»}") + ":: Tick\n~ clock = 1",
    ),
    "an attribute": withPets(
      "+ [Wash] -> Wash\n+ [Show] -> Show",
      passage("Wash", "~ pet.baths = 1\n+ [Show] -> Show") + passage("Show", "{pet.«W124:baths»}"),
    ),
    "after 'del'": story("~ gold = 1\n@py:\ndel gold\n@endpy\n+ [On] -> Far", passage("Far", "{«W105:gold»}")),
  });

  test("its related places are the shortest such route, and where it is set", () => {
    const [{ related }] = check(fork("", "~ torch = 1", "+ [Down] -> Pit", passage("Pit", "{«W124:torch»}")));
    expect(related.map(({ message }) => message)).toEqual([
      "1. The player picks 'Straight on'",
      "2. The player picks 'Down'",
      "'torch' is set here, which this route misses",
    ]);
  });
});

describe("a variable that is set whenever it is read", () => {
  const FLAG = ["~ been = False", "~ been = True\n~ torch = 1"] as const;
  cases({
    "behind a flag": fork(...FLAG, "@if been:\n{torch}\n@endif\n{been ? {torch} | none} {been and torch}"),
    "behind a choice's flag": fork(...FLAG, "+ {been} [On] -> Pit", passage("Pit", "{torch}")),
    "behind a choice in a branch": fork(...FLAG, "@if been:\n+ [On] -> Pit\n@endif", passage("Pit", "{torch}")),
    "after a jump away": fork(...FLAG, "@if not been:\n-> End\n@endif\n{torch}"),
    "behind a count": fork("~ finds = 0", "~ finds += 1\n~ torch = 1", "@if finds > 0:\n{torch}\n@endif"),
    "behind a list": fork("~ bag = []", '~ bag.append("a")\n~ torch = 1', '@if "a" in bag:\n{torch}\n@endif'),
    "behind visits": fork("", "~ torch = 1", '@if _visits.get("Shed"):\n{torch}\n@endif'),
    "behind _state": fork("", "~ torch = 1", '@if "torch" not in _state:\n~ torch = 0\n@endif\n{torch}'),
    "on the first visit": story('@if _visits["Start"] == 1:\n~ stock = 3\n@endif\n{stock}\n* [Again] -> Start'),
    "in every branch of dice":
      DICE + story("~ die = randint(1, 2)\n@if die == 1:\n~ luck = 1\n@elif die == 2:\n~ luck = 2\n@endif\n{luck}"),
    "by the same throw":
      DICE + story("~ die = randint(1, 6)\n@if die > 3:\n~ luck = 1\n@endif\n@if die > 4:\n{luck}\n@endif"),
    "by a loop": story("@py:\nfor n in range(3):\n    last = n\n@endpy\n{last}"),
    "by a try": story('@py:\ntry:\n    n = int("1")\nexcept:\n    n = 0\n@endpy\n{n}'),
    "by a hook that has run": story(
      "@hook turn_end Tick\n+ [On] -> Cave",
      passage("Cave", "+ [On] -> Pit") + passage("Pit", "{clock}") + ":: Tick\n~ clock = 1",
    ),
    "as a condition that then fails, as meant": fork("", "~ torch = True", when("torch")),
  });
});

describe("a slip in a name that is set", () => {
  cases({
    "an attribute": withPets('~ pet.«W134:modo» = "sad"'),
    "one of a series": story("~ door1 = 1\n~ door2 = 2\n{door1}"),
    "flags that start side by side": story("~ met_tom = 0\n~ met_tim = 0\n{met_tom}"),
    "one that the host reads": `${story("~ score = 0\n~ scare = 1\n{score}")}--- player.py\nprint(engine.state["scare"])\n`,
  });
});

describe("a one-time choice whose text changes", () => {
  const well = (choice: string, toss: string) =>
    story(
      '~ coins = 3\n~ name = "Ann"\n+ [On] -> Well',
      `${passage("Well", `* ${choice} -> Toss`)}:: Toss\n${toss}\n+ [Back] -> @prev`,
    );
  cases({
    "by a count": well("[«W137:Toss {coins}»]", "~ coins -= 1"),
    "by the turn": well("[«W137:Wait {_turns}»]", "Plop."),
    "by a condition in it": well("[«W137:{coins > 2 ? Toss | Drop}»]", "~ coins = 0"),
    "not by a name that stays": well("[Ask {name}]", "~ coins -= 1"),
  });
});
