import { basename } from "../../../core/paths";
import { arityOf, intrinsicLineage } from "../../infer/calls";
import type { TadsStory } from "../../story";
import { asWritten, closestNames, declarationsIn, type Site, type World } from "../../world";
import { searchChunks } from "../../world/members";
import { defineRule, plainExample } from "../define";
import { type Message, reportMessages } from "./report-messages";

export const badModify = defineRule({
  code: "E248",
  name: "bad-modify",
  severity: "error",
  help: {
    finds:
      "A `modify` or `replace` that does not fit what it changes: a function for an object or the reverse, other parameters, a built-in method, or something that a later file of the makefile defines. Also a `replace` of nothing, and an `extern` that nothing defines.",
    why: "The game does not build. Files are linked in the order of the makefile, and a `modify` must come after what it changes.",
    wrong: plainExample("twice(n) { return 2 * n; }", "modify twice(n, m) { return n * m; }"),
    right: plainExample("twice(n) { return 2 * n; }", "modify twice(n) { return replaced(n) + 1; }"),
  },
  check({ story, report }) {
    if (!story.isWhole) return;
    reportMessages(
      story,
      changes(story.world).flatMap((site) => judge(story, site) ?? []),
      report,
    );
  },
});

const changes = searchChunks((chunk) =>
  declarationsIn(chunk).symbols.filter(
    ({ role, node }) => role === "modify" || role === "replace" || (node.kind === "extern" && node.of !== "production"),
  ),
);

function judge(story: TadsStory, site: Site): Message | undefined {
  const { world, project } = story;
  const { name, role, node, kind } = site;
  const first = world.symbols
    .sitesOf(name.text)
    .find((other) => other.role !== "modify" && other.role !== "replace" && other.node.kind !== "extern");
  if (!first && role === "modify" && !world.outlined && world.symbols.hasProperty(name.text))
    return { span: name, message: `'${name.text}' is a property`, hint: "Modify the object or class that has it." };
  if (!first) {
    // A `modify` of nothing is an unknown class, and an `extern` counts only once it is used.
    const isIdle = node.kind === "extern" && world.usesOf(name.text).length === 0;
    if (
      role === "modify" ||
      isIdle ||
      world.outlined ||
      world.symbols.sitesOf(name.text).some((other) => other !== site && other.role === "replace")
    )
      return undefined;
    const suggestions = asWritten(
      name,
      closestNames(world, name.text, kind === "function" ? [kind] : ["class", "object"]),
    );
    const message = role === "replace" ? `There is no '${name.text}' to replace` : `Nothing defines '${name.text}'`;
    return { span: name, message, suggestions };
  }
  if (node.kind === "extern") return undefined;
  const related = [{ span: first.name, message: "The definition" }];
  if ((kind === "function") !== (first.kind === "function") || first.kind === "enum") {
    const message = `'${name.text}' is ${/^[eo]/.test(first.kind) ? "an" : "a"} ${first.kind}, but this would ${role} ${kind === "function" ? "a function" : "an object"}`;
    return { span: name, message, related };
  }
  if (first.node.kind === "intrinsic-functions" || (first.node.kind === "intrinsic-class" && role === "replace"))
    return {
      span: name,
      message: `'${name.text}' is built in, and cannot be ${role === "modify" ? "modified" : "replaced"}`,
      related,
    };
  if (!project.loose && isLinkedBefore(story, site, first)) {
    const hint = `In the makefile, move this file below the one that has '${basename(first.name.file.path)}'.`;
    return { span: name, message: `'${name.text}' is changed before it is defined`, hint, related };
  }
  if (node.kind === "function" && first.node.kind === "function" && !node.multiMethod && !first.node.multiMethod) {
    const [own, usual] = [arityOf(node.parameters), arityOf(first.node.parameters)];
    if ((own.least === usual.least && own.most === usual.most) || project.originOf(first.name.file) === "outline")
      return undefined;
    return { span: name, message: `'${name.text}' must keep the parameters that it is defined with`, related };
  }
  return builtInMethod(world, site);
}

/** Within one file, an unknown class has the finding. */
function isLinkedBefore({ project }: TadsStory, change: Site, definition: Site): boolean {
  const placeOf = ({ name }: Site): number => project.modules.findIndex(({ file }) => file === name.file);
  return definition.role === "defines" && placeOf(change) >= 0 && placeOf(change) < placeOf(definition);
}

function builtInMethod(world: World, { name, node }: Site): Message | undefined {
  const methods = intrinsicLineage(world, name.text).flatMap((each) => each.methods.map((method) => method.name.text));
  const taken = node.kind === "object" ? node.properties.find((own) => methods.includes(own.name.text)) : undefined;
  const hint = "Give yours another name.";
  return (
    taken && {
      span: taken.name,
      message: `'${taken.name.text}' is built into '${name.text}', and cannot be changed`,
      hint,
    }
  );
}
