import type { Code, Node, ObjectBody } from "./";

/**
 * Visits `root` and all below it in source order, without recursion. Where `visit` returns `false`, the node's
 * children are skipped. A `name` is visited only where it stands as an expression or after a dot.
 */
export function walk(root: Node, visit: (node: Node, parent: Node | undefined) => unknown): void {
  const nodes = [root];
  const parents: (Node | undefined)[] = [undefined];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    if (visit(node, parents.pop()) === false) continue;
    const children = childrenOf(node);
    for (let at = children.length - 1; at >= 0; at--) {
      const child = children[at];
      if (!child) continue;
      nodes.push(child);
      parents.push(node);
    }
  }
}

type Children = readonly (Node | undefined)[];

const NONE: Children = [];

/** The nodes directly below `node`, in source order, with a gap for each optional one that is absent. */
export function childrenOf(node: Node): Children {
  // The cases are tried in turn, so the commonest come first.
  switch (node.kind) {
    case "name":
    case "text":
    case "keyword":
      return NONE;
    case "property":
      return node.words ?? [node.value];
    case "string":
      return node.parts;
    case "member":
      return [node.object, node.property];
    case "call":
      return [node.callee, ...node.args];
    case "expression":
    case "embedding":
      return [node.expression];
    case "block":
      return node.statements;
    case "function":
    case "method":
    case "anonymous-function":
      return childrenOfCode(node);
    case "if": {
      const children: (Node | undefined)[] = [];
      for (const { condition, body } of node.branches) children.push(condition, body);
      children.push(node.otherwise);
      return children;
    }
    case "binary":
    case "assignment":
      return [node.left, node.right];
    case "list":
      return node.items;
    case "object":
    case "nested-object":
    case "inline-object":
      return childrenOfObject(node);
    case "local":
    case "case":
    case "return":
    case "throw":
    case "argument":
      return [node.value];
    case "while":
      return [node.condition, node.body];
    case "do":
      return [node.body, node.condition];
    case "for":
      return [...node.initializers, node.condition, node.update, node.body];
    case "iteration":
      return [node.variable, node.source, node.to, node.step];
    case "switch":
      return [node.subject, node.body];
    case "try":
      return [node.body, ...node.catches, node.finalizer];
    case "catch":
      return [node.body];
    case "table":
      return node.entries.flatMap(({ key, value }) => [key, value]);
    case "new":
      return [node.type, ...node.args];
    case "index":
      return [node.object, node.index];
    case "unary":
    case "postfix":
      return [node.operand];
    case "conditional":
      return [node.condition, node.then, node.otherwise];
    case "delegated":
      return [node.target];
    default:
      return NONE;
  }
}

function childrenOfObject({ templateValues, properties }: ObjectBody): Children {
  return [...templateValues.map(({ value }) => value), ...properties];
}

function childrenOfCode({ parameters, body }: Code): Children {
  return [...parameters.map(({ initial }) => initial), body];
}
