import { searchCode } from "../../infer";
import type { Expression } from "../../syntax/ast";
import type { Holder, World } from "../../world";
import { lastNameOf } from "../../world/members";

/** A place where only a property pointer will do. */
export interface PointerPlace {
  readonly pointer: Expression;
  /** The object whose property the pointer names. Absent for `self`. */
  readonly object: Expression | undefined;
  readonly holder: Holder;
  /** The method or class that wants it. Absent for `object.(pointer)`. */
  readonly wantedBy: string | undefined;
  /** A fuse or a daemon, which calls the method with no arguments. */
  readonly isEvent: boolean;
}

/** The built-in methods whose first argument names a property of their object. */
const ASKERS = /^(?:prop(?:Type|Defined|Inherited)|getPropParams|[gs]etMethod)$/;
/** The library's methods that take an object and then its property. */
const FINDERS = /^(?:removeMatchingEvents|findMatchingEvent)$/;

const candidates = searchCode(["call", "new", "member"], ({ node, holder }): PointerPlace | undefined => {
  if (node.kind === "member")
    return { pointer: node.property, object: node.object, holder, wantedBy: undefined, isEvent: false };
  const wantedBy = lastNameOf(node.kind === "new" ? node.type : node.callee);
  const [first, second] = node.args.some(({ spread }) => spread) ? [] : node.args.map(({ value }) => value);
  if (node.kind === "new" || FINDERS.test(wantedBy))
    return second && { pointer: second, object: first, holder, wantedBy, isEvent: node.kind === "new" };
  const object = node.callee.kind === "member" ? node.callee.object : undefined;
  return first && ASKERS.test(wantedBy) ? { pointer: first, object, holder, wantedBy, isEvent: false } : undefined;
});

export function pointerPlacesIn(world: World): PointerPlace[] {
  return candidates(world).filter(({ isEvent, wantedBy = "" }) => {
    if (!isEvent) return true;
    const object = world.object(wantedBy);
    const construct = object?.isA("Event") || object?.isA("BasicEvent") ? object.get("construct") : undefined;
    return construct?.inLibrary;
  });
}
