import { addTo } from "../../core/collections";
import type { Mention } from "../../core/guide";
import type { Occurrence } from "../../core/occurrence";
import type { SourceFile, Span } from "../../core/text";
import { keywordOf } from "../infer/values/classes";
import { inferenceIn } from "../infer/values/inference";
import { moduleOf } from "../python/module";
import { dottedPath, eachNode, type PyNode } from "../python/tree";
import type { BardicStory } from "../story";
import { snippetsIn } from "../syntax/snippets";
import { markedIn } from "../syntax/walk";

/** The strings of the author's Python, and the story's own strings and tags, that spell a passage or a variable. */
export function mentionsOf(story: BardicStory, target: Occurrence): Mention[] {
  if (target.scope) return [];
  const { name } = target;
  const files = new Set([...story.python.sources(), ...[...inferenceIn(story).modules].map(({ file }) => file)]);
  const outside = [...files].flatMap((file) => (file.text.includes(name) ? mentionsInFile(file, target) : []));

  const inside: Span[] = [];
  for (const { code, facts } of story.parts.flatMap(snippetsIn)) {
    if (!code.text.includes(name)) continue;
    eachNode(facts.tree, (node) => {
      if (node.kind !== "string" || node.text !== name || facts.rare?.keys.some((key) => key.node === node)) return;
      // Any word may be a key or a value, but only a passage's name is likely to be meant as that.
      if (target.kind === "passage") inside.push(code.slice(node.start + 1, node.end - 1));
    });
  }
  const tags = story.parts
    .flatMap((part) => [...part.passages, ...markedIn(part).map(({ node }) => node)])
    .flatMap(({ tags }) => tags);
  for (const tag of tags) if (tag.text.endsWith(`:${name}`)) inside.push(tag.slice(tag.text.length - name.length));
  return [...outside, ...inside.map((span) => ({ span, certain: false }))];
}

function mentionsInFile(file: SourceFile, { name, kind }: Occurrence): Mention[] {
  const { tree } = moduleOf(file);
  const certain = kind === "passage" ? passageNamesIn(tree) : stateKeysIn(tree);
  const mentions: Mention[] = [];
  for (let start = file.text.indexOf(name); start >= 0; start = file.text.indexOf(name, start + 1)) {
    const end = start + name.length;
    if (
      !/["']/.test(file.text.charAt(start - 1)) ||
      !(kind === "passage" ? /["'(]/ : /["']/).test(file.text.charAt(end))
    )
      continue;
    const line = file.text.slice(file.lineSpan(file.positionAt(start).line).start, start);
    if (!/^\s*#/.test(line))
      mentions.push({
        span: { file, start, end },
        certain: certain.has(start - 1) || (certain.has(start - 2) && /f["']$/.test(line)),
      });
  }
  return mentions;
}

/** Where the strings start that the engine takes for a passage's name. */
function passageNamesIn(tree: PyNode): Set<number | undefined> {
  const starts = new Set<number | undefined>();
  eachNode(tree, ({ kind, children }) => {
    const [first, second, third] = children;
    if (kind === "call" && first?.kind === "attribute") {
      if (first.text === "goto") starts.add(second?.start);
      else if (/^(?:un)?register_hook$/.test(first.text)) starts.add(third?.start);
    } else if (
      kind === "compare" &&
      children.some((child) => child.kind === "attribute" && /^(?:current_)?passage_id$/.test(child.text))
    )
      for (const child of children.flatMap((each) =>
        each.kind === "sequence" || each.kind === "set" ? each.children : each,
      ))
        starts.add(child.start);
  });
  return starts;
}

/** Where the strings start that are keys of an engine's `state` or `context`. */
function stateKeysIn(tree: PyNode): Set<number | undefined> {
  const engines = new Set<string>();
  const assigned = new Map<string, PyNode[]>();
  const makesEngine = (node: PyNode | undefined): boolean =>
    node?.kind === "call" && /^BardEngine(?:\.from_file)?$/.test(dottedPath(node.children[0]));
  eachNode(tree, ({ kind, children: [value, target] }) => {
    if (kind !== "assign" || !value) return;
    if (makesEngine(value)) engines.add(dottedPath(target));
    else addTo(assigned, dottedPath(target), value);
  });
  const isOwn = ({ kind, text, children: [owner] }: PyNode): boolean =>
    kind === "attribute" &&
    /^(?:state|context)$/.test(text) &&
    (engines.has(dottedPath(owner)) || /(?:^|_)engine$/.test(owner?.text ?? ""));
  const isState = (node: PyNode | undefined): boolean =>
    node !== undefined && (isOwn(node) || (node.kind === "name" && !!assigned.get(node.text)?.every(isOwn)));

  const starts = new Set<number | undefined>();
  const addKeys = (node: PyNode | undefined): void => {
    for (const pair of node?.kind === "dictionary" ? node.children : []) starts.add(pair.children[0]?.start);
  };
  eachNode(tree, (node) => {
    const { kind, children } = node;
    const [first, second, third] = children;
    if (kind.endsWith("subscript") && isState(first)) starts.add(second?.start);
    else if (kind === "compare" && second?.text.endsWith("in") && isState(third)) starts.add(first?.start);
    else if (makesEngine(node)) addKeys(keywordOf(node, "context") ?? third);
    else if (kind === "call" && first?.kind === "attribute" && isState(first.children[0])) {
      if (first.text === "update") addKeys(second);
      else starts.add(second?.start);
    }
  });
  return starts;
}
