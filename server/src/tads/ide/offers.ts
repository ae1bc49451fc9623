import { type Offer, type OfferGroup, offersOf } from "../../core/guide";
import { intrinsicClassOf, intrinsicLineage, type Possible } from "../infer";
import type { TadsStory } from "../story";
import { displayNameOf, type Key, type Site, usesIn, type WorldObject } from "../world";
import type { SymbolTable } from "../world/symbols";
import { declaredCard, globalCard } from "./cards";
import { type Declared, declaredMacro, declaredMember, declaredProperty, macroTables, namesOf } from "./declared";

/** The game's table, then the library's. */
function tablesOf({ world: { symbols } }: TadsStory): SymbolTable[] {
  return symbols.base ? [symbols, symbols.base] : [symbols];
}

function describeGlobal(story: TadsStory, name: string): Offer {
  const object = story.world.object(name);
  const title = object && !object.inLibrary && !object.isClass ? displayNameOf(object) : undefined;
  return {
    kind: story.world.kindOf(name) ?? "object",
    detail: title ?? (object && namesOf(object.node.superclasses)),
    card: () => globalCard(story, name),
  };
}

export function objectOffers(story: TadsStory, objects: readonly WorldObject[]): OfferGroup {
  return { names: objects.flatMap(({ name }) => name ?? []), describe: (name) => describeGlobal(story, name) };
}

/** The game's, then the library's. */
export function globalOffers(story: TadsStory, ...kinds: Site["kind"][]): OfferGroup[] {
  return tablesOf(story).map((table) => ({
    // A grammar rule's name has brackets, and cannot be written.
    names: table.names(kinds).filter((name) => !name.endsWith(")")),
    describe: (name) => describeGlobal(story, name),
  }));
}

export function macroOffers(story: TadsStory): OfferGroup[] {
  return macroTables(story.world).map((table) => ({
    names: table.keys(),
    describe: (name) => ({
      kind: "macro",
      card: () => declaredCard(story, declaredMacro(story.world, name), "#define "),
    }),
  }));
}

/** The properties that the objects spell out, in their order. Those that `dobjFor` pastes together come last. */
function propertiesAlong(objects: Iterable<WorldObject>): string[] {
  const names = [...objects].flatMap(({ definitions }) =>
    definitions.flatMap(({ body }) => body.node.properties.map(({ name }) => name)),
  );
  const written = names.filter(({ origin, text }) => origin === "source" && !text.includes(" "));
  return [...written, ...names.filter(({ origin }) => origin === "pasted")].map(({ text }) => text);
}

function describeProperty(story: TadsStory, name: string, object: WorldObject | undefined): Offer {
  return describeDeclared(story, declaredProperty(story.world, name, object));
}

function describeDeclared(story: TadsStory, declared: Declared | undefined): Offer {
  const kind = declared?.parameters ? "method" : "property";
  return { kind, detail: declared?.owner, card: () => declaredCard(story, declared) };
}

/** What the object has. */
export function propertyOffers(story: TadsStory, object: WorldObject | undefined): OfferGroup {
  return { names: propertiesAlong(object?.lineage ?? []), describe: (name) => describeProperty(story, name, object) };
}

/** What any of the values has: its own members first, then those of its built-in class. */
export function memberOffersOf(story: TadsStory, values: readonly Possible[]): OfferGroup {
  const { world } = story;
  const objects = new Set(values.flatMap(({ object }) => [...(object?.lineage ?? [])]));
  const classes = new Set(values.flatMap((value) => intrinsicLineage(world, intrinsicClassOf(value))));
  return {
    names: [
      ...propertiesAlong(objects),
      ...[...classes].flatMap(({ methods }) => methods.map(({ name }) => name.text)),
    ],
    describe: (name) => describeDeclared(story, declaredMember(world, name, values)),
  };
}

/** What any object might have. */
export function anyPropertyOffers(story: TadsStory): OfferGroup[] {
  return tablesOf(story).map(({ properties }) => ({
    names: properties,
    describe: (name) => describeProperty(story, name, undefined),
  }));
}

/** What the object inherits and does not yet define. With `asDefinition`, an offer starts the definition. */
export function overrideOffers(
  story: TadsStory,
  object: WorldObject,
  first: string[],
  asDefinition: boolean,
): OfferGroup {
  // In a `modify`, what the first definition gives can be given again.
  const defined = object.definitions.at(-1)?.body.properties;
  return {
    names: [...first, ...propertiesAlong(object.lineage)].filter((name) => !asDefinition || !defined?.has(name)),
    describe(name) {
      const parameters = declaredProperty(story.world, name, object)?.parameters;
      const start = parameters ? `${name}(${parameters.join(", ")}) {\n\t$0\n}` : `${name} = `;
      return { ...describeProperty(story, name, object), snippet: asDefinition ? start : undefined };
    },
  };
}

/** The actions of a class, as `dobjFor` and its kin name them: adv3 leaves `Action` off. */
export function actionOffers(story: TadsStory, className: string): OfferGroup {
  const { world } = story;
  const suffix = world.library === "adv3" ? "Action" : "";
  const isAction = (name: string): boolean => {
    const object = name.endsWith(suffix) ? world.object(name) : undefined;
    if (!object?.isA(className) || (!suffix && object.isClass)) return false;
    return !suffix || !object.inLibrary || !ACTION_KINDS.test(name);
  };
  const actions = world.names("object", "class").filter((name) => !name.endsWith(")") && isAction(name));
  return {
    names: actions.map((name) => name.slice(0, name.length - suffix.length)),
    describe: (name) => ({ kind: "class", card: () => globalCard(story, name + suffix) }),
  };
}

/** adv3's classes of action, which are not themselves actions. */
const ACTION_KINDS = /^(?:T|I|TI|ConvI|Literal|LiteralT|Topic|TopicT|ConvTopicT|System|FileOp)?Action$/;

/** The keys written anywhere but at the cursor. */
export function keyOffers(story: TadsStory, kind: Key["kind"], isHere: (key: Key) => boolean): OfferGroup {
  const keys = story.parts.flatMap((chunk) => usesIn(chunk).keys).filter((key) => key.kind === kind && !isHere(key));
  return offersOf(
    keys.map(({ name }) => name).filter((name) => !/["'\n]/.test(name)),
    kind,
  );
}
