import { memoize, sameItems } from "../../core/collections";
import { GAP, hasLetters, isMessage, type ProseSection, type ProseText } from "../../core/prose/text";
import type { Declaration, Node, ObjectBody, StringLiteral } from "../syntax/ast";
import { childrenOf } from "../syntax/ast/walk";
import type { Chunk } from "../syntax/module";
import { ownWordsOf } from "../world/vocabulary";
import type { World } from "../world/world";
import { nameInVocab, plainTextOf, textOfString, textsInMacro } from "./strings";

/** Properties whose strings the libraries show, however short they are. */
const SHOWN =
  /^(?:(?:room|dest|disambig|plural|the|a|proper|list)?[nN]ame|(?:room)?[tT]itle|heading|headline|byline|eventList|menuContents|\w*(?:Msg|[dD]esc|Response))$/;
/** Properties whose strings are for the parser or the code, however long they are. */
const HIDDEN =
  /^(?:vocab\w*|\w*VocabWords|noun|adjective|plural|\w*Pattern|\w*Keys?|match\w+|keywordList|IFID|authorEmail|\w*(?:File|Url|Path)|verbPhrase)$/;
const SAYS = /^(?:say|tadsSay|failCheck|\w+Report|report(?:Failure|Before|After)|illogical\w*|inaccessible)$/;
const TAKES_CODE =
  /^(?:rex\w+|RexPattern|find\w*|startsWith|endsWith|\w*[eE]xec\w*Cmd|compile|eval|open\w+File|addWord|removeWord|initializeVocabWith|\w+Vocab\w*)$/;

type Use = "shown" | "hidden" | "unknown";

/** A single-quoted value of a template, whose property only the whole game can tell. */
interface Slot {
  readonly body: ObjectBody;
  readonly index: number;
  readonly literal: StringLiteral;
}

interface Found {
  readonly items: readonly (ProseText | Slot)[];
  /** As last worked out. */
  texts: readonly ProseText[];
}

export function proseOf(world: World): ProseSection[] {
  const sections: ProseSection[] = [];
  for (const chunk of world.chunks) {
    const macros = [...macrosIn(chunk)].reverse();
    for (const declaration of chunk.declarations) {
      while ((macros.at(-1)?.span.start ?? Infinity) < declaration.start) sections.push(...macros.splice(-1));
      if (declaration.kind !== "object" && declaration.kind !== "function") continue;
      const found = foundIn(declaration);
      const texts: ProseText[] = [];
      for (const item of found.items) {
        const text = "literal" in item ? textInSlot(item, world) : item;
        if (text) texts.push(text);
      }
      if (!sameItems(texts, found.texts)) found.texts = texts;
      if (texts.length === 0) continue;
      const title = (): string =>
        declaration.name?.text ??
        (declaration.kind === "object" ? world.objectOf(declaration)?.id : undefined) ??
        "object";
      sections.push({ title, span: declaration.name ?? declaration, texts: found.texts });
    }
    for (const macro of macros.reverse()) sections.push(macro);
  }
  return sections;
}

const macrosIn = memoize(({ macroDefinitions }: Chunk): readonly ProseSection[] =>
  macroDefinitions.flatMap(({ name, span, body }) => {
    const texts = textsInMacro(body).filter((text) => kept(text, text.quote === '"' ? "shown" : "unknown"));
    return texts.length > 0 ? [{ title: () => name, span, texts }] : [];
  }),
);

/** The names of the game's objects and authors, and the words that the objects answer to. */
export function namesIn(world: World): string[] {
  const names: string[] = [];
  for (const object of world.objects) {
    if (object.name) names.push(object.name);
    for (const { text } of ownWordsOf(object)) names.push(text);
  }
  for (const about of world.instancesOf("ModuleID")) names.push(about.stringAt("byline") ?? "");
  return names;
}

function textInSlot({ body, index, literal }: Slot, world: World): ProseText | undefined {
  const object = world.objectOf(body);
  const layer = object?.definitions.findIndex((definition) => definition.body.node === body);
  const property = object?.templateProperties(layer)?.[index];
  const text = property === "vocab" ? nameInVocab(literal) : plainTextOf(literal);
  if (property === undefined) return text && /[.!?]\s*$/.test(text.text) ? kept(text, "unknown") : undefined;
  return kept(text, property === "vocab" ? "shown" : useOfProperty(property));
}

const useOfProperty = (name: string): Use => (HIDDEN.test(name) ? "hidden" : SHOWN.test(name) ? "shown" : "unknown");

function kept(text: ProseText | undefined, use: Use): ProseText | undefined {
  return text && use !== "hidden" && hasLetters(text) && (use === "shown" || isMessage(text.text)) ? text : undefined;
}

const foundIn = memoize((declaration: Declaration): Found => {
  const items: (ProseText | Slot)[] = [];
  const slots = new Map<Node, Slot>();
  // A macro may use its argument twice.
  const seen = new Set<number>();
  const nodes: Node[] = [declaration];
  const parents: (Node | undefined)[] = [undefined];
  const uses: Use[] = ["unknown"];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const parent = parents.pop();
    const use = uses.pop() ?? "unknown";
    if (node.kind === "string" && seen.size < seen.add(node.start).size) {
      const item = slots.get(node) ?? textOf(node, parent, node.quote === '"' ? "shown" : use);
      if (item) items.push(item);
    } else if ("templateValues" in node) {
      const body = node;
      body.templateValues.forEach(({ value: literal }, index) => {
        if (literal.kind === "string" && literal.quote === "'") slots.set(literal, { body, index, literal });
      });
    }
    const children = childrenOf(node);
    for (let at = children.length - 1; at >= 0; at--) {
      const child = children[at];
      if (!child || child.kind === "name" || child.kind === "text") continue;
      nodes.push(child);
      parents.push(node);
      uses.push(useBelow(node, at, use));
    }
  }
  return { items, texts: [] };
});

function textOf(literal: StringLiteral, parent: Node | undefined, use: Use): ProseText | undefined {
  if (use === "hidden") return undefined;
  const isJoined = (parent?.kind === "binary" || parent?.kind === "assignment") && parent.operator.startsWith("+");
  // What `<< >>` gives may be the end of a word.
  if (use === "shown" && parent?.kind === "conditional" && literal.quote === "'") use = "unknown";
  return kept(isJoined ? textOfString(literal, parent.right === literal ? GAP : "", GAP) : plainTextOf(literal), use);
}

/** What becomes of the strings in a node's child. */
function useBelow(node: Node, child: number, use: Use): Use {
  switch (node.kind) {
    case "property":
      return node.name.text === "vocab" ? "hidden" : useOfProperty(node.name.text);
    case "call":
    case "new": {
      const callee =
        node.kind === "new" ? node.type : node.callee.kind === "member" ? node.callee.property : node.callee;
      const name = callee.kind === "name" && child > 0 ? callee.text : "";
      return TAKES_CODE.test(name) ? "hidden" : child === 1 && SAYS.test(name) ? "shown" : "unknown";
    }
    case "binary":
      return node.operator === "+" ? use : /^(?:[=!]=|is in|not in)$/.test(node.operator) ? "hidden" : "unknown";
    case "assignment":
      return node.left.kind === "name" && HIDDEN.test(node.left.text) ? "hidden" : "unknown";
    case "case":
      return "hidden";
    case "argument":
    case "list":
    case "conditional":
      return use;
    default:
      return "unknown";
  }
}
