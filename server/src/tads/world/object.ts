import type { Span } from "../../core/text";
import type { Expression, Method, Name, NestedObject, ObjectDeclaration, Property } from "../syntax/ast";
import { constantString } from "./constants";
import { Lineage } from "./lineage";
import { settle } from "./settle";
import type { Definition } from "./symbols";
import type { World } from "./world";

/** What an object gives for a property, by name, through a template or by its `+` signs. */
export interface Value {
  readonly name: string;
  /** The object or class that defines it. */
  readonly owner: WorldObject;
  /** For `+`, the declaration of the container. */
  readonly node: Expression | Method | NestedObject | ObjectDeclaration;
  /** The property's name; else the template's value, or for `+` the object's own name or class. */
  readonly span: Span;
  /** Absent for a template's value and for `+`. */
  readonly property: Property | undefined;
  /** It is written in a library file, and not in the game or a `modify` of the game's. */
  readonly inLibrary: boolean;
}

/** An object or class of the game or the library, with every `modify` of it. It belongs to one `World`. */
export class WorldObject {
  /** Absent for an anonymous or nested object. */
  readonly name: string | undefined;
  /** The declaration that creates it. */
  readonly node: ObjectDeclaration | NestedObject;
  readonly isClass: boolean;
  readonly inLibrary: boolean;
  #superclasses: readonly WorldObject[] | undefined;
  #lineage: Lineage | undefined;
  #circular: WorldObject | undefined;
  #slots: (readonly string[] | null)[] | undefined;
  #room: WorldObject | null | undefined;

  /** `definitions` holds the one that creates it, then each `modify`. */
  constructor(
    readonly world: World,
    readonly definitions: readonly [Definition, ...Definition[]],
  ) {
    const [{ body, inLibrary }] = definitions;
    this.node = body.node;
    this.name = body.node.kind === "object" ? body.node.name?.text : undefined;
    this.isClass = body.node.kind === "object" && body.node.isClass;
    this.inLibrary = inLibrary;
  }

  /** Its name; else `hall.north` for a nested object and `hall#Decoration` for an anonymous one. */
  get id(): string {
    return this.world.idOf(this);
  }

  /** Where a finding about it goes: its name, the property that holds it, or its first class. */
  get span(): Span {
    const { node, holder } = this.definitions[0].body;
    return (node.kind === "object" ? node.name : holder?.name) ?? node.superclasses[0] ?? node;
  }

  /** The object that a nested one is written in. */
  get lexicalParent(): WorldObject | undefined {
    const { parent } = this.definitions[0].body;
    return parent && this.world.objectOf(parent.node);
  }

  // Inheritance

  /** The direct ones, less any that are unknown or intrinsic. `node.superclasses` has them as written. */
  get superclasses(): readonly WorldObject[] {
    return (this.#superclasses ??= this.node.superclasses
      .map(({ text }) => this.world.object(text))
      .filter((superclass) => superclass !== undefined));
  }

  /** Itself, then its classes in the order in which TADS searches them. */
  get lineage(): Lineage {
    return this.#lineage ?? this.#trace();
  }

  #trace(): Lineage {
    const isTraced = (object: WorldObject): boolean => object.#lineage !== undefined;
    const finish = (object: WorldObject): Lineage => {
      object.#circular = object.superclasses.find((superclass) => !isTraced(superclass));
      const traced = object.#circular ? object.superclasses.filter(isTraced) : object.superclasses;
      return (object.#lineage = new Lineage(object, object.world.mergedLineage(traced)));
    };
    if (!this.superclasses.every(isTraced)) settle<WorldObject>(this, superclassesOf, isTraced, finish);
    return this.#lineage ?? finish(this);
  }

  /** In one class of each circle of classes that inherit from one another, the superclass that closes the circle. */
  get circularSuperclass(): WorldObject | undefined {
    return this.lineage.first.#circular;
  }

  /** Whether it is the named object or class, or inherits from it. */
  isA(name: string): boolean {
    return this.name === name || Lineage.has(this.lineage.rest, name);
  }

  /** Like `isA`, for one that may have no name. */
  descendsFrom(other: WorldObject): boolean {
    const { name } = other;
    return (
      other === this ||
      (name !== undefined && this.world.object(name) === other && Lineage.has(this.lineage.rest, name))
    );
  }

  /** Its own text was parsed in full, and its direct superclasses exist. */
  get isWhole(): boolean {
    return (
      this.definitions.every(({ body }) => !body.node.damaged) &&
      (this.node.kind !== "object" || this.node.modifier !== "modify") &&
      this.node.superclasses.every(({ text }) => this.world.symbols.siteOf(text))
    );
  }

  /** Nothing that it has or inherits is hidden by a syntax error, an unknown class or an unknown template. */
  get isFullyKnown(): boolean {
    return this.lineage.complete && this.definitions.every((_, layer) => this.templateProperties(layer));
  }

  // Properties

  /** The property that each template value of `definitions[layer]` sets; `undefined` where no template fits. */
  templateProperties(layer = 0): readonly string[] | undefined {
    const definition = this.definitions[layer];
    if (!definition || definition.body.node.templateValues.length === 0) return NO_PROPERTIES;
    const slots = (this.#slots ??= []);
    if (slots[layer] === undefined) {
      const marks = definition.body.node.templateValues.map(({ mark }) => mark);
      // A `modify` has no class of its own, so only an `object template` serves it.
      slots[layer] = this.world.matcherFor(definition).match(layer > 0 ? [] : this.superclasses, marks) ?? null;
    }
    return slots[layer] ?? undefined;
  }

  /** The value that it gives itself, the last `modify` first. */
  own(name: string): Value | undefined {
    for (let layer = this.definitions.length - 1; layer >= 0; layer--) {
      const value = this.ownIn(layer, name);
      if (value) return value;
    }
    return undefined;
  }

  /** The value that `definitions[layer]` gives. */
  ownIn(layer: number, name: string): Value | undefined {
    const definition = this.definitions[layer];
    if (!definition) return undefined;
    const { body, container, plusProperty, inLibrary } = definition;
    const property = body.properties.get(name);
    if (property) return { name, owner: this, node: property.value, span: property.name, property, inLibrary };
    const slot = this.templateProperties(layer)?.lastIndexOf(name) ?? -1;
    const node = slot < 0 ? undefined : body.node.templateValues[slot]?.value;
    if (node) return { name, owner: this, node, span: node, property, inLibrary };
    if (!container || name !== (plusProperty ?? "location")) return undefined;
    return { name, owner: this, node: container.body.node, span: this.span, property, inLibrary };
  }

  /** All that it gives itself, in source order. */
  ownValues(): Value[] {
    const names = this.definitions.flatMap(({ body, container, plusProperty }, layer) => [
      ...(container ? [plusProperty ?? "location"] : []),
      ...(this.templateProperties(layer) ?? []),
      ...body.properties.keys(),
    ]);
    return [...new Set(names)].flatMap((name) => this.own(name) ?? []);
  }

  /** The value that it would have if it gave none itself. */
  inherited(name: string): Value | undefined {
    return Lineage.get(this.lineage.rest, name);
  }

  /** The value that the running game sees: its own, or else inherited. */
  get(name: string): Value | undefined {
    return this.own(name) ?? this.inherited(name);
  }

  /** The object that a property holds, unless that takes code to work out. */
  objectAt(name: string): WorldObject | undefined {
    return this.world.objectIn(this.get(name)?.node);
  }

  /** The text of a property that is a constant, single-quoted string. */
  stringAt(name: string): string | undefined {
    return constantString(this.get(name)?.node);
  }

  /** `true` or `false` for the constants `true` and `nil`, and `false` where unset; else `undefined`. */
  flagAt(name: string): boolean | undefined {
    const node = this.get(name)?.node;
    if (!node) return false;
    return node.kind === "keyword" && (node.word === "true" || node.word === "nil") ? node.word === "true" : undefined;
  }

  /** The names in a property that is a list, or the one name that it holds. */
  namesAt(name: string): Name[] {
    const node = this.get(name)?.node;
    if (node?.kind === "name") return [node];
    return node?.kind === "list" ? node.items.filter((item) => item.kind === "name") : [];
  }

  // Containment

  /** Where it is declared to be. */
  get location(): WorldObject | undefined {
    return this.objectAt("location");
  }

  /** The game's objects that are declared to be directly in it. */
  get contents(): readonly WorldObject[] {
    return this.world.contentsOf(this);
  }

  get isRoom(): boolean {
    return !this.isClass && this.isA("Room");
  }

  /** The room that it is, or is in at any depth. A nested object with no location is where its parent is. */
  get room(): WorldObject | undefined {
    if (this.#room === undefined) WorldObject.#findRoom(this);
    return this.#room ?? undefined;
  }

  static #findRoom(start: WorldObject): void {
    const path: WorldObject[] = [];
    let at: WorldObject | undefined = start;
    for (; at && at.#room === undefined && !at.isRoom; at = at.location ?? at.lexicalParent) {
      at.#room = null;
      path.push(at);
    }
    const room = at?.isRoom ? (at.#room = at) : at && at.#room;
    for (const object of path) object.#room = room ?? null;
  }
}

const NO_PROPERTIES: readonly string[] = [];

const superclassesOf = (object: WorldObject): readonly WorldObject[] => object.superclasses;
