import type { Report } from "../../../core/rule";
import { quote } from "../../fixes";
import type { Step } from "../../infer/paths/points";
import { reachingIn } from "../../infer/paths/reaching";
import { flowIn } from "../../infer/paths/story-flow";
import { lookUpOf, recordsIn } from "../../infer/records";
import { sitesOf } from "../../infer/sites";
import { isDraft } from "../../infer/unset";
import { evaluate } from "../../infer/values/evaluate";
import { truthOf } from "../../infer/values/operators";
import type { Scope } from "../../infer/values/scope";
import { constantOf, onlyConstant } from "../../infer/values/value";
import { dottedPath, type PyNode } from "../../python/tree";
import type { BardicStory } from "../../story";
import { localOf } from "../../world/names";
import { defineRule } from "../define";
import { placeOf, settingsOf } from "../places";
import { shutPassagesIn } from "./no-choice-left";
import { resetBefore } from "./resets";

export const flagNeverTrue = defineRule({
  code: "W135",
  name: "flag-never-true",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A flag that is `False` on every route to a condition that needs it to be `True`, or a count or a list that its passage sets back on each visit before testing it. A switch for the author, with a name such as `debug` or in capitals, is left alone.",
    why: "The branch or the choice never shows. Either nothing sets the flag, or it is set back before the player gets here: a passage's top-level code runs again on each visit.",
    wrong: ":: Start\n~ has_key = False\n+ {has_key} [Unlock] -> End\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right:
      ":: Start\n~ has_key = False\n-> Porch\n\n:: Porch\n+ [Search] -> Shed\n+ {has_key} [Unlock] -> End\n\n:: Shed\n~ has_key = True\n+ [Back] -> Porch\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    if (isDraft(story)) return;
    const reaching = reachingIn(story);
    const reported = new Set<string>();
    for (const step of flowIn(story).steps) {
      if (step.use !== "tested" || step.caught || !reaching.reaches(step.point)) continue;
      const scope = reaching.scopeAt(step);
      const flag = truthOf(evaluate(step.node, scope)) === false ? flagIn(step, scope) : undefined;
      if (!flag) {
        if (!shutsLastChoice(step, story)) checkOthers(step, scope, report);
        continue;
      }
      const name = dottedPath(flag);
      const settings = reaching.settings.get(flag.kind === "name" ? name : `.${flag.text}`) ?? [];
      const raising = flag.kind === "name" ? settings.filter(({ setting }) => setting.value?.text !== "False") : [];
      const isLost = ({ step: { point } }: (typeof settings)[number]): boolean =>
        !flowIn(story).routeTo(point) && !reaching.reaches(point);
      // A chain that spells out every case is meant, though some cannot come.
      const above = branchesAbove(step, name);
      const isSpelledOut = above.length > 0 && (!above.includes(name) || above.includes(step.snippet.code.text));
      // That a passage cannot be reached, that a branch repeats another and that no choice is left are said elsewhere.
      if (SWITCH.test(flag.text) || raising.some(isLost) || isSpelledOut || shutsLastChoice(step, story)) continue;
      if (flag.kind === "name" ? story.python.supplies(name) : story.python.setsAttribute(flag.text)) continue;
      if (raising.length === 0 && reported.has(name)) continue;
      reported.add(name);
      const lowering = reaching.sourcesAt(name, step)?.flatMap(({ steps }) => steps) ?? [];
      report(
        placeOf(step, flag),
        `${quote(name)} is ${raising.length > 0 ? "never True here" : "never set to True"}, so ${neverAt(step)}`,
        {
          hint:
            raising.length > 0
              ? above.length > 0
                ? "A branch above this one takes every case in which it is."
                : "It is set only later, or is set back to False on the way here."
              : `Add '~ ${name} = True' where the player earns it.`,
          related: [
            ...settingsOf(lowering, `${quote(name)} is set to False here`),
            ...settingsOf(raising, `This value of ${quote(name)} never gets there`),
          ],
        },
      );
    }
  },
});

const neverAt = ({ snippet }: Step): string =>
  snippet.role === "choice-condition" ? "this choice never shows" : "this condition never holds";

/** A flag in a dictionary, and a count or a list that is set back. */
function checkOthers(step: Step, scope: Scope, report: Report): void {
  const { story } = scope.inference;
  const entry = loweredEntryIn(step, scope);
  if (entry) {
    const span = placeOf(step, entry);
    report(span, `${quote(span.text)} is never set to True, so ${neverAt(step)}`);
    return;
  }
  const reset = resetBefore(step, scope);
  const name = reset?.node.text ?? "";
  if (!reset || story.python.supplies(name) || branchesAbove(step, name).length > 0) return;
  report(placeOf(step, reset.node), `${quote(name)} is set back on each visit to this passage, so ${neverAt(step)}`, {
    hint: "Give it its first value in a passage that the player does not come back to.",
    related: settingsOf(reset.settings, `${quote(name)} is set back here`),
  });
}

function loweredEntryIn({ node: root, snippet }: Step, scope: Scope): PyNode | undefined {
  return sitesOf(root).find(({ node, inside }) => {
    const [owner, key] = node.kind === "compare" || inside.length > 0 ? [] : (lookUpOf(node) ?? []);
    if (owner?.kind !== "name" || key?.kind !== "string" || localOf(owner.text, snippet)) return false;
    if (SWITCH.test(key.text) || SWITCH.test(owner.text)) return false;
    const given = recordsIn(scope.inference.story).get(owner.text)?.get(key.text);
    if (!given?.every(({ kind, text }) => kind === "literal" && text === "False")) return false;
    const truthWith = (flag: boolean): boolean | undefined =>
      truthOf(evaluate(root, { ...scope, onRoute: (other) => (other === node ? constantOf(flag) : undefined) }));
    return truthWith(false) === false && truthWith(true) !== false;
  })?.node;
}

const SWITCH =
  /^[A-Z\d_]+$|(?:^|_)(?:[Dd]ebug\w*|dev|developer|test|testing|cheats?|verbose|god|demo|mode|enabled?)(?:_|$)/;

/** A variable or an attribute that is always `False`, and but for which the condition could hold. */
function flagIn({ node: root }: Step, scope: Scope): PyNode | undefined {
  return sitesOf(root).find(({ node, inside }) => {
    if (inside.length > 0 || dottedPath(node) === "" || onlyConstant(evaluate(node, scope)) !== false) return false;
    const raised: Scope = {
      ...scope,
      onRoute: (other) => (dottedPath(other) === dottedPath(node) ? constantOf(true) : undefined),
    };
    return truthOf(evaluate(root, raised)) !== false;
  })?.node;
}

/** The conditions above it in its own `@if` that read the flag. */
function branchesAbove({ snippet: { node, code } }: Step, name: string): string[] {
  const conditions = node?.kind === "if" ? node.branches.flatMap(({ condition }) => condition ?? []) : [];
  return conditions
    .slice(0, Math.max(conditions.indexOf(code), 0))
    .flatMap(({ text }) => (text.includes(name) ? text : []));
}

function shutsLastChoice({ snippet }: Step, story: BardicStory): boolean {
  return shutPassagesIn(story).some(({ guard }) => guard === snippet.code);
}
