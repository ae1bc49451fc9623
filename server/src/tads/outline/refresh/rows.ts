import { addTo } from "../../../core/collections";
import { extensionOf } from "../../../core/paths";
import { textOf } from "../../../core/text";
import type { Declaration, ObjectDeclaration, Signature, TemplateDeclaration } from "../../syntax/ast";
import type { Chunk, MacroDefinition } from "../../syntax/module";
import type { World } from "../../world/world";
import { PHASES } from "../table";
import { memberOf, signatureOf } from "./values";

/** An object, with every `modify` of it that the same table holds. */
interface Described {
  readonly keyword: "class" | "object" | "modify";
  readonly parents: readonly string[];
  readonly members: Map<string, string>;
}

const WIDTH = 120;
const HANDLER = new RegExp(`^(${Object.values(PHASES).join("|")})([ADI]obj)(\\w+)\\(\\)(-?)$`);

/** Collects what some chunks declare, as the rows of one table. */
export class Rows {
  /** The properties that some row already names. */
  readonly properties = new Set<string>();
  readonly #lists = new Map<string, Set<string>>();
  readonly #inOrder: string[][] = [];
  readonly #functions = new Map<string, string>();
  readonly #productions = new Map<string, string[]>();
  readonly #objects = new Map<string, Described>();

  /** A game sees the templates and macros of a module only where it may `#include` that, as with an extension. */
  read(world: World, { file, declarations, macroDefinitions }: Chunk, includable: boolean): void {
    const visible = includable || extensionOf(file.path) === ".h";
    if (visible) for (const macro of macroDefinitions) this.#addMacro(macro);
    for (const node of declarations)
      if (visible || (node.kind !== "template" && node.kind !== "string-template")) this.#add(world, node);
  }

  list(keyword: string, words: Iterable<string>): void {
    for (const word of words) this.#lists.set(keyword, (this.#lists.get(keyword) ?? new Set<string>()).add(word));
  }

  toString(): string {
    const lists = [...this.#lists].sort(byKey).map(([keyword, words]) => [keyword, ...[...words].sort()]);
    const functions = [...this.#functions.values()].sort();
    const objects = [...this.#objects].sort(byKey).map(([name, { keyword, parents, members }]) => {
      const words = withHandlersJoined([...members.values()].sort());
      return [keyword, name, ...after("<", parents), ...after(":", words)];
    });
    const grammar = [...this.#productions].sort(byKey).map(([name, tags]) => ["grammar", name, ...tags.sort()]);
    return [...lists, ...this.#inOrder, ...grammar, after("function", functions), ...objects].map(wrapped).join("");
  }

  /** Only those that stand for a number or a name. The stand-ins for the others are in ../macros.ts. */
  #addMacro({ name, parameters, body }: MacroDefinition): void {
    const text = textOf(body).replace(/\/\*[^]*?\*\/|\/\/.*|\\\r?\n/g, " ");
    const value = text.replace(/\b0x[\da-f]+/gi, (hex) => String(Number(hex))).replace(/\s+/g, "");
    if (parameters || /\w\s+\w/.test(text)) return;
    if (/^[A-Za-z_]\w*$/.test(value)) this.list("alias", [`${name}=${value}`]);
    else if (/^\(?-?\d+\)?$/.test(value)) this.list("constant", [`${name}=${value.replace(/[()]/g, "")}`]);
    else if (/^\(\w+(?:(?:\||\+|<<)\w+)+\)$/.test(value)) this.list("constant", [`${name}=${value}`]);
  }

  #add(world: World, node: Declaration): void {
    const signatures = (list: readonly Signature[]): string[] =>
      list.map(({ name, parameters }) => signatureOf(name.text, parameters));
    switch (node.kind) {
      case "object":
        return this.#addObject(world, node);
      case "function": {
        const { name, parameters, modifier } = node;
        if (this.#functions.has(name.text) !== (modifier !== undefined)) return;
        return void this.#functions.set(name.text, signatureOf(name.text, parameters));
      }
      case "template":
        return void this.#inOrder.push(["template", node.owner?.text ?? "object", ...node.slots.map(this.#slot)]);
      case "string-template":
        return void this.#inOrder.push(["phrase", node.handler.text, ...node.words]);
      case "enum":
        return this.list(
          node.isToken ? "token" : "enum",
          node.names.map(({ text }) => text),
        );
      case "properties":
        if (!node.vocabulary) return;
        for (const { text } of node.names) this.properties.add(text);
        return this.list(
          "vocabulary",
          node.names.map(({ text }) => text),
        );
      case "extern":
        if (node.of === "production" && !this.#productions.has(node.name.text))
          this.#productions.set(node.name.text, []);
        return;
      case "intrinsic-functions":
        return this.list("builtin", signatures(node.functions));
      case "intrinsic-class": {
        for (const { name } of node.methods) this.properties.add(name.text);
        const parents = after("<", node.superclass ? [node.superclass.text] : []);
        this.#inOrder.push(["intrinsic", node.name.text, ...parents, ...after(":", signatures(node.methods))]);
      }
    }
  }

  readonly #slot = (slot: TemplateDeclaration["slots"][number]): string => {
    if (slot === "inherited") return slot;
    for (const { property } of slot.alternatives) this.properties.add(property.text);
    return slot.alternatives.map(({ mark, property }) => mark + property.text).join("|") + (slot.optional ? "?" : "");
  };

  #addObject(world: World, node: ObjectDeclaration): void {
    if (node.grammar) {
      const { production, tag } = node.grammar;
      if (node.modifier) return;
      if (tag) addTo(this.#productions, production.text, tag.text);
      else if (!this.#productions.has(production.text)) this.#productions.set(production.text, []);
      return;
    }
    if (!node.name) return;
    const known = this.#objects.get(node.name.text);
    // What replaces another table's object is, as far as names go, a change to it.
    const changes = node.modifier === "modify" || (node.modifier === "replace" && !known);
    // The web and the console each have their own version of some objects.
    const described: Described = (node.modifier !== "replace" && known) || {
      keyword: changes ? "modify" : node.isClass ? "class" : "object",
      parents: changes ? [] : node.superclasses.map(({ text }) => text),
      members: new Map(),
    };
    this.#objects.set(node.name.text, described);
    const add = (name: string, member: string): void => {
      this.properties.add(name);
      if (node.modifier || !known || !described.members.has(name)) described.members.set(name, member);
    };
    const object = world.objectOf(node);
    const names = object?.templateProperties(object.definitions.findIndex(({ body }) => body.node === node));
    node.templateValues.forEach(({ value }, at) => names?.[at] && add(names[at], memberOf(names[at], value)));
    for (const property of node.properties) {
      const { text } = property.name;
      // In a debug build each `dobjFor` leaves one of these, only to have the compiler check its action's name.
      if (property.value.kind === "objref") this.properties.add(text);
      else if (!text.startsWith("operator ")) add(text, memberOf(text, property.value, property));
    }
  }
}

const byKey = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);

const after = (mark: string, words: readonly string[]): string[] => (words.length > 0 ? [mark, ...words] : []);

function withHandlersJoined(members: readonly string[]): string[] {
  const initials = new Map(Object.entries(PHASES).map(([initial, phase]) => [phase, initial]));
  const handlers = new Map<string, string[]>();
  const others = members.filter((member) => {
    const [, phase = "", role, action, empty] = HANDLER.exec(member) ?? [];
    const initial = initials.get(phase);
    if (initial) addTo(handlers, `${role}.${action}`, empty ? initial.toUpperCase() : initial);
    return !initial;
  });
  return [...others, ...[...handlers].sort(byKey).map(([name, phases]) => `${name}/${phases.join("")}`)];
}

export function wrapped([keyword, ...words]: readonly string[]): string {
  if (keyword === undefined) return "";
  const lines: string[] = [];
  let line = keyword;
  for (const word of words) {
    if (line.length + word.length >= WIDTH) {
      lines.push(line);
      line = " ";
    }
    line += ` ${word}`;
  }
  return `${[...lines, line].join("\n")}\n`;
}
