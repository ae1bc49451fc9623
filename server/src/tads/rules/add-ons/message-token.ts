import type { Report } from "../../../core/rule";
import { didYouMean } from "../../../core/suggest";
import { asWritten, type WorldObject } from "../../world";
import { type Literal, literalOf } from "../../world/names/keys";
import { isSetByCode } from "../../world/members";
import { searchStrings } from "../conversation/string-search";
import { isWrittenElsewhere } from "../conversation/written-elsewhere";
import { defineRule, example } from "../define";
import { propertiesLike } from "../properties/properties-like";

const TOKEN = [
  "class MessageToken: object;",
  "MessageToken template 'id' ->prop @obj;",
  "MessageToken 'cave' ->(&title) @hall;",
];

/** adv3's own message parameters that are one plain word. */
const TAKEN = new Set(
  `a an are can cannot come comes do does es go goes has have ies is it its itself leave leaves me must my myself s say
  says see sees subj that the was were will you your yours yourself i we us our in on into onto outof offof he she him
  her his hers`.split(/\s+/),
);

const parameters = searchStrings(/\{([a-z]\w{2,})\}/i);

export const messageToken = defineRule({
  code: "W273",
  name: "message-token",
  severity: "warning",
  help: {
    finds:
      "A `MessageToken` whose id has capitals or is already taken, or whose object lacks the property. Also a `{name}` in the text that is a slip for a token's id.",
    why: "The player sees the braces as they were typed, another token's text, or nothing. A debugging build also prints a warning for an id with capitals; without `-d` in the makefile, that is only an info.",
    wrong: example(...TOKEN, `hall: Room 'Hall' "This is {cvae}. " title = 'a cave';`),
    right: example(...TOKEN, `hall: Room 'Hall' "This is {cave}. " title = 'a cave';`),
  },
  check({ story: { world, project }, report }) {
    const ids = new Map<string, Literal>();
    for (const token of world.instancesOf("MessageToken")) {
      const id = literalOf(token.own("id")?.node);
      if (!id) continue;
      const name = id.name.toLowerCase();
      const first = ids.get(name);
      if (!first) ids.set(name, id);
      if (first || (world.isEnglish && TAKEN.has(name))) {
        report(id.span, `The id '${id.name}' is already taken by ${first ? "another token" : "the library"}`, {
          hint: "Choose another.",
          related: first ? [{ span: first.span, message: "The other token" }] : [],
        });
      } else if (name !== id.name) {
        report(id.span, `The id '${id.name}' has capitals, which a debugging build warns the player of`, {
          // Any other build lowers it without a word.
          severity: project.loose || project.defines.has("__DEBUG") ? undefined : "info",
          fixes: id.written ? [{ title: `Write '${name}'`, safe: true, edits: [{ span: id.span, text: name }] }] : [],
        });
      } else checkProperty(token, name, report);
    }
    for (const { text, span } of ids.size > 0 ? parameters(world).flatMap(({ groups }) => groups[1] ?? []) : []) {
      const name = text.toLowerCase();
      const { suggestions } = didYouMean(name, ids.keys());
      if (suggestions.length > 0 && !ids.has(name) && !TAKEN.has(name) && !isWrittenElsewhere(world, `'${name}'`, []))
        report(span, `There is no token '${text}', so the player sees the braces`, { suggestions });
    }
  },
});

function checkProperty(token: WorldObject, id: string, report: Report): void {
  const [property, object] = [token.get("prop")?.node, token.objectAt("obj")];
  if (property?.kind !== "address" || !object?.isFullyKnown) return;
  const { name } = property;
  if (object.get(name.text) || isSetByCode(token.world, name.text)) return;
  report(name, `'${object.id}' has no '${name.text}', so {${id}} prints nothing`, {
    suggestions: asWritten(name, propertiesLike(object, name.text)),
  });
}
