import { defineRule } from "../define";

export const circularClass = defineRule({
  code: "E228",
  name: "circular-class",
  severity: "error",
  help: {
    finds: "A class that inherits from itself, directly or through others.",
    why: "The game does not build. To change a class that already exists, use `modify`.",
    wrong: "--- story.t\nclass Gem: Ruby;\nclass Ruby: Gem;\n",
    right: "--- story.t\nclass Gem: object;\nclass Ruby: Gem;\n",
  },
  check({ story: { world }, report }) {
    for (const object of world.objects) {
      const again = object.circularSuperclass;
      const name = again && object.node.superclasses.find(({ text }) => text === again.name);
      // `class Door: Door` over the library's is a duplicate definition.
      if (!name || world.symbols.base?.siteOf(object.id)) continue;
      report(name, `'${object.id}' inherits from itself${again === object ? "" : ` through '${name.text}'`}`);
    }
  },
});
