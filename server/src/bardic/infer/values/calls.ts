import { memoize } from "../../../core/collections";
import { dottedPath, holdsStatements, type PyNode, someNode } from "../../python/tree";
import { declaredAs } from "./annotations";
import { evaluate } from "./evaluate";
import { elementsOf, exactItemsOf, itemsOf } from "./items";
import { isPlain } from "./operators";
import { functionScope, orDeclared, type Scope } from "./scope";
import { bindArguments, parametersOf, signatureOf } from "./signature";
import {
  anyOf,
  areAll,
  builtin,
  type Callable,
  type Code,
  constantOf,
  either,
  familyOf,
  loosened,
  onlyConstant,
  UNKNOWN,
  union,
  type Value,
  type Values,
} from "./value";

/** What calling it gives. */
export function resultOf(callee: Value, call: Code): Values {
  if (callee.kind === "function") return resultOfFunction(callee, call);
  // That call fails, and gives nothing.
  if (familyOf(callee) || (callee.kind === "instance" && isPlain(callee, "call"))) return [];
  if (callee.kind !== "class" || callee.type.isEnum || callee.type.members.has("__new__")) return UNKNOWN;
  const { type } = callee;
  if (!type.builtin) return [{ kind: "instance", type, origin: call, fresh: true }];
  if (type.builtin === "dict" && call.node.children.length > 1) return builtin("dict", { origin: call });
  const keepsItems = /^(?:list|set|tuple)$/.test(type.name) && call.node.children.length === 2;
  return keepsItems ? builtin(type.builtin, { items: () => loosened(itemsOf(argumentAt(call, 0))) }) : anyOf(type);
}

/** The methods of a collection that change how many items it has. */
export const RESIZING = /^(?:append|add|insert|extend|update|pop|remove|discard)$/;

/** Whether it calls `random` or Bardic's dice anywhere. */
export function throwsDice(root: PyNode, scope: Scope): boolean {
  const isDie = (value: Value): boolean =>
    value.kind === "function" && /^random$|\.dice$/.test(value.scope.module?.stub ?? "");
  return someNode(
    root,
    ({ kind, children: [callee] }) => kind === "call" && !!callee && evaluate(callee, scope).some(isDie),
  );
}

function argumentAt({ node, scope }: Code, at: number): Values {
  const argument = node.children[at + 1];
  return argument ? evaluate(argument, scope) : UNKNOWN;
}

/** The value of each parameter in one call, or in any. */
export function argumentsOf(callee: Callable, call: Code | undefined): (name: string) => Values {
  const parameters = parametersOf(callee.node);
  return (name) => {
    const parameter = parameters.find((own) => own.name === name);
    if (parameter?.takes === "*" || parameter?.takes === "**")
      return builtin(parameter.takes === "*" ? "tuple" : "dict");
    if (callee.self && parameter === parameters[0]) return [callee.self];
    const signature = call && signatureOf(callee);
    if (!signature) return UNKNOWN;
    const { given, spreads } = bindArguments(signature, call.node.children.slice(1));
    const argument = given.get(name);
    if (argument) return evaluate(argument, call.scope);
    return parameter?.default && !spreads ? evaluate(parameter.default, callee.scope) : UNKNOWN;
  };
}

export function resultOfFunction(callee: Callable, call?: Code): Values {
  const { node, scope, self } = callee;
  const promised = node.kind === "def" ? node.children[3] : undefined;
  if (scope.module?.stub) {
    const items = (): Values => loosened(itemsOf(self ? [self] : call ? argumentAt(call, 0) : UNKNOWN));
    const special = call && scope.module.stub.startsWith("builtins") ? resultOfBuiltin(callee, call) : undefined;
    return special ?? (promised ? declaredAs(promised, scope, items) : UNKNOWN);
  }
  const { returned, yields, endsBare } = endsOf(node);
  if (yields) return builtin("generator");
  // A derived class may do it another way.
  if (self?.kind === "instance" && self.declared) return orDeclared(UNKNOWN, promised, scope);
  // A function of the story's own reads the variables of a later time.
  if (!scope.module && scope.onRoute) return UNKNOWN;
  const inner = functionScope(node, scope, argumentsOf(callee, call));
  const values = scope.inference.inCall(() => union(returned, (value) => evaluate(value, inner)));
  const all = endsBare ? either(values, constantOf(null)) : values;
  return orDeclared(all.length > 0 ? all : UNKNOWN, promised, scope);
}

const endsOf = memoize((node: PyNode) => {
  const body = node.children.at(-1) ?? node;
  const returned = node.kind === "lambda" ? [body] : [];
  let endsBare = node.kind === "def" && !alwaysLeaves(body);
  const visit = (each: PyNode): void => {
    if (each.kind === "return" && each.children[0]) returned.push(each.children[0]);
    else if (each.kind === "return") endsBare = true;
    else if (holdsStatements(each)) each.children.forEach(visit);
  };
  if (node.kind === "def") visit(body);
  return { returned, endsBare, yields: someNode(body, ({ kind }) => kind === "yield") };
});

function alwaysLeaves({ children }: PyNode): boolean {
  const last = children.at(-1);
  if (last?.kind === "if")
    return (
      last.children.length % 2 === 1 && last.children.every((part) => part.kind !== "branch" || alwaysLeaves(part))
    );
  return last?.kind === "return" || last?.kind === "leave";
}

/** What the built-ins give whose outline cannot say. */
function resultOfBuiltin({ node, self }: Callable, call: Code): Values | undefined {
  const count = call.node.children.length - 1;
  const argument = (at: number): Values => argumentAt(call, at);
  const pairs = (...sides: (() => Values)[]): (() => Values) => {
    const pair = builtin("tuple", {
      items: (at) => (at === undefined ? union(sides, (side) => side()) : (sides[at]?.() ?? UNKNOWN)),
    });
    return () => pair;
  };
  if (self && familyOf(self) === "dict") {
    const values = (): Values => elementsOf([self], UNKNOWN);
    if (node.text === "values") return builtin("view", { items: values });
    if (node.text === "items") return builtin("view", { items: pairs(() => itemsOf([self]), values) });
    // The default is there only until the player has typed something.
    if (node.text === "get" && dottedPath(call.node.children[0]) === "_inputs.get" && areAll(argument(1), "number"))
      return builtin("str");
    if (node.text === "get") return either(elementsOf([self], argument(0)), count > 1 ? argument(1) : constantOf(null));
  }
  if (self) return undefined;
  switch (node.text) {
    case "len": {
      const [value, other] = argument(0);
      const items = value && !other && areAll([value], "list", "tuple") ? exactItemsOf(value) : undefined;
      return items && constantOf(items.length);
    }
    case "min":
    case "max":
      return count > 1 && call.node.children.slice(1).every((_, at) => areAll(argument(at), "number"))
        ? builtin("int")
        : UNKNOWN;
    case "sum":
      return count === 1 ? builtin("int") : UNKNOWN;
    case "enumerate":
      return builtin("iterator", {
        items: pairs(
          () => builtin("int"),
          () => itemsOf(argument(0)),
        ),
      });
    case "__import__": {
      const name = onlyConstant(argument(0));
      if (typeof name !== "string" || name.includes(".")) return UNKNOWN;
      return [{ kind: "module", name, module: call.scope.inference.importedModule(name) }];
    }
    default:
      return undefined;
  }
}
