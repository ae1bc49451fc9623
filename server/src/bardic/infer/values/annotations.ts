import { isBuiltinClass } from "../../python/stubs";
import type { PyNode } from "../../python/tree";
import { evaluate } from "./evaluate";
import type { Scope } from "./scope";
import { builtin, constantOf, either, UNKNOWN, union, type Values } from "./value";

/** What an annotation such as `Optional[Pet]` or `list[str]` promises. In an outline, `item` stands for `items`. */
export function declaredAs(type: PyNode, scope: Scope, items?: () => Values): Values {
  const { kind, text, children } = type;
  const inner = (node: PyNode): Values => declaredAs(node, scope, items);
  if (kind === "literal") return text === "None" ? constantOf(null) : UNKNOWN;
  if (kind === "arithmetic") return union(children, (child) => (child.kind === "operator" ? [] : inner(child)));
  if (kind === "name" || kind === "string") {
    if (text === "item" && items) return items();
    if (scope.module?.stub && isBuiltinClass(text)) return builtin(text);
    return union(scope.named(text), (value) => {
      if (value.kind !== "class") return UNKNOWN;
      return value.type.builtin
        ? builtin(value.type.builtin)
        : [{ kind: "instance", type: value.type, declared: true }];
    });
  }
  const [owner, index] = children;
  if (kind !== "subscript" || !owner || !index) return UNKNOWN;
  const parts = index.kind === "sequence" ? index.children : [index];
  const name = owner.text.toLowerCase();
  if (name === "optional") return either(inner(index), constantOf(null));
  if (name === "union") return union(parts, inner);
  if (name === "literal") return union(parts, (part) => evaluate(part, scope));
  if (!isBuiltinClass(name) || (!scope.module?.stub && !/^(?:list|set|dict|tuple)$/.test(name))) return UNKNOWN;
  return builtin(name, name === "dict" || parts.length > 1 ? undefined : { items: () => inner(index) });
}
