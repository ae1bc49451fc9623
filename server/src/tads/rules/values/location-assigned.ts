import { groupBy, memoize } from "../../../core/collections";
import type { Details } from "../../../core/rule";
import { type Span, textOf } from "../../../core/text";
import { contains, definitionsNamed, type Possible, receiversOf, valuesOf } from "../../infer";
import type { Node } from "../../syntax/ast";
import type { NameUse, World } from "../../world";
import { lastNameOf } from "../../world/members";
import { codeOf } from "../../world/names/uses";
import { defineRule, gameExample } from "../define";
import { reportOnce } from "../once";

const gong = (move: string): string =>
  gameExample(`hall: Room 'Hall';`, `+ gong: Thing 'gong' 'gong' vanish() { ${move} };`);

export const locationAssigned = defineRule({
  code: "W269",
  name: "location-assigned",
  severity: "warning",
  help: {
    finds:
      "Code that moves a thing by setting its `location`. Code that runs before the library fills in the contents, or that keeps them itself, is left alone. More than five in one file get one finding.",
    why: "The library also keeps a list of contents for each place, and only `moveInto` changes both. The thing is still listed where it was, and is missing where it should be.",
    wrong: gong("location = nil;"),
    right: gong("moveInto(nil);"),
  },
  check({ story, report }) {
    const { world } = story;
    if (world.library === "none") return;
    const say = reportOnce(story, report);
    const found: { name: Span; details: Details }[] = [];
    for (const use of world.usesOf("location")) {
      const { change, name } = use;
      if (change?.kind !== "assignment" || name.origin !== "source" || keepsTheBooks(world, use)) continue;
      const things = receiversOf(world, use)?.filter(({ kind }) => kind !== "nil");
      if (things ? !areThings(things) : !isPutInThing(world, change.right, use)) continue;
      const isActor = world.library === "adv3" && things?.every(({ object }) => object?.isA("Actor"));
      const text = `${isActor ? "moveIntoForTravel" : "moveInto"}(${textOf(change.right)})`;
      const span = { ...name, end: change.end };
      const isPlain = /^location\s*=\s*$/.test(name.file.text.slice(name.start, change.right.start));
      const fixes =
        isPlain && change.right.end === change.end
          ? [{ title: `Call ${text}`, safe: false, edits: [{ span, text }] }]
          : [];
      found.push({ name, details: { hint: `Call ${text} instead.`, fixes } });
    }
    for (const alike of groupBy(found, ({ name }) => name.file).values()) {
      const related =
        alike.length > MOST_APART ? alike.splice(1).map(({ name: span }) => ({ span, message: "And here" })) : [];
      for (const { name, details } of alike)
        say(name, "'location' is set directly, so the thing is still listed where it was, and not where it goes", {
          ...details,
          related,
        });
    }
  },
});

/** More than this in one file is a habit, as in a game's unit tests, and is said once. */
const MOST_APART = 5;

const areThings = (values: readonly Possible[]): boolean =>
  values.length > 0 && values.every(({ object }) => object?.isA("Thing"));

/** Whether the game gives a `location` to objects of its own kinds. */
const placesOthers = memoize((world: World): boolean =>
  definitionsNamed(world, "location").some(
    ({ owner, inLibrary }) => !inLibrary && !owner.isA("Thing") && !owner.isA("TopicEntry") && !owner.isA("ActorState"),
  ),
);

/** Of an object that cannot be told, that it is put in a room or a thing shows that it is one too. */
function isPutInThing(world: World, place: Node, { holder }: NameUse): boolean {
  const places = valuesOf(world, place, holder);
  // Topics and states are put in actors, but hardly in the player.
  const isOthers = ({ object, which }: Possible): boolean =>
    which === "itself" && object !== world.player && !!object?.get("addTopic");
  return !!places && areThings(places) && !places.some(isOthers) && !placesOthers(world);
}

/** The methods that run before the contents are listed, or in which the library moves things. */
const OWN_BOOKS = /^(?:construct|execute|(?:pre)?init\w*)$|moveInto|Contents$/i;
const BOOKS = /^(?:contents|addToContents|removeFromContents|initializeLocation|initializeThing|preinitThing)$/;

function keepsTheBooks(world: World, { holder }: NameUse): boolean {
  const code = codeOf(holder);
  // Code that notes the location first means to put it back.
  const isSaved = (node: Node): boolean =>
    node.kind === "local" && !!node.value && lastNameOf(node.value) === "location";
  const isBook = (node: Node): boolean => node.kind === "name" && BOOKS.test(node.text);
  return OWN_BOOKS.test(world.holderOf(holder).name ?? "") || !code || contains(code, (n) => isBook(n) || isSaved(n));
}
