import type { Report } from "../../../core/rule";
import type { Span } from "../../../core/text";
import type { TadsStory } from "../../story";
import type { Name } from "../../syntax/ast";
import { declarationsIn, type Site, usesIn } from "../../world";
import { defineRule, example } from "../define";

export const duplicateDefinition = defineRule({
  code: "E225",
  name: "duplicate-definition",
  severity: "error",
  help: {
    finds:
      "Two objects, classes or functions of one name, an object named like a property, a property that one object sets twice, and a variable that one block declares twice.",
    why: "The game does not build. Objects, classes, functions and properties all share one set of names, the library's included.",
    wrong: example(`hall: Room 'Hall';`, `+ lamp: Thing 'lamp' 'lamp';`, `+ lamp: Thing 'oil lamp' 'oil lamp';`),
    right: example(`hall: Room 'Hall';`, `+ lamp: Thing 'lamp' 'lamp';`, `+ oilLamp: Thing 'oil lamp' 'oil lamp';`),
  },
  check({ story, report }) {
    for (const sites of story.world.symbols.symbols.values()) for (const site of sites) checkName(story, site, report);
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
    for (const { node, properties } of declarationsIn(part).bodies) {
      // After a missing `;`, the next object's properties look like this one's.
      if (node.damaged || properties.size === node.properties.length) continue;
      const seen = new Map<string, Name>();
      for (const { name } of node.properties) {
        const first = seen.get(name.text);
        if (first) reportProperty(name, first, report);
        else seen.set(name.text, name);
      }
    }
  },
});

function reportProperty(name: Name, first: Span, report: Report): void {
  report(name, `This object already sets '${name.text}'`, {
    hint: "Keep one of the two.",
    related: [{ span: first, message: "First set here" }],
  });
}

function checkName({ world, project, parts }: TadsStory, site: Site, report: Report): void {
  const { name, role, kind } = site;
  if (role !== "defines" && kind !== "enum") return;
  const sites = world.symbols.sitesOf(name.text);
  const isProperty = world.symbols.hasProperty(name.text);
  if ((sites.length === 1 && !isProperty) || project.originOf(name.file) !== "author") return;

  const isSure = ({ name: other }: Site): boolean => {
    const origin = project.originOf(other.file);
    if (origin !== "author") return origin === "library" && !project.loose;
    // With no makefile, two files may be versions of each other; and one file may be read twice.
    return other.file === name.file ? other.start !== name.start : !project.loose;
  };
  const earlier = sites.slice(0, sites.indexOf(site));
  const twin = earlier.find(
    (other) =>
      (other.role === "defines" || other.kind === "enum") && !(kind === "enum" && other.kind === kind) && isSure(other),
  );
  // After a missing `;` or `}`, an object may have been read as a property.
  const isIntact = ({ name: other }: Site): boolean =>
    !parts.some(({ file, problems }) => file === other.file && problems.length > 0);
  const first =
    twin ??
    (isProperty && isIntact(site)
      ? world.symbols.propertySitesOf(name.text).find((other) => isSure(other) && isIntact(other))
      : undefined);
  if (!first) return;

  const inLibrary = project.originOf(first.name.file) !== "author";
  const what = `${/^[eo]/.test(first.kind) ? "an" : "a"} ${first.kind}`;
  const canModify = inLibrary && twin && twin.kind !== "enum" && !name.text.includes("(");
  report(name, `'${name.text}' is already the name of ${what}${inLibrary ? " in the library" : ""}`, {
    hint: canModify
      ? `Choose another name, or write 'modify ${name.text}' to change that one.`
      : "Choose another name.",
    related: [{ span: first.name, message: "The other one" }],
  });
}
