import type { Span } from "../../../core/text";
import { accepts, type Arity, arityOf, definitionsNamed, searchCode } from "../../infer";
import type { World } from "../../world";
import { lastNameOf } from "../../world/members";

/** A function that is written into a call of a built-in method, and cannot take what that gives it. */
export interface WrongCallback {
  readonly span: Span;
  readonly method: string;
  readonly count: number;
  readonly takes: Arity;
}

const GIVES_ONE = /^(?:forEach|forEachInstance|subset|mapAll|applyAll|(?:index|val|count|lastIndex|lastVal)Which)$/;

const candidates = searchCode(["call"], ({ node: { callee, args } }): WrongCallback | undefined => {
  const callback = args.at(-1)?.value;
  if (callback?.kind !== "anonymous-function" || (callee.kind !== "member" && callee.kind !== "name")) return undefined;
  const method = lastNameOf(callee);
  if ((callee.kind === "name") !== (method === "forEachInstance")) return undefined;
  const count = GIVES_ONE.test(method) ? 1 : method === "forEachAssoc" || method === "sort" ? 2 : undefined;
  const takes = arityOf(callback.parameters);
  const isInPlace = args.length === (method === "sort" || callee.kind === "name" ? 2 : 1);
  return count && isInPlace && !accepts(takes, count) ? { span: callback, method, count, takes } : undefined;
});

/** The game's own method of such a name may give anything. */
export function wrongCallbacksIn(world: World): WrongCallback[] {
  return candidates(world).filter(({ method }) => definitionsNamed(world, method).every(({ inLibrary }) => inLibrary));
}
