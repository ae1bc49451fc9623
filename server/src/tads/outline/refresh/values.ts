import type { Node, Parameter, Property } from "../../syntax/ast";
import { constantString } from "../../world/constants";

/** The properties whose text names something. All other text is the library's own wording, and stays out. */
const NAMING = new Set(
  "name vocab vocabWords noun adjective plural literalAdjective adjApostS tagName paramName".split(" "),
);
/** Each item of these lists is, or starts with, the name of a message parameter, such as `the/he`. */
const MESSAGE_PARAMETERS = new Set(["paramList_", "params", "verbParams"]);
/** A name of more words than this is a phrase. */
const MOST_WORDS = 3;

export function signatureOf(name: string, parameters: readonly Parameter[]): string {
  const written = parameters.map(({ name, form, optional }) => {
    if (form === "rest") return name ? `[${name.text}]` : "...";
    return `${name?.text}${form === "named" ? ":" : ""}${optional ? "?" : ""}`;
  });
  return `${name}(${written.join()})`;
}

/** A property, or a template's value, in the notation of ../table.ts. */
export function memberOf(name: string, node: Node, property?: Property): string {
  if (node.kind === "method") return signatureOf(name, node.parameters) + (node.body.statements.length ? "" : "-");
  if (node.kind === "nested-object") return `${name}:${node.superclasses.map(({ text }) => text).join() || "object"}`;
  const value = property?.isStatic ? undefined : (namesIn(name, node, property) ?? constantOf(node));
  if (value !== undefined) return `${name}=${value}`;
  return node.kind === "string" ? name + node.quote : name;
}

function namesIn(name: string, node: Node, property: Property | undefined): string | undefined {
  if (NAMING.has(name)) return all(property?.words ?? [node], (word) => quoted(word, name))?.join("");
  if (!MESSAGE_PARAMETERS.has(name) || node.kind !== "list") return undefined;
  const entries = node.items.flatMap((entry) => {
    if (entry.kind !== "list") return quoted(entry) ?? [];
    const rest = entry.items.slice(1).map((item) => constantOf(item) ?? quoted(item) ?? "?");
    const first = quoted(entry.items[0]);
    return first ? `[${[first, ...rest].join()}]` : [];
  });
  return entries.length > 0 ? `[${entries.join()}]` : undefined;
}

function quoted(node: Node | undefined, property = ""): string | undefined {
  const text = constantString(node);
  if (text === undefined || /[^ -}]|[\\<"?]/.test(text)) return undefined;
  if (!property.startsWith("vocab") && text.split(" ").length > MOST_WORDS) return undefined;
  return `'${text.replaceAll("'", "\\'").replaceAll(" ", "~")}'`;
}

function constantOf(node: Node): string | undefined {
  switch (node.kind) {
    case "keyword":
      return ["nil", "true", "self"].includes(node.word) ? node.word : undefined;
    case "number":
      return String(node.value);
    case "unary":
      return node.operator === "-" && node.operand.kind === "number" ? `-${node.operand.value}` : undefined;
    case "name":
      return node.text;
    case "address":
      return `&${node.name.text}`;
    case "string":
      return node.parts.every((part) => part.kind === "text" && part.raw === "") ? node.quote.repeat(2) : undefined;
    case "list": {
      const items = all(node.items, constantOf);
      return items && `[${items.join()}]`;
    }
    default:
      return undefined;
  }
}

/** `undefined` unless every item has a spelling. */
function all<T>(items: readonly T[], spell: (item: T) => string | undefined): string[] | undefined {
  const spelt = items.map(spell).filter((item) => item !== undefined);
  return spelt.length === items.length ? spelt : undefined;
}
