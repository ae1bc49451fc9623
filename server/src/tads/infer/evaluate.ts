import type { Span } from "../../core/text";
import type { Call, Code, Expression, Name, Node } from "../syntax/ast";
import { stringValue } from "../syntax/reading/string-value";
import { simpleStatementsIn } from "../world/members";
import type { Holder, NameUse } from "../world/names/uses";
import type { Value } from "../world/object";
import type { World } from "../world/world";
import { callsWhatIsHeld, type NodeOf } from "./code";
import { KEEPS_KIND, libraryResult, likelyObject } from "./library-results";
import { writesReaching } from "./paths";
import * as properties from "./properties";
import { isUpdate, scopeOf, type Variable, type Write } from "./scope";
import type { Kind, Possible } from "./values";

/** All that an expression can come to; `undefined` where that cannot be told, and then no rule may fire. */
export function valuesOf(world: World, node: Node, holder: Holder): readonly Possible[] | undefined {
  const query = new Query(world, true);
  const values = query.of(node, holder);
  return query.isSure && values.length > 0 ? values : undefined;
}

/** What is known or likely, for an editor to show. */
export interface Guess {
  readonly values: readonly Possible[];
  /** It can be nothing else. */
  readonly isSure: boolean;
}

export function guess(world: World, ask: (query: Query) => readonly Possible[]): Guess {
  const query = new Query(world, false);
  return { values: ask(query), isSure: query.isSure };
}

/** A query gives up after this many steps, which also ends circles and bounds the depth of its recursion. */
const STEPS = 120;

const COMPARISON = /^(?:[=!<>]=|[<>]|is in|not in|&&|\|\|)$/;

/** One question about values. Nothing is shared between two, so no answer depends on what was asked before. */
export class Query {
  isSure = true;
  #steps = STEPS;

  constructor(
    private readonly world: World,
    private readonly stopsWhenUnsure: boolean,
  ) {}

  #unsure(): Possible[] {
    this.isSure = false;
    if (this.stopsWhenUnsure) this.#steps = 0;
    return [];
  }

  of(node: Node, holder: Holder): Possible[] {
    if (this.#steps-- <= 0) return this.#unsure();
    const just = (...kinds: Kind[]): Possible[] => kinds.map((kind) => ({ kind, source: node }));
    switch (node.kind) {
      case "number":
        return [{ kind: "number", constant: node.value, source: node }];
      case "string":
        return node.quote === "'" ? [{ kind: "string", constant: stringValue(node), source: node }] : this.#unsure();
      case "list":
        return [{ kind: "list", length: node.items.length, source: node }];
      case "table":
      case "regex":
        return [{ kind: "object", intrinsic: node.kind === "table" ? "LookupTable" : "RexPattern", source: node }];
      case "address":
        if (this.world.symbols.siteOf(node.name.text)?.kind === "function") return just("function");
        return [{ kind: "pointer", constant: node.name.text, source: node }];
      case "anonymous-function":
        return [{ kind: "function", code: node, source: node }];
      case "keyword":
        if (node.word === "self") return this.self(node, holder);
        return node.word === "nil" || node.word === "true" ? just(node.word) : this.#unsure();
      case "object":
      case "nested-object": {
        const object = this.world.objectIn(node);
        return object ? [{ kind: "object", object, which: "itself", source: node }] : this.#unsure();
      }
      case "new":
        return this.#instance(node.type, "new", node);
      case "name":
        return this.#named(node, holder);
      case "member":
        return this.#member(node, holder);
      case "call":
        return this.#call(node, holder);
      case "conditional":
        return [...this.of(node.then, holder), ...this.of(node.otherwise, holder)];
      case "assignment":
        return isUpdate(node) ? this.#unsure() : this.of(node.right, holder);
      case "postfix":
        return just("number");
      case "unary":
        if (node.operator === "!") return just("true", "nil");
        if (node.operator === "-" && node.operand.kind === "number")
          return [{ kind: "number", constant: -node.operand.value, source: node }];
        return this.#workedOut(node.operand, node, holder);
      case "binary":
        if (COMPARISON.test(node.operator)) return just("true", "nil");
        if (node.operator === ",") return this.of(node.right, holder);
        if (node.operator !== "??") return this.#workedOut(node.left, node, holder);
        return [...this.of(node.left, holder).filter(({ kind }) => kind !== "nil"), ...this.of(node.right, holder)];
      default:
        return this.#unsure();
    }
  }

  /** Arithmetic gives the kind of its first operand. What it refuses gives nothing, and has a finding of its own. */
  #workedOut(operand: Expression, source: Span, holder: Holder): Possible[] {
    return this.of(operand, holder).flatMap(({ kind, intrinsic }): Possible[] => {
      if (kind === "number" || kind === "string" || kind === "list" || intrinsic === "Vector")
        return [{ kind, intrinsic, source }];
      return kind === "object" ? this.#unsure() : [];
    });
  }

  self(place: Span, holder: Holder): Possible[] {
    const object = properties.selfAt(this.world, place, holder);
    return object ? [{ kind: "object", object, which: "any", source: place }] : this.#unsure();
  }

  #instance(type: Node, which: "new" | "any", source: Span): Possible[] {
    const object = this.world.objectIn(type);
    if (object) return [{ kind: "object", object, which, source }];
    const intrinsic = type.kind === "name" && isIntrinsicClass(this.world, type.text) ? type.text : undefined;
    if (intrinsic === "List" || intrinsic === "String" || intrinsic === "TadsObject") return this.#unsure();
    if (intrinsic === "BigNumber") return [{ kind: "number", source }];
    return intrinsic ? [{ kind: "object", intrinsic, source }] : this.#unsure();
  }

  #named(name: Name, holder: Holder): Possible[] {
    const variable = scopeOf(holder).named.get(name);
    if (variable) return this.written(variable, writesReaching(name, variable, holder), holder);
    return this.global(name.text, name) ?? this.property(this.self(name, holder), name.text, name);
  }

  /** `undefined` where it is not the name of an object, a function or an enumerator. */
  global(name: string, source: Span): Possible[] | undefined {
    const { world } = this;
    const site = world.symbols.siteOf(name);
    if (!site) return undefined;
    if (site.kind === "enum") return [{ kind: "enum", constant: name, source }];
    // A built-in function is called by its name alone.
    if (site.node.kind === "function") return [{ kind: "function", code: soleFunction(world, name), source }];
    const object = world.object(name);
    return object ? [{ kind: "object", object, which: "itself", source }] : this.#unsure();
  }

  /** What a local holds after any of these writes. */
  written(variable: Variable, writes: readonly Write[], holder: Holder): Possible[] {
    const values = writes.flatMap((write) => this.#given(write, holder));
    return variable.writes.some(({ form }) => form === "update") ? this.#updated(values) : values;
  }

  #given(write: Write, holder: Holder): Possible[] {
    const source = write.name;
    switch (write.form) {
      case "value":
        return this.of(write.value, holder);
      case "unset":
        return [{ kind: "nil", source }];
      case "update":
        return [];
      case "range":
        return [{ kind: "number", source }];
      case "caught":
        return this.#instance(write.type, "any", source);
      case "item":
        return this.of(write.value, holder).flatMap(({ source: list, length }) => {
          const items = length === undefined ? undefined : (list as NodeOf<"list">).items;
          // Names in a list that is written elsewhere belong to that place.
          return items?.every(this.#isPlain) ? items.flatMap((item) => this.of(item, NOWHERE)) : this.#unsure();
        });
      case "parameter":
        if (write.parameter.form === "rest") return [{ kind: "list", source }];
        if (write.parameter.type) return this.#instance(write.parameter.type, "any", source);
        return [...this.#unsure(), ...likelyObject(this.world, source.text, source)];
    }
  }

  readonly #isPlain = (item: Node): boolean =>
    item.kind === "number" || item.kind === "string" || (item.kind === "name" && !!this.world.object(item.text));

  /** Only the kind outlasts `+=`, and not even that for an object with operators of its own. */
  #updated(values: readonly Possible[]): Possible[] {
    if (values.some(({ object }) => object)) this.#unsure();
    return values.map((value) => ({ ...value, constant: undefined, length: undefined }));
  }

  #member(node: NodeOf<"member">, holder: Holder): Possible[] {
    const { object, property } = node;
    if (node.computed || property.kind !== "name" || scopeOf(holder).named.has(property)) return this.#unsure();
    const known = this.#fromLibrary(property.text, node);
    const never = known || !this.stopsWhenUnsure ? undefined : properties.neverSet(this.world, property.text);
    if (never) return never.map(({ node: source }) => ({ kind: "nil", source }));
    return known ?? this.property(object ? this.of(object, holder) : this.self(node, holder), property.text, node);
  }

  /** Whatever the object, unless the game gives the name a meaning of its own. */
  #fromLibrary(name: string, source: Span): Possible[] | undefined {
    const { world } = this;
    const result = libraryResult(world, name, source);
    if (!result) return undefined;
    if (!result[0]?.object) {
      const isOwn = world.symbols.properties.has(name) || world.symbols.symbols.has(name);
      return isOwn || !properties.isLibraryName(world, name) ? undefined : [...result];
    }
    if (this.stopsWhenUnsure) return [...result];
    return name === "location" ? undefined : [...this.#unsure(), ...likelyObject(world, name, source)];
  }

  #call(node: Call, holder: Holder): Possible[] {
    const { callee } = node;
    if (callsWhatIsHeld(node)) return this.#unsure();
    if (callee.kind === "member") return this.#member(callee, holder);
    if (callee.kind !== "name" || scopeOf(holder).named.has(callee)) return this.#unsure();
    const { text } = callee;
    if (!this.world.symbols.siteOf(text)) return this.property(this.self(callee, holder), text, node);
    const code = this.world.symbols.symbols.has(text) ? soleFunction(this.world, text) : undefined;
    if (code) return this.#returned(code, { body: undefined, member: code });
    return this.#fromLibrary(text, node) ?? this.#unsure();
  }

  #returned(code: Code, holder: Holder): Possible[] {
    const returned = simpleStatementsIn(code.body).filter((statement) => statement.returned);
    const values = returned.flatMap(({ expression }) => this.of(expression, holder));
    const last = code.body.statements.at(-1);
    // One that returns nothing at all is mostly a stub, for others to override.
    if (returned.length === 0) return this.#unsure();
    return last?.kind === "return" && last.value ? values : [...values, { kind: "nil", source: code }];
  }

  /** What a property of any of the receivers holds. */
  property(receivers: readonly Possible[], name: string, source: Span): Possible[] {
    const { world } = this;
    if (!properties.seesAll(world)) this.#unsure();
    return receivers.flatMap((receiver): Possible[] => {
      if (receiver.kind === "nil") return [];
      if (receiver.object) return this.#propertyOf(receiver, name, source);
      const keeps = KEEPS_KIND.test(name) && (receiver.kind === "list" || receiver.intrinsic === "Vector");
      return keeps ? [{ ...receiver, length: undefined, source }] : this.#unsure();
    });
  }

  #propertyOf(receiver: Possible, name: string, source: Span): Possible[] {
    const { world } = this;
    if (this.#steps-- <= 0) return this.#unsure();
    if (name === "lexicalParent") {
      const object = receiver.object?.lexicalParent;
      return object ? [{ kind: "object", object, which: "itself", source }] : this.#unsure();
    }
    if (properties.isLibraryProperty(world, name)) return this.#libraryProperty(receiver, name, source);
    const providers = properties.providersOf(receiver, name);
    const isOpen = receiver.which === "any" && receiver.object?.inLibrary && receiver.object.isClass;
    if (!providers || isOpen || properties.isSetUnseen(world, name)) this.#unsure();
    const declared = providers ?? [receiver.object?.get(name)];
    // What no object of the family has is another rule's to report.
    if (!declared.some((value) => value)) this.#unsure();
    const values = declared.flatMap((value): Possible[] => (value ? this.#declared(value) : [{ kind: "nil", source }]));
    let isUpdated = false;
    for (const { change, holder } of properties.changesTo(world, name, receiver)) {
      if (change?.kind === "assignment" && !isUpdate(change)) values.push(...this.of(change.right, holder));
      else isUpdated = true;
    }
    return isUpdated ? this.#updated(values) : values;
  }

  #declared(value: Value): Possible[] {
    if (this.#steps <= 0) return this.#unsure();
    const holder = properties.holderOfValue(value);
    return value.node.kind === "method" ? this.#returned(value.node, holder) : this.of(value.node, holder);
  }

  /** The library may change it at any time, though a list stays a list and a number a number. */
  #libraryProperty(receiver: Possible, name: string, source: Span): Possible[] {
    const node = receiver.object?.get(name)?.node;
    const isSteady = (kind: string): boolean =>
      properties.providersOf(receiver, name)?.every((value) => value?.node.kind === kind) === true &&
      properties.changesTo(this.world, name).every(({ change }) => change && isUpdate(change));
    if ((node?.kind === "list" || node?.kind === "number") && isSteady(node.kind)) return [{ kind: node.kind, source }];
    const object = this.world.objectIn(node);
    if (object && node?.kind === "nested-object" && receiver.which === "itself")
      return [{ kind: "object", object, which: "itself", source }];
    if (this.stopsWhenUnsure) return this.#fromLibrary(name, source) ?? this.#unsure();
    this.#unsure();
    if (object) return [{ kind: "object", object, which: "any", source }];
    return this.#fromLibrary(name, source) ?? likelyObject(this.world, name, source);
  }
}

const NOWHERE: Holder = { body: undefined, member: undefined };

const isIntrinsicClass = ({ symbols }: World, name: string): boolean =>
  symbols.sitesOf(name).some(({ node }) => node.kind === "intrinsic-class");

/** The one body of a function that nothing modifies, replaces or overloads. */
export function soleFunction({ symbols }: World, name: string): NodeOf<"function"> | undefined {
  const [site, other] = symbols.sitesOf(name).filter(({ node }) => node.kind !== "extern");
  return !other && site?.node.kind === "function" && !site.node.multiMethod ? site.node : undefined;
}

/** The objects whose property a use of it reads. */
export function receiversOf(world: World, { receiver, name, holder }: NameUse): readonly Possible[] | undefined {
  return valuesOf(world, receiver ?? { ...name, kind: "keyword", word: "self" }, holder);
}
