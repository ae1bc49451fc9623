import { placeOf } from "../../core/guide";
import type { Occurrence } from "../../core/occurrence";
import type { Span } from "../../core/text";
import { eachNode, someNode } from "../python/tree";
import { ENGINE_BUILTINS, isIdentifier, KEYWORDS } from "../python/vocabulary";
import type { BardicStory } from "../story";
import { snippetsIn } from "../syntax/snippets";
import { lookalikesIn, nodesIn } from "../syntax/walk";
import { namesIn } from "../world/names";
import { occurrencesOf } from "../world/occurrences";
import { variablesIn } from "../world/variables";

export function objectionToVariable(
  story: BardicStory,
  { name, scope }: Occurrence,
  newName?: string,
): string | undefined {
  const variables = variablesIn(story);
  const bindings = variables.bindingsOf(name);
  const snippets = story.parts.flatMap(snippetsIn);
  if (!story.complete) return `A file of the story cannot be read, and may use '${name}' too.`;
  if (ENGINE_BUILTINS.has(name))
    return `'${name}' is also one of Python's built-ins, so its uses cannot be told apart.`;
  if (!scope) {
    const isImported = bindings.some(({ fact }) => fact.value?.kind === "import" || fact.value?.kind === "from");
    if (isImported || variables.starImportOf(name)) return `'${name}' is imported. Rename it in its own Python file.`;
    if (story.options.hostNames.includes(name))
      return `Your program supplies '${name}' by that name. Change it there, and in "hostNames" in storylint.json.`;
    if (!variables.mayHave(name) && bindings.length === 0) return `There is no variable '${name}' to rename.`;
  }
  const heir = story.parts
    .flatMap((part) => namesIn(part).reads.get(name) ?? [])
    .find(({ snippet: { block } }) => block && variables.inherits(name, block.passage));
  if (heir) return `A jump hands the parameter '${name}' on to another passage (${placeOf(heir.snippet.line)}).`;

  const unread = [
    ...snippets.flatMap(({ broken, code }) => (broken ? code : [])),
    ...story.parts.flatMap(lookalikesIn).map(({ line }) => line),
    ...story.parts.flatMap(nodesIn).flatMap(({ node }) => (node.kind === "dropped" && !node.content ? node.line : [])),
  ].find(({ text }) => text.includes(name) && text.split(/[^\p{L}\p{N}_]+/u).includes(name));
  if (unread) return `'${name}' is in a line that cannot be read (${placeOf(unread)}). Mend that first.`;

  if (newName === undefined) return undefined;
  if (!isIdentifier(newName) || KEYWORDS.has(newName))
    return `'${newName}' cannot be the name of a variable. Use letters, digits and '_', and no word that Python reserves.`;
  if (newName[0] === "_" && name[0] !== "_") return "Bardic does not keep a variable whose name starts with '_'.";
  const isTaken =
    (variables.mayHave(newName) && !variables.open) ||
    story.parts.some((part) =>
      occurrencesOf(part).some((other) => other.kind === "variable" && other.name === newName),
    ) ||
    snippets.some(({ facts }) =>
      someNode(facts.tree, ({ kind, text }) => text === newName && /^(?:name|bind|parameter)$/.test(kind)),
    );
  return isTaken ? `The story already uses the name '${newName}'.` : undefined;
}

/** Where a variable is named but neither read nor set: after `global`, or as the name of a passage's argument. */
export function otherSpansOf(story: BardicStory, { name, scope }: Occurrence): Span[] {
  const owner = [...story.passages.values()].find(({ parameters }) => parameters.some((own) => own.name === scope));
  const spans: Span[] = [];
  for (const { role, node, code, facts } of story.parts.flatMap(snippetsIn)) {
    const add = ({ start }: { start: number }): number => spans.push(code.slice(start, start + name.length));
    if (role === "arguments" && owner && node && "target" in node && node.target.text === owner.name.text)
      facts.tree.children.filter(({ kind, text }) => kind === "keyword" && text === name).forEach(add);
    else if (!scope && code.text.includes("global"))
      eachNode(facts.tree, ({ text, kind, children }) => {
        if (kind === "global" && text === "global") children.filter((each) => each.text === name).forEach(add);
      });
  }
  return spans;
}
