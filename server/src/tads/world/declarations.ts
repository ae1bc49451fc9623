import { addTo, memoize } from "../../core/collections";
import type {
  Declaration,
  Name,
  NestedObject,
  ObjectBody,
  ObjectDeclaration,
  Property,
  TemplateDeclaration,
} from "../syntax/ast";
import type { Chunk } from "../syntax/module";

/** A top-level or nested object, as written. */
export interface Body {
  readonly node: ObjectDeclaration | NestedObject;
  /** Of a nested object: the object and the property that hold it. */
  readonly parent: Body | undefined;
  readonly holder: Property | undefined;
  /** How many of the chunk's templates come before it. */
  readonly templatesBefore: number;
  /** The properties that it spells out, by name. */
  readonly properties: ReadonlyMap<string, Property>;
}

/** A place where a global name is declared. */
export interface Site {
  readonly name: Name;
  readonly kind: "object" | "class" | "function" | "enum" | "property";
  readonly node: Declaration | NestedObject;
  /** Only `defines` clashes with another of its kind; `declares` is an `extern`, a grammar production and the like. */
  readonly role: "defines" | "declares" | "modify" | "replace";
}

/** What one chunk declares, whatever the rest of the game may be. */
export interface Declarations {
  /** In source order. */
  readonly bodies: readonly Body[];
  /** Of every global name but the properties. */
  readonly symbols: readonly Site[];
  readonly properties: ReadonlyMap<string, readonly Site[]>;
  readonly templates: readonly TemplateDeclaration[];
  /** The property that `+` sets, if the chunk names it. */
  readonly plusProperty: string | undefined;
}

export const declarationsIn = memoize((chunk: Chunk): Declarations => {
  const bodies: Body[] = [];
  const symbols: Site[] = [];
  const properties = new Map<string, Site[]>();
  const templates: TemplateDeclaration[] = [];
  let plusProperty: string | undefined;

  const addProperty = (name: Name, node: Site["node"]): void =>
    addTo(properties, name.text, { name, kind: "property", node, role: "declares" });
  const addBody = (node: Body["node"], parent?: Body, holder?: Property): void => {
    const body = { node, parent, holder, templatesBefore: templates.length, properties: propertiesOf(node) };
    bodies.push(body);
    for (const property of node.properties) {
      addProperty(property.name, node);
      if (property.value.kind === "nested-object") addBody(property.value, body, property);
    }
  };
  const add = (name: Name, node: Declaration, kind: Site["kind"], role: Site["role"]): void => {
    symbols.push({ name, kind, node, role });
  };

  for (const node of chunk.declarations) {
    switch (node.kind) {
      case "object":
        if (node.name) add(node.name, node, node.isClass ? "class" : "object", node.modifier ?? "defines");
        if (node.grammar) add(node.grammar.production, node, "object", "declares");
        for (const { target } of node.grammar?.items ?? []) if (target) addProperty(target, node);
        addBody(node);
        break;
      case "function":
        add(node.name, node, "function", node.modifier ?? (node.multiMethod ? "declares" : "defines"));
        break;
      case "template":
        templates.push(node);
        for (const slot of node.slots)
          if (slot !== "inherited") for (const { property } of slot.alternatives) addProperty(property, node);
        break;
      case "enum":
        for (const name of node.names) add(name, node, "enum", "declares");
        break;
      case "properties":
        for (const name of node.names) addProperty(name, node);
        break;
      case "location-property":
        plusProperty = node.name.text;
        addProperty(node.name, node);
        break;
      case "dictionary":
        add(node.name, node, "object", "declares");
        break;
      case "extern":
        add(node.name, node, EXTERN_KINDS[node.of], "declares");
        break;
      case "intrinsic-functions":
        for (const { name } of node.functions) add(name, node, "function", "declares");
        break;
      case "intrinsic-class":
        add(node.name, node, "class", "declares");
        for (const { name } of node.methods) addProperty(name, node);
        break;
    }
  }
  return { bodies, symbols, properties, templates, plusProperty };
});

const EXTERN_KINDS = {
  function: "function",
  method: "function",
  object: "object",
  production: "object",
  class: "class",
} as const;

const NO_PROPERTIES: ReadonlyMap<string, Property> = new Map();

function propertiesOf(node: ObjectBody): ReadonlyMap<string, Property> {
  if (node.properties.length === 0) return NO_PROPERTIES;
  const properties = new Map<string, Property>();
  for (const property of node.properties) properties.set(property.name.text, property);
  return properties;
}
