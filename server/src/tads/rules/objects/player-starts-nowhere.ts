import { closure } from "../../../core/graph";
import { isNil, type NameUse, type World, type WorldObject } from "../../world";
import { isSetByCode } from "../../world/members";
import { defineRule, example } from "../define";
import { misspells } from "../properties/misspellings";

const game = (me: string): string => example("gameMain: GameMainDef initialPlayerChar = me;", me, "hall: Room 'Hall';");

export const playerStartsNowhere = defineRule({
  code: "W298",
  name: "player-starts-nowhere",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A player character that is in no room, where no start-up code moves it to one, and a game that names no player character.",
    why: "The game opens with no room to describe, or stops at once with a run-time error.",
    wrong: game("me: Actor;"),
    right: game("me: Actor location = hall;"),
  },
  check({ story, report }) {
    const { world } = story;
    const { player } = world;
    const main = world.object("gameMain");
    if (!story.isWhole || !main?.isFullyKnown || !main.isA("GameMainDef") || world.rooms.length === 0) return;
    if (isSetByCode(world, "initialPlayerChar") || main.get("newGame")?.inLibrary === false) return;
    if (!player) {
      if (isNil(main.get("initialPlayerChar")?.node) && !misspells(story, main, "initialPlayerChar"))
        report(main.span, "'gameMain' names no player character, so the game stops as it starts", {
          hint: "Add 'initialPlayerChar = me' to it.",
        });
      return;
    }
    const outermost = [...closure([player], ({ location }) => (location ? [location] : []))].at(-1);
    if (!outermost?.isFullyKnown || outermost.isA("Room")) return;
    if (outermost.isA("BasicLocation") && !outermost.isA("NestedRoom")) return;
    const value = outermost.get("location");
    if (!isNil(value?.node) || outermost.isA("MultiLoc") || misspells(story, outermost, "location")) return;
    if (MOVERS.some((name) => world.usesOf(name).some((use) => mayRunAtStart(world, use, player)))) return;
    const where = outermost === player ? "has no location" : `is in '${outermost.id}', which is in no room`;
    report(
      value?.inLibrary === false ? value.span : outermost.span,
      `'${player.id}' ${where}, so the player starts nowhere`,
      {
        hint: `Give '${outermost.id}' the first room as its location.`,
      },
    );
  },
});

const MOVERS = ["moveInto", "moveIntoForTravel", "baseMoveInto", "travelTo", "travelVia", "setPlayer", "location"];

/** Anything but the code of a room or of another thing, which needs a player to set it off. */
function mayRunAtStart(world: World, { name, assigned, holder }: NameUse, player: WorldObject): boolean {
  if (name.text === "location" && !assigned) return false;
  const { object, name: method = "" } = world.holderOf(holder);
  return !object?.isA("Thing") || object === player || /init/i.test(method) || world.usesOf(method).length > 0;
}
