import { textOf } from "../../../core/text";
import type { World } from "../../../tads/world/world";
import type { Source } from "./commands";

export function sourceOf(world: World): Source {
  const properties = new Map<string, ReturnType<Source["propertiesOf"]>>();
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
    namesIn(symbol, property) {
      const node = symbol ? world.object(symbol)?.get(property)?.node : undefined;
      return node
        ? [
            ...new Set(
              textOf(node)
                .replace(/"[^"]*"|'[^']*'/g, "")
                .match(/\b[a-z]\w*/g),
            ),
          ]
        : [];
    },
  };
}
