import { constantString, type NameUse, type World } from "../../world";
import { defineRule, example } from "../define";
import { keysIn, reportUnknownKeys } from "../conversation/report-unknown-keys";

export const ID_FUNCTIONS = ["guid(obj, id?) { return id; }", "uid2obj(id) { return nil; }", "hall: Room 'Hall';"];

export const unknownUniqueId = defineRule({
  code: "W279",
  name: "unknown-unique-id",
  severity: "warning",
  help: {
    finds: "A `uid2obj` of the uniqueID module with an id that no `guid` gives to any object.",
    why: "The look-up gives `nil`, so the player is moved nowhere, or the game stops with a run-time error.",
    wrong: example(...ID_FUNCTIONS, "findHub() { guid(hall, 'hub'); return uid2obj('hbu'); }"),
    right: example(...ID_FUNCTIONS, "findHub() { guid(hall, 'hub'); return uid2obj('hub'); }"),
  },
  check({ story, report }) {
    const { world } = story;
    const keys = keysIn(world).filter(({ kind }) => kind === "unique-id");
    const isBuilt = ({ call }: NameUse): boolean =>
      call?.args[1] !== undefined && constantString(call.args[1].value) === undefined;
    // The module makes up ids that end in a number.
    const isOpen = (name: string): boolean => !story.isWhole || /\d$/.test(name) || idGrants(world).some(isBuilt);
    const wording = {
      unknown: (name: string) => `No object has the id '${name}', so this gives nil`,
      misspelt: (name: string, meant: string) => `This gives the id '${name}', but the game looks for '${meant}'`,
      hint: "Give an object this id with guid().",
    };
    reportUnknownKeys(world, keys, isOpen, wording, report);
  },
});

/** The calls of `guid`, which the module's header turns into `getUID`. */
export function idGrants(world: World): NameUse[] {
  return ["guid", "getUID"].flatMap((name) => world.usesOf(name));
}
