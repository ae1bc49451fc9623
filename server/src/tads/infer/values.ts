import { groupBy } from "../../core/collections";
import type { Span } from "../../core/text";
import type { Code } from "../syntax/ast";
import type { WorldObject } from "../world/object";

export type Kind = "nil" | "true" | "number" | "string" | "list" | "object" | "pointer" | "function" | "enum";

/** One of the things that an expression can come to. */
export interface Possible {
  readonly kind: Kind;
  /** The code that makes it. */
  readonly source: Span;
  /** A number, a string's text, or the name of a pointer's property or of an enumerator. */
  readonly constant?: number | string | undefined;
  /** Of a list. */
  readonly length?: number | undefined;
  readonly object?: WorldObject | undefined;
  /** `itself`: that very object. `new`: an instance made by `new`. `any`: it, or whatever inherits from it. */
  readonly which?: "itself" | "new" | "any";
  /** The class of an object that is built into TADS, such as `Vector`. */
  readonly intrinsic?: string;
  /** Of a function. */
  readonly code?: Code | undefined;
}

/** The built-in class whose methods it has. */
export function intrinsicClassOf({ kind, intrinsic, object }: Possible): string | undefined {
  return kind === "string" ? "String" : kind === "list" ? "List" : object ? "TadsObject" : intrinsic;
}

const KIND_WORDS: Readonly<Record<Kind, string>> = {
  nil: "nil",
  true: "true",
  number: "a number",
  string: "a string",
  list: "a list",
  object: "an object",
  pointer: "a property pointer",
  function: "a function",
  enum: "an enumerator",
};

export const withArticle = (name: string): string => `${/^[aeiou]/i.test(name) ? "an" : "a"} ${name}`;

function kindInWords({ kind, object, which, intrinsic }: Possible): string {
  if (!object) return intrinsic ? withArticle(intrinsic) : KIND_WORDS[kind];
  return which !== "itself" && object.isClass ? withArticle(object.id) : `the object ${object.id}`;
}

/** As "nil or a string", for a message. */
export function kindsInWords(values: readonly Possible[]): string {
  return [...new Set(values.map(kindInWords))].join(" or ");
}

/** More constants of one kind than this, or a longer one, are given as their kind. */
const FEW = 4;
const LONGEST_SHOWN = 30;

/** Each different thing, with constants where there are few. */
export function valuesInWords(values: readonly Possible[]): string[] {
  return [...groupBy(values, kindInWords)].flatMap(([words, alike]) => {
    const shown = new Set(alike.map(constantInWords));
    return shown.size > FEW || shown.has(undefined) ? words : ([...shown] as string[]);
  });
}

function constantInWords({ kind, constant }: Possible): string | undefined {
  if (constant === undefined || `${constant}`.length > LONGEST_SHOWN) return undefined;
  return kind === "string" ? `'${constant}'` : `${kind === "pointer" ? "&" : ""}${constant}`;
}
