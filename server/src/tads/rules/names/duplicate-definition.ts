import type { Report } from "../../../core/rule";
import type { Span } from "../../../core/text";
import { codeIn } from "../../infer/code";
import type { TadsStory } from "../../story";
import type { Name, ObjectBody } from "../../syntax/ast";
import { declarationsIn, type Site, usesIn } from "../../world";
import { defineRule, example } from "../define";

export const duplicateDefinition = defineRule({
  code: "E225",
  name: "duplicate-definition",
  severity: "error",
  help: {
    finds:
      "Two objects, classes or functions of one name, a property and an object or function of one name, such as the built-in `max`, a property that one object sets twice, and a variable that one block declares twice.",
    why: "The game does not build. Objects, classes, functions and properties all share one set of names, the library's included.",
    wrong: example(`hall: Room 'Hall';`, `+ lamp: Thing 'lamp' 'lamp';`, `+ lamp: Thing 'oil lamp' 'oil lamp';`),
    right: example(`hall: Room 'Hall';`, `+ lamp: Thing 'lamp' 'lamp';`, `+ oilLamp: Thing 'oil lamp' 'oil lamp';`),
  },
  check({ story, report }) {
    for (const sites of story.world.symbols.symbols.values()) for (const site of sites) checkName(story, site, report);
    for (const name of story.world.symbols.newProperties) checkPropertyName(story, name, report);
    for (const object of story.world.objects) {
      const { node } = object;
      if (node.properties.length === 0 || node.templateValues.length === 0 || node.damaged || story.world.outlined)
        continue;
      object.templateProperties()?.forEach((name, slot) => {
        const [again, first] = [object.definitions[0].body.properties.get(name), node.templateValues[slot]];
        if (again && first) reportProperty(again.name, first, report);
      });
    }
  },
  checkPart({ part, report }) {
    // After a missing brace, two blocks may have been read as one.
    for (const { name, first } of part.problems.length > 0 ? [] : usesIn(part).redeclared) {
      report(name, `There is already a variable '${name.text}' here`, {
        hint: "To give it a new value, leave 'local' out.",
        related: [{ span: first, message: "The other one" }],
      });
    }
    for (const { node, properties } of declarationsIn(part).bodies)
      if (properties.size < node.properties.length) checkBody(node, report);
    for (const { node } of codeIn(part, ["inline-object"])) checkBody(node, report);
  },
});

function checkBody({ damaged, properties }: ObjectBody, report: Report): void {
  // After a missing `;`, the next object's properties look like this one's.
  if (damaged) return;
  const seen = new Map<string, Name>();
  for (const { name } of properties) {
    const first = seen.get(name.text);
    if (first) reportProperty(name, first, report);
    else seen.set(name.text, name);
  }
}

function reportProperty(name: Name, first: Span, report: Report): void {
  report(name, `This object already sets '${name.text}'`, {
    hint: "Keep one of the two.",
    related: [{ span: first, message: "First set here" }],
  });
}

const isBuiltIn = ({ node }: Site): boolean => node.kind === "intrinsic-functions" || node.kind === "intrinsic-class";

/** What two multi-methods of one name must differ in. */
function typesOf({ node }: Site): string | undefined {
  return node.kind === "function" && node.multiMethod && !node.modifier
    ? node.parameters.map(({ form, type }) => type?.text ?? form).join()
    : undefined;
}

/** An `extern`, a `modify` and a `replace` leave that to another. */
function takesName(site: Site): boolean {
  const { role, node } = site;
  return role === "defines" || (role === "declares" && node.kind !== "extern");
}

/** Enums, a production's rules and a function's multi-methods may repeat a name among themselves. */
function canShare(one: Site, other: Site): boolean {
  if (one.role !== "declares" || other.role !== "declares" || one.node.kind !== other.node.kind) return false;
  return one.node.kind !== "function" || typesOf(one) !== typesOf(other);
}

/** Whether the game really holds `other` beside the author's `name`. */
function isSure({ project }: TadsStory, name: Name, other: Site): boolean {
  const origin = project.originOf(other.name.file);
  if (origin !== "author") return (origin === "library" && !project.loose) || other.node.kind === "intrinsic-functions";
  // With no makefile, two files may be versions of each other; and one file may be read twice.
  return other.name.file === name.file ? other.name.start !== name.start : !project.loose;
}

/** After a missing `;` or `}`, an object may have been read as a property. */
function isIntact({ parts }: TadsStory, { name }: Site): boolean {
  return !parts.some(({ file, problems }) => file === name.file && problems.length > 0);
}

function checkName(story: TadsStory, site: Site, report: Report): void {
  const { symbols } = story.world;
  const { name } = site;
  if (!takesName(site)) return;
  const sites = symbols.sitesOf(name.text);
  const isProperty = symbols.hasProperty(name.text);
  if ((sites.length === 1 && !isProperty) || story.project.originOf(name.file) !== "author") return;

  // Each of a production's many rules would find the same.
  if (site.node.kind === "object" && site.role === "declares" && sites.find((other) => canShare(site, other)) !== site)
    return;
  const twin = sites
    .slice(0, sites.indexOf(site))
    .find((other) => takesName(other) && !canShare(site, other) && isSure(story, name, other));
  const first =
    twin ??
    (isProperty && isIntact(story, site)
      ? symbols.propertySitesOf(name.text).find((other) => isSure(story, name, other) && isIntact(story, other))
      : undefined);
  if (first) reportClash(story, site, first, report);
}

/** A property of the game's own that is named like an object or function of the library. */
function checkPropertyName(story: TadsStory, name: string, report: Report): void {
  const { world, project } = story;
  const first = world.symbols.siteOf(name);
  if (!first || project.originOf(first.name.file) === "author") return;
  for (const site of world.symbols.propertySitesOf(name)) {
    if (project.originOf(site.name.file) === "author" && isSure(story, site.name, first) && isIntact(story, site))
      reportClash(story, site, first, report);
  }
}

function reportClash({ project }: TadsStory, { name, kind }: Site, first: Site, report: Report): void {
  const inLibrary = project.originOf(first.name.file) !== "author";
  const isRule = name.text.includes("(");
  const sort = isRule ? "grammar rule" : first.kind;
  const what = isBuiltIn(first)
    ? `a built-in ${sort}`
    : `${/^[eo]/.test(sort) ? "an" : "a"} ${sort}${inLibrary ? " in the library" : ""}`;
  const canModify = inLibrary && first.role === "defines" && kind !== "property" && !isRule;
  report(name, `'${name.text}' is already the name of ${what}`, {
    hint: canModify
      ? `Choose another name, or write 'modify ${name.text}' to change that one.`
      : `Choose another name${isRule ? " between the brackets" : ""}.`,
    related: [{ span: first.name, message: "The other one" }],
  });
}
