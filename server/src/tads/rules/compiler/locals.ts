import { memoize } from "../../../core/collections";
import { contains } from "../../infer/code";
import { scopeOf, type Variable } from "../../infer/scope";
import type { Node } from "../../syntax/ast";
import type { Holder, World } from "../../world";
import { codeOf } from "../../world/names/uses";
import { type CodeBody, searchBodies } from "./bodies";

export interface IdleLocal {
  readonly variable: Variable;
  readonly holder: Holder;
  readonly isRead: boolean;
  readonly isSet: boolean;
}

/** The locals that are never read, or never set. */
export const idleLocalsIn: (world: World) => IdleLocal[] = searchBodies((body) =>
  declaresLocal(body) ? idleIn(body.holder) : [],
);

function declaresLocal(body: CodeBody): boolean {
  const isLocal = (node: Node): boolean => (node.kind === "iteration" ? node.variable : node).kind === "local";
  return body.all("local").length > 0 || body.all("for").some(({ initializers }) => initializers.some(isLocal));
}

const idleIn = memoize((holder: Holder): IdleLocal[] => {
  const { variables, named } = scopeOf(holder);
  const mentions = new Map<Variable, number>();
  for (const variable of named.values()) mentions.set(variable, (mentions.get(variable) ?? 0) + 1);
  // Setting an item of a list makes a new list.
  const setsItem = (variable: Variable): boolean =>
    contains(codeOf(holder) ?? variable.name, (node) => {
      let target = node.kind === "assignment" ? node.left : undefined;
      while (target?.kind === "index") target = target.object;
      return target !== undefined && named.get(target) === variable;
    });
  return variables.flatMap((variable) => {
    const { writes } = variable;
    if (writes[0]?.form === "parameter" || writes[0]?.form === "caught") return [];
    const isRead =
      (mentions.get(variable) ?? 0) > writes.length || writes.some(({ form }) => form === "update" || form === "range");
    const isSet = writes.some(({ form }) => form !== "unset") || (isRead && setsItem(variable));
    return isRead && isSet ? [] : [{ variable, holder, isRead, isSet }];
  });
});
