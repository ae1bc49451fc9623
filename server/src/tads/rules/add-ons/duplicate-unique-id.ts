import { groupBy } from "../../../core/collections";
import { literalOf } from "../../world/names/keys";
import { defineRule, example } from "../define";
import { ID_FUNCTIONS, idGrants } from "./unknown-unique-id";

const RELEASERS = ["releaseUID", "releaseOID", "releaseObj"];

export const duplicateUniqueId = defineRule({
  code: "W280",
  name: "duplicate-unique-id",
  severity: "warning",
  help: {
    finds: "One id that the uniqueID module's `guid` gives to two objects, or two ids for one object.",
    why: "Whichever call comes second does not get the id that it asks for, so `uid2obj` finds the wrong object or none.",
    wrong: example(...ID_FUNCTIONS, "yard: Room 'Yard';", "setUp() { guid(hall, 'hub'); guid(yard, 'hub'); }"),
    right: example(...ID_FUNCTIONS, "yard: Room 'Yard';", "setUp() { guid(hall, 'hub'); guid(yard, 'yard'); }"),
  },
  check({ story: { world }, report }) {
    // The module's own releasing methods call one another.
    const releases = RELEASERS.flatMap((name) => world.usesOf(name));
    if (releases.some(({ holder }) => !RELEASERS.includes(world.holderOf(holder).name ?? ""))) return;
    const grants = idGrants(world).flatMap(({ call, holder }) => {
      const [target, id] = [call?.args[0]?.value, literalOf(call?.args[1]?.value)];
      const isSelf = target?.kind === "keyword" && target.word === "self";
      const object = isSelf ? world.holderOf(holder).object : world.objectIn(target);
      return id && object && !object.isClass ? [{ id, object }] : [];
    });
    const byId = groupBy(grants, ({ id }) => id.name);
    const byObject = groupBy(grants, ({ object }) => object);
    for (const { id, object } of grants) {
      const holder = byId.get(id.name)?.[0];
      const earlier = byObject.get(object)?.[0];
      if (holder && holder.object !== object) {
        report(id.span, `The id '${id.name}' is already given to '${holder.object.id}'`, {
          hint: "Choose another.",
          related: [{ span: holder.id.span, message: "First given here" }],
        });
      } else if (earlier && earlier.id.name !== id.name) {
        report(id.span, `'${object.id}' keeps its first id, so it never gets '${id.name}'`, {
          hint: `Use '${earlier.id.name}'.`,
          related: [{ span: earlier.id.span, message: "Its first id" }],
        });
      }
    }
  },
});
