import type { Fix } from "../../../core/finding";
import type { Name } from "../../syntax/ast";
import { walk } from "../../syntax/ast/walk";
import { declarationsIn, isNil, type Value, type WorldObject } from "../../world";
import { searchChunks } from "../../world/members";
import { defineRule, example } from "../define";

const EFFECTS = [
  ["NameAsOther", "its name is blank"],
  ["Lockable", "it cannot be locked"],
  ["BasicOpenable", "it cannot be opened or closed"],
  ["BaseMultiLoc", "it is not in its rooms"],
  ["MultiLoc", "the player cannot get at it"],
  ["RoomPartItem", "its special description is shown with the room"],
  ["TravelWithMessage", "its travel message is never shown"],
] as const;

export const mixInOrder = defineRule({
  code: "W245",
  name: "mix-in-order",
  severity: "warning",
  help: {
    finds:
      "A mix-in such as `Lockable`, `MultiLoc` or `NameAsOther`, or one of the game's own, listed after a kind of `Thing` that hides its properties.",
    why: "The first class that has a property wins, and `Thing` has nearly all of them. So the lock does not lock, the object is in none of its rooms, or its name is blank.",
    wrong: example(`chest: OpenableContainer, Lockable 'chest' 'chest';`),
    right: example(`chest: Lockable, OpenableContainer 'chest' 'chest';`),
  },
  check({ story: { world }, report }) {
    for (const node of withSeveralClasses(world)) {
      const classes = node.superclasses.map((name) => ({ name, object: world.object(name.text) }));
      const at = classes.findIndex(({ object }) => object?.isA("Thing"));
      const main = classes[at]?.name;
      if (!main) continue;
      for (const { name, object: mixIn } of classes.slice(at + 1)) {
        if (!mixIn || mixIn.isA("Thing") || !mixIn.isFullyKnown) continue;
        const object = world.objectOf(node);
        const hidden = object ? hiddenIn(object, mixIn) : [];
        if (!object || hidden.length === 0 || isIdle(object, mixIn)) continue;
        const effect = EFFECTS.find(([kind]) => mixIn.isA(kind))?.[1] ?? `its '${hidden[0]}' is never used`;
        report(name, `'${name.text}' comes after '${main.text}', so ${effect}`, {
          hint: `Put '${name.text}' first.`,
          help: `Hidden: ${hidden.join(", ")}.`,
          fixes: moveBefore(main, name, node.superclasses),
        });
      }
    }
  },
});

const withSeveralClasses = searchChunks((chunk) =>
  declarationsIn(chunk).bodies.flatMap(({ node }) => (node.superclasses.length > 1 ? [node] : [])),
);

/** `RoomPartItem` only moves a special description, so without one it does nothing in either place. */
function isIdle(object: WorldObject, mixIn: WorldObject): boolean {
  const isGiven = (name: string): boolean => object.get(name)?.inLibrary === false;
  return mixIn.name === "RoomPartItem" && !isGiven("specialDesc") && !isGiven("initSpecialDesc");
}

/** The properties of the mix-in that the library's `Thing` classes hide from this object. */
function hiddenIn(object: WorldObject, mixIn: WorldObject): string[] {
  const lineage = [...object.lineage];
  const place = lineage.indexOf(mixIn);
  if (!lineage.slice(0, place).some(({ name }) => name === "Thing")) return [];
  const hidden = new Set<string>();
  for (const source of mixIn.lineage) {
    if (object.world.object("Thing")?.isA(source.id)) continue;
    for (const { name, node } of source.ownValues()) {
      if (name === "construct" || name.startsWith("vocab") || isNil(node)) continue;
      const winner = object.get(name);
      if (winner?.inLibrary && lineage.indexOf(winner.owner) < place && !passesOn(winner)) hidden.add(name);
    }
  }
  return [...hidden];
}

/** `Thing`'s own method calls `inherited`, and so reaches the mix-in after all. */
function passesOn({ owner, node }: Value): boolean {
  let calls = false;
  if (owner.name === "Thing") walk(node, ({ kind }) => !(calls ||= kind === "inherited"));
  return calls;
}

function moveBefore(main: Name, mixIn: Name, classes: readonly Name[]): Fix[] {
  const previous = classes[classes.indexOf(mixIn) - 1];
  if (!previous || classes.some(({ origin }) => origin !== "source")) return [];
  const edits = [
    { span: main, text: `${mixIn.text}, ${main.text}` },
    { span: { file: mixIn.file, start: previous.end, end: mixIn.end }, text: "" },
  ];
  return [{ title: `Put '${mixIn.text}' before '${main.text}'`, safe: false, edits }];
}
