import { groupBy } from "../../../core/collections";
import { textOf } from "../../../core/text";
import { displayNameOf } from "../../../tads/world";
import type { World } from "../../../tads/world/world";
import type { Source } from "./commands";

export function sourceOf(world: World): Source {
  const properties = new Map<string, ReturnType<Source["propertiesOf"]>>();
  const byName = groupBy(
    world.objects.filter(({ inLibrary }) => !inLibrary),
    displayNameOf,
  );
  return {
    isAuthors: (symbol) => world.object(symbol)?.inLibrary === false,
    propertiesOf(className) {
      if (!properties.has(className)) {
        const values = [...(world.object(className)?.lineage ?? [])].flatMap((each) => each.ownValues());
        const own = values.filter(({ inLibrary }) => !inLibrary);
        properties.set(
          className,
          own.map(({ name, owner }) => ({ name, isGeneral: owner.inLibrary })),
        );
      }
      return properties.get(className) ?? [];
    },
    namesIn({ symbol, name }, property) {
      // One with no name in the source is known by what the game calls it.
      const objects = symbol ? [world.object(symbol)] : (byName.get(name) ?? []);
      const code = objects.flatMap((object) => object?.get(property)?.node ?? []).map(textOf);
      return [...new Set(code.flatMap((text) => text.replace(/"[^"]*"|'[^']*'/g, "").match(/\b[a-z]\w*/g) ?? []))];
    },
  };
}
