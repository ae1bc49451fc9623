import type * as api from "@storylint/shared/plugin-api";
import { memoize } from "../../../core/collections";
import { didYouMean } from "../../../core/suggest";
import type { Span } from "../../../core/text";
import type { TadsStory } from "../../../tads/story";
import type { Node } from "../../../tads/syntax/ast";
import { stringValue } from "../../../tads/syntax/reading/string-value";
import { constantString, displayNameOf, type Value, wordsOf, type World, type WorldObject } from "../../../tads/world";
import { Misuse } from "./failures";
import { PluginSpan } from "./spans";
import { StoryView } from "./story-view";

const LIBRARIES: Partial<Record<string, api.TadsStory["library"]>> = { adv3: "adv3", adv3Lite: "adv3lite" };

/** Makes the views of one story. An object always has the same view, so that plugins can compare them. */
interface Views {
  object(object: WorldObject): api.TadsObject;
  span(span: Span): api.Span;
}

export class TadsView extends StoryView<TadsStory> implements api.TadsStory {
  readonly language = "tads3";
  readonly library: api.TadsStory["library"];
  readonly #world: World;
  readonly #views: Views;
  #objects: readonly api.TadsObject[] | undefined;

  constructor(story: TadsStory, root: string) {
    super(story, root);
    this.library = LIBRARIES[story.world.library];
    this.#world = story.world;
    this.#views = {
      object: memoize((object: WorldObject) => new ObjectView(object, this.#views)),
      span: (span) => new PluginSpan(span, root),
    };
  }

  get objects(): readonly api.TadsObject[] {
    return (this.#objects ??= this.#world.objects.map(this.#views.object));
  }

  object(name: string): api.TadsObject | undefined {
    const object = this.#world.object(name);
    return object && this.#views.object(object);
  }

  instancesOf(className: string): api.TadsObject[] {
    return this.#instancesOf(className).map(this.#views.object);
  }

  isSingleton(className: string): boolean {
    return this.#instancesOf(className).length === 1;
  }

  orphans(className: string): api.TadsObject[] {
    return this.#instancesOf(className)
      .filter((object) => !object.isRoom && !object.isA("MultiLoc") && !object.lexicalParent)
      .map(this.#views.object)
      .filter((object) => object.get("location") === false);
  }

  everyInstance(className: string, test: string | ((object: api.TadsObject) => unknown)): boolean {
    return this.instancesOf(className).every((object) =>
      typeof test === "string" ? object.get(test) === true : test(object),
    );
  }

  /** A mistyped class would otherwise make a rule that never reports. */
  #instancesOf(className: string): readonly WorldObject[] {
    const world = this.#world;
    if (world.object(className) || world.incomplete) return world.instancesOf(className);
    const [close] = didYouMean(String(className), world.names("class")).suggestions;
    throw new Misuse(`the game has no class '${className}'${close ? `. Did you mean '${close}'?` : ""}`);
  }
}

class ObjectView implements api.TadsObject {
  readonly id: string;
  readonly span: api.Span;
  readonly isClass: boolean;
  readonly classes: readonly string[];
  readonly #object: WorldObject;
  readonly #views: Views;

  constructor(object: WorldObject, views: Views) {
    this.id = object.id;
    this.span = views.span(object.span);
    this.isClass = object.isClass;
    this.classes = object.node.superclasses.map(({ text }) => text);
    this.#object = object;
    this.#views = views;
  }

  get name(): string | undefined {
    return displayNameOf(this.#object);
  }

  isA(className: string): boolean {
    return this.#object.isA(className);
  }

  inheritsBefore(first: string, second: string): boolean {
    const order = [...this.#object.lineage].map(({ name }) => name);
    return order.includes(first) && order.indexOf(first) < order.indexOf(second);
  }

  get(name: string): api.Value {
    const property = this.property(name);
    return property ? property.value : this.#object.isFullyKnown ? false : undefined;
  }

  property(name: string): api.Property | undefined {
    const value = this.#object.get(name);
    return value && this.#viewOf(value);
  }

  get properties(): api.Property[] {
    return this.#object.ownValues().map((value) => this.#viewOf(value));
  }

  get location(): api.TadsObject | undefined {
    const { location } = this.#object;
    return location && this.#views.object(location);
  }

  get contents(): api.TadsObject[] {
    return this.#object.contents.map(this.#views.object);
  }

  get room(): api.TadsObject | undefined {
    const { room } = this.#object;
    return room && this.#views.object(room);
  }

  get words(): api.Word[] {
    return wordsOf(this.#object).map(({ text, part, span }) => ({ text, part, span: this.#views.span(span) }));
  }

  toString(): string {
    return this.id;
  }

  #viewOf({ name, node, span, owner }: Value): api.Property {
    return {
      name,
      value: this.#valueOf(node),
      span: this.#views.span(node.kind === "object" ? span : node),
      owner: this.#views.object(owner),
    };
  }

  #valueOf(node: Node): api.Value {
    const { world } = this.#object;
    const object = world.objectIn(node);
    if (object) return this.#views.object(object);
    switch (node.kind) {
      case "number":
        return node.value;
      case "unary":
        return node.operator === "-" && node.operand.kind === "number" ? -node.operand.value : undefined;
      case "keyword":
        return node.word === "true" || node.word === "nil" ? node.word === "true" : undefined;
      case "string":
        return stringValue(node);
      case "list":
        return node.items.map((item) => this.#valueOf(item));
      case "name":
        return world.kindOf(node.text) === "enum" ? node.text : undefined;
      default:
        return constantString(node);
    }
  }
}
