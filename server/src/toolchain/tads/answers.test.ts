import { expect, test } from "vitest";
import { ScriptFeed } from "../play/script-feed";
import { formatAction } from "../walkthrough/action";
import { parseScript } from "../walkthrough/script";
import { Answerer } from "./answers";

function answers(script, ...asked) {
  const answerer = new Answerer(new ScriptFeed(parseScript(script).steps));
  return asked.map(([kind, said]) => formatAction(answerer.answer(kind, said)));
}

const MENU = "Choose:\n 1. Restore a game\n 2. Begin\n 3. Credits\n 4. Quit";

test("a menu's options are tried in turn, but not those that leave the game", () => {
  expect(answers("", ["question", MENU], ["question", "No."], ["question", MENU])).toEqual(["2", "3", "no"]);
});

test("two questions with the same options each get the first", () => {
  const ask = (text) => ["question", `${text}\n Y = Yes\n N = No`];
  expect(answers("", ask("Sound?"), ask("Loud enough?"))).toEqual(["y", "y"]);
});

test("the script answers first", () => {
  expect(answers("> Ada\n> @key x\n", ["question", "Name?"], ["key", "Press X."], ["question", "Sure?"])).toEqual([
    "Ada",
    "@key x",
    "no",
  ]);
});

test("a one-letter line of the script is a key only where the space bar will not do", () => {
  expect(answers("> n\n", ["key", "Page one."], ["key", "Page two."])).toEqual(["@key [space]", "@key [space]"]);
  expect(answers("> n\n", ["key", "Press N."], ["key", ""])).toEqual(["@key [space]", "@key n"]);
  expect(answers("> 3\n", ["key", MENU])).toEqual(["@key 3"]);
});

test("it gives up in the end", () => {
  const answerer = new Answerer(new ScriptFeed());
  expect(Array.from({ length: 41 }, () => answerer.answer("question", "Password?")).indexOf(undefined)).toBe(40);
});
