import type { Card } from "../../core/guide";
import { basename } from "../../core/paths";
import { lineNumberOf, type SourceFile, type Span, touches } from "../../core/text";
import { changesTo, type Guess, guess, type Possible, receiverOf, scopeOf, valuesInWords } from "../infer";
import type { TadsStory } from "../story";
import type { Node } from "../syntax/ast";
import { walk } from "../syntax/ast/walk";
import { declarationsIn, type Holder, type TadsOccurrence, type World } from "../world";
import { codeOf } from "../world/names/uses";

/** The function, or the part of an object, that starts last before a place. Half-typed code has no sure end. */
function holderAt(story: TadsStory, file: SourceFile, offset: number): Holder | undefined {
  let found: Holder | undefined;
  const consider = (holder: Holder): void => {
    const start = holder.member?.start ?? Infinity;
    if (start <= offset && start >= (found?.member?.start ?? 0)) found = holder;
  };
  for (const chunk of story.chunksIn(file)) {
    for (const member of chunk.declarations) if (member.kind === "function") consider({ body: undefined, member });
    for (const body of declarationsIn(chunk).bodies) {
      if (body.node.start > offset) break;
      for (const member of [...body.node.templateValues, ...body.node.properties]) consider({ body, member });
    }
  }
  return found;
}

/** What the expression before the dot at `dot` is known or likely to be. */
export function valuesBeforeDot(story: TadsStory, file: SourceFile, dot: number): readonly Possible[] {
  const holder = holderAt(story, file, dot);
  const root = holder && codeOf(holder);
  if (!root) return [];
  let before: Node | undefined;
  walk(root, (node) => {
    if (node.start > dot) return false;
    const object = node.kind === "member" ? node.object : undefined;
    if (object && object.end <= dot && dot < node.end && object.end > (before?.end ?? -1)) before = object;
    return true;
  });
  const subject = before;
  const isRead = subject && /^[\s)]*$/.test(file.text.slice(subject.end, dot));
  const { values } = isRead
    ? guess(story.world, (query) => query.of(subject, holder))
    : guessFromText(story.world, { file, start: dot, end: dot }, holder);
  return values.filter(({ kind }) => kind !== "nil");
}

/** The tree has nothing of a half-typed `<<lamp.>>`, but a chain of plain names can be read from the text. */
function guessFromText(world: World, dot: Span, holder: Holder): Guess {
  const text = dot.file.text.slice(Math.max(0, dot.start - 200), dot.start);
  const [first = "", ...rest] = /(?<![\w.])\w+(?:\.\w+)*$/.exec(text)?.[0].split(".") ?? [];
  const local = scopeOf(holder).variables.findLast(({ name }) => name.text === first && name.start < dot.start);
  return guess(world, (query) => {
    const self = query.self(dot, holder);
    const start = local
      ? query.written(local, local.writes, holder)
      : first === "self"
        ? self
        : (query.global(first, dot) ?? query.property(self, first, dot));
    return rest.reduce((values, name) => query.property(values, name, dot), start);
  });
}

/** On a local or a parameter: what it holds at that place, and where it is set. */
export function localCardAt(
  story: TadsStory,
  file: SourceFile,
  offset: number,
): { span: Span; card: Card } | undefined {
  const holder = holderAt(story, file, offset);
  const named = holder ? [...scopeOf(holder).named] : [];
  const [name, variable] =
    named.find(([node]) => node.kind === "name" && node.origin === "source" && touches(node, offset)) ?? [];
  if (!holder || !name || !variable) return undefined;
  const { writes } = variable;
  const here = writes.filter((write) => write.name === name && write.form !== "update");
  const held = guess(story.world, (query) =>
    here.length > 0 ? query.written(variable, here, holder) : query.of(name, holder),
  );
  const isParameter = writes[0]?.form === "parameter";
  const lines = writes
    .filter(({ form }) => form !== "unset" && form !== "parameter")
    .map((write) => lineNumberOf(write.name));
  const facts: Card["facts"] = [
    ["Holds", inWords(held)],
    ["Set on", [...new Set(lines)].map((line) => `line ${line}`)],
  ];
  return { span: name, card: { code: `${isParameter ? "(parameter)" : "local"} ${variable.name.text}`, facts } };
}

/** Of a property: what it holds on this object, and the code that sets it. */
export function propertyFacts(world: World, occurrence: TadsOccurrence): Card["facts"] {
  const { name, span } = occurrence;
  const object = receiverOf(world, occurrence)?.object;
  const target: Possible | undefined = object && { kind: "object", object, which: "any", source: span };
  const isMethod = object?.get(name)?.node.kind === "method";
  const held = target && guess(world, (query) => query.property([target], name, span));
  const changes = changesTo(world, name, target).map(
    ({ holder, name }) => `${world.labelOf(holder)} (${basename(name.file.path)}:${lineNumberOf(name)})`,
  );
  return [
    [isMethod ? "Returns" : "Holds", held ? inWords(held) : []],
    ["Set in", [...new Set(changes)]],
  ];
}

function inWords({ values, isSure }: Guess): string[] {
  const words = valuesInWords(values);
  return isSure || words.length === 0 ? words : [...words, "perhaps something else"];
}
