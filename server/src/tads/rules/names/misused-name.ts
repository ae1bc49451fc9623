import { memoize } from "../../../core/collections";
import type { Report } from "../../../core/rule";
import type { TadsStory } from "../../story";
import type { Call, Parameter } from "../../syntax/ast";
import { type NameUse, type Site, usesIn, type World } from "../../world";
import { mayBeSkipped } from "./guards";
import { searchChunks } from "../../world/members";
import { isMisread } from "./unknown-names";
import { defineRule, plainExample } from "../define";

const HEAD = plainExample("class Coin: object;", "purse: object coin = nil;");

export const misusedName = defineRule({
  code: "E239",
  name: "misused-name",
  severity: "error",
  help: {
    finds:
      "A name used as what it is not: an object or class that is called, set or put after a dot, a property with no object in a function, and a function called with the wrong number of arguments.",
    why: "The game does not build. Objects, classes, functions and properties all share one set of names, the library's included.",
    wrong: `${HEAD}fill() { purse.coin = Coin(); }\n`,
    right: `${HEAD}fill() { purse.coin = new Coin(); }\n`,
  },
  check({ story, report }) {
    const { world, project } = story;
    if (world.incomplete) return;
    const { symbols } = world;
    const judge = (use: NameUse, fault: Fault): void => {
      if (fault && !isMisread(story, use.name) && !mayBeSkipped(world, use.holder)) report(use.name, ...fault);
    };
    // What is both has a finding of its own, and the installed library may differ from its outline.
    for (const name of symbols.globalsAmong(world.usedNames())) {
      const suspects = callsAndChanges(world.usesOf(name));
      const site = suspects.length > 0 ? symbols.siteOf(name) : undefined;
      if (!site || symbols.hasProperty(name) || project.originOf(site.name.file) === "outline") continue;
      for (const use of suspects) judge(use, globalFault(world, use, site));
    }
    for (const use of usesWithoutSelf(world))
      if (!symbols.siteOf(use.name.text) && symbols.hasProperty(use.name.text)) judge(use, propertyFault(story, use));
  },
});

/** The uses that could be wrong for a global name. */
const callsAndChanges = memoize((uses: readonly NameUse[]) =>
  uses.filter(({ form, assigned, call }) => form === "member" || (form === "value" && (assigned || call))),
);

/** The uses that would be wrong for a property. */
const usesWithoutSelf = searchChunks((chunk) =>
  [...usesIn(chunk).names.values()].flatMap((uses) =>
    uses.filter(({ form, hasSelf }) => !hasSelf && (form === "value" || form === "receiver")),
  ),
);

type Fault = [message: string, details: Parameters<Report>[2]] | undefined;

function globalFault(world: World, { name, form, call, assigned }: NameUse, { kind, node }: Site): Fault {
  const is = (): string => `'${name.text}' is ${/^[eo]/.test(kind) ? "an" : "a"} ${kind}`;
  if (form === "member") return [`${is()}, and not a property`, { hint: "Only a property can follow a dot." }];
  if (assigned) return [`${is()}, so it cannot be given a value`, { hint: "For a variable, write 'local' before it." }];
  if (!call || node.kind === "extern") return undefined;
  if (kind === "class") {
    const edits = [{ span: { ...name, end: name.start }, text: "new " }];
    const fixes = name.origin === "source" ? [{ title: "Add 'new'", safe: false, edits }] : [];
    return [`${is()}, so it cannot be called`, { hint: `To make one, write 'new ${name.text}'.`, fixes }];
  }
  if (kind !== "function") return [`${is()}, so it cannot be called`, {}];
  const sole = node.kind === "function" && !node.multiMethod && world.symbols.sitesOf(name.text).length === 1;
  const takes = sole ? countMissedBy(call, node.parameters) : undefined;
  if (!sole || !takes) return undefined;
  return [`'${name.text}' takes ${takes}`, { related: [{ span: node.name, message: "The function" }] }];
}

/** How many arguments are wanted, where the call has another number. */
function countMissedBy({ args }: Call, parameters: readonly Parameter[]): string | undefined {
  const given = args.filter(({ name }) => !name).length;
  const positional = parameters.filter(({ form }) => form === "positional");
  const least = positional.filter(({ optional }) => !optional).length;
  const most = parameters.some(({ form }) => form === "rest") ? Infinity : positional.length;
  if ((least <= given && given <= most) || args.some(({ spread }) => spread)) return undefined;
  const count = given < least ? least : most;
  const bound = least === most ? "" : given < least ? "at least " : "at most ";
  return `${bound}${count} argument${count === 1 ? "" : "s"}, but has ${given} here`;
}

function propertyFault({ world, project }: TadsStory, { name }: NameUse): Fault {
  if (world.outlined || project.headersMissing) return undefined;
  return [
    `'${name.text}' is a property, but a function has no object to take it from`,
    { hint: `Name the object, as in 'lamp.${name.text}'. For a variable, write 'local ${name.text}'.` },
  ];
}
