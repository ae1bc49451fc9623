import { textOf } from "../../../core/text";
import {
  calleesNamed,
  changesTo,
  definitionsNamed,
  isTested,
  kindsInWords,
  providersOf,
  receiversOf,
  scopeOf,
  seesAll,
  valuesOf,
} from "../../infer";
import type { Expression, Name } from "../../syntax/ast";
import { stringValue } from "../../syntax/reading/string-value";
import type { World } from "../../world";
import { lastNameOf, simpleStatementsIn } from "../../world/members";
import { defineRule, example } from "../define";
import { reportOnce } from "../once";
import { type PointerPlace, pointerPlacesIn } from "./pointer-arguments";

const gong = (pointer: string): string =>
  example(`gong: Thing 'gong' 'gong' desc { new Fuse(self, ${pointer}, 2); } fade() { "The hum fades. "; };`);

export const pointerExpected = defineRule({
  code: "W265",
  name: "pointer-expected",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A property's name without its `&`, or another kind of value, where a property pointer is needed: in a fuse or a daemon, in `propType`, `propDefined` and their kin, in `object.(pointer)`, and for one of adv3's messages.",
    why: "Without the `&`, the property is run at once and its result is passed on. The game then stops with “property pointer required”, or the fuse never does its work.",
    wrong: gong("fade"),
    right: gong("&fade"),
  },
  check({ story, report }) {
    const { world } = story;
    const say = reportOnce(story, report);
    for (const place of pointerPlacesIn(world)) {
      const { pointer, holder, wantedBy, isEvent } = place;
      const name = propertyNamedBy(world, place);
      const values = valuesOf(world, pointer, holder);
      const isWrong = values ? values.every(({ kind }) => kind !== "pointer") : name && neverPoints(world, name);
      // An event may be given no method, and run one of its own.
      if (!isWrong || (isEvent && pointer.kind === "keyword") || isTested(pointer, holder)) continue;
      const meant = name ?? (pointer.kind === "string" ? stringValue(pointer) : undefined);
      const text = meant !== undefined && world.symbols.hasProperty(meant) ? `&${meant}` : undefined;
      const is = name || !values ? "is run here, and not pointed to" : `is ${kindsInWords(values)}`;
      const effect = isEvent ? "the event cannot call it" : "the game stops with a run-time error";
      say(pointer, `'${name ?? textOf(pointer).replace(/^'|'$/g, "")}' ${is}, so ${effect}`, {
        hint: `${wantedBy ? `'${wantedBy}' needs` : "This must be"} a property pointer${text ? `: write '${text}'` : ""}.`,
        fixes: text ? [{ title: `Write '${text}'`, safe: false, edits: [{ span: pointer, text }] }] : [],
      });
    }
    for (const span of bareMessagesIn(world)) {
      const text = `&${span.text}`;
      say(
        span,
        `'${span.text}' is the library's message and not this object's, so it is nil here and the player never reads it`,
        {
          hint: `Write '${text}'.`,
          fixes: [{ title: `Write '${text}'`, safe: false, edits: [{ span, text }] }],
        },
      );
    }
  },
});

/** adv3 keeps its refusals in one object, and is handed pointers to them: `illogical(&cannotEatMsg)`. */
function bareMessagesIn(world: World): Name[] {
  const messages = world.library === "adv3" && seesAll(world) ? world.object("playerActionMessages") : undefined;
  if (!messages) return [];
  return [...world.usedNames()].flatMap((name) => {
    if (!name.endsWith("Msg") || !messages.get(name)?.inLibrary || changesTo(world, name).length > 0) return [];
    return world.usesOf(name).flatMap((use) => {
      const [self] = (use.form === "value" && use.hasSelf && !use.call && receiversOf(world, use)) || [];
      const isOwn = self?.object && !self.object.isClass && !self.object.inLibrary && use.name.origin === "source";
      return isOwn && providersOf(self, name)?.every((value) => !value) && !isTested(use.name, use.holder)
        ? use.name
        : [];
    });
  });
}

function propertyNamedBy(world: World, { pointer, holder }: PointerPlace): string | undefined {
  const named: Expression = pointer.kind === "call" && pointer.args.length === 0 ? pointer.callee : pointer;
  const name = scopeOf(holder).named.has(named) ? "" : lastNameOf(named);
  return world.symbols.hasProperty(name) ? name : undefined;
}

/** Every definition prints, returns nothing or is a constant of another kind, and no code sets it. */
function neverPoints(world: World, name: string): boolean {
  const definitions = definitionsNamed(world, name);
  if (definitions.length === 0 || definitions.length < calleesNamed(world, name).length) return false;
  if (/prop|func|method/i.test(name) || world.usesOf(name).some(({ assigned }) => assigned)) return false;
  return definitions.every(({ node, inLibrary }) => {
    // The library's pointers are all named for it.
    if (inLibrary) return node.kind !== "address";
    if (node.kind === "method") return !simpleStatementsIn(node.body).some(({ returned }) => returned);
    return node.kind === "string" || node.kind === "number" || node.kind === "list" || node.kind === "keyword";
  });
}
