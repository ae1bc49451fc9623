import type { Fix } from "../../../core/finding";
import { directionsOf } from "../../world";
import { type UnknownName, unknownNamesIn } from "../names/unknown-names";
import { defineRule, example } from "../define";

export const unknownExitTarget = defineRule({
  code: "W220",
  name: "unknown-exit-target",
  severity: "warning",
  help: {
    finds: "A direction, or the far end of a door or other connector, that names something the game does not define.",
    why: "The compiler only warns, and takes the name for an empty property. The player is told that they can't go that way.",
    wrong: example(`hall: Room 'Hall' north = kitchn;`, `kitchen: Room 'Kitchen' south = hall;`),
    right: example(`hall: Room 'Hall' north = kitchen;`, `kitchen: Room 'Kitchen' south = hall;`),
  },
  reads: "names",
  check({ story, parts, report }) {
    for (const unknown of unknownNamesIn(story, parts)) {
      const { place, use, holder = "", suggestions } = unknown;
      if (place !== "exit") continue;
      const way = directionsOf(story.world).has(holder) ? `going ${holder}` : "this way";
      report(use.name, `There is no room or connector '${use.name.text}', so ${way} leads nowhere`, {
        suggestions,
        hint: suggestions.length > 0 ? undefined : "Create the room, or name one that exists.",
        fixes: createRoom(unknown),
      });
    }
  },
});

function createRoom({ use: { name }, object, holder = "" }: UnknownName): Fix[] {
  const from = object?.room;
  if (!object || name.origin !== "source" || ["otherSide", "masterObject", "travelObjs"].includes(holder)) return [];
  const direction = object.isRoom ? holder : object.definitions[0].body.holder?.name.text;
  const back =
    directionsOf(object.world).get(direction ?? "")?.opposite ?? (holder === "connector" ? "out" : undefined);
  const title = name.text
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .replaceAll("_", " ")
    .replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
  const lines = [
    `${name.text}: Room '${title.trim()}'`,
    `    "Describe the room here. "`,
    ...(back && from?.name ? [`    ${back} = ${from.name}`] : []),
    ";",
  ];
  // Anywhere else, it would take in the objects that follow with a `+`.
  const { file } = name;
  const end = { file, start: file.text.length, end: file.text.length };
  const text = `${/[\r\n]$/.test(file.text) ? "" : "\n"}\n${lines.join("\n")}\n`;
  return [{ title: `Create room '${name.text}'`, safe: false, edits: [{ span: end, text }] }];
}
