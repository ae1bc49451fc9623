import { constantString, type Key, type World } from "../../world";
import { dynamicWordKeys } from "../../world/add-ons";
import { searchStrings } from "./string-search";
import { isWrittenElsewhere } from "./written-elsewhere";
import { defineRule, example } from "../define";
import { keysIn, reportUnknownKeys } from "./report-unknown-keys";

const PLAQUE = `+ Fixture 'plaque' 'plaque' "It says Mirror Hall. <.reveal hall-name> ";`;

export const unrevealedKey = defineRule({
  code: "W256",
  name: "unrevealed-key",
  severity: "warning",
  help: {
    finds:
      "A key that `gRevealed`, a hint's `openWhenRevealed` or a `DynamicWord` waits for, and that no `<.reveal>` or `gReveal` sets.",
    why: "The test is never true, so the player never gets the text, topic or hint that depends on it.",
    wrong: example(`hall: Room 'Hall' "<<gRevealed('hall-nmae') ? 'Mirror Hall' : 'A hall'>>. ";`, PLAQUE),
    right: example(`hall: Room 'Hall' "<<gRevealed('hall-name') ? 'Mirror Hall' : 'A hall'>>. ";`, PLAQUE),
  },
  check({ story, report }) {
    const { world } = story;
    const keys = [...keysIn(world).filter(({ kind }) => kind === "reveal-key"), ...dynamicWordKeys(world)].map(asRead);
    const isOpen = (name: string): boolean =>
      !story.isWhole ||
      builtPrefixes(world).some((prefix) => name.startsWith(prefix)) ||
      isWrittenElsewhere(world, `<.reveal ${name}>`, []);
    const wording = {
      unknown: (name: string) => `Nothing reveals '${name}', so this test is never true`,
      misspelt: (name: string, meant: string) => `This reveals '${name}', but the game waits for '${meant}'`,
      hint: "Add <.reveal> with this key where the player learns of it.",
    };
    reportUnknownKeys(world, keys, isOpen, wording, report);
  },
});

/** adv3Lite drops the `$` that marks a fact, and a game may write straight into the table. */
function asRead(key: Key): Key {
  const { file, end } = key.span;
  if (key.role === "definition") return key.name.startsWith("$") ? { ...key, name: key.name.slice(1) } : key;
  return /^'\s*\]\s*=[^=]/.test(file.text.slice(end, end + 20)) ? { ...key, role: "definition" } : key;
}

const unfinishedTags = searchStrings(/<\.reveal\s+([^<>'"]*)(?:$|(?=<<|'))/i);

/** How the keys begin that code puts together, as `<.reveal met-<<name>>>` does. */
function builtPrefixes(world: World): string[] {
  const calls = ["gReveal", "setRevealed"].flatMap((name) => world.usesOf(name));
  return [
    ...unfinishedTags(world).map(({ groups }) => groups[1]?.text ?? ""),
    ...calls.flatMap(({ call }) => {
      let node = call?.args[0]?.value;
      // A key passed on whole is written in quotes somewhere.
      if (!node || constantString(node) !== undefined || node.kind === "name" || node.kind === "member") return [];
      while (node.kind === "binary" && node.operator === "+") node = node.left;
      const [head] = node.kind === "string" ? node.parts : [];
      return [head?.kind === "text" ? head.raw : ""];
    }),
  ];
}
