import type { Span } from "../../../core/text";
import type { Node, StringText } from "../../syntax/ast";
import { textValue } from "../../syntax/reading/string-value";

/** A string that is spelt out in full. */
export interface Literal {
  readonly name: string;
  readonly span: Span;
  /** The span holds exactly the name, which is not so where a macro made the string. */
  readonly written: boolean;
}

/** A name that lives in a string. A reveal key is defined where it is revealed, and used where it is tested. */
export interface Key extends Literal {
  readonly kind: "reveal-key" | "unique-id";
  readonly role: "definition" | "use";
}

type Meaning = Pick<Key, "kind" | "role">;

const REVEALS: Meaning = { kind: "reveal-key", role: "definition" };
const TESTS: Meaning = { kind: "reveal-key", role: "use" };
const GIVES_ID: Meaning = { kind: "unique-id", role: "definition" };
const LOOKS_UP_ID: Meaning = { kind: "unique-id", role: "use" };

/** Both the macros and what they expand to, with the place of the key among the arguments. */
const CALLS = new Map<string, readonly [Meaning, number]>([
  ["gReveal", [REVEALS, 0]],
  ["setRevealed", [REVEALS, 0]],
  ["gRevealed", [TESTS, 0]],
  ["getRevealed", [TESTS, 0]],
  ["gUnreveal", [TESTS, 0]],
  ["setUnrevealed", [TESTS, 0]],
  ["guid", [GIVES_ID, 1]],
  ["getUID", [GIVES_ID, 1]],
  ["uid2obj", [LOOKS_UP_ID, 0]],
  ["getObjByUID", [LOOKS_UP_ID, 0]],
]);

const TESTING_PROPERTIES = new Set(["openWhenRevealed", "closeWhenRevealed"]);

const TAG = /(<\.(un)?reveal\s+)([^<>=]{1,200})[=>]/gi;

const NONE: readonly Key[] = [];

/** The keys that this node itself, and not its children, spells out in full. */
export function keysOf(node: Node): readonly Key[] {
  switch (node.kind) {
    case "text":
      return tagsIn(node);
    case "call": {
      const known = CALLS.get(lastName(node.callee));
      return known ? literal(node.args[known[1]]?.value, known[0]) : NONE;
    }
    case "index":
      return lastName(node.object) === "revealedNameTab" ? literal(node.index, TESTS) : NONE;
    case "property":
      if (node.name.text === "_uid") return literal(node.value, GIVES_ID);
      return TESTING_PROPERTIES.has(node.name.text) ? literal(node.value, TESTS) : NONE;
    default:
      return NONE;
  }
}

function lastName(node: Node): string {
  const last = node.kind === "member" ? node.property : node;
  return last.kind === "name" ? last.text : "";
}

export function literalOf(node: Node | undefined): Literal | undefined {
  const text = node?.kind === "string" && node.parts.length === 1 ? node.parts[0] : undefined;
  return text?.kind === "text" && text.raw ? partOf(text, 0, text.raw) : undefined;
}

function literal(node: Node | undefined, meaning: Meaning): readonly Key[] {
  const found = literalOf(node);
  return found ? [{ ...meaning, ...found }] : NONE;
}

function tagsIn(text: StringText): Key[] {
  return [...text.raw.matchAll(TAG)].flatMap(({ 1: opening = "", 2: undoes, 3: key = "", index }) =>
    key.trim() ? [{ ...(undoes ? TESTS : REVEALS), ...partOf(text, index + opening.length, key.trimEnd()) }] : [],
  );
}

function partOf({ file, start, end, written }: StringText, offset: number, raw: string): Literal {
  const span = written ? { file, start: start + offset, end: start + offset + raw.length } : { file, start, end };
  return { name: textValue({ raw }), span, written };
}
