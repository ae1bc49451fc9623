import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import type { Finding } from "../../core/finding";
import { createFinding, type Details } from "../../core/rule";
import { didYouMean } from "../../core/suggest";
import { firstLineOf, type SourceFile, type Span } from "../../core/text";
import { invalidConfiguration } from "../rules/invalid-configuration";

export interface Member {
  readonly name: string;
  readonly key: Node;
  readonly value: Node;
}

const SYNTAX_MISTAKES: Readonly<Record<string, string>> = {
  CommaExpected: "A comma is missing before this",
  ColonExpected: "A colon is missing before this",
  ValueExpected: "A value is missing here",
  CloseBraceExpected: "A closing '}' is missing",
  CloseBracketExpected: "A closing ']' is missing",
  UnexpectedEndOfString: "This text has no closing quote",
  UnexpectedEndOfComment: "This comment has no closing '*/'",
  InvalidEscapeCharacter: "A backslash in JSON must be doubled; in a path, write '/' instead",
  InvalidSymbol: "Names and text in JSON go in double quotes",
  PropertyNameExpected: "A name in double quotes belongs here",
};

/** Takes typed values from a JSON file. A value of another type is reported where it stands, and left out. */
export class JsonReader {
  readonly findings: Finding[] = [];
  readonly root: Node | undefined;

  constructor(private readonly file: SourceFile) {
    const errors: ParseError[] = [];
    try {
      if (file.storage.unreadable) throw new Error(file.storage.unreadable);
      this.root = parseTree(file.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    } catch (error) {
      const reason = error instanceof RangeError ? "it is nested too deeply" : (error as Error).message;
      this.findings.push(createFinding(invalidConfiguration, firstLineOf(file), `This file cannot be read: ${reason}`));
    }
    // Later errors mostly follow from the first.
    const [first] = errors;
    if (first) this.report(first, SYNTAX_MISTAKES[printParseErrorCode(first.error)] ?? "This is not valid JSON");
  }

  /** For a string, without its quotes. */
  spanOf({ offset, length, type }: Pick<Node, "offset" | "length"> & Partial<Node>): Span {
    const quote = type === "string" && length >= 2 ? 1 : 0;
    return { file: this.file, start: offset + quote, end: offset + length - quote };
  }

  report(node: Pick<Node, "offset" | "length">, message: string, details?: Details): void {
    this.findings.push(createFinding(invalidConfiguration, this.spanOf(node), message, details));
  }

  members(node: Node | undefined, what: string): Member[] {
    if (!this.#is(node, "object", `${what} must be an object: { "name": value }`)) return [];
    const members = new Map<string, Member>();
    for (const [key, value] of (node.children ?? []).map(({ children }) => children ?? [])) {
      if (!key || !value) continue;
      const name = String(key.value);
      const earlier = members.get(name);
      if (earlier) this.report(earlier.key, `'${name}' is set again below, so this has no effect`);
      members.set(name, { name, key, value });
    }
    return [...members.values()];
  }

  /** The values of an object that may have only the given names. */
  fields<Name extends string>(node: Node | undefined, what: string, names: readonly Name[]): { [N in Name]?: Node } {
    const fields: { [N in Name]?: Node } = {};
    for (const { name, key, value } of this.members(node, what)) {
      if (names.includes(name as Name)) fields[name as Name] = value;
      else this.reportUnknown(key, `Unknown setting '${name}'`, names);
    }
    return fields;
  }

  /** Offers the closest of `known`, or else lists them. */
  reportUnknown(node: Node, message: string, known: readonly string[]): void {
    const { suggestions } = didYouMean(String(node.value), known);
    const choices = known.filter((name) => name !== "$schema").map((name) => `'${name}'`);
    const hint = suggestions.length > 0 || choices.length === 0 ? "" : `Use one of ${choices.join(", ")}.`;
    this.report(node, message, { suggestions, hint });
  }

  strings(node: Node | undefined, name: string): Node[] {
    if (!this.#is(node, "array", `'${name}' must be a list: ["…", "…"]`)) return [];
    return (node.children ?? []).filter((item) => {
      const valid = item.type === "string" && item.value !== "";
      if (!valid) this.report(item, `Each item of '${name}' must be some text in double quotes`);
      return valid;
    });
  }

  boolean(node: Node | undefined, name: string): boolean {
    return this.#is(node, "boolean", `'${name}' must be true or false`) && node.value === true;
  }

  number(node: Node, name: string): number | undefined {
    return this.#is(node, "number", `'${name}' must be a number`) ? Number(node.value) : undefined;
  }

  #is(node: Node | undefined, type: Node["type"], complaint: string): node is Node {
    if (node && node.type !== type) this.report(node, complaint);
    return node?.type === type;
  }
}
