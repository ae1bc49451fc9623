import { memoize } from "../../../core/collections";
import type { Report } from "../../../core/rule";
import type { TadsStory } from "../../story";
import { accepts, arityInWords, arityOf, countOf } from "../../infer/calls";
import { searchCode } from "../../infer/code";
import type { Signature } from "../../syntax/ast";
import { localsOf } from "../../infer/scope";
import { asWritten, closestNames, type NameUse, type Site, usesIn, type World } from "../../world";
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
      "A name used as what it is not: an object or class that is called, set or put after a dot, a function, variable or property where a class is needed, a property with no object in a function, and a function, built-in or not, called with the wrong number of arguments.",
    why: "The game does not build. Objects, classes, functions and properties all share one set of names, the library's included.",
    wrong: `${HEAD}fill() { purse.coin = Coin(); }\n`,
    right: `${HEAD}fill() { purse.coin = new Coin(); }\n`,
  },
  check({ story, report }) {
    const { world, project } = story;
    if (world.incomplete) return;
    const { symbols } = world;
    const judge = (use: Pick<NameUse, "name" | "holder">, fault: Fault): void => {
      if (fault && !isMisread(story, use.name) && !mayBeSkipped(world, use.holder)) report(use.name, ...fault);
    };
    // What is both has a finding of its own, and the installed library may differ from its outline.
    for (const name of symbols.globalsAmong(world.usedNames())) {
      const site = symbols.siteOf(name);
      const uses = world.usesOf(name);
      if (!site || uses.length === 0 || symbols.hasProperty(name)) continue;
      if (project.originOf(site.name.file) === "outline" && site.node.kind !== "intrinsic-functions") continue;
      const { forms, active } = suspectsAmong(uses);
      for (const use of active) judge(use, globalFault(world, use, site));
      for (const form of wrongFormsFor(site).filter((wrong) => forms.has(wrong)))
        for (const use of uses) if (use.form === form) judge(use, formFault(use, site));
    }
    for (const use of world.outlined ? [] : usesAsClass(world)) {
      const { text } = use.name;
      if (symbols.siteOf(text) || !symbols.hasProperty(text)) continue;
      const suggestions = asWritten(use.name, closestNames(world, text, ["class"]));
      judge(use, [
        `'${text}' is a property, and not a class`,
        { suggestions, hint: suggestions.length > 0 || use.form !== "class" ? "" : createHint(text) },
      ]);
    }
    for (const use of newOfLocals(world)) {
      const { text } = use.name;
      if (!symbols.siteOf(text))
        judge(use, [`'${text}' is a variable, but 'new' needs a class's own name`, { hint: createHint(text) }]);
    }
    for (const use of usesWithoutSelf(world))
      if (!symbols.siteOf(use.name.text) && symbols.hasProperty(use.name.text)) judge(use, propertyFault(story, use));
  },
});

/** The uses that could be wrong for a global name. */
const suspectsAmong = memoize((uses: readonly NameUse[]) => {
  // Of the many that only name it, or put a dot after it, what holds for one holds for all.
  const forms = new Set(uses.map(({ form }) => form));
  return {
    forms,
    active: uses.filter(({ form, change, call }) => form === "member" || (form === "value" && (change ?? call))),
  };
});

/** The forms of use that never suit this kind of name. */
function wrongFormsFor({ kind, node, name }: Site): readonly NameUse["form"][] {
  if (kind === "enum") return ["receiver", "address", "superclass", "class"];
  if (kind === "function") return ["receiver", "superclass", "class"];
  return node.kind === "intrinsic-class" && name.text !== "TadsObject" ? ["superclass"] : [];
}

const usesAsClass = searchChunks((chunk) =>
  [...usesIn(chunk).names.values()].flatMap(
    (uses) => uses.find(({ form }) => form === "superclass" || form === "class") ?? [],
  ),
);

const newOfLocals = searchCode(["new"], ({ node: { type }, holder }) =>
  type.kind === "name" && localsOf(holder).includes(type.text) ? { name: type, holder } : undefined,
);

/** The uses that would be wrong for a property. */
const usesWithoutSelf = searchChunks((chunk) =>
  [...usesIn(chunk).names.values()].flatMap((uses) =>
    uses.filter(({ form, hasSelf }) => !hasSelf && (form === "value" || form === "receiver")),
  ),
);

type Fault = [message: string, details: Parameters<Report>[2]] | undefined;

function globalFault(world: World, { name, form, call, change }: NameUse, site: Site): Fault {
  const { kind, node } = site;
  const is = (): string => describe(site);
  if (form === "member") return [`${is()}, and not a property`, { hint: "Only a property can follow a dot." }];
  if (change) return [`${is()}, so it cannot be given a value`, { hint: "For a variable, write 'local' before it." }];
  if (!call || node.kind === "extern") return undefined;
  if (kind === "class") {
    const edits = [{ span: { ...name, end: name.start }, text: "new " }];
    const fixes = name.origin === "source" ? [{ title: "Add 'new'", safe: false, edits }] : [];
    return [`${is()}, so it cannot be called`, { hint: `To make one, write 'new ${name.text}'.`, fixes }];
  }
  if (kind !== "function") return [`${is()}, so it cannot be called`, {}];
  const signature = signatureOf(world, name.text);
  const [arity, count] = [arityOf(signature?.parameters), countOf(call.args)];
  if (!signature || count === undefined || accepts(arity, count)) return undefined;
  const related = node.kind === "function" ? [{ span: node.name, message: "The function" }] : [];
  return [`'${name.text}' takes ${arityInWords(arity, count)}, but has ${count} here`, { related }];
}

/** None for a multi-method, or for a name that has several. A `modify` must keep the parameters. */
function signatureOf(world: World, name: string): Signature | undefined {
  const [site, ...others] = world.symbols.sitesOf(name).filter(({ role }) => role !== "modify" && role !== "replace");
  const node = site?.node;
  // Each set of macros under which a header is read declares its built-in functions again.
  if (node?.kind === "intrinsic-functions") return node.functions.find((each) => each.name.text === name);
  return node?.kind === "function" && !node.multiMethod && others.length === 0 ? node : undefined;
}

function formFault({ name, form }: NameUse, site: Site): Fault {
  if (site.node.kind === "intrinsic-class")
    return [
      `'${name.text}' is built in, so nothing can inherit from it`,
      { hint: `To add to it, write 'modify ${name.text}'.` },
    ];
  if (form === "address") return [`${describe(site)}, so '&' cannot come before it`, {}];
  if (form !== "receiver") return [`${describe(site)}, and not a class`, {}];
  return [
    `${describe(site)}, so it has no properties`,
    site.kind === "function" ? { hint: `For its result, write '${name.text}()'.` } : {},
  ];
}

const describe = ({ name, kind }: Site): string => `'${name.text}' is ${/^[eo]/.test(kind) ? "an" : "a"} ${kind}`;

const createHint = (name: string): string => `For the class that it holds, write '${name}.createInstance()'.`;

function propertyFault({ world, project }: TadsStory, { name }: NameUse): Fault {
  if (world.outlined || project.headersMissing) return undefined;
  return [
    `'${name.text}' is a property, but a function has no object to take it from`,
    { hint: `Name the object, as in 'lamp.${name.text}'. For a variable, write 'local ${name.text}'.` },
  ];
}
