import { groupBy, memoize } from "../../../core/collections";
import { didYouMean } from "../../../core/suggest";
import type { TadsStory } from "../../story";
import type { Name, Node } from "../../syntax/ast";
import { closestNames, type World } from "../../world";
import { actionNamed, type Handler, handlerOf, phasesOf } from "./handlers";
import { onlyRefuses } from "./refusals";
import { mayBeRead } from "../properties/misspellings";
import { needsDebugBuild, reportLeftOut } from "../names/left-out";
import { defineRule, example } from "../define";

/** Verbs that players type for an action of another name. */
const SYNONYMS = new Map([
  ...["Get", "PickUp", "Grab"].map((verb) => [verb, "Take"] as const),
  ...["Look", "LookAt", "X", "Inspect"].map((verb) => [verb, "Examine"] as const),
  ...["Hit", "Kill"].map((verb) => [verb, "Attack"] as const),
  ["Press", "Push"],
  ["Shut", "Close"],
  ["Listen", "ListenTo"],
  ["Talk", "TalkTo"],
  ["Smell", "SmellSomething"],
  ["TurnOn", "SwitchOn"],
  ["TurnOff", "SwitchOff"],
  ["SwitchOn", "TurnOn"],
  ["SwitchOff", "TurnOff"],
]);

export const unknownAction = defineRule({
  code: "W251",
  name: "unknown-action",
  severity: "warning",
  help: {
    finds:
      "A `dobjFor`, `iobjFor` or `asDobjFor` that names no action, or an action that never has such an object, as `iobjFor(Take)` does. One that only refuses is left alone, unless it is a slip for a real action or the compiler warns of it.",
    why: "The game builds, but the handler is never called. The player gets the library's usual reply.",
    wrong: example(`vase: Thing 'vase' 'vase' dobjFor(Tkae) { check() { failCheck('Too fragile. '); } };`),
    right: example(`vase: Thing 'vase' 'vase' dobjFor(Take) { check() { failCheck('Too fragile. '); } };`),
  },
  check({ story, report }) {
    const { world } = story;
    if (world.library === "none") return;
    const seen = new Set<string>();
    for (const { name, handler, passedTo, refuses } of strayHandlers(story)) {
      const { role, action } = handler;
      const written = name.pieces?.find(({ text }) => text === action);
      const span = written ?? name;
      if (!written && name.origin !== "source") continue;
      if (seen.size === seen.add(`${span.start} ${span.file.path}`).size) continue;

      const meant = actionsLike(world, action);
      const suggestions = meant.map((other) => (written ? other : handler.phase + role + other));
      // The player is refused all the same, unless another action or the other object was meant.
      const isSwapped = role === "Iobj" && actionNamed(world, action)?.isA("TAction");
      const compilerWarns = world.library === "adv3" && !actionNamed(world, action);
      if (refuses && meant.length === 0 && !isSwapped && !compilerWarns) continue;
      if (!actionNamed(world, action) && needsDebugBuild(story, action)) {
        if (compilerWarns) reportLeftOut(story, span, report);
        continue;
      }
      const effect = passedTo ? "this does nothing" : "this is never called";
      if (actionNamed(world, action)?.isA("Action")) {
        const swaps = role === "Iobj" ? "Use dobjFor." : "";
        const kind = role === "Iobj" ? "an indirect" : "a direct";
        report(span, `'${action}' never has ${kind} object, so ${effect}`, {
          hint: swaps,
          suggestions: SYNONYMS.has(action) ? suggestions : [],
        });
      } else if (meant.length > 0 || (story.isWhole && !(world.outlined && world.library === "adv3Lite"))) {
        report(span, `There is no action '${action}', so ${effect}`, { suggestions });
      }
    }
  },
});

const handlersAmong = memoize((names: readonly string[]) =>
  names.flatMap((text) => {
    const handler = handlerOf(text);
    return handler ? [{ text, handler }] : [];
  }),
);

interface Stray {
  readonly name: Name;
  readonly handler: Handler;
  readonly passedTo?: boolean;
  /** All that its object does for the action is to refuse it. */
  readonly refuses?: boolean;
}

/** The handlers that no action calls, and the `asDobjFor`s that pass on to handlers that nothing has. */
function strayHandlers(story: TadsStory): Stray[] {
  const { world } = story;
  const { symbols } = world;
  const phases = phasesOf(world);
  const onlyUsed = handlersAmong(symbols.noPropertiesAmong(world.usedNames()));
  const handlers = [...handlersAmong(symbols.newProperties), ...onlyUsed].filter(({ handler }) =>
    phases.includes(handler.phase),
  );
  return [...groupBy(handlers, ({ handler }) => handler.role + handler.action)].flatMap(([ending, group]) => {
    const uses = group.flatMap(({ text, handler }) => world.usesOf(text).map((use) => ({ use, handler })));
    if (uses.some(({ use }) => use.form === "address")) return [];
    if (phases.some((phase) => symbols.base?.hasProperty(phase + ending))) return [];
    const sites = group.flatMap(({ text, handler }) =>
      symbols.propertySitesOf(text).map(({ name, node }) => {
        const stages = group.flatMap((stage) => world.objectIn(node)?.own(stage.text)?.node ?? []);
        return { name, handler, refuses: stages.some(onlyRefuses) && stages.every(isIdleOrRefusing) };
      }),
    );
    const [first] = group;
    // Handlers that only other handlers call need no action.
    if (!first || (sites.length > 0 && uses.length > 0) || mayHave(world, first.handler)) return [];
    if (group.some(({ text }) => mayBeRead(story, text))) return [];
    const passers = uses.filter(({ use }) => use.name.origin === "pasted");
    return [...sites, ...passers.map(({ use, handler }) => ({ name: use.name, handler, passedTo: true }))];
  });
}

function isIdleOrRefusing(code: Node): boolean {
  return code.kind !== "method" ? code.kind === "list" : code.body.statements.length === 0 || onlyRefuses(code);
}

function mayHave(world: World, { role, action }: Handler): boolean {
  if (action === "All" || action === "Default") return true;
  const object = actionNamed(world, action);
  if (!object?.isA("Action")) return object !== undefined && !object.isFullyKnown;
  if (!object.isFullyKnown || ["TIAction", "TopicTAction", "LiteralTAction"].some((kind) => object.isA(kind)))
    return true;
  return role === "Dobj" && object.isA("TAction");
}

function actionsLike(world: World, action: string): string[] {
  const ending = world.library === "adv3" ? "Action" : "";
  const plain = [SYNONYMS.get(action), action.replace(/Action$/, "")].find(
    (other) => other && other !== action && actionNamed(world, other),
  );
  if (plain) return [plain];
  // Measured without the ending, which would make every short name look close.
  const close = closestNames(world, action + ending, ["object", "class"])
    .filter((name) => name.endsWith(ending) && world.object(name)?.isA("TAction"))
    .map((name) => name.slice(0, name.length - ending.length));
  return didYouMean(action, close).suggestions;
}
