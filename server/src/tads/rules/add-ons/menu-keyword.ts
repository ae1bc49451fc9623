import { textOf } from "../../../core/text";
import { literalOf } from "../../world/names/keys";
import { defineRule, example } from "../define";
import { menuExample, menusIn } from "./menus";

export const menuKeyword = defineRule({
  code: "W278",
  name: "menu-keyword",
  severity: "warning",
  help: {
    finds:
      "A `TextMenu` keyword that is also the start of another, or that the player cannot type: the menu reads one word of letters, in lower case.",
    why: "The menu takes the first keyword that starts with what was typed, in no fixed order. So typing `load` may run `loadout`, and a keyword such as `Help` or `1` never matches.",
    wrong: example(...menuExample("'help' -> &showHelp, 'helpers' -> &showMenu"), "modify TextMenu showMenu() { };"),
    right: example(...menuExample("'help' -> &showHelp, 'credits' -> &showMenu"), "modify TextMenu showMenu() { };"),
  },
  check({ story: { world }, report }) {
    for (const options of new Set(menusIn(world, "parseInput").map((menu) => menu.options))) {
      const keywords = options.flatMap(({ key, value }) => {
        const literal = literalOf(key);
        return literal
          ? [{ ...literal, handler: textOf(value), typed: /^\p{Ll}*/u.exec(literal.name)?.[0] ?? "" }]
          : [];
      });
      for (const [place, { name, span, written, handler, typed }] of keywords.entries()) {
        const lower = name.toLowerCase();
        const rival = keywords.find(
          (other, at) =>
            other.handler !== handler && other.name.startsWith(typed) && (other.typed !== typed || at < place),
        );
        if (lower !== name || !typed) {
          const canFix = written && /^\p{L}/u.test(name);
          report(span, `The menu reads only letters, in lower case, so '${name}' cannot be typed`, {
            fixes: canFix ? [{ title: `Write '${lower}'`, safe: true, edits: [{ span, text: lower }] }] : [],
          });
        } else if (rival) {
          const clash = rival.name === name ? "is in this menu twice" : `also starts '${rival.name}'`;
          report(span, `'${typed}' ${clash}, so typing it may run the other option`, {
            hint: "Choose keywords of which none starts another.",
            related: [{ span: rival.span, message: "The other keyword" }],
          });
        }
      }
    }
  },
});
