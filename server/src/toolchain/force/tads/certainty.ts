import type { Finding } from "../../../core/finding";
import { contains, searchCode } from "../../../tads/infer/code";
import {
  changesTo,
  definitionsNamed,
  isLibraryName,
  isLibraryProperty,
  isSetUnseen,
} from "../../../tads/infer/properties";
import { scopeOf, type Variable } from "../../../tads/infer/scope";
import type { Node } from "../../../tads/syntax/ast";
import { walk } from "../../../tads/syntax/ast/walk";
import type { Holder } from "../../../tads/world/names/uses";
import type { World } from "../../../tads/world/world";

const piecesIn = searchCode(
  ["assignment", "binary", "call", "embedding", "function", "index", "method", "unary"],
  (found) => found,
);
const OPERATIONS = new Set(["assignment", "binary", "call", "index", "member", "unary"]);

/** How many names deep a value is followed. */
const DEPTH = 4;

/**
 * Whether the line of a run-time error works only with values that nothing in the game changes, so that it fails for
 * whoever comes to it, by force or not. In doubt, it says no.
 */
export function failsOnAnyRoute({ span, message, related }: Finding, world: World): boolean {
  // It failed deeper down, in the library.
  if (related.length > 0 || !message.startsWith("Run-time error")) return false;
  const touchesLine = ({ file, start, end }: Node): boolean =>
    file.path === span.file.path && start < span.end && end > span.start;
  const suspects = new Map<Node, Holder>();
  for (const { node: piece, holder } of piecesIn(world).filter(({ node }) => touchesLine(node)))
    walk(piece, (node) => {
      if (OPERATIONS.has(node.kind) && touchesLine(node))
        for (const each of suspectsIn(node, message)) suspects.set(each, holder);
    });
  return suspects.size > 0 && [...suspects].every(([node, holder]) => isSteady(node, holder, world, DEPTH));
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
    if (local) return depth === 0 || !isSteadyLocal(local, holder, world, depth - 1);
    return !world.object(node.text) && !isSteadyProperty(node.text, world, depth);
  };
  return !contains(root, varies);
}

function isSteadyLocal({ writes: [write, later] }: Variable, holder: Holder, world: World, depth: number): boolean {
  if (!write || later) return false;
  if (write.form === "value") return isSteady(write.value, holder, world, depth);
  if (write.form !== "parameter") return write.form === "unset";
  // A parameter is steady where the author's code makes every call, and each gives it a steady value.
  const { member } = holder;
  const name = member && "name" in member ? member.name.text : "";
  if (write.node.kind !== "function" && write.node.kind !== "method") return false;
  const at = write.node.parameters.indexOf(write.parameter);
  const uses = isLibraryName(world, name) || isLibraryProperty(world, name) ? [] : world.usesOf(name);
  return (
    uses.length > 0 &&
    uses.every(({ call, holder: caller }) => {
      const given = call?.args.some(({ spread, name }) => spread || name) ? undefined : call?.args[at];
      return given !== undefined && isSteady(given.value, caller, world, depth);
    })
  );
}

function isSteadyProperty(name: string, world: World, depth: number): boolean {
  if (depth === 0 || world.kindOf(name) !== "property") return false;
  if (isLibraryProperty(world, name) || isSetUnseen(world, name) || changesTo(world, name).length > 0) return false;
  const values = definitionsNamed(world, name);
  return values.length > 0 && values.every(({ node }) => isSteady(node, undefined, world, depth - 1));
}
