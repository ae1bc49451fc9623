import type { Occurrence } from "../../core/occurrence";
import type { Span } from "../../core/text";
import type { Name } from "../syntax/ast";
import type { Chunk, Include } from "../syntax/module";
import { declarationsIn } from "./declarations";
import type { WorldObject } from "./object";
import { type Holder, type NameUse, usesIn } from "./uses";
import type { World } from "./world";

/** What an occurrence of a property is a property of, where the source says so. */
export interface Receiver {
  readonly object: WorldObject;
  /** It is the object's own definition of the property, or follows `inherited`. */
  readonly above: boolean;
}

export interface TadsOccurrence extends Occurrence {
  readonly receiver?: Receiver | undefined;
}

/** The occurrences in the chunks and includes of one file, in source order. */
export function occurrencesIn(world: World, chunks: Iterable<Chunk>, includes: Iterable<Include>): TadsOccurrence[] {
  const found: TadsOccurrence[] = [];
  const labelOf = (holder: Holder): string | undefined => {
    const { object, name } = world.holderOf(holder);
    return object && name ? `${object.id}.${name}` : (object?.id ?? name);
  };
  const add = (name: Name, role: Occurrence["role"], more: Partial<TadsOccurrence>): void => {
    const kind = more.kind ?? world.kindOf(name.text) ?? "property";
    found.push({ name: name.text, role, span: spanOf(name), pasted: name.origin !== "source", ...more, kind });
  };

  for (const chunk of chunks) {
    const { symbols, properties } = declarationsIn(chunk);
    for (const { name, role, node } of symbols)
      add(name, role === "modify" || node.kind === "extern" ? "use" : "definition", {});
    for (const { name, node } of [...properties.values()].flat()) {
      const object = world.objectIn(node);
      const role = node.kind === "template" || node.kind === "location-property" ? "use" : "definition";
      add(name, role, { kind: "property", holder: object?.id, receiver: object && { object, above: true } });
    }
    const { names, keys } = usesIn(chunk);
    for (const use of [...names.values()].flat()) {
      if (use.form === "optional" && !world.kindOf(use.name.text)) continue;
      const kind = world.kindOf(use.name.text) ?? UNKNOWN_KINDS[use.form];
      const receiver = kind === "property" ? receiverOf(world, use) : undefined;
      add(use.name, use.form === "property" ? "definition" : "use", { kind, holder: labelOf(use.holder), receiver });
    }
    for (const { kind, role, name, span, written, holder } of keys)
      found.push({ name, kind, role, span, holder: labelOf(holder), pasted: !written });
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

function receiverOf(world: World, { form, receiver, holder }: NameUse): Receiver | undefined {
  const self = holder.body && world.objectOf(holder.body.node);
  let object: WorldObject | undefined;
  if (form !== "member" || !receiver || (receiver.kind === "keyword" && receiver.word === "self")) object = self;
  else if (receiver.kind === "inherited") object = world.objectIn(receiver.types[0]) ?? self;
  else if (receiver.kind === "name" && receiver.text === "lexicalParent") object = self?.lexicalParent;
  else if (receiver.kind === "name") object = world.object(receiver.text) ?? self?.objectAt(receiver.text);
  return object && { object, above: receiver?.kind === "inherited" && object === self };
}
