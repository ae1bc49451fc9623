import { didYouMean } from "../../../core/suggest";
import { textOf } from "../../../core/text";
import { searchStrings } from "./string-search";
import { isWrittenElsewhere } from "./written-elsewhere";
import { defineRule, gameExample } from "../define";

const ADV3_TAGS = ["reveal", "convnode", "convstay", "topics", "convbegin", "convend"];
const LITE_TAGS = `reveal convnode convstay topics unreveal agenda remove state known activate deactivate inform arouse
  unarouse abate suggest sugkey convnodet convstayt pcknow npcknow`.split(/\s+/);

/** Tags with an argument, and any that may be a slip for one without. */
const tags = searchStrings(/<\.(?!(?:reveal|convnode) \S+>)([a-z]{4,})(?:\s+([^<>]*[^<>\s])(\s*))?>/i);

export const misreadTag = defineRule({
  code: "W261",
  name: "misread-tag",
  severity: "warning",
  help: {
    finds:
      "A conversation tag that is misspelt, such as `<.reval>`, or that only adv3Lite has, or that has a space before its `>`.",
    why: "A tag that the library does not know vanishes from the text and does nothing. A space becomes part of the key, which then matches no test.",
    wrong: gameExample(`hall: Room 'Hall' "It is old. <.reval age>";`),
    right: gameExample(`hall: Room 'Hall' "It is old. <.reveal age>";`),
  },
  check({ story: { world }, report }) {
    if (world.library === "none") return;
    const known = world.library === "adv3" ? ADV3_TAGS : LITE_TAGS;
    for (const [, tag, argument, space] of tags(world).map(({ groups }) => groups)) {
      const name = tag?.text.toLowerCase();
      if (!tag || !name) continue;
      if (known.includes(name)) {
        if (!argument || !space?.text) continue;
        report(argument.span, `The space after '${argument.text}' becomes part of the name, so nothing matches it`, {
          fixes: [{ title: "Remove the space", safe: true, edits: [{ span: space.span, text: "" }] }],
        });
        continue;
      }
      const { suggestions } = didYouMean(name, known);
      const isBorrowed = LITE_TAGS.includes(name);
      if ((suggestions.length === 0 && !isBorrowed) || world.incomplete) continue;
      const custom = world.object("conversationManager")?.get("customTags");
      if (custom && !custom.inLibrary && (textOf(custom.node).includes(name) || custom.node.kind !== "string"))
        continue;
      if (isWrittenElsewhere(world, `'${tag.text}'`, [])) continue;
      report(tag.span, `${world.library} has no tag '${tag.text}', so this does nothing`, {
        hint: isBorrowed ? "Only adv3Lite has it." : "",
        suggestions: isBorrowed ? [] : suggestions,
      });
    }
  },
});
