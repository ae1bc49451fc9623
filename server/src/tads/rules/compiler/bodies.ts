import { addTo, joinEach, memoize } from "../../../core/collections";
import { codeIn, type NodeOf } from "../../infer/code";
import type { Code, Name, Statement } from "../../syntax/ast";
import type { Chunk } from "../../syntax/module";
import type { Holder, World } from "../../world";
import { searchChunks } from "../../world/members";

/** A method or function, with its statements at any depth but not those of the functions inside it. */
export class CodeBody {
  readonly #byKind = new Map<string, Statement[]>();

  constructor(
    readonly code: Code & { readonly kind: string },
    readonly holder: Holder,
  ) {
    const pending: Statement[] = [code.body];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node.kind === "expression") continue;
      addTo(this.#byKind, node.kind, node);
      const inner = statementsIn(node);
      for (let at = inner.length - 1; at >= 0; at--) pending.push(inner[at] as Statement);
    }
  }

  /** In source order. Plain expressions are not kept. */
  all<K extends Statement["kind"]>(kind: K): readonly NodeOf<K>[] {
    return (this.#byKind.get(kind) ?? NONE) as readonly NodeOf<K>[];
  }

  /** None for an anonymous function, or a method of an inline object. */
  get name(): Name | undefined {
    const { member } = this.holder;
    if (!member || "mark" in member) return undefined;
    return member === this.code || (member.kind === "property" && member.value === this.code) ? member.name : undefined;
  }
}

const NONE: readonly never[] = [];

/** The statements directly inside one. */
export function statementsIn(node: Statement): readonly Statement[] {
  if (node.kind === "block") return node.statements;
  if (node.kind === "if")
    return [...node.branches.map(({ body }) => body), ...(node.otherwise ? [node.otherwise] : [])];
  if (node.kind === "try")
    return [node.body, ...node.catches.map(({ body }) => body), ...(node.finalizer ? [node.finalizer] : [])];
  return "body" in node ? [node.body] : NONE;
}

const bodiesIn = memoize((chunk: Chunk) =>
  codeIn(chunk, ["method", "function", "anonymous-function"]).map(({ node, holder }) => new CodeBody(node, holder)),
);

/** Like `searchChunks`, over each method and function. */
export function searchBodies<T>(find: (body: CodeBody) => readonly T[]): (world: World) => T[] {
  return searchChunks((chunk) => joinEach(bodiesIn(chunk), find));
}
