import { textOf } from "../../../core/text";
import { codeIn } from "../../infer";
import type { Expression } from "../../syntax/ast";
import { constantString } from "../../world";
import { integerOf } from "../../world/members";
import { defineRule, plainExample } from "../define";

const kiln = (second: number): string =>
  plainExample(`heat(n) { switch (n) { case 1: "Warm. "; break; case ${second}: "Hot. "; break; } }`);

export const duplicateCase = defineRule({
  code: "W286",
  name: "duplicate-case",
  severity: "warning",
  help: {
    finds: "A `case` with the same value as an earlier one of its `switch`.",
    why: "The compiler says nothing, and the first one is always taken. The player never sees what the second does.",
    wrong: kiln(1),
    right: kiln(2),
  },
  checkPart({ part, report }) {
    for (const { node } of codeIn(part, ["switch"])) {
      const seen = new Map<string, { value: Expression; group: number }>();
      // Cases with nothing between them lead to the same code.
      let group = 0;
      for (const statement of node.body.statements) {
        if (statement.kind !== "case") group++;
        const value = statement.kind === "case" ? statement.value : undefined;
        const key = value && keyOf(value);
        if (!key) continue;
        const first = seen.get(key);
        if (!first) seen.set(key, { value, group });
        else if (first.group !== group && first.value.start !== value.start)
          report(value, `'${textOf(value).replace(/^'|'$/g, "")}' already has a case, so this one is never chosen`, {
            related: [{ span: first.value, message: "The case that is chosen" }],
          });
      }
    }
  },
});

function keyOf(value: Expression): string | undefined {
  if (value.kind === "name") return value.text;
  if (value.kind === "keyword") return value.word;
  if (value.kind === "address") return `&${value.name.text}`;
  const text = constantString(value);
  return text === undefined ? integerOf(value)?.toString() : `'${text}`;
}
