import { groupBy } from "../../../core/collections";
import { scopeOf } from "../../infer";
import type { Node } from "../../syntax/ast";
import type { NameUse, World } from "../../world";
import { defineRule, example } from "../define";
import { reportOnce } from "../once";
import { type Absence, absenceOf, type Role, unguarded } from "./absent-objects";

const sack = (test: string): string =>
  example(`sack: Container 'sack' 'sack'`, `    iobjFor(PutIn) { verify() { if (${test}) illogical('Too big. '); } };`);

export const nilActionObject = defineRule({
  code: "W288",
  name: "nil-action-object",
  severity: "warning",
  help: {
    finds:
      "A member of `gDobj` or `gIobj` where that can be `nil`, with no test of it or of the action on the way: the other object in a `verify()`, an object that the action does not have, and either of them in `beforeAction`, `afterAction`, `roomDaemon`, a method that travel calls or a description.",
    why: "The game stops with “nil object reference”. The parser runs `verify()` while it is still choosing the objects, and many actions have none at all.",
    wrong: sack("gDobj.bulk > 3"),
    right: sack("gDobj && gDobj.bulk > 3"),
  },
  check({ story, report }) {
    const { world } = story;
    const say = reportOnce(story, report);
    for (const role of ["Dobj", "Iobj"] as const) {
      const uses = world.usesOf(`${world.library === "adv3" ? "get" : "cur"}${role}`);
      const written = uses.filter(({ name }) => name.macro === `g${role}`);
      for (const [holder, own] of groupBy(written, (use) => use.holder)) {
        const absence = absenceOf(world, role, holder);
        const dotted = absence ? own.flatMap(beforeDots) : [];
        const first = absence && dotted.length > 0 && dotted.find(unguarded(world, role, holder, absence));
        if (!first) continue;
        const is = absence.when === "always" ? "is nil" : "can be nil";
        say(first, `'g${role}' ${is} here, since ${absence.why}, so the game stops with a run-time error`, {
          hint: hintFor(world, role, absence),
          suggestions: absence.when === "early" && hasSafeForm(world) && isMacro(first) ? [`gVerify${role}`] : [],
        });
      }
    }
  },
});

const isBeforeDot = ({ file, end }: Node): boolean => /^\s*\.(?!\.)/.test(file.text.slice(end, end + 20));
const isMacro = (node: Node): boolean => node.kind === "name" && node.origin === "macro";
const hasSafeForm = ({ library }: World): boolean => library === "adv3Lite";

/** The use itself, or those of a local that holds nothing else. */
function beforeDots({ name, holder }: NameUse): Node[] {
  if (isBeforeDot(name)) return [name];
  const { variables, named } = scopeOf(holder);
  const copy = variables.find(
    ({ writes: [write, other] }) =>
      !other && write?.form === "value" && write.value.start === name.start && write.value.end === name.end,
  );
  return copy ? [...named].flatMap(([node, variable]) => (variable === copy && isBeforeDot(node) ? node : [])) : [];
}

function hintFor(world: World, role: Role, { when }: Absence): string | undefined {
  if (when === "always") return role === "Iobj" ? "The object that the player named is gDobj." : undefined;
  return when === "early" && hasSafeForm(world) ? undefined : `Test it first: 'g${role} && …'.`;
}
