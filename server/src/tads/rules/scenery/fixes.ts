import type { Mention } from "../../../core/nouns/things";
import type { Edit, Fix } from "../../../core/finding";
import { textOf } from "../../../core/text";
import { dictionaryWordsOf, pluralsOf } from "../../prose/answers";
import type { WorldObject } from "../../world";
import { displayNameOf } from "../../world/vocabulary";

const MOST_THINGS = 5;

/** A new object on the line after the room. None where a macro wrote the room, or the room lies in another object. */
export function addDecoration({ node, world }: WorldObject, mention: Mention): Fix[] {
  if (node.kind !== "object" || !/[;}]$/.test(textOf(node))) return [];
  const { file, end } = node;
  const line = file.lineSpan(file.positionAt(end).line);
  // What else is on that line stays there, unless it is code.
  const at = /^[\s;]*(?:\/\/.*)?$/.test(file.text.slice(end, line.end)) ? line.end : end;
  const declaration = world.library === "adv3Lite" ? forAdv3Lite(mention) : forAdv3(mention);
  const text = `\n\n${"+".repeat(node.depth + 1)} Decoration ${declaration};`;
  return [
    {
      title: `Add a Decoration for '${mention.noun}'`,
      safe: false,
      edits: [{ span: { file, start: at, end: at }, text }],
    },
  ];
}

function forAdv3({ noun, adjectives, number }: Mention): string {
  const flag = { singular: "", plural: " isPlural = true", mass: " isMassNoun = true" }[number];
  return `'${[...adjectives, noun].join(" ")}' '${[...adjectives.slice(-1), noun].join(" ")}'${flag}`;
}

function forAdv3Lite({ noun, adjectives, number }: Mention): string {
  const name = [...(number === "mass" ? ["some"] : []), ...adjectives.slice(-1), noun].join(" ");
  const sections = [name, adjectives.slice(0, -1).join(" "), "", number === "plural" ? "them" : ""];
  return `'${sections
    .map((words, at) => (at > 0 && words ? ` ${words}` : words))
    .join(";")
    .replace(/;+$/, "")}'`;
}

/** A fix for each of the things here that the noun is most likely another word for. */
export function addToThings(room: WorldObject, mention: Mention): Fix[] {
  const likenessOf = (thing: WorldObject): number => {
    const words = dictionaryWordsOf(thing);
    const isOtherNumber = words.some(
      (word) => pluralsOf(word).includes(mention.noun) || pluralsOf(mention.noun).includes(word),
    );
    const isScenery = thing.isA("NonPortable") || thing.flagAt("isFixed") === true;
    return (
      4 * Number(isOtherNumber) +
      2 * mention.adjectives.filter((word) => words.includes(word)).length +
      Number(isScenery)
    );
  };
  const here = room.world.objects.filter(
    (thing) => thing.room === room && thing !== room && thing !== room.world.player,
  );
  return here
    .flatMap((thing) => {
      const edit = wordAddedTo(thing, mention);
      return edit ? { thing, edit, likeness: likenessOf(thing) } : [];
    })
    .sort((a, b) => b.likeness - a.likeness)
    .slice(0, MOST_THINGS)
    .map(({ thing, edit }) => ({
      title: `Add '${mention.noun}' to the words of '${displayNameOf(thing) ?? thing.id}'`,
      safe: false,
      edits: [edit],
    }));
}

function wordAddedTo(thing: WorldObject, { noun }: Mention): Edit | undefined {
  const isLite = thing.world.library === "adv3Lite";
  const value = thing.own(isLite ? "vocab" : "vocabWords");
  const [text, ...rest] =
    value?.node.kind === "string" && value.node.quote === "'" && !value.inLibrary ? value.node.parts : [];
  if (text?.kind !== "text" || !text.written || rest.length > 0 || text.raw.trim() === "") return undefined;
  // The nouns end at adv3's first star, and at adv3Lite's third semicolon.
  const sections = text.raw.split(isLite ? ";" : "*").slice(0, isLite ? 3 : 1);
  const kept = sections.join(";").trimEnd();
  const lead = isLite ? `${";".repeat(3 - sections.length)} ` : kept === "" || kept.endsWith("/") ? "" : "/";
  const at = text.start + kept.length;
  return { span: { file: text.file, start: at, end: at }, text: lead + noun };
}
