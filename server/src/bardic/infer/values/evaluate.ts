import { eachNode, type PyNode } from "../../python/tree";
import { resultOf } from "./calls";
import { decoratorsOf } from "./classes";
import { elementsOf, itemsOf } from "./items";
import { memberOf } from "./members";
import { combined, compared, truthOf, truthsOf } from "./operators";
import { imported, overriding, type Scope } from "./scope";
import {
  areAll,
  builtin,
  constantOf,
  either,
  familyOf,
  isKnown,
  onlyConstant,
  UNKNOWN,
  union,
  type Values,
} from "./value";

/** All that an expression can be. */
export function evaluate(node: PyNode, scope: Scope): Values {
  const { kind, text } = node;
  if (kind === "literal") return literal(text);
  if (kind === "string") return text.includes("\\") ? builtin("str") : constantOf(text);
  return scope.inference.deeper(() => scope.onRoute?.(node) ?? compound(node, scope));
}

function literal(text: string): Values {
  if (text === "True" || text === "False") return constantOf(text === "True");
  if (text === "None") return constantOf(null);
  const number = Number(text.replaceAll("_", ""));
  return Number.isNaN(number)
    ? UNKNOWN
    : Math.abs(number) > Number.MAX_SAFE_INTEGER
      ? builtin("int")
      : constantOf(number);
}

function compound(node: PyNode, scope: Scope): Values {
  const { kind, text, children } = node;
  const child = (at: number): Values => (children[at] ? evaluate(children[at], scope) : UNKNOWN);
  const made = { origin: { node, scope }, fresh: true };
  switch (kind) {
    case "name":
      return scope.named(text);
    case "template":
      return builtin("str");
    case "sequence":
      return builtin(text === "[" ? "list" : "tuple", made);
    case "set":
      return builtin("set", made);
    case "dictionary":
      return builtin("dict", made);
    case "comprehension":
      if (text === "{") return builtin(children.at(-1)?.kind === "pair" ? "dict" : "set", { origin: made.origin });
      return builtin(text === "[" ? "list" : "generator", { origin: made.origin });
    case "attribute":
      return memberOf(child(0), text, scope.inference);
    case "subscript":
      if (children[1]?.kind !== "slice") return elementsOf(child(0), child(1));
      return union(child(0), (owner) =>
        familyOf(owner) === "str"
          ? builtin("str")
          : areAll([owner], "list")
            ? builtin("list", { items: () => itemsOf([owner]) })
            : UNKNOWN,
      );
    case "call":
      return union(child(0), (callee) => resultOf(callee, made.origin));
    case "item":
      return itemsOf(child(0), text === "" ? undefined : Number(text));
    case "entered":
      if (children[0]?.kind === "call" && children[0].children[0]?.text === "open" && !isKnown(child(0)))
        return builtin("file");
      return union(child(0), (value) => (familyOf(value) === "file" ? [value] : UNKNOWN));
    case "assign":
      return child(0);
    case "augment":
      return updated(node, scope);
    case "arithmetic": {
      let values = child(0);
      for (let at = 1; at < children.length; at += 2)
        values = combined(values, children[at]?.text ?? "", child(at + 1), !!scope.onRoute);
      return values;
    }
    case "compare":
      return comparison(children, scope);
    case "logic":
      return logic(node, scope);
    case "unary":
      return unary(text, child(0));
    case "conditional": {
      const holds = truthOf(child(0));
      const sides = children[1]?.children.filter((_, at) => holds !== (at === 1)) ?? [];
      return union(sides, (side) => evaluate(side, scope));
    }
    case "import":
    case "from":
      return imported(node, scope);
    case "class": {
      const type = scope.inference.classOf(node, scope);
      return type ? [{ kind: "class", type }] : UNKNOWN;
    }
    case "def":
    case "lambda":
      return decoratorsOf(node).length === 0 ? [{ kind: "function", node, scope }] : UNKNOWN;
    default:
      return UNKNOWN;
  }
}

function updated({ text, children: [target, step] }: PyNode, scope: Scope): Values {
  if (!target || !step) return UNKNOWN;
  const amount = evaluate(step, scope);
  // Counting is so common that it is worth not asking what is counted.
  if (!scope.onRoute && (text === "+" || text === "-") && areAll(amount, "number")) return builtin("int");
  const before = evaluate(target, scope);
  if (!isKnown(amount) && (text === "+" || text === "-") && areAll(before, "number")) return builtin("int");
  return areAll(before, "list") && text === "+" ? builtin("list") : combined(before, text, amount, !!scope.onRoute);
}

function unary(operator: string, values: Values): Values {
  if (operator === "not") return union(truthsOf(values), (truth) => constantOf(!truth));
  const constant = onlyConstant(values);
  if (operator === "-" && typeof constant === "number") return constantOf(-constant);
  return values.length === 0 ? values : areAll(values, "number") ? builtin("int") : UNKNOWN;
}

function comparison(children: readonly PyNode[], scope: Scope): Values {
  const operands = children.filter((_, at) => at % 2 === 0).map((child) => evaluate(child, scope));
  const links = operands
    .slice(1)
    .map((right, at) => compared(operands[at] ?? UNKNOWN, children[at * 2 + 1]?.text ?? "", right));
  return links.includes(false) ? constantOf(false) : links.includes(undefined) ? builtin("bool") : constantOf(true);
}

function logic({ text, children }: PyNode, scope: Scope): Values {
  const stops = text === "or";
  let found: Values = [];
  for (const child of children) {
    const values = evaluate(child, scope);
    if (child === children.at(-1) || truthOf(values) === stops) return either(found, values);
    const stopping = values.filter((value) => truthOf([value]) !== !stops);
    found = either(
      found,
      union(stopping, (value) => (value === builtin("bool")[0] ? constantOf(stops) : [value])),
    );
  }
  return found;
}

/** The scope of a comprehension's result, or of a lambda's body, in which its own names could be anything. */
export function innerScope({ kind, children }: PyNode, scope: Scope): Scope {
  const names = new Map<string, Values>();
  const [collection, first] = children;
  for (const child of kind === "lambda" ? children.slice(0, 1) : children)
    eachNode(child, (node) => (node.kind === "bind" || node.kind === "parameter") && names.set(node.text, UNKNOWN));
  const isOnlyLoop = children.filter((child) => child.kind === "bind" || child.kind === "targets").length === 1;
  if (kind === "comprehension" && collection && first?.kind === "bind" && isOnlyLoop)
    names.set(first.text, itemsOf(evaluate(collection, scope)));
  return overriding(scope, names);
}
