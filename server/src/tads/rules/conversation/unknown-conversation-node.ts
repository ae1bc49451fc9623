import { didYouMean, NameIndex } from "../../../core/suggest";
import { constantString, type World } from "../../world";
import { searchStrings } from "./string-search";
import { isWrittenElsewhere } from "./written-elsewhere";
import { defineRule, example } from "../define";

const BOB = ["bob: Person 'bob' 'Bob';", "+ ConvNode 'offer';"];

const nodeTags = searchStrings(/<\.convnodet?\s+([^<>\s'"]+)>/i);

export const unknownConversationNode = defineRule({
  code: "W258",
  name: "unknown-conversation-node",
  severity: "warning",
  help: {
    finds: "A `<.convnode>` that names no `ConvNode`, nor in adv3Lite any topic's `convKeys`.",
    why: "The character asks a question, and none of the answers written for it is understood.",
    wrong: example(...BOB, `+ HelloTopic "Tea? <.convnode ofer>";`),
    right: example(...BOB, `+ HelloTopic "Tea? <.convnode offer>";`),
  },
  check({ story, report }) {
    const { world } = story;
    const tags = world.library === "none" ? [] : nodeTags(world).flatMap(({ groups }) => groups[1] ?? []);
    if (tags.length === 0) return;
    const names = nodeNames(world);
    const index = new NameIndex(names);
    for (const { text, span } of tags) {
      if (text === "nil" || names.has(text.replace(/^\$/, "")) || isWrittenElsewhere(world, `'${text}'`, [])) continue;
      const { suggestions } = didYouMean(text, index);
      if (suggestions.length > 0 || story.isWhole)
        report(span, `There is no conversation node '${text}', so its answers are never offered`, { suggestions });
    }
  },
});

function nodeNames(world: World): Set<string> {
  if (world.library === "adv3")
    return new Set(world.instancesOf("ConvNode").flatMap((node) => node.stringAt("name") ?? []));
  const keyed = [...world.instancesOf("TopicGroup"), ...world.instancesOf("TopicEntry")];
  return new Set(
    keyed.flatMap((object) => {
      const node = object.get("convKeys")?.node;
      const strings = (node?.kind === "list" ? node.items : [node]).flatMap((item) => constantString(item) ?? []);
      return strings.flatMap((keys) => keys.split(";").map((key) => key.trim()));
    }),
  );
}
