import { describe, expect, test } from "vitest";
import { withPets } from "../../../test/bardic";
import { inBardic } from "../../../test/editor";
import { applyEdits } from "../../core/edits";
import { placeOf } from "../../core/guide";
import { cardAt } from "../../ide/hover";
import { placesLeft, rename } from "../../ide/rename";

describe("hover", () => {
  const hover = async (body: string) => {
    const { card } = await cardAt(inBardic(withPets(body)).cursor);
    return {
      code: card.code,
      text: card.text,
      ...Object.fromEntries(card.facts.map(([label, values]) => [label, values.join(", ")])),
    };
  };

  test.each([
    ["{p‸et.name}", { Holds: "a Pet", "Set in": "Start" }],
    ['~ job = "cook"\n{j‸ob}\n@if _turns:\n~ job = "mate"\n@endif', { Holds: '"cook", "mate"', Here: '"cook"' }],
    ["@if _turns:\n~ late = 1\n@endif\n{la‸te}", { Here: "not always set" }],
    ["{pet.mo‸od}", { code: "pet.mood", Holds: '"calm", "happy"' }],
    ["~ pet.fe‸ed(1)", { code: "feed(amount, treat=False)", text: "Makes it happy." }],
    ['~ cat = ad‸opt("a")', { code: "adopt(name)" }],
  ])("%s", async (body, expected) => expect(await hover(body)).toMatchObject(expected));
});

test.each([
  ["{pet.‸", "feed"],
  ['~ adopt("a").‸', "is_old"],
  ["{pet.name.‸}", "upper"],
  ['@for each in [Dog("a")]:\n{each.‸\n@endfor', "bark"],
  ['~ crew = {"ann": Bowl(1)}\n~ crew["ann"].food.‸', "append"],
])("%s offers the members of its class", async (body, member) => {
  const { story, file, files, cursor } = inBardic(withPets(body));
  const { groups } = (await story.guide()).completionAt(file, cursor.offset, files);
  expect(groups.flatMap(({ names }) => [...names])).toContain(member);
});

test.each([
  ["~ pet.feed(‸", "feed(«amount», treat=False)"],
  ["{pet.feed(1, treat=‸)}", "feed(amount, «treat=False»)"],
  ["@py:\ndish = Dish(\n    1,\n    [‸\n@endpy", "Dish(size, «food=list», owner=None, chipped=False)"],
  ["~ gather(pet, pet, ‸", "gather(«*pets», **notes)"],
  ["@if len(‸", "len(«value»)"],
])("signature help in %s", async (body, shown) => {
  const { story, file, cursor } = inBardic(withPets(body));
  const { name, parameters, active } = (await story.guide()).signatureAt(file, cursor.offset);
  expect(`${name}(${parameters.map((text, at) => (at === active ? `«${text}»` : text)).join(", ")})`).toBe(shown);
});

describe("rename", () => {
  async function renamed(fixture: string, name = "fresh") {
    const { cursor, stories } = inBardic(fixture);
    const edits = await rename(cursor, stories, name);
    if ("reason" in edits) return edits.reason;
    return {
      texts: [...applyEdits(edits).values()].join("---\n").trim(),
      left: (await placesLeft(cursor, stories)).map(placeOf),
    };
  }

  test("a variable, into the keys of the engine's state", async () => {
    const host = (key: string) =>
      `game = BardEngine(story)\nstate = game.state\nstate["${key}"] += game.state.get("${key}")\ncolours["gold"] = 1`;
    const text = (name: string) =>
      `:: Start\n~ ${name} = 1\n{${name}} gold {_state["${name}"]}\n@for gold in []:\n{gold}\n@endfor\n`;
    expect(await renamed(`${text("gold").replace("gold", "go‸ld")}--- player.py\n${host("gold")}`)).toEqual({
      texts: `${text("fresh")}---\n${host("fresh")}`,
      left: ["player.py, line 4"],
    });
  });

  test("a passage, into goto and comparisons", async () => {
    const host = (name: string) => `engine.goto("${name}")\nif engine.current_passage_id == "${name}": print("Shop")`;
    expect(await renamed(`:: Start\n:: Sh‸op\n--- player.py\n${host("Shop")}`)).toEqual({
      texts: `:: Start\n:: fresh\n---\n${host("fresh")}`,
      left: ["player.py, line 2"],
    });
  });

  test("not into a program that may mean another story's", async () => {
    const result = await renamed(':: Start\n:: Sh‸op\n--- other.bard\n:: Shop\n--- player.py\nengine.goto("Shop")');
    expect(result).toEqual({ texts: ":: Start\n:: fresh", left: ["player.py, line 1"] });
  });

  test("a parameter, with the arguments that name it", async () => {
    const { texts } = await renamed(":: Start\n~ cost = 1\n+ [Buy] -> Shop(cost=cost)\n:: Shop(co‸st)\n{cost}");
    expect(texts).toBe(":: Start\n~ cost = 1\n+ [Buy] -> Shop(fresh=cost)\n:: Shop(fresh)\n{fresh}");
  });

  test.each([
    ["~ go‸ld = 1\n~ coins = 2", "coins", "already uses"],
    ["~ go‸ld = 1\n{[gold for n in [1]]}", "n", "already uses"],
    ["~ go‸ld = 1", "_gold", "does not keep"],
    ["~ go‸ld = 1\n@if gold = 1:\nOne.\n@endif", "coins", "cannot be read"],
    ["{ad‸opt('a')}", "take", "is imported"],
  ])("%s is not renamed to %s", async (body, name, reason) =>
    expect(await renamed(withPets(body), name)).toContain(reason),
  );
});
