import { closure } from "../../../core/graph";
import { didYouMean } from "../../../core/suggest";
import { usesIn, type WorldObject } from "../../world";
import { searchChunks } from "../../world/members";
import { instanceNames } from "../../world/names/suggestions";
import { defineRule, liteExample } from "../define";

const BOB = ["bob: Actor 'Bob;;;him';", "+ bobWorking: ActorState;"];

const WANTED = {
  agenda: { kind: "AgendaItem", effect: "nothing is added to the agenda" },
  remove: { kind: "AgendaItem", effect: "nothing is taken off the agenda" },
  state: { kind: "ActorState", effect: "the state does not change" },
  known: { kind: "Mentionable", effect: "nothing becomes known" },
};

const tags = searchChunks((chunk) =>
  usesIn(chunk).tagged.flatMap((mention) => {
    const before = mention.file.text.slice(Math.max(0, mention.start - 200), mention.start);
    const tag = /<\.(\w+)\s+$/.exec(before)?.[1]?.toLowerCase();
    const wanted = tag === "agenda" || tag === "remove" || tag === "state" ? WANTED[tag] : WANTED.known;
    return mention.text === "nil" ? [] : [{ mention, ...wanted }];
  }),
);

export const unknownTagName = defineRule({
  code: "W257",
  name: "unknown-tag-name",
  severity: "warning",
  help: {
    finds:
      "An adv3Lite `<.agenda>`, `<.remove>`, `<.state>` or `<.known>` that names no object, one of the wrong class, or one that belongs to another actor.",
    why: "The tag is dropped without a word in a release build. The character never changes state or takes up the agenda, and the topic stays unknown.",
    wrong: liteExample(...BOB, `+ HelloTopic "Bob nods. <.state bobWroking>";`),
    right: liteExample(...BOB, `+ HelloTopic "Bob nods. <.state bobWorking>";`),
  },
  check({ story, report }) {
    const { world } = story;
    if (world.library !== "adv3Lite") return;
    for (const { mention, kind, effect } of tags(world)) {
      const { text } = mention;
      const target = world.object(text);
      if (!target) {
        const { suggestions } = didYouMean(text, instanceNames(world, [kind]));
        if (suggestions.length > 0 || story.isWhole)
          report(mention, `There is no object '${text}', so ${effect}`, { suggestions });
      } else if (!target.isA(kind)) {
        const wanted = kind === "Mentionable" ? "a Thing or Topic" : `an ${kind}`;
        if (target.isFullyKnown) report(mention, `'${text}' is not ${wanted}, so ${effect}`);
      } else if (kind !== "Mentionable") {
        const { object } = world.holderOf(mention.holder);
        const [speaker, owner] = [object?.isA("TopicEntry") ? actorOf(object) : undefined, actorOf(target)];
        if (speaker && owner && speaker !== owner) {
          report(mention, `'${text}' belongs to '${owner.id}' and not to '${speaker.id}', so ${effect}`, {
            hint: `Call ${owner.id}.${kind === "ActorState" ? "setState" : "addToAgenda"}(${text}) instead.`,
          });
        }
      }
    }
  },
});

function actorOf(object: WorldObject): WorldObject | undefined {
  const around = closure([object], (at) => (at.isA("Actor") ? [] : [at.location ?? at.lexicalParent ?? at]));
  const isPlain = [...around].every((at) => at.get("getActor")?.inLibrary !== false);
  return isPlain ? [...around].find((at) => at.isA("Actor") && !at.isClass) : undefined;
}
