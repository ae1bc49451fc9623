import type { TemplateMark } from "../../syntax/ast";
import type { WorldObject } from "../../world";
import { searchChunks } from "../../world/members";
import type { Template } from "../../world/templates";
import { isMisread } from "../names/unknown-names";
import { libraryClassesIn } from "../../world/lineage";
import { defineRule, plainExample } from "../define";

const HEAD = plainExample("class Card: object;", `Card template 'title' "desc"?;`);
const MOST_SHOWN = 4;

export const noMatchingTemplate = defineRule({
  code: "E226",
  name: "no-matching-template",
  severity: "error",
  help: {
    finds:
      "Values after an object's classes that fit none of those classes' templates, or after the name in a `modify`. A library's templates are checked only against the real library.",
    why: "The game does not build. The usual causes are the wrong kind of quotes, a value left out, and a file that does not include the library's headers.",
    wrong: `${HEAD}ace: Card "Ace" "A single pip. ";\n`,
    right: `${HEAD}ace: Card 'Ace' "A single pip. ";\n`,
  },
  check({ story, report }) {
    const { world } = story;
    if (world.incomplete) return;
    const withoutHeaders = new Set<unknown>();
    for (const object of world.objects) {
      const { templateValues } = object.node;
      const [first] = templateValues;
      if (!first || object.templateProperties() || !object.lineage.complete || isMisread(story, first)) continue;
      if (world.outlined && libraryClassesIn(object.lineage).length > 0) continue;

      const templates = world.matcherFor(object.definitions[0]).templatesOf(object.superclasses);
      if (templates.length === 0 && withoutHeaders.has(first.file)) continue;
      if (templates.length === 0) withoutHeaders.add(first.file);
      const span = { file: first.file, start: first.start, end: Math.max(first.end, templateValues.at(-1)?.end ?? 0) };
      report(span, `These values fit no template of '${classesOf(object)}'`, { hint: hintFor(templates) });
    }
    for (const { node, first } of modifiesWithValues(world)) {
      const object = world.objectOf(node);
      const layer = object?.definitions.findIndex(({ body }) => body.node === node) ?? -1;
      if (layer > 0 && !object?.templateProperties(layer) && !isMisread(story, first))
        report(first, "A 'modify' cannot use its class's template", { hint: `Name each property, as in desc = "…".` });
    }
  },
});

const modifiesWithValues = searchChunks(({ declarations }) =>
  declarations.flatMap((node) => {
    const first = node.kind === "object" && node.modifier === "modify" && node.templateValues[0];
    return first ? [{ node, first }] : [];
  }),
);

function classesOf({ node }: WorldObject): string {
  return node.superclasses.map(({ text }) => text).join(", ") || "object";
}

function hintFor(templates: readonly Template[]): string {
  const shapes = [...new Set(templates.map(shapeOf))].filter(Boolean).slice(0, MOST_SHOWN);
  if (shapes.length === 0)
    return "No template is known here. Include the library's headers first, or name each property.";
  return `Write ${shapes.join(", or ")} (? marks what may be left out), or name each property.`;
}

function shapeOf(template: Template): string {
  return template
    .map(
      ({ alternatives, optional }) =>
        alternatives.map(({ mark, property }) => marked(mark, property.text)).join("|") + (optional ? "?" : ""),
    )
    .join(" ");
}

function marked(mark: TemplateMark, name: string): string {
  return mark + name + (mark === "[" ? "]" : mark === "'" || mark === '"' ? mark : "");
}
