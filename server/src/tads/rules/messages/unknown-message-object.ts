import type { Details } from "../../../core/rule";
import { didYouMean } from "../../../core/suggest";
import { seesAll } from "../../infer";
import type { World } from "../../world";
import { absenceOf, unguarded } from "../actions/absent-objects";
import { addProperty } from "../add-property";
import { defineRule, gameExample } from "../define";
import { reportOnce } from "../once";
import { messageObjectsIn } from "./message-objects";
import { isKnown, type Parameter, parametersIn, readingOf, spanOfWord } from "./parameters";

const ferryman = (more: string): string =>
  gameExample(`hall: Room 'Hall';`, `+ ferryman: Person 'ferryman' 'ferryman' "{The ferryman/he} nods. "${more};`);

export const unknownMessageObject = defineRule({
  code: "W292",
  name: "unknown-message-object",
  severity: "warning",
  needsEveryStory: true,
  reads: "prose",
  help: {
    finds:
      "A message parameter about an object that messages have no name for, or about an object that the action does not have. A name comes from the action (`dobj`), from `globalParamName` or from `gMessageParams`.",
    why: "The player sees the braces in adv3, and the name in square brackets in adv3Lite.",
    wrong: ferryman(""),
    right: ferryman(" globalParamName = 'ferryman'"),
  },
  check({ story, report }) {
    const { world } = story;
    const say = reportOnce(story, report);
    for (const parameter of seesAll(world) ? parametersIn(world) : []) {
      const { name, object } = readingOf(world, parameter.text);
      if (parameter.broken || !object || !/^[\w/-]+$/.test(object) || !isKnown(world, name)) continue;
      const fault = messageObjectsIn(world).has(object)
        ? absent(world, parameter, object)
        : unknown(world, parameter, object);
      if (fault) say(spanOfWord(parameter, object) ?? parameter.span, ...fault);
    }
  },
});

type Fault = [message: string, details: Details] | undefined;

function absent(world: World, parameter: Parameter, object: string): Fault {
  const { holder, node } = parameter;
  const role = object === "dobj" ? "Dobj" : object === "iobj" ? "Iobj" : undefined;
  const absence = role && absenceOf(world, role, holder);
  // What verify() says is put into words only once the objects are chosen, and a hook mostly waits for a flag.
  const isLacking = absence?.when === "always" || (absence?.when === "any" && world.holderOf(holder).name === "desc");
  if (!role || !isLacking || !unguarded(world, role, holder, absence)(node)) return undefined;
  const suggestions = role === "Iobj" && absence.when === "always" && spanOfWord(parameter, object) ? ["dobj"] : [];
  return [`'${object}' stands for nothing here, since ${absence.why}, so the player sees the braces`, { suggestions }];
}

function unknown(world: World, parameter: Parameter, object: string): Fault {
  const { names, isOpen } = messageObjectsIn(world);
  const isLite = world.library === "adv3Lite";
  const isPronoun = isLite && /^(?:s?he|they|him|her|them) /i.test(parameter.text);
  const effect = isPronoun
    ? "so the player reads 'it', whoever is meant"
    : `so the player sees ${isLite ? `[${object}]` : "the braces"}`;
  const [, article, named, part] = /^(\w+) (\w+)\/(\w+)$/.exec(parameter.text) ?? [];
  if (isLite && part) {
    const meant = `{${article} ${/^s?he$/.test(part) ? "subj " : ""}${named}}`;
    return [`'${object}' is how adv3 writes it, ${effect}`, { suggestions: [meant], replaces: parameter.span }];
  }
  const word = spanOfWord(parameter, object);
  const hasThird = isLite && parameter.text.trim().split(" ").length > 2;
  if (hasThird && object === "subj")
    return [`'subj' can only follow 'the', 'a', 'name' or 'that', ${effect}`, { hint: "Leave it out." }];
  const { suggestions } = didYouMean(object, hasThird ? ["subj", ...names] : names);
  if (isOpen && suggestions.length === 0) return undefined;
  const capitalised = suggestions.find((name) => !isLite && name !== object && name.toLowerCase() === object);
  if (capitalised)
    return [
      `'${capitalised}' has capitals, which adv3 never finds, ${effect}`,
      { hint: `Make its globalParamName '${object}'.` },
    ];
  const thing = word && world.object(word.file.text.slice(word.start, word.end));
  const line = `globalParamName = '${object}'`;
  const canName =
    thing && !thing.inLibrary && !thing.isClass && thing.isA("Thing") && !thing.stringAt("globalParamName");
  return [
    `'${object}' is not a name that messages know, ${effect}`,
    canName
      ? { hint: `Add ${line} to '${thing.id}'.`, fixes: addProperty(thing, line) }
      : { suggestions: word ? suggestions : [], hint: suggestions.length > 0 ? undefined : HOW_TO_NAME },
  ];
}

const HOW_TO_NAME = "Give the object that globalParamName, or pass a local of that name to gMessageParams.";
