import { didYouMean } from "../../../core/suggest";
import type { WorldObject } from "../../world";

/** The object's own and inherited properties that `name` may be a slip for. */
export function propertiesLike(object: WorldObject, name: string): string[] {
  const names = [...object.lineage].flatMap((source) => source.ownValues().map((value) => value.name));
  return didYouMean(name, names).suggestions;
}
