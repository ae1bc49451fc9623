import { joinEach, memoize } from "../../../core/collections";
import type { Chunk } from "../../syntax/module";
import type { SymbolTable } from "../../world/symbols";
import type { Property } from "../../syntax/ast";
import type { World } from "../../world";
import { searchProperties } from "../../world/members";
import { defineRule, plainExample } from "../define";
import { type Message, reportMessages } from "./report-messages";

const DICTIONARY = "dictionary words; dictionary property noun;";

export const badWordList = defineRule({
  code: "E246",
  name: "bad-word-list",
  severity: "error",
  help: {
    finds:
      "A `dictionary property`, such as adv3's `noun`, `adjective` and `plural`, that is given anything but single-quoted words. Also two strings side by side in any other property.",
    why: "The game does not build. Words are written `noun = 'lamp' 'light'`, with no brackets or commas. Other strings are joined with `+`.",
    wrong: plainExample(DICTIONARY, "lamp: object noun = ['lamp', 'light'];"),
    right: plainExample(DICTIONARY, "lamp: object noun = 'lamp' 'light';"),
  },
  check({ story, report }) {
    const { world } = story;
    const messages = [...wordProperties(world)].flatMap((name) => notWords(world, name));
    const joined = world.incomplete || world.outlined ? [] : withSeveralStrings(world);
    for (const { name, words } of joined.filter(({ name }) => !wordProperties(world).has(name.text))) {
      const message = `'${name.text}' takes one value, but here is a second string`;
      messages.push({ span: words?.[1] ?? name, message, hint: "Join them with '+', or make a list: ['one', 'two']." });
    }
    reportMessages(story, messages, report);
  },
});

const withSeveralStrings = searchProperties((property) => (property.words ? property : undefined));

const declaredIn = memoize(({ declarations }: Chunk) =>
  declarations.flatMap((node) =>
    node.kind === "properties" && node.vocabulary ? node.names.map(({ text }) => text) : [],
  ),
);
const declaredBy = memoize(({ chunks }: SymbolTable) => joinEach([...chunks], declaredIn));

const wordProperties = memoize(
  ({ symbols }: World) => new Set([...declaredBy(symbols), ...(symbols.base ? declaredBy(symbols.base) : [])]),
);

function notWords(world: World, name: string): Message[] {
  return world.symbols.propertySitesOf(name).flatMap(({ node }) => {
    const definition = "properties" in node ? world.symbols.definitionOf(node) : undefined;
    const property = definition?.inLibrary === false ? definition.body.properties.get(name) : undefined;
    if (!property || areWords(property)) return [];
    const isFlag = name === "plural" && property.value.kind === "keyword";
    const hint = isFlag
      ? "To say that its name is plural, write 'isPlural = true'."
      : `Write ${name} = 'one' 'two', with no brackets or commas.`;
    return [
      { span: property.name, message: `'${name}' is for vocabulary, and takes only words in single quotes`, hint },
    ];
  });
}

function areWords({ value }: Property): boolean {
  return value.kind === "string" && value.quote === "'" && value.parts.length === 1;
}
