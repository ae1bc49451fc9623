import type { ListLiteral, Node } from "../../syntax/ast";
import { walk } from "../../syntax/ast/walk";
import { defineRule, plainExample } from "../define";

/** Five bytes for each element must fit in 64 KB. */
export const LONGEST_LIST = 13_106;

/** Ten elements, then a hundred, and so on. */
const TENFOLD = plainExample("#define TEN(x...) x, x, x, x, x, x, x, x, x, x", "#define MANY TEN(TEN(TEN(TEN(0))))");

export const listTooLong = defineRule({
  code: "W260",
  name: "list-too-long",
  severity: "warning",
  help: {
    finds: "A list written with more than 13,106 elements.",
    why: "The game builds, and can index the list. But it stops with “list too long” as soon as it sorts, filters, maps or adds to it, and past 65,535 elements most of them are silently lost.",
    wrong: `${TENFOLD}tables: object all = [MANY, MANY];\n`,
    right: `${TENFOLD}tables: object first = [MANY] second = [MANY];\n`,
  },
  checkPart({ part, report }) {
    for (const declaration of part.declarations) {
      for (const { file, start, items } of longListsIn(declaration)) {
        const count = items.length.toLocaleString("en-US");
        report(
          { file, start, end: start + 1 },
          `This list has ${count} elements, and TADS 3 can work with only 13,106`,
          {
            hint: "Split it into several lists.",
          },
        );
      }
    }
  },
});

function longListsIn(root: Node): ListLiteral[] {
  const lists: ListLiteral[] = [];
  walk(root, (node) => {
    if (node.kind === "list" && node.items.length > LONGEST_LIST) lists.push(node);
    // Code is searched only where its text has room for so many elements and commas.
    return node.kind === "object" || node.kind === "property" || node.end - node.start > 2 * LONGEST_LIST;
  });
  return lists;
}
