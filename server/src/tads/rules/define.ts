import type { Rule } from "../../core/rule";
import type { TadsStory } from "../story";

export type TadsRule = Rule<TadsStory>;

/** `check` gets the story and its `world`; `checkPart` gets one chunk of the author's own files. */
export function defineRule(rule: TadsRule): TadsRule {
  return rule;
}

/** For a rule's help: these lines as the one file of an adv3 game. */
export function example(...lines: string[]): string {
  return ["--- story.t", "#include <adv3.h>", "#include <en_us.h>", "", ...lines, ""].join("\n");
}

/** Like `example`, with a player who starts in the room `hall`. */
export function gameExample(...lines: string[]): string {
  return example("gameMain: GameMainDef initialPlayerChar = me;", "me: Actor location = hall;", "", ...lines);
}

/** For the help of a rule that needs the real library. */
export const WITH_LIBRARY = '--- storylint.json\n{ "tads": { "libraries": ["tads3"] } }\n';

/** Like `example`, for a whole program that uses neither adv3 nor adv3Lite. */
export function plainExample(...lines: string[]): string {
  return ["--- story.t", "#include <tads.h>", "", "main(args) { }", ...lines, ""].join("\n");
}

/** Like `example`, for adv3Lite. */
export function liteExample(...lines: string[]): string {
  return ["--- story.t", "#include <tads.h>", '#include "advlite.h"', "", ...lines, ""].join("\n");
}
