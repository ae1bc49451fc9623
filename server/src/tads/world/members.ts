import { memoize } from "../../core/collections";
import type { Expression, Node, Property, Statement } from "../syntax/ast";
import type { Chunk } from "../syntax/module";
import { type Body, declarationsIn } from "./declarations";
import type { World } from "./world";

/**
 * Makes a search of the author's text that is redone only for the chunks that change. `find` may look at nothing but
 * the chunk, so it gives candidates, which a rule then judges against the whole world.
 */
export function searchChunks<T>(find: (chunk: Chunk) => readonly T[]): (world: World) => T[] {
  const found = memoize(find);
  return ({ chunks }) => {
    const all: T[] = [];
    for (const chunk of chunks) for (const item of found(chunk)) all.push(item);
    return all;
  };
}

/** Like `searchChunks`, over each property that an object, class or nested object spells out. */
export function searchProperties<T>(find: (property: Property, body: Body) => T | undefined): (world: World) => T[] {
  return searchChunks((chunk) => {
    const found: T[] = [];
    for (const body of declarationsIn(chunk).bodies) {
      for (const property of body.node.properties) {
        const item = find(property, body);
        if (item !== undefined) found.push(item);
      }
    }
    return found;
  });
}

/** The `return`s and expression statements of a block at any depth. Far cheaper than `walk`, as it skips expressions. */
export function simpleStatementsIn(root: Statement): { expression: Expression; returned: boolean }[] {
  const found = [];
  const pending: (Statement | undefined)[] = [root];
  while (pending.length > 0) {
    const node = pending.pop();
    if (node?.kind === "expression") found.push({ expression: node.expression, returned: false });
    else if (node?.kind === "return" && node.value) found.push({ expression: node.value, returned: true });
    else if (node?.kind === "block") for (const statement of node.statements) pending.push(statement);
    else if (node?.kind === "if")
      for (const { body } of [...node.branches, { body: node.otherwise }]) pending.push(body);
    else if (node?.kind === "try") pending.push(node.body, ...node.catches.map(({ body }) => body), node.finalizer);
    else if (node && "body" in node) pending.push(node.body);
  }
  return found.reverse();
}

/** What an expression may come to: itself, or each branch of its `? :`. */
export function outcomesOf(root: Node): Node[] {
  const outcomes: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === "conditional") pending.push(node.otherwise, node.then);
    else outcomes.push(node);
  }
  return outcomes;
}

/** `name` for both `name` and `object.name`. */
export function lastNameOf(node: Node): string {
  const last = node.kind === "member" ? node.property : node;
  return last.kind === "name" ? last.text : "";
}

/** Whether the game's own code gives the property a value while it runs. */
export function isSetByCode(world: World, property: string): boolean {
  return world.usesOf(property).some(({ assigned }) => assigned);
}

/** A whole number that is written out, with or without a minus sign. */
export function integerOf(node: Node | undefined): number | undefined {
  if (node?.kind === "unary" && node.operator === "-") {
    const size = node.operand.kind === "number" ? integerOf(node.operand) : undefined;
    return size === undefined ? undefined : -size;
  }
  return node?.kind === "number" && Number.isInteger(node.value) ? node.value : undefined;
}
