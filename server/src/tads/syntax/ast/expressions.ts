import type { Span } from "../../../core/text";
import type { Code, ObjectBody } from "./declarations";

export interface Name extends Span {
  readonly kind: "name";
  readonly text: string;
  /** `source`: the span holds exactly this text. `macro`: from a macro's body. `pasted`: built by `##` or `propertyset`. */
  readonly origin: "source" | "macro" | "pasted";
  /** Unless written in the source: the macro called there, such as `dobjFor`, or `propertyset`. */
  readonly macro: string | undefined;
  /**
   * Of a pasted name, the pieces written in the source: `Take` and `verify` for `verifyDobjTake`.
   * The span of the name is that of its last written piece, or the macro call if there is none.
   */
  readonly pieces: readonly Name[] | undefined;
}

export interface StringLiteral extends Span {
  readonly kind: "string";
  readonly quote: "'" | '"';
  /** One text, or texts with an embedding between each two. */
  readonly parts: readonly (StringText | Embedding)[];
}

/** Its span leaves out the quotes, `<<` and `>>`. `stringValue` gives the text that the game holds. */
export interface StringText extends Span {
  readonly kind: "text";
  /** As written, with its escapes and line breaks. */
  readonly raw: string;
  /** Whether the span holds exactly `raw`, which is not so for a string that a macro made. */
  readonly written: boolean;
}

/** One `<< >>`. The parts of an `<<if>>` or `<<one of>>` follow one another; they do not nest. */
export interface Embedding extends Span {
  readonly kind: "embedding";
  readonly form:
    | "expression"
    | "template"
    | "if"
    | "unless"
    | "else-if"
    | "else-unless"
    | "else"
    | "end"
    | "one-of"
    | "or"
    | "end-one-of"
    | "first-time"
    | "only";
  readonly expression: Expression | undefined;
}

export interface ListLiteral extends Span {
  readonly kind: "list";
  readonly items: readonly Expression[];
}

export interface Argument extends Span {
  readonly kind: "argument";
  /** Of `name: value`. */
  readonly name: Name | undefined;
  readonly value: Expression;
  /** `list...` */
  readonly spread: boolean;
}

export interface Call extends Span {
  readonly kind: "call";
  readonly callee: Expression;
  readonly args: readonly Argument[];
}

export interface Member extends Span {
  readonly kind: "member";
  /** Absent for a leading dot, which means `self`. */
  readonly object: Expression | undefined;
  /** A name, or the expression of `object.(expression)`. */
  readonly property: Expression;
  readonly computed: boolean;
}

/** `{x: x + 1}` has a body of its locals and one `return`. */
export interface AnonymousFunction extends Code {
  readonly kind: "anonymous-function";
  readonly form: "short" | "function" | "method";
}

export interface InlineObject extends ObjectBody {
  readonly kind: "inline-object";
}

export type KeywordValue =
  "nil" | "true" | "self" | "targetprop" | "targetobj" | "definingobj" | "argcount" | "invokee" | "replaced";

/** Parentheses leave no node. Chains such as `a + b + c` and `a.b.c` can be very deep: use `walk`, not recursion. */
export type Expression =
  | Name
  | StringLiteral
  | ListLiteral
  | Call
  | Member
  | AnonymousFunction
  | InlineObject
  | (Span &
      (
        | { readonly kind: "number"; readonly value: number }
        | { readonly kind: "regex"; readonly raw: string }
        | { readonly kind: "keyword"; readonly word: KeywordValue }
        /** `[key -> value, * -> fallback]`; the fallback has no key. */
        | {
            readonly kind: "table";
            readonly entries: readonly { readonly key: Expression | undefined; readonly value: Expression }[];
          }
        /** `&name` */
        | { readonly kind: "address"; readonly name: Name }
        | { readonly kind: "unary" | "postfix"; readonly operator: string; readonly operand: Expression }
        /** Also `,`, and `is in` and `not in`, whose right side is a list. */
        | {
            readonly kind: "binary" | "assignment";
            readonly operator: string;
            readonly left: Expression;
            readonly right: Expression;
          }
        | {
            readonly kind: "conditional";
            readonly condition: Expression;
            readonly then: Expression;
            readonly otherwise: Expression;
          }
        | { readonly kind: "index"; readonly object: Expression; readonly index: Expression }
        | { readonly kind: "new"; readonly type: Expression; readonly args: readonly Argument[] }
        /** `inherited`, `inherited Class` or `inherited<A, B>`. A following `.name` or `(…)` wraps it. */
        | { readonly kind: "inherited"; readonly types: readonly Name[] }
        | { readonly kind: "delegated"; readonly target: Expression }
        /** `defined(name)` or `__objref(name)`: the name need not exist. */
        | { readonly kind: "defined" | "objref"; readonly name: Name }
        /** Where a syntax error left no expression. */
        | { readonly kind: "missing" }
      ));
