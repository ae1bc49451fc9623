import { memoize } from "../../../core/collections";
import type { NameKind, Occurrence } from "../../../core/occurrence";
import type { Span } from "../../../core/text";
import type { Name } from "../../syntax/ast";
import type { Chunk, Include } from "../../syntax/module";
import { declarationsIn } from "../declarations";
import { commandMentionsIn, type Mention, type UnparsedWord, unparsedWordsIn } from "./mentions";
import type { WorldObject } from "../object";
import type { SymbolTable } from "../symbols";
import { type Holder, type NameUse, usesIn } from "./uses";
import type { World } from "../world";

/** What an occurrence of a property is a property of. */
export interface Receiver {
  readonly object: WorldObject;
  /** It is the object's own definition of the property, or follows `inherited`. */
  readonly above: boolean;
}

export interface TadsOccurrence extends Occurrence {
  /** Of a property's definition. That of a use takes inference, which is left until it is asked for. */
  readonly receiver?: Receiver | undefined;
  readonly use?: NameUse | undefined;
}

/** The occurrences in the chunks and includes of one file, in source order. */
export function occurrencesIn(world: World, chunks: Iterable<Chunk>, includes: Iterable<Include>): TadsOccurrence[] {
  const found: TadsOccurrence[] = [];
  const add = (name: Name, role: Occurrence["role"], more: Partial<TadsOccurrence>): void => {
    const kind = more.kind ?? world.kindOf(name.text) ?? "property";
    found.push({ name: name.text, role, span: spanOf(name), pasted: name.origin !== "source", ...more, kind });
  };
  const mention = (word: Mention, kind: NameKind | undefined, holder?: string): void => {
    if (kind) found.push({ name: word.text, kind, role: "use", span: spanOf(word), holder });
  };
  const mentionObject = (word: Mention, holder: Holder): void => {
    if (world.library === "adv3Lite" && world.object(word.text))
      mention(word, world.kindOf(word.text), world.labelOf(holder));
  };

  for (const chunk of chunks) {
    const { symbols, properties, bodies } = declarationsIn(chunk);
    for (const { name, role, node } of symbols)
      add(name, role === "modify" || node.kind === "extern" ? "use" : "definition", {});
    for (const { name, node } of [...properties.values()].flat()) {
      const object = world.objectIn(node);
      const role = node.kind === "template" || node.kind === "location-property" ? "use" : "definition";
      add(name, role, { kind: "property", holder: object?.id, receiver: object && { object, above: true } });
    }
    const { names, keys, tagged } = usesIn(chunk);
    for (const use of [...names.values()].flat()) {
      if (use.form === "optional" && !world.kindOf(use.name.text)) continue;
      // The word in the macro's body stands for all its calls.
      if (use.name.origin === "macro" && spelledInMacros(world).has(use.name.text)) continue;
      const kind = world.kindOf(use.name.text) ?? UNKNOWN_KINDS[use.form];
      add(use.name, use.form === "property" ? "definition" : "use", {
        kind,
        holder: world.labelOf(use.holder),
        use: kind === "property" ? use : undefined,
      });
    }
    for (const { kind, role, name, span, written, holder } of keys)
      found.push({ name, kind, role, span, holder: world.labelOf(holder), pasted: !written });
    for (const word of tagged) mentionObject(word, word.holder);
    for (const body of bodies) {
      const object = world.objectOf(body.node);
      const command = object?.isA("Doer") ? object.own("cmd") : undefined;
      if (command?.span.file !== chunk.file) continue;
      for (const word of commandMentionsIn(command.node)) mentionObject(word, { body, member: undefined });
    }
    for (const word of unparsedWordsIn(chunk)) mention(word, kindOfUnparsed(world, word));
    for (const { name, span } of chunk.macroDefinitions) found.push({ name, kind: "macro", role: "definition", span });
    for (const use of chunk.macroUses) found.push({ name: use.name, kind: "macro", role: "use", span: spanOf(use) });
  }
  for (const { file, span } of includes) if (file) found.push({ name: file.path, kind: "file", role: "use", span });

  // A macro may repeat an argument, and a header may be read more than once.
  const unique = new Map<string, TadsOccurrence>();
  for (const occurrence of found) {
    const key = `${occurrence.span.start} ${occurrence.kind} ${occurrence.name}`;
    const known = unique.get(key);
    if (!known || (known.pasted && !occurrence.pasted)) unique.set(key, occurrence);
  }
  return [...unique.values()].sort(
    (a, b) => a.span.start - b.span.start || a.span.end - b.span.end || Number(a.pasted ?? 0) - Number(b.pasted ?? 0),
  );
}

/** Whether the name comes out of the chunk, though perhaps from a macro or an escape. */
export function buildsName(chunk: Chunk, name: string): boolean {
  const { symbols, properties } = declarationsIn(chunk);
  const { names, keys } = usesIn(chunk);
  if (names.has(name) || properties.has(name)) return true;
  return symbols.some((site) => site.name.text === name) || keys.some((key) => key.name === name);
}

const spelledInMacros = memoize(
  ({ chunks }: World): ReadonlySet<string> =>
    new Set(chunks.flatMap((chunk) => unparsedWordsIn(chunk).flatMap(({ text, inMacro }) => (inMacro ? [text] : [])))),
);

const macroNamesIn = memoize(
  ({ chunks }: SymbolTable): ReadonlySet<string> =>
    new Set([...chunks].flatMap(({ macroDefinitions }) => macroDefinitions.map(({ name }) => name))),
);

function kindOfUnparsed(world: World, { text, inMacro, file, start }: UnparsedWord): NameKind | undefined {
  const { symbols } = world;
  if (macroNamesIn(symbols).has(text) || (symbols.base && macroNamesIn(symbols.base).has(text))) return "macro";
  const kind = world.kindOf(text);
  const comesOutGlobal = (): boolean => world.usesOf(text).some(({ name }) => name.origin === "macro");
  if (!kind) return inMacro && comesOutGlobal() ? "property" : undefined;
  if (kind !== "property" || !inMacro || /[.&]/.test(file.text.charAt(start - 1))) return kind;
  // A bare word in a macro may be a local of the code that calls it.
  return comesOutGlobal() || symbols.propertySitesOf(text).some(({ name }) => name.origin === "macro")
    ? kind
    : undefined;
}

const UNKNOWN_KINDS = {
  value: "property",
  member: "property",
  address: "property",
  property: "property",
  optional: "property",
  receiver: "object",
  superclass: "class",
  class: "class",
} as const;

function spanOf({ file, start, end }: Span): Span {
  return { file, start, end };
}
