import { isDoorPair, travelByCode, travelIn, type WorldObject } from "../../world";
import { misspells } from "../properties/misspellings";
import { addProperty } from "../add-property";
import { defineRule, gameExample } from "../define";

const HALL = [
  "class Deadbolt: Lockable;",
  "hall: Room 'Hall' north = hallDoor;",
  "+ hallDoor: Deadbolt, Door 'door' 'door' destination = yard;",
];

export const oneSidedDeadbolt = defineRule({
  code: "W271",
  name: "one-sided-deadbolt",
  severity: "warning",
  help: {
    finds: "A `Deadbolt` that has no second side, or whose second side is an ordinary door.",
    why: "A deadbolt works from its `masterObject` and refuses from the other side. With no such side, the player can always unlock it, or walk straight through.",
    wrong: gameExample(...HALL, "yard: Room 'Yard' south = hall;"),
    right: gameExample(
      ...HALL,
      "yard: Room 'Yard' south = yardDoor;",
      "+ yardDoor: Deadbolt, Door ->hallDoor 'door' 'door';",
    ),
  },
  check({ story, report }) {
    const { world } = story;
    const bolts = story.isWhole ? world.instancesOf("Deadbolt") : [];
    const done = new Set<WorldObject>();
    for (const bolt of bolts) {
      if (done.has(bolt) || !bolt.isFullyKnown || (bolt.location && isDoorPair(bolt.location))) continue;
      const other = otherSideOf(bolt);
      if (other) {
        if (["Deadbolt", "IndirectLockable", "LockableWithKey"].some((kind) => other.isA(kind))) continue;
        // The side without the bolt may as well be the one that the player is free to use.
        if (other.isA("Lockable") && bolt.objectAt("masterObject") === other) continue;
        report(other.span, `'${other.id}' is no Deadbolt, so the bolt of '${bolt.id}' does not hold from this side`, {
          hint: "Make both sides a Deadbolt.",
          related: [{ span: bolt.span, message: "The deadbolt" }],
        });
      } else if (!isExplained(bolt) && !misspells(story, bolt, "masterObject")) {
        const far = bolt.objectAt("destination");
        const twin = bolts.find((next) => far && next.room === far && next.name && !otherSideOf(next));
        if (twin) done.add(twin);
        report(bolt.span, `'${bolt.id}' has no second side, so the player can always unlock it`, {
          hint: "Join the two sides with 'masterObject', which names the side that has the bolt.",
          fixes: twin ? addProperty(bolt, `masterObject = ${twin.id}`) : [],
        });
      }
    }
  },
});

function otherSideOf(bolt: WorldObject): WorldObject | undefined {
  const master = bolt.objectAt("masterObject");
  return (
    travelIn(bolt.world).connectors.otherSideOf(bolt) ??
    (master === bolt ? undefined : master) ??
    bolt.world.instancesOf("Linkable").find((side) => side !== bolt && side.objectAt("masterObject") === bolt)
  );
}

/** Code joins it up, or it leads nowhere at all, which has a rule of its own. */
function isExplained(bolt: WorldObject): boolean {
  const { world } = bolt;
  const master = bolt.get("masterObject");
  if (master && !master.inLibrary && master.node.kind !== "keyword" && !world.objectIn(master.node)) return true;
  const exits = (bolt.room && travelIn(world).exits.get(bolt.room)) ?? [];
  const isDeadEnd = exits.some(({ outcome, through }) => outcome === "nowhere" && through.includes(bolt));
  return isDeadEnd || travelByCode(world).wired.has(bolt);
}
