import { groupBy } from "../../../core/collections";
import { changesTo } from "../../infer";
import type { Node } from "../../syntax/ast";
import { constantString, isNil, type WorldObject } from "../../world";
import { integerOf } from "../../world/members";
import { defineRule, gameExample } from "../define";

const ferryman = (second: string): string =>
  gameExample(
    `hall: Room 'Hall';`,
    `+ oar: Thing 'oar' 'oar';`,
    `+ Person 'ferryman' 'ferryman';`,
    `++ AskTopic @oar "Ash wood. ";`,
    `++ ${second} @oar "My father made it. ";`,
  );

export const twinTopics = defineRule({
  code: "W294",
  name: "twin-topics",
  severity: "warning",
  help: {
    finds:
      "Two topics in one place, of one class, that match the same thing: both always active and with one score, or one always active and with a higher score.",
    why: "The same one wins every time, so the player never reads the other.",
    wrong: ferryman("AskTopic"),
    right: ferryman("TellTopic"),
  },
  check({ story: { world }, report }) {
    const topics = world.instancesOf("TopicEntry");
    for (const [container, siblings] of groupBy(topics, (topic) => topic.location)) {
      if (!container || siblings.length < 2) continue;
      for (const [match, alike] of groupBy(siblings, matchOf)) {
        const plain = match === undefined || alike.length < 2 ? [] : alike.filter(isPlain);
        const [best] = plain.filter(isAlwaysActive).sort((a, b) => scoreOf(b) - scoreOf(a));
        for (const twin of plain) {
          const isBeaten = best && scoreOf(twin) < scoreOf(best);
          if (!best || twin === best || !(isBeaten || isAlwaysActive(twin))) continue;
          const why = isBeaten
            ? "that is always active and has a higher score, so the player never reads this one"
            : "that matches the same, so the player only ever reads one of them";
          report(twin.span, `'${twin.node.superclasses[0]?.text}' has a twin ${why}`, {
            hint: "Give one an isActive condition and a higher score, or join them in an event list.",
            related: [{ span: best.span, message: "Its twin" }],
          });
        }
      }
    }
  },
});

function keyOf(node: Node | undefined): string | undefined {
  if (isNil(node)) return "";
  if (node?.kind === "name") return node.text;
  if (node?.kind !== "list") return constantString(node)?.replace(/^/, "'") ?? integerOf(node)?.toString();
  const keys = node.items.map((item) => (item.kind === "name" ? item.text : undefined));
  return keys.includes(undefined) ? undefined : keys.sort().join();
}

/** Equal for two topics that answer the same commands. */
function matchOf(topic: WorldObject): string | undefined {
  const kinds = topic.superclasses.filter((kind) => kind.isA("TopicEntry")).map(({ id }) => id);
  const keys = ["matchObj", "matchPattern"].map((name) => keyOf(topic.get(name)?.node));
  const matchesSome = keys[0] || keys[1] || topic.isA("DefaultTopic") || topic.isA("MiscTopic");
  return matchesSome && !keys.includes(undefined) ? [...kinds, ...keys].join(" ") : undefined;
}

/** All that a topic can set without changing when it is chosen. */
const PASSIVE = new Set(
  "location matchObj matchPattern matchScore topicResponse eventList firstEvents name autoName isActive".split(" "),
);

const scoreOf = (topic: WorldObject): number => integerOf(topic.get("matchScore")?.node) ?? NaN;

/** Nothing but its score and its `isActive` decides when it is chosen. */
function isPlain(topic: WorldObject): boolean {
  const { world, name } = topic;
  if (!topic.isFullyKnown || topic.isA("AltTopic") || topic.contents.length > 0) return false;
  if (Number.isNaN(scoreOf(topic)) || world.usesOf(name ?? "").length > 0) return false;
  if (isChanged(topic, "matchScore") || isChanged(topic, "isActive")) return false;
  return [...topic.lineage].every((source) =>
    source.ownValues().every(({ name, inLibrary }) => inLibrary || PASSIVE.has(name)),
  );
}

const isChanged = (object: WorldObject, name: string): boolean =>
  changesTo(object.world, name, { kind: "object", object, which: "itself", source: object.span }).length > 0;

const isAlwaysActive = (topic: WorldObject): boolean =>
  topic.get("isActive")?.inLibrary !== false || topic.flagAt("isActive") === true;
