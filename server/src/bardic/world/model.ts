import { memoize } from "../../core/collections";
import { overtakesProse } from "../syntax/blocks";
import type { Choice, Content, Input, Node, Passage, Syntax } from "../syntax/tree";

// Turns the tree into the JSON that `bardic compile` writes.

type Json = Record<string, unknown>;

export function compileStory(parts: readonly Syntax[]): Json {
  const passages = parts.flatMap((part) => part.passages);
  return {
    version: "0.1.0",
    initial_passage: startOf(parts) ?? null,
    metadata: Object.fromEntries(parts.flatMap((part) => part.metadata).map(([key, value]) => [key.text, value.text])),
    imports: parts.flatMap((part) => part.imports).map((line) => line.text),
    passages: Object.fromEntries(passages.map((passage) => [passage.name.text, compilePassage(passage)])),
  };
}

/** The last `@start`, or else `Start`, or else the first passage. */
export function startOf(parts: readonly Syntax[]): string | undefined {
  const named = parts.findLast((part) => part.starts.length > 0)?.starts.at(-1);
  if (named) return named.text;
  if (parts.some((part) => part.passages.some(({ name }) => name.text === "Start"))) return "Start";
  return parts.find((part) => part.passages.length > 0)?.passages[0]?.name.text;
}

const compilePassage = memoize(({ name, parameters, tags, body }: Passage): Json => {
  const content: Json[] = [];
  const choices: Json[] = [];
  const execute: Json[] = [];
  const inputs: Json[] = [];
  const passage: Json = {
    id: name.text,
    params: parameters.map((parameter) => ({ name: parameter.name.text, default: parameter.default?.text ?? null })),
    content,
    choices,
    execute,
    tags: tags.map((tag) => tag.text),
  };
  let section = 0;
  for (const node of body) {
    if (node.kind === "join") {
      content.push({ type: "join_marker", id: section++ });
      passage._join_count = passage.current_section = section;
    } else if (node.kind === "choice") {
      passage.current_section = section;
      const commands = tokensOf(node.body.filter((inner) => inner.kind !== "prose"));
      const block = tokensOf(node.body);
      choices.push({
        ...compileChoice(node),
        section,
        ...(block.length > 0 && { block_content: block }),
        ...(commands.length > 0 && { block_execute: commands }),
      });
    } else if (node.kind === "jump") {
      content.push({ type: "jump", target: node.target.text, args: node.args?.text ?? "" });
    } else if (node.kind === "input") {
      passage.input_directives = inputs;
      emit(node, inputs);
    } else {
      emit(node, node.kind === "statement" || node.kind === "python" || node.kind === "hook" ? execute : content);
    }
  }
  passage.content = tidy(content);
  return passage;
});

function tokensOf(nodes: readonly Node[]): Json[] {
  const tokens: Json[] = [];
  for (const node of nodes) emit(node, tokens);
  return tokens;
}

function emit(node: Node, tokens: Json[]): void {
  switch (node.kind) {
    case "prose":
      for (const token of compileContent(node)) tokens.push(token);
      if (!node.glued) tokens.push({ type: "text", value: "\n" });
      break;
    case "statement":
    case "python":
      tokens.push({ type: node.kind === "python" ? "python_block" : "python_statement", code: node.code.text });
      break;
    case "hook":
      tokens.push({ type: "hook", action: node.action, event: node.event.text, target: node.target.text });
      break;
    case "jump":
      tokens.push({ type: "jump", target: node.target.text });
      break;
    case "input":
      tokens.push(compileInput(node));
      break;
    case "render":
      tokens.push({
        type: "render_directive",
        name: node.name.text,
        args: node.args?.text ?? "",
        framework_hint: node.framework ?? null,
      });
      break;
    case "if":
      tokens.push({
        type: "conditional",
        branches: node.branches.map(({ condition, body }) => ({
          condition: condition?.text ?? "True",
          ...compileBlock(inCompiledOrder(body)),
        })),
      });
      break;
    case "for":
      tokens.push({
        type: "for_loop",
        variable: node.variable?.text ?? null,
        collection: node.collection?.text ?? null,
        ...compileBlock(node.body),
      });
  }
}

function inCompiledOrder(branch: readonly Node[]): Node[] {
  const nodes: Node[] = [];
  const held: Node[] = [];
  for (const node of branch) {
    if (node.kind !== "prose" && !overtakesProse(node)) for (const prose of held.splice(0)) nodes.push(prose);
    (node.kind === "prose" ? held : nodes).push(node);
  }
  return nodes.concat(held);
}

function compileBlock(body: readonly Node[]): Json {
  const choices = body.filter((node) => node.kind === "choice").map(compileChoice);
  return { content: tokensOf(body), ...(choices.length > 0 && { choices }) };
}

function compileChoice({ content, target, args, condition, sticky, tags }: Choice): Json {
  return {
    text: compileContent(content),
    target: target.text,
    args: args?.text ?? "",
    condition: condition?.text ?? null,
    sticky,
    tags: tags.map((tag) => tag.text),
  };
}

function compileContent({ inlines, tags }: Content): Json[] {
  const tokens = inlines.map((inline): Json => {
    if (inline.kind === "text") return { type: "text", value: inline.text.text };
    if (inline.kind === "expression") return { type: "expression", code: inline.code.text };
    return {
      type: "inline_conditional",
      condition: inline.condition.text,
      truthy: compileContent(inline.truthy),
      falsy: compileContent(inline.falsy),
    };
  });
  const last = tokens.at(-1);
  if (last && tags.length > 0) last.tags = tags.map((tag) => tag.text);
  return tokens;
}

function compileInput({ attributes }: Input): Json {
  const input: Json = {
    type: "input",
    ...Object.fromEntries([...attributes].map(([key, value]) => [key, value.text])),
  };
  input.label ??= attributes
    .get("name")
    ?.text.replaceAll("_", " ")
    .replace(/(\p{Cased})(\p{Cased}*)/gu, (_, first: string, rest: string) => first.toUpperCase() + rest.toLowerCase());
  input.placeholder ??= "";
  return input;
}

/** Drops the blank lines that Bardic drops: around conditionals, and at the end. */
function tidy(content: readonly Json[]): Json[] {
  const isBreak = (token?: Json): boolean => token?.type === "text" && token.value === "\n";
  const kept: Json[] = [];
  content.forEach((token, at) => {
    const [before, after] = [kept.at(-1), content[at + 1]];
    const spare =
      (after?.type === "conditional" && isBreak(before)) || (before?.type === "conditional" && isBreak(after));
    if (!(spare && isBreak(token))) kept.push(token);
  });
  while (isBreak(kept.at(-1)) && isBreak(kept.at(-2))) kept.pop();
  return kept;
}
