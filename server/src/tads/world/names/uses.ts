import { addTo, memoize } from "../../../core/collections";
import type {
  Block,
  Call,
  Code,
  FunctionDeclaration,
  Name,
  Node,
  Property,
  StringLiteral,
  TemplateValue,
} from "../../syntax/ast";
import type { Chunk } from "../../syntax/module";
import { childrenOf } from "../../syntax/ast/walk";
import { type Body, declarationsIn } from "../declarations";
import { type Key, keysOf } from "./keys";
import { type Mention, tagMentionsIn } from "./mentions";
import { findPrintedValues } from "./printed-values";

/** The function, or the part of an object, that some code is written in. `World.holderOf` resolves it. */
export interface Holder {
  readonly body: Body | undefined;
  /** Absent for an object's list of classes. */
  readonly member: Property | TemplateValue | FunctionDeclaration | undefined;
}

export function codeOf({ member }: Holder): Node | undefined {
  return member && "mark" in member ? member.value : member;
}

/** A use of a global name. Locals, parameters and labels are not. */
export interface NameUse {
  readonly name: Name;
  /**
   * `value`: alone. `receiver`: before a dot. `member`: after one. `address`: after `&`. `superclass`: after `:`.
   * `class`: wherever else only a class will do. `property`: defined by an inline object. `optional`: need not exist.
   */
  readonly form: "value" | "receiver" | "member" | "address" | "superclass" | "class" | "property" | "optional";
  readonly holder: Holder;
  /** There is a `self`, so the compiler takes an unknown name for one of its properties. */
  readonly hasSelf: boolean;
  /** It is a property's whole value, or an item of the list that is. */
  readonly constant: boolean;
  readonly assigned: boolean;
  /** The assignment, `++` or `--` that changes it. */
  readonly change: Node | undefined;
  /** The call of which it names the function or method. */
  readonly call: Call | undefined;
  /** For a `member`, what stands before the dot. */
  readonly receiver: Node | undefined;
}

/** A double-quoted string where `within` needs a value. */
export interface PrintedValue {
  readonly string: StringLiteral;
  readonly within: Node;
  readonly holder: Holder;
}

/** A piece of code, and where it is written. */
export interface Found<N extends Node = Node> {
  readonly node: N;
  readonly holder: Holder;
}

// prettier-ignore
const NOTED_KINDS = [
  "anonymous-function", "embedding", "function", "method",
  "assignment", "binary", "call", "delegated", "expression", "for", "if", "index", "inherited", "iteration", "member",
  "inline-object", "new", "postfix", "switch", "text", "unary", "while",
] as const;

export type NotedKind = (typeof NOTED_KINDS)[number];

export interface Uses {
  /** The code that rules look for, by its kind. Of members it has only the computed, and of texts those with a mark. */
  readonly code: ReadonlyMap<string, readonly Found[]>;
  readonly printed: readonly PrintedValue[];
  /** The locals that their block, or its function's parameters, already have. */
  readonly redeclared: readonly { readonly name: Name; readonly first: Name }[];
  readonly names: ReadonlyMap<string, readonly NameUse[]>;
  /** Reveal keys and unique ids, in source order. */
  readonly keys: readonly (Key & { readonly holder: Holder })[];
  /** The objects named in conversation tags. */
  readonly tagged: readonly (Mention & { readonly holder: Holder })[];
}

/** In a library this parses the chunk's code, so ask only where it is needed. */
export const usesIn = memoize((chunk: Chunk): Uses => {
  const reader = new UseReader();
  for (const body of declarationsIn(chunk).bodies) {
    const { node } = body;
    reader.holder = { body, member: undefined };
    for (const name of node.superclasses) reader.add(name, "superclass");
    if (node.kind === "object")
      for (const { symbol } of node.grammar?.items ?? []) if (symbol.kind === "name") reader.add(symbol, "optional");
    for (const member of node.templateValues) reader.read({ body, member }, member.value);
    for (const member of node.properties)
      if (member.value.kind !== "nested-object") reader.read({ body, member }, member);
  }
  for (const node of chunk.declarations) {
    reader.holder = NOWHERE;
    if (node.kind === "function") reader.read({ body: undefined, member: node }, node);
    else if (node.kind === "template" && node.owner) reader.add(node.owner, "optional");
    else if (node.kind === "string-template") reader.add(node.handler, "optional");
    else if (node.kind === "export") reader.add(node.name, "optional");
  }
  const { code, names, keys, tagged, printed, redeclared } = reader;
  return { code, names, keys, tagged, printed, redeclared };
});

const NOWHERE: Holder = { body: undefined, member: undefined };

class UseReader {
  readonly code = new Map<string, Found[]>(NOTED_KINDS.map((kind) => [kind, []]));
  readonly names = new Map<string, NameUse[]>();
  readonly keys: (Key & { holder: Holder })[] = [];
  readonly tagged: (Mention & { holder: Holder })[] = [];
  readonly printed: PrintedValue[] = [];
  readonly redeclared: { name: Name; first: Name }[] = [];
  holder = NOWHERE;
  #hasSelf = false;
  /** The function or method last entered. */
  #code: Code | undefined;
  /** A number closes a scope, and is how many locals there were before it. */
  readonly #pending: (Node | number | undefined)[] = [];
  readonly #locals: string[] = [];
  readonly #localCounts = new Map<string, number>();

  readonly #addPrinted = (string: StringLiteral, within: Node): void => {
    this.printed.push({ string, within, holder: this.holder });
  };

  read(holder: Holder, root: Node): void {
    this.holder = holder;
    this.#hasSelf = holder.body !== undefined;
    const value = root.kind === "property" ? root.value : root;
    if (root.kind === "property") this.#addKeys(root);
    if (root.kind === "property") findPrintedValues(root, this.#addPrinted);
    if (value.kind === "list") findPrintedValues(value, this.#addPrinted);
    for (const item of value.kind === "list" ? value.items : [value]) {
      if (item.kind === "name") this.add(item, "value", { constant: true });
      else this.#walk(item);
    }
  }

  add(name: Name, form: NameUse["form"], more?: Partial<NameUse>): void {
    if (this.#localCounts.get(name.text) && form !== "member" && form !== "address" && form !== "property") return;
    addTo(this.names, name.text, {
      name,
      form,
      holder: this.holder,
      hasSelf: this.#hasSelf,
      constant: more?.constant ?? false,
      assigned: more?.assigned ?? false,
      change: more?.change,
      call: more?.call,
      receiver: more?.receiver,
    });
  }

  #walk(root: Node): void {
    const pending = this.#pending;
    pending.push(root);
    while (pending.length > 0) {
      const node = pending.pop();
      if (typeof node === "number") this.#closeScope(node);
      else if (node && this.#visit(node)) this.#push(childrenOf(node));
    }
  }

  #push(nodes: readonly (Node | undefined)[]): void {
    for (let at = nodes.length - 1; at >= 0; at--) this.#pending.push(nodes[at]);
  }

  /** Returns whether the node's children are still to be visited. */
  #visit(node: Node): boolean {
    findPrintedValues(node, this.#addPrinted);
    if (node.kind === "text" ? /[{>]/.test(node.raw) : node.kind !== "member") this.#note(node);
    switch (node.kind) {
      case "name":
      case "member":
        this.#reference(node);
        return false;
      case "call":
        this.#addKeys(node);
        this.#push(node.args);
        this.#reference(node.callee, { call: node });
        return false;
      case "assignment":
        this.#pending.push(node.right);
        this.#reference(node.left, { assigned: true, change: node });
        return false;
      case "unary":
      case "postfix":
        if (node.operator !== "++" && node.operator !== "--") return true;
        this.#reference(node.operand, { change: node });
        return false;
      case "iteration":
        if (node.variable.kind !== "name") return true;
        this.#push([node.source, node.to, node.step]);
        this.#reference(node.variable, { assigned: true, change: node });
        return false;
      case "new":
        if (node.type.kind !== "name") return true;
        this.add(node.type, "class");
        this.#push(node.args);
        return false;
      case "text":
        if (!node.raw.includes("<.")) return false;
        this.#addKeys(node);
        for (const mention of tagMentionsIn(node)) this.tagged.push({ ...mention, holder: this.holder });
        return false;
      case "index":
        this.#addKeys(node);
        return true;
      case "address":
        this.add(node.name, "address");
        return false;
      case "defined":
      case "objref":
        this.add(node.name, "optional");
        return false;
      case "inherited":
        for (const type of node.types) this.add(type, "class");
        return false;
      case "inline-object":
        this.#hasSelf = true;
        for (const name of node.superclasses) this.add(name, "superclass");
        for (const { name } of node.properties) this.add(name, "property");
        return true;
      case "nested-object":
        for (const name of node.superclasses) this.add(name, "superclass");
        for (const { name } of node.properties) this.add(name, "property");
        return true;
      case "anonymous-function":
        this.#hasSelf ||= node.form === "method";
        this.#openCode(node);
        return true;
      case "function":
      case "method":
        this.#openCode(node);
        return true;
      case "catch":
        this.add(node.type, "class");
        this.#pending.push(this.#locals.length);
        this.#declare(node.variable);
        return true;
      case "block":
        this.#pending.push(this.#locals.length);
        this.#findRedeclared(node);
        return true;
      case "for":
        this.#pending.push(this.#locals.length);
        return true;
      case "local":
        this.#declare(node.name);
        return true;
      default:
        return true;
    }
  }

  #reference(node: Node, more?: Partial<NameUse>): void {
    if (node.kind === "name") return this.add(node, "value", more);
    if (node.kind !== "member") return void this.#pending.push(node);
    const { object, property, computed } = node;
    if (computed) this.#note(node);
    if (computed || property.kind !== "name") this.#pending.push(property);
    else
      this.add(property, "member", {
        assigned: more?.assigned,
        change: more?.change,
        call: more?.call,
        receiver: object,
      });
    if (object?.kind === "name") this.add(object, "receiver");
    else this.#pending.push(object);
  }

  #note(node: Node): void {
    this.code.get(node.kind)?.push({ node, holder: this.holder });
  }

  #addKeys(node: Node): void {
    for (const key of keysOf(node)) this.keys.push({ ...key, holder: this.holder });
  }

  #findRedeclared(block: Block): void {
    let declared: Map<string, Name> | undefined;
    for (const statement of block.statements) {
      if (statement.kind !== "local") continue;
      const parameters = !declared && this.#code?.body === block ? this.#code.parameters : [];
      declared ??= new Map(parameters.flatMap(({ name }) => (name ? [[name.text, name] as const] : [])));
      const first = declared.get(statement.name.text);
      if (first) this.redeclared.push({ name: statement.name, first });
      else declared.set(statement.name.text, statement.name);
    }
  }

  #openCode(code: Code): void {
    const { parameters } = code;
    this.#code = code;
    for (const { type } of parameters) if (type) this.add(type, "class");
    this.#pending.push(this.#locals.length);
    for (const { name } of parameters) if (name) this.#declare(name);
  }

  #declare({ text }: Name): void {
    this.#locals.push(text);
    this.#localCounts.set(text, (this.#localCounts.get(text) ?? 0) + 1);
  }

  #closeScope(count: number): void {
    while (this.#locals.length > count) {
      const name = this.#locals.pop() ?? "";
      this.#localCounts.set(name, (this.#localCounts.get(name) ?? 1) - 1);
    }
  }
}
