import { expect, test } from "vitest";
import { storylint } from "./command";
import { type Engines, FERRY, HOUSE } from "./engines";
import { openPlay } from "./panel";

export function bardicPanelTests(engines: Engines) {
  test("only the links that are shut are forced, so the passages on the way set their variables", async () => {
    const story = `:: Start
+ {False} [Sail] -> Wreck
:: Wreck
~ lost = 1 / 0
+ [Swim] -> Shore
:: Shore
~ shells = 3
+ [Climb] -> Cliff
:: Cliff
You have {shells} shells.
`;
    const { from, view, texts } = await openPlay(engines, { "main.bard": story }, "main.bard");
    await from("Cliff");
    const route = view().turns.map(({ place, forced }) => `${place.id}${forced ? "!" : ""}`);
    expect([route, texts().at(-1)]).toEqual([["Start", "Shore!", "Cliff"], "You have 3 shells."]);
  });

  test("an unsaved edit is replayed with the same dice, and the last good play outlasts a mistake", async () => {
    const { choose, edit, eventually, texts, view, read, said } = await openPlay(engines, FERRY, "deck.bard");
    expect(view().turns[0].paragraphs[0].runs[1]).toEqual({ text: "late", italic: true });
    await choose("Gamble");
    await choose("Again");
    const [before, { moves }] = [texts(), view()];
    await edit("You throw", "You cast");
    await eventually(texts).toEqual(before.map((text) => text.replace("throw", "cast")));
    expect([view().moves, read("deck.bard")]).toEqual([moves, FERRY["deck.bard"]]);

    await edit("You throw", "@thrw");
    await eventually(() => view().errors).toMatchObject([{ where: "deck.bard:2" }]);
    await choose("Enough");
    expect(texts().slice(2)).toEqual([before[2].replace("throw", "cast"), "A coin slips into the water."]);

    await edit("[Again]", "[Once more]");
    await eventually(() => view().stop).toBe(
      "'Again' is not offered in 'Dice'. The choices there: 'Once more', 'Enough'.",
    );
    await edit("", "");
    await eventually(said).toEqual(["Gamble", "Again", "Enough"]);
  });

  test("the state shows the last turn's changes; steps are taken back, taken again, and saved as a test", async () => {
    const { ask, choose, changes, said, save, texts, view, root, read, uri } = await openPlay(
      engines,
      FERRY,
      "main.bard",
    );
    await choose("Wait", 1, { name: "Ada" });
    await choose("Get up");
    expect(changes()).toEqual(["coins: 2 → 1"]);
    await ask({ type: "choose", after: 2, choice: { text: "Stay", nth: 1 }, inputs: {} });
    expect(said()).toEqual(["name: Ada", "Wait", "Get up"]);
    await ask({ type: "back", turn: 0 });
    expect([said(), view().ahead]).toEqual([[], "Wait"]);
    await ask({ type: "forward" });
    expect(texts().at(-1)).toContain("You sit, Ada.");

    expect(await save("../On the bench")).toEqual({ uri: uri("walkthroughs/On-the-bench.txt"), passes: true });
    expect(storylint(root, "test", ...engines.flags).status).toBe(0);
    await ask({ type: "restart" });
    expect((await save("On the bench")).uri).toBe(uri("walkthroughs/On-the-bench-2.txt"));
    const file = "walkthroughs/On-the-bench.txt";
    await ask({ type: "walkthrough", uri: uri(file), text: read(file), line: 99 });
    expect(said()).toEqual(["name: Ada", "Wait"]);
  });

  test("play starts anywhere, by a real route or else by force, and an error shows on its line", async () => {
    const { ask, choose, from, view, texts, eventually, problems, save } = await openPlay(engines, FERRY, "main.bard");
    await from("Share");
    expect([view().turns.some(({ forced }) => forced), texts().at(-1), view().prompt.kind]).toEqual([
      false,
      "Everyone gets a little.",
      "end",
    ]);
    await from("Bridge");
    expect([view().turns.at(-1).forced, texts().at(-1)]).toEqual([true, "The wheel is yours, with 1 coins."]);

    await from("Rail");
    await choose("Stay");
    await choose("Share out");
    expect(view().turns.at(-1).faults).toMatchObject([{ where: "deck.bard:7" }]);
    await eventually(problems).toContain("deck.bard:7 E350");
    expect((await save("broken")).passes).toBe(false);
    await ask({ type: "close" });
    await eventually(problems).not.toContain("deck.bard:7 E350");
  });
}

export function tadsPanelTests(engines: Engines) {
  test("commands are replayed after each unsaved edit, with the room and inventory", async () => {
    const { command, changes, edit, eventually, texts, view } = await openPlay(engines, HOUSE, "game.t");
    await command("north");
    expect(changes()).toEqual(["Room: Hall → Study"]);
    await command("take pen");
    expect(changes()).toEqual(["Inventory: nothing → pen"]);
    for (const word of ["Maps", "Vines"]) {
      await edit("Books", word);
      await eventually(() => texts()[1]).toContain(`Study\n${word} climb to the ceiling.`);
    }
    await edit("vault:", "#error\nvault:");
    await eventually(() => view().errors).toMatchObject([{ where: "game.t:13" }]);
    expect(texts()).toHaveLength(3);

    await edit("study:", "\n\nstudy:");
    await eventually(() => view().errors).toEqual([]);
    await command("jump");
    expect(view().turns.at(-1).faults).toMatchObject([{ where: "game.t:11" }]);
  });

  test("play starts in any room, takes a key, and is saved as a test", async () => {
    const { ask, command, from, said, save, texts, view, root } = await openPlay(engines, HOUSE, "game.t");
    await from("garden");
    await command("jump");
    expect([said(), view().prompt.kind]).toEqual([["north", "east", "jump"], "key"]);
    await ask({ type: "press", text: "[enter]" });
    expect(texts().at(-1)).toBe("Down again.");
    await from("vault");
    expect(view().turns.at(-1)).toMatchObject({ forced: true, place: { id: "vault" } });
    await save("vault");
    expect(storylint(root, "test", ...engines.flags).status).toBe(0);
  });
}
