import { groupBy } from "../../../core/collections";
import { changesTo } from "../../infer";
import { isNil, type World, type WorldObject } from "../../world";
import { defineRule, gameExample } from "../define";

const ferryman = (signs: string): string =>
  gameExample(`hall: Room 'Hall';`, `+ Person 'ferryman' 'ferryman';`, `${signs} DefaultAnyTopic "He shrugs. ";`);

interface Need {
  readonly kind: string;
  /** What it must be in. */
  readonly home: string;
  readonly fits: (container: WorldObject) => boolean;
}

const isActors = (container: WorldObject): boolean => !container.isA("Thing") || container.isA("Actor");
const takesTopics = (container: WorldObject): boolean => container.get("addTopic") !== undefined;

/** The first that an object is of counts. */
const NEEDS: readonly Need[] = [
  { kind: "AltTopic", home: "the topic that it varies", fits: (container) => container.isA("TopicEntry") },
  {
    kind: "ConsultTopic",
    home: "a Consultable",
    fits: (it) => takesTopics(it) && (!it.isA("Actor") || it.isA("Consultable")),
  },
  { kind: "Thought", home: "a ThoughtManager", fits: takesTopics },
  { kind: "TopicEntry", home: "an actor", fits: takesTopics },
  { kind: "TopicGroup", home: "an actor", fits: takesTopics },
  { kind: "ConvNode", home: "an actor", fits: isActors },
  { kind: "ActorState", home: "an actor", fits: (container) => isActors(container) && !container.isA("TopicEntry") },
  { kind: "AgendaItem", home: "an actor", fits: isActors },
];

export const outsideActor = defineRule({
  code: "W293",
  name: "outside-actor",
  severity: "warning",
  help: {
    finds:
      "A topic, an actor's state, a conversation node or an agenda item that is not in an actor, mostly for want of a `+`. Several in one place get one finding.",
    why: "The actor never gets it. The player has the default reply, or the game stops with a run-time error as it starts.",
    wrong: ferryman("+"),
    right: ferryman("++"),
  },
  check({ story: { world, isWhole }, report }) {
    if (!isWhole) return;
    const strays = world.objects.flatMap((object) => {
      const need = object.isClass || object.isA("Thing") ? undefined : NEEDS.find(({ kind }) => object.isA(kind));
      return need && world.object(need.kind)?.inLibrary && isStray(world, object, need) ? { object, need } : [];
    });
    for (const [container, [first, ...others]] of groupBy(strays, ({ object }) => object.location)) {
      if (!first) continue;
      const { object, need } = first;
      const where = container ? `is in '${container.name ?? container.node.superclasses[0]?.text}'` : "is nowhere";
      const name = object.name ?? object.node.superclasses[0]?.text;
      report(object.span, `'${name}' ${where}, and not in ${need.home}, so the player never meets it`, {
        hint: `Give it one more + than ${need.home.replace(/^an? /, "its ")} has.`,
        related: others.map((other) => ({ span: other.object.span, message: "This is there too" })),
      });
    }
  },
});

function isStray(world: World, object: WorldObject, { fits }: Need): boolean {
  // Code may place it, hand it to an actor, or find its actor in another way.
  const isPlaced = ["getActor", "getTopicOwner", "initializeTopicEntry", "initializeActorState", "construct"].some(
    (name) => object.get(name)?.inLibrary === false,
  );
  if (!object.isFullyKnown || isPlaced) return false;
  const { location, name, lexicalParent } = object;
  if (location) return location.isFullyKnown && !fits(location);
  if (lexicalParent || !isNil(object.get("location")?.node) || world.usesOf(name ?? "").length > 0) return false;
  return changesTo(world, "location").every(({ receiver }) => !receiver || world.objectIn(receiver));
}
