import type { Rule } from "../../core/rule";

// What a playtest reports. These have no `check`, since it takes the real engine to find them.

const story = (start: string): string => `:: Start\n${start}\n+ [Leave] -> End\n\n:: End\nGoodbye.\n`;

const sharing = (coins: number, line: string): string => story(`~ coins = ${coins}\n${line}`);

export const playError: Rule = {
  code: "E350",
  name: "play-error",
  severity: "error",
  help: {
    finds: "Code that failed in a playtest: a Python exception, or a TADS 3 run-time error.",
    why: "A player who takes the same route loses the game there, or reads an error in place of the story. The finding gives the shortest route that the playtest saw.",
    wrong: sharing(0, "~ share = 12 / coins\nYou get {share}."),
    right: sharing(0, "~ share = 12 / max(coins, 1)\nYou get {share}."),
  },
};

export const errorInText: Rule = {
  code: "E351",
  name: "error-in-text",
  severity: "error",
  help: {
    finds: "A `{…}` part or a `@for` loop that failed in a playtest.",
    why: "Bardic goes on, and the player reads `{ERROR: …}` in the middle of the story.",
    wrong: sharing(3, 'You have {"£" + coins}.'),
    right: sharing(3, "You have £{coins}."),
  },
};

export const failedCondition: Rule = {
  code: "E352",
  name: "failed-condition",
  severity: "error",
  help: {
    finds: "The condition of a choice or an `@if`, or code inside an `@if`, that failed in a playtest.",
    why: "Bardic takes the failure for false. The choice is hidden or the branch is skipped, and nobody is told.",
    wrong: sharing(3, '+ {coins > "2"} [Buy] -> End'),
    right: sharing(3, "+ {coins > 2} [Buy] -> End"),
  },
};

const GATE = ":: Start\n~ coins = 0\nA toll gate.\n+ {coins > 0} [Pay] -> End\n";

export const strandedPlayer: Rule = {
  code: "E353",
  name: "stranded-player",
  severity: "error",
  help: {
    finds: "A passage in which a playtest found every choice used up or shut.",
    why: "The story ends there, though it was meant to go on. Add a choice that is always open. If it is meant as an ending, put `End` in the passage's name or finish its text with “The End”.",
    wrong: `${GATE}\n:: End\nGoodbye.\n`,
    right: `${GATE}+ [Turn back] -> End\n\n:: End\nGoodbye.\n`,
  },
};

const counting = (step: number): string =>
  sharing(3, `@py:\nwhile coins != 0:\n    coins -= ${step}\n@endpy\nAll spent.`);

export const endlessTurn: Rule = {
  code: "E354",
  name: "endless-turn",
  severity: "error",
  help: {
    finds: "A turn of a playtest that ran past the time limit, or printed without end.",
    why: "The game freezes for the player. Look for a loop that never ends. If the turn is only slow, raise `--time-limit` or the setting `playtest.timeLimit`.",
    wrong: counting(2),
    right: counting(1),
  },
};

export const playtestRules: readonly Rule[] = [playError, errorInText, failedCondition, strandedPlayer, endlessTurn];
