import type { Node, StringLiteral } from "../../syntax/ast";
import { travelByCode, type WorldObject } from "../../world";
import { outcomesOf, searchProperties, simpleStatementsIn } from "../../world/members";
import { endsAction } from "../actions/refusals";
import { libraryClassesIn } from "../../world/lineage";
import { defineRule, example } from "../define";
import { requote } from "./requote";

const NAMES = new Set(
  `name vocab vocabWords disambigName pluralName theName aName theDisambigName aDisambigName pluralDisambigName
  roomName roomTitle destName roomDarkName darkName globalParamName`.split(/\s+/),
);

const NAMED_CLASSES = ["VocabObject", "Mentionable", "SuggestedTopic", "ActorTopicEntry", "ConvNode"];

export const doubleQuotedValue = defineRule({
  code: "W248",
  name: "double-quoted-value",
  severity: "warning",
  help: {
    finds:
      "Text in double quotes where the library needs a value: a name, the vocabulary, or a message such as `cannotTakeMsg`. A method that prints and then ends the action or the game is left alone.",
    why: "A double-quoted string prints itself whenever it is looked at, and gives `nil`. The player sees the text at the wrong moment, and adv3 then stops with a run-time error.",
    wrong: example(`vase: Thing vocabWords = 'vase' name = "vase";`),
    right: example(`vase: Thing vocabWords = 'vase' name = 'vase';`),
  },
  check({ story: { world }, report }) {
    for (const { body, property, strings } of printedValues(world)) {
      const object = world.objectOf(body.node);
      const { text } = property.name;
      if (!object || !needsValue(object, text)) continue;
      if (travelByCode(world).endingCalls.some(({ holder }) => holder.member === property)) continue;
      const isMethod = property.value.kind === "method";
      const edits = strings.map(requote);
      const canFix = !isMethod && edits.every((edit) => edit !== undefined);
      const outcome = world.library === "adv3" ? "and can stop the game with a run-time error" : "and gives nothing";
      report(property.name, `'${text}' is in double quotes, so it prints itself at the wrong moment ${outcome}`, {
        hint: isMethod ? "Return the text, in single quotes." : "Use single quotes.",
        fixes: canFix ? [{ title: "Use single quotes", safe: true, edits: edits.flat() }] : [],
      });
    }
  },
});

const isDoubleQuoted = (node: Node): node is StringLiteral => node.kind === "string" && node.quote === '"';

const printedValues = searchProperties((property, body) => {
  const { name, value } = property;
  if (!NAMES.has(name.text) && !name.text.endsWith("Msg")) return undefined;
  const statements = value.kind === "method" ? simpleStatementsIn(value.body) : [];
  if (statements.some(({ returned }) => returned)) return undefined;
  const results = value.kind === "method" ? statements.map(({ expression }) => expression) : [value];
  const strings = results.flatMap(outcomesOf).filter(isDoubleQuoted);
  return strings.length > 0 && !endsAction(value) ? { body, property, strings } : undefined;
});

function needsValue(object: WorldObject, property: string): boolean {
  const { world } = object;
  if (!world.symbols.base?.hasProperty(property)) return false;
  // adv3 itself prints `roomName`, and needs its value only to work out `name`.
  if (property === "roomName" && object.get("name")?.inLibrary === false) return false;
  if (NAMES.has(property)) return NAMED_CLASSES.some((kind) => object.isA(kind));
  if (!object.isA("Thing") && !object.isA("playerActionMessages")) return false;
  if (world.library === "adv3Lite") return /^(?:cannot|already|notImportant|notHere)/.test(property);
  // A thing may also override any message of `playerActionMessages`.
  const usual = libraryClassesIn(object.lineage).flatMap((source) => source.ownIn(0, property) ?? []);
  const node = (usual[0] ?? world.object("playerActionMessages")?.ownIn(0, property))?.node;
  return node?.kind === "address" || (node?.kind === "string" && node.quote === "'");
}
