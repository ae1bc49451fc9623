import { didYouMean } from "../../../core/suggest";
import type { Name } from "../../syntax/ast";
import type { TadsStory } from "../../story";
import type { World } from "../../world";
import { searchChunks } from "../../world/members";
import { defineRule, plainExample } from "../define";
import { type Message, reportMessages } from "./report-messages";

export const badGrammar = defineRule({
  code: "E247",
  name: "bad-grammar",
  severity: "error",
  help: {
    finds: "A name in a `grammar` rule or a `VerbRule` that is no production, part of speech or token type.",
    why: "The game does not build. A word that the player types needs single quotes.",
    wrong: plainExample("class Verb: object;", "grammar command(hop): 'hop' about : Verb;"),
    right: plainExample("class Verb: object;", "grammar command(hop): 'hop' 'about' : Verb;"),
  },
  check({ story, report }) {
    const { world } = story;
    if (world.incomplete || !story.isWhole) return;
    reportMessages(
      story,
      namesInRules(world).flatMap((name) => judge(story, name)),
      report,
    );
  },
});

const namesInRules = searchChunks(({ declarations }) =>
  declarations.flatMap((node) =>
    node.kind === "object"
      ? (node.grammar?.items ?? []).flatMap(({ symbol }) => (symbol.kind === "name" ? symbol : []))
      : [],
  ),
);

function judge({ world, project }: TadsStory, name: Name): Message[] {
  const { text } = name;
  const sites = world.symbols.sitesOf(text);
  const fits = sites.some(({ node, role }) =>
    node.kind === "enum" ? node.isToken : node.kind === "extern" || (node.kind === "object" && role === "declares"),
  );
  if (fits || world.symbols.hasProperty(text) || world.usesOf(text).some(({ form }) => form === "address")) return [];
  // The outline lacks some of the library's productions and macros.
  if (world.library !== "none" && project.outlined) return [];
  if (sites.length === 0 && world.symbols.base?.takesAddressOf(text)) return [];
  const what = sites.length > 0 ? `'${text}' is no part of a grammar` : `There is no grammar production '${text}'`;
  const { suggestions } = didYouMean(text, name.origin === "source" ? slotsOf(world) : []);
  const hint =
    suggestions.length > 0 ? undefined : `For a word that the player types, write '${text}' in single quotes.`;
  return [{ span: name, message: what, suggestions, hint }];
}

/** The productions, and the macros such as `singleDobj` that stand for them. */
function slotsOf({ symbols }: World): string[] {
  return [...symbols.chunks, ...(symbols.base?.chunks ?? [])].flatMap(({ declarations, macroDefinitions }) => [
    ...macroDefinitions.flatMap(({ name, parameters }) => (parameters ? [] : name)),
    ...declarations.flatMap((node) => (node.kind === "object" && node.grammar ? node.grammar.production.text : [])),
  ]);
}
