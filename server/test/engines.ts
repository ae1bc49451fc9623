import { fileURLToPath } from "node:url";
import { tadsGame } from "./toolchain";

const scripted = (name: string) => fileURLToPath(new URL(`engines/${name}.mjs`, import.meta.url));

function enginesAt(python: string, t3make: string, frob: string) {
  const flags = Object.entries({ python, t3make, frob }).flatMap(([name, path]) => (path ? [`--${name}`, path] : []));
  return { flags, settings: { "python.path": python, "tads.compiler": t3make, "tads.interpreter": frob } };
}

/** How to name the engines, to the command and to the server. The scripted ones need nothing installed. */
export const SCRIPTED = enginesAt(scripted("python"), scripted("t3make"), scripted("frob"));
export const REAL = enginesAt("", "", "");
export type Engines = typeof SCRIPTED;

// Two stories that play alike in the real engines and in the scripted ones.

export const FERRY = {
  "main.bard": `from bardic.stdlib.dice import roll

:: Start
~ coins = 2
The ferry is *late*. You have {coins} coins.
@input name="name"
+ [Wait] -> Bench
+ [Wait] -> Rail
+ [Gamble] -> Dice

:: Bench
You sit, {_inputs["name"]}. The gulls watch you.
+ [Get up] -> Rail

:: Rail
~ coins = coins - 1
A coin slips into the water.
+ [Stay] -> Rail
+ [Share out] -> Share
+ {coins > 100} [Buy the ferry] -> Bridge

@include deck.bard
`,
  "deck.bard": `:: Dice
You throw {roll("1d1000")}.
+ [Again] -> Dice
+ [Enough] -> Rail

:: Share
~ each = 12 / coins
Everyone gets a little.

:: Bridge
The wheel is yours, with {coins} coins.
`,
};

const house = tadsGame(
  "study: Room 'Study' \"Books climb to the <i>ceiling</i>. \" south = hall east = garden",
  "  roomBeforeAction() { if (gActionIs(Jump)) { local zero = 0; say(1 / zero); } };",
  "+ Thing 'pen' 'pen';",
  "garden: Room 'Garden' \"Weeds. \" west = study",
  '  roomBeforeAction() { if (gActionIs(Jump)) { "Up you go. "; inputManager.getKey(nil, nil); "Down again. "; exit; } };',
  "vault: Room 'Vault' \"No door leads here. \"",
  "  roomBeforeAction() { if (gActionIs(Jump)) for (;;) { } };",
);
export const HOUSE = { ...house, "game.t": house["game.t"].replace('hall. ";', 'hall. "\n  north = study;') };
