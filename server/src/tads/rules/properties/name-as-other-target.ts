import { asWritten, isNil } from "../../world";
import { isSetByCode } from "../../world/members";
import { misspells } from "./misspellings";
import { defineRule, example } from "../define";

const BELL = "bell: Thing 'bell' 'bell';";

export const nameAsOtherTarget = defineRule({
  code: "W246",
  name: "name-as-other-target",
  severity: "warning",
  help: {
    finds: "A `NameAsOther` that has no `targetObj` to take its name from. The usual cause is writing `targetObject`.",
    why: "The game stops with a run-time error as soon as it needs the object's name.",
    wrong: example(BELL, "echo: NameAsOther, Thing vocabWords = 'echo' targetObject = bell;"),
    right: example(BELL, "echo: NameAsOther, Thing vocabWords = 'echo' targetObj = bell;"),
  },
  check({ story, report }) {
    const { world } = story;
    if (world.library !== "adv3") return;
    const seen = new Set<unknown>();
    for (const object of world.instancesOf("NameAsOther")) {
      if (!isNil(object.get("targetObj")?.node) || !object.isFullyKnown || isSetByCode(world, "targetObj")) continue;
      if (misspells(story, object, "targetObj")) continue;
      const slip = [...object.lineage]
        .flatMap((source) => (source.inLibrary ? [] : source.ownValues()))
        .find(({ name }) => /^target/i.test(name) && name !== "targetObj")?.property?.name;
      if (slip && seen.size < seen.add(slip).size) {
        report(slip, `NameAsOther does not read '${slip.text}', so '${object.id}' has no name`, {
          suggestions: asWritten(slip, ["targetObj"]),
        });
      } else if (!slip && object.get("theName")?.owner.name === "NameAsOther") {
        report(object.span, `'${object.id}' has no 'targetObj', so the game stops when it needs its name`, {
          hint: "Set 'targetObj' to the object whose name it shares.",
        });
      }
    }
  },
});
