import { memoize } from "../../core/collections";
import type { Code, Expression, Name, Node, Parameter } from "../syntax/ast";
import { childrenOf } from "../syntax/ast/walk";
import { codeOf, type Holder } from "../world/names/uses";
import { pathOf } from "./code";
import { KEEPS_KIND } from "./library-results";

/** A place where a local gets a value. `node` is what runs to give it. */
export type Write = { readonly name: Name; readonly node: Node } & (
  | { readonly form: "value"; readonly value: Expression }
  /** `local x;`, which is `nil`. */
  | { readonly form: "unset" }
  /** `x += 1`, `x++` or `x = x * 2`, which keep the kind of value. */
  | { readonly form: "update" }
  | { readonly form: "parameter"; readonly parameter: Parameter }
  /** Each item of a list in turn. */
  | { readonly form: "item"; readonly value: Expression }
  /** Each number from `value` on. */
  | { readonly form: "range"; readonly value: Expression }
  | { readonly form: "caught"; readonly type: Name }
);

export interface Variable {
  readonly name: Name;
  /** In source order. */
  readonly writes: Write[];
  /** A function inside the one that declares it uses it too, at a time that cannot be told. */
  captured: boolean;
}

/** The locals and parameters of one method, function or property's value. */
export interface Scope {
  readonly variables: readonly Variable[];
  /** For each name that is a local, wherever it stands. */
  readonly named: ReadonlyMap<Node, Variable>;
  /** Inline objects and `method` expressions, inside which `self` is something else. */
  readonly otherSelves: readonly Node[];
}

const EMPTY: Scope = { variables: [], named: new Map(), otherSelves: [] };

export function scopeOf(holder: Holder): Scope {
  const root = codeOf(holder);
  return root ? scopeIn(root) : EMPTY;
}

export const scopeIn = memoize((root: Node): Scope => {
  const reader = new ScopeReader(root);
  const { variables, named, otherSelves } = reader;
  return variables.length + otherSelves.length > 0 ? { variables, named, otherSelves } : EMPTY;
});

/** The names of all the locals and parameters in some code. */
export const localsOf = (holder: Holder): string[] => scopeOf(holder).variables.map(({ name }) => name.text);

/** Whether the change keeps the kind of value that its target has. */
export function isUpdate(change: Node): boolean {
  if (change.kind !== "assignment" || change.operator !== "=") return true;
  let first = change.right;
  for (let inner; (inner = operandOfSameKind(first));) first = inner;
  const path = first === change.right ? undefined : pathOf(first);
  return path !== undefined && path === pathOf(change.left);
}

function operandOfSameKind(node: Expression): Expression | undefined {
  if (node.kind === "binary") return /^[-+*/%]$/.test(node.operator) ? node.left : undefined;
  if (node.kind !== "call" || node.callee.kind !== "member") return undefined;
  const { object, property } = node.callee;
  return property.kind === "name" && KEEPS_KIND.test(property.text) ? object : undefined;
}

interface Visible {
  readonly variable: Variable;
  readonly code: Code | undefined;
  readonly hidden: Visible | undefined;
}

class ScopeReader {
  readonly variables: Variable[] = [];
  readonly named = new Map<Node, Variable>();
  readonly otherSelves: Node[] = [];
  readonly #visible = new Map<string, Visible | undefined>();
  readonly #declared: string[] = [];
  readonly #pending: (Node | (() => void) | undefined)[];
  #code: Code | undefined;

  constructor(root: Node) {
    const pending = (this.#pending = [root] as (Node | (() => void) | undefined)[]);
    while (pending.length > 0) {
      const node = pending.pop();
      if (typeof node === "function") node();
      else if (node) {
        const children = this.#visit(node) ?? childrenOf(node);
        for (let at = children.length - 1; at >= 0; at--) pending.push(children[at]);
      }
    }
  }

  /** Returns the children to visit, where those are not the usual ones. */
  #visit(node: Node): readonly (Node | undefined)[] | undefined {
    switch (node.kind) {
      case "name":
        this.#resolve(node);
        break;
      case "member":
        // A name after a dot is a property, even where a local has that name.
        return node.computed ? undefined : [node.object];
      case "local": {
        const { name, value } = node;
        this.#declare(value ? { name, node, form: "value", value } : { name, node, form: "unset" });
        break;
      }
      case "assignment":
        if (node.left.kind !== "name") break;
        if (isUpdate(node)) this.#write({ name: node.left, node, form: "update" });
        else this.#write({ name: node.left, node, form: "value", value: node.right });
        break;
      case "unary":
      case "postfix":
        if (node.operand.kind === "name" && (node.operator === "++" || node.operator === "--"))
          this.#write({ name: node.operand, node, form: "update" });
        break;
      case "iteration": {
        const { variable, source: value, to, step } = node;
        const form = to ? "range" : "item";
        if (variable.kind === "name") this.#write({ name: variable, node, form, value });
        if (variable.kind !== "local") break;
        this.#declare({ name: variable.name, node, form, value });
        return [value, to, step];
      }
      case "catch":
        this.#open();
        this.#declare({ name: node.variable, node, form: "caught", type: node.type });
        break;
      case "block":
      case "for":
        this.#open();
        break;
      case "inline-object":
        this.otherSelves.push(node);
        break;
      case "anonymous-function":
      case "function":
      case "method":
        if (node.kind === "anonymous-function" && node.form === "method") this.otherSelves.push(node);
        this.#open();
        this.#code = node;
        for (const parameter of node.parameters)
          if (parameter.name) this.#declare({ name: parameter.name, node, form: "parameter", parameter });
    }
    return undefined;
  }

  /** What is declared from now on lasts until the node's children have been visited. */
  #open(): void {
    const [count, code] = [this.#declared.length, this.#code];
    this.#pending.push(() => {
      this.#code = code;
      for (const name of this.#declared.splice(count)) this.#visible.set(name, this.#visible.get(name)?.hidden);
    });
  }

  #declare(write: Write): void {
    const { name } = write;
    const variable = { name, writes: [write], captured: false };
    this.variables.push(variable);
    this.named.set(name, variable);
    this.#declared.push(name.text);
    this.#visible.set(name.text, { variable, code: this.#code, hidden: this.#visible.get(name.text) });
  }

  #write(write: Write): void {
    this.#resolve(write.name)?.writes.push(write);
  }

  #resolve(name: Name): Variable | undefined {
    const visible = this.#visible.get(name.text);
    if (!visible) return undefined;
    visible.variable.captured ||= visible.code !== this.#code;
    this.named.set(name, visible.variable);
    return visible.variable;
  }
}
