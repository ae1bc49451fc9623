import type { Finding } from "../../../core/finding";
import { lineNumberOf } from "../../../core/text";
import { contains, searchCode } from "../../../tads/infer/code";
import { changesTo, definitionsNamed, isLibraryProperty, isSetUnseen } from "../../../tads/infer/properties";
import { scopeOf } from "../../../tads/infer/scope";
import type { Node } from "../../../tads/syntax/ast";
import type { Holder } from "../../../tads/world/names/uses";
import type { World } from "../../../tads/world/world";

const operationsIn = searchCode(["assignment", "binary", "call", "index", "member", "unary"], (found) => found);

/** How many names deep a value is followed. */
const DEPTH = 4;

/**
 * Whether the line of a run-time error works only with values that nothing in the game changes, so that it fails for
 * whoever comes to it, by force or not. In doubt, it says no.
 */
export function failsOnAnyRoute({ span, message, related }: Finding, world: World): boolean {
  // It failed deeper down, in the library.
  if (related.length > 0 || !message.startsWith("Run-time error")) return false;
  const line = lineNumberOf(span);
  const onLine = operationsIn(world).filter(
    ({ node }) => node.file.path === span.file.path && lineNumberOf(node) === line,
  );
  const suspects = onLine.flatMap(({ node, holder }) => suspectsIn(node, message).map((each) => ({ each, holder })));
  return suspects.length > 0 && suspects.every(({ each, holder }) => isSteady(each, holder, world, DEPTH));
}

/** The parts of an operation on which this error can depend. */
function suspectsIn(node: Node, message: string): Node[] {
  if (message.includes("division by zero"))
    return (node.kind === "binary" || node.kind === "assignment") && /^[/%]/.test(node.operator) ? [node.right] : [];
  if (message.includes("nil object reference")) return node.kind === "member" && node.object ? [node.object] : [];
  if (message.includes("index out of range")) return node.kind === "index" ? [node] : [];
  return [node];
}

function isSteady(root: Node, holder: Holder | undefined, world: World, depth: number): boolean {
  const varies = (node: Node): boolean => {
    if (["call", "new", "inherited", "delegated", "method", "missing"].includes(node.kind)) return true;
    if (node.kind !== "name") return false;
    const local = holder && scopeOf(holder).named.get(node);
    if (local)
      return local.writes.some(
        (write, at) =>
          at > 0 ||
          (write.form !== "unset" &&
            (write.form !== "value" || depth === 0 || !isSteady(write.value, holder, world, depth - 1))),
      );
    return !world.object(node.text) && !isSteadyProperty(node.text, world, depth);
  };
  return !contains(root, varies);
}

function isSteadyProperty(name: string, world: World, depth: number): boolean {
  if (depth === 0 || world.kindOf(name) !== "property") return false;
  if (isLibraryProperty(world, name) || isSetUnseen(world, name) || changesTo(world, name).length > 0) return false;
  const values = definitionsNamed(world, name);
  return values.length > 0 && values.every(({ node }) => isSteady(node, undefined, world, depth - 1));
}
