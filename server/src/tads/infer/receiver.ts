import type { Receiver, TadsOccurrence } from "../world/names/occurrences";
import type { World } from "../world/world";
import { isSelf } from "./code";
import { guess } from "./evaluate";

/** What an occurrence of a property is most likely a property of. */
export function receiverOf(world: World, { receiver: known, use }: TadsOccurrence): Receiver | undefined {
  if (!use) return known;
  const { receiver, holder } = use;
  const self = holder.body && world.objectOf(holder.body.node);
  if (!receiver || isSelf(receiver)) return self && { object: self, above: false };
  if (receiver.kind === "inherited") {
    const object = world.objectIn(receiver.types[0]) ?? self;
    return object && { object, above: object === self };
  }
  const { values } = guess(world, (query) =>
    query.of(receiver.kind === "delegated" ? receiver.target : receiver, holder),
  );
  const [object, other] = new Set(values.flatMap(({ object }) => object ?? []));
  return object && !other ? { object, above: false } : undefined;
}
