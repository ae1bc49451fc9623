import type { Node } from "../../syntax/ast";
import { asWritten } from "../../world";
import { isSetByCode, simpleStatementsIn } from "../../world/members";
import { misspells } from "../properties/misspellings";
import { defineRule, example } from "../define";
import { menuExample, menusIn } from "./menus";
import { propertiesLike } from "../properties/properties-like";

export const menuHandler = defineRule({
  code: "W277",
  name: "menu-handler",
  severity: "warning",
  help: {
    finds:
      "A `TextMenu` option that points to a method which the menu lacks, or that names the method without its `&`.",
    why: "The player types the keyword, and the menu closes without doing anything.",
    wrong: example(...menuExample("'help' -> &showHlep")),
    right: example(...menuExample("'help' -> &showHelp")),
  },
  check({ story, report }) {
    const seen = new Set<unknown>();
    for (const { menu, options } of menusIn(story.world, "handleMatch")) {
      for (const { value } of options.filter((option) => !seen.has(option.value))) {
        if (value.kind === "address") {
          const { name } = value;
          if (menu.get(name.text) || isSetByCode(story.world, name.text) || misspells(story, menu, name.text)) continue;
          report(name, `'${menu.id}' has no method '${name.text}', so this keyword does nothing`, {
            suggestions: asWritten(name, propertiesLike(menu, name.text)),
          });
        } else if (value.kind === "name" && isPlainMethod(menu.get(value.text)?.node)) {
          report(value, `Without '&', '${value.text}' runs at once and not when the keyword is typed`, {
            fixes: [{ title: `Write &${value.text}`, safe: false, edits: [{ span: value, text: `&${value.text}` }] }],
          });
        } else continue;
        seen.add(value);
      }
    }
  },
});

/** One that returns something may be choosing the handler. */
function isPlainMethod(node: Node | undefined): boolean {
  return node?.kind === "method" && !simpleStatementsIn(node.body).some(({ returned }) => returned);
}
