import { type Exit, isDoorPair, travelByCode, travelIn, type WorldObject } from "../../world";
import { isTwoSided } from "../../world/travel/connectors";
import { unknownNamesIn } from "../names/unknown-names";
import { addProperty } from "../add-property";
import { defineRule, gameExample } from "../define";

const HALL = [
  `hall: Room 'Hall' north = hallDoor;`,
  `+ hallDoor: Door 'door' 'door';`,
  `yard: Room 'Yard' south = yardDoor;`,
];

/** With any of these, the author has said what happens to a player who tries the door. */
const OWN_HANDLING =
  /^(?:(?:verify|check|action|remap)Dobj(?:TravelVia|GoThrough|Enter|Open|Climb|ClimbUp|ClimbDown|Default|All)|travelVia|execTravel|canTravelerPass|canActorTravel|travelBarriers?|travelDesc|noteTraversal|isConnectorApparent|isOpenable)$/;

export const doorLeadsNowhere = defineRule({
  code: "W232",
  name: "door-leads-nowhere",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A door, passage or stairway that a direction leads through, but that has no other side and no destination. Doors that are only scenery, or that never open, are left alone.",
    why: "The player gets nowhere: adv3 leaves the player in no room at all, and adv3Lite says that they can't go that way.",
    wrong: gameExample(...HALL, `+ yardDoor: Door 'door' 'door';`),
    right: gameExample(...HALL, `+ yardDoor: Door ->hallDoor 'door' 'door';`),
  },
  check({ story, report }) {
    const { world } = story;
    const broken = new Map<WorldObject, Exit>();
    for (const exits of travelIn(world).exits.values()) {
      for (const exit of exits) {
        const door = exit.through.at(-1);
        if (exit.outcome === "nowhere" && door && !broken.has(door) && isMeantToLead(door)) broken.set(door, exit);
      }
    }
    if (broken.size === 0 || !story.isWhole) return;

    const misspelt = new Set(unknownNamesIn(story).flatMap(({ closest }) => closest));
    const link = world.library === "adv3Lite" ? "otherSide" : "masterObject";
    const done = new Set<WorldObject>();
    for (const [door, { from, command, span }] of broken) {
      if (done.has(door) || misspelt.has(door.id) || travelByCode(world).wired.has(door)) continue;
      const hasSides = door.isA(world.library === "adv3Lite" ? "Door" : "Passage") && !isTwoSided(door);
      // With just two loose ends in two rooms, they are the two sides of one door.
      const [twin] =
        broken.size === 2 && hasSides
          ? [...broken.keys()].filter((other) => other.name && other.room !== door.room)
          : [];
      if (twin) done.add(twin);
      const remedy = isTwoSided(door)
        ? `Make '${from.id}' one of its two rooms.`
        : hasSides
          ? `Join it to the door in the next room with '${link} = ${twin?.id ?? "otherDoor"}'.`
          : "Give it a 'destination'.";
      report(door.span, `'${door.id}' leads nowhere, so the player cannot go ${command} from '${from.id}'`, {
        hint: remedy,
        fixes: twin && !door.own(link) ? addProperty(door, `${link} = ${twin.id}`) : [],
        related: [
          { span, message: "The exit" },
          ...(twin ? [{ span: twin.span, message: "This has no other side either" }] : []),
        ],
      });
    }
  },
});

/** It starts locked, and the player has no way to unlock it. */
function staysLocked(door: WorldObject): boolean {
  const { world } = door;
  const fitsKey = world.usesOf(door.id).some(({ holder }) => world.holderOf(holder).name === "actualLockList");
  const hasKey = fitsKey || door.namesAt("keyList").length > 0;
  if (world.library !== "adv3Lite") {
    const keyless = door.isA("LockableWithKey") && !hasKey && door.flagAt("initiallyLocked") !== false;
    return keyless || door.isA("IndirectLockable");
  }
  const lock = door.namesAt("lockability")[0]?.text ?? "notLockable";
  const isLocked = door.flagAt("isLocked") ?? lock !== "notLockable";
  return isLocked && lock !== "lockableWithoutKey" && !hasKey;
}

function isMeantToLead(door: WorldObject): boolean {
  if (isDoorPair(door) || door.inLibrary) return false;
  if (
    !isTwoSided(door) &&
    !["Door", "Passage", "StairwayUp", "StairwayDown", "OneWayRoomConnector"].some((name) => door.isA(name))
  )
    return false;
  if (staysLocked(door)) return false;
  const authored = [...door.lineage].filter(({ inLibrary }) => !inLibrary);
  return !authored.some((source) => source.ownValues().some(({ name }) => OWN_HANDLING.test(name)));
}
