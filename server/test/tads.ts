import { tads } from "../src/tads/language";
import { testerFor } from "./check";

export const { check, open, cases } = testerFor(tads);

/** A whole game whose player starts in `hall`, on the built-in outline of its library. */
export const adv3 = (...lines: string[]) =>
  [
    "#include <adv3.h>\n#include <en_us.h>",
    "gameMain: GameMainDef initialPlayerChar = me;\nme: Actor location = hall;",
    ...lines,
    "",
  ].join("\n");

export const lite = (...lines: string[]) =>
  [
    '#include <tads.h>\n#include "advlite.h"',
    "gameMain: GameMainDef initialPlayerChar = me;\nme: Thing 'you' location = hall;",
    ...lines,
    "",
  ].join("\n");

/** Like `adv3` and `lite`, with the room itself. An object with a `+` is in it. */
export const inHall = (...lines: string[]) => adv3("hall: Room 'Hall';", ...lines);
export const inLiteHall = (...lines: string[]) => lite("hall: Room 'Hall';", ...lines);

/** A program with no library, every name of which is known. */
export const program = (...lines: string[]) =>
  ["--- game.t3m\n-nodef -I . -source story\n--- tads.h\n--- story.t", ...lines, ""].join("\n");
