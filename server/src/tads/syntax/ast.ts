import type { Span } from "../../core/text";

// Every node is a Span. What a macro's body produced lies on the outermost macro call in the source, and a macro's
// argument lies where it was written. A tree therefore never points into a `#define`, and outlives edits to it.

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

// Declarations

export type Declaration =
  | ObjectDeclaration
  | FunctionDeclaration
  | TemplateDeclaration
  | StringTemplateDeclaration
  | EnumDeclaration
  | PropertyDeclaration
  | DictionaryDeclaration
  | LocationPropertyDeclaration
  | ExternDeclaration
  | ExportDeclaration
  | IntrinsicFunctions
  | IntrinsicClass;

/** What top-level, nested and inline objects share. */
export interface ObjectBody extends Span {
  /** `object` is left out. Empty for `modify`. */
  readonly superclasses: readonly Name[];
  /** The values written before the first property, not yet matched to a template. */
  readonly templateValues: readonly TemplateValue[];
  /** With every `propertyset` spelled out. */
  readonly properties: readonly Property[];
  readonly braces: boolean;
  /** A syntax error, or a macro from a missing header, was skipped in it: properties may be missing. */
  readonly damaged: boolean;
}

/** An object, a class or a grammar rule, or a `modify` or `replace` of one. */
export interface ObjectDeclaration extends ObjectBody {
  readonly kind: "object";
  /** Absent for an anonymous object. A tagged grammar rule is named `production(tag)`, as the compiler names it. */
  readonly name: Name | undefined;
  readonly modifier: "modify" | "replace" | undefined;
  readonly isClass: boolean;
  readonly transient: boolean;
  /** How many `+` signs lead it. */
  readonly depth: number;
  readonly grammar: GrammarRule | undefined;
}

export interface GrammarRule {
  readonly production: Name;
  readonly tag: Name | undefined;
  /** The items of all alternatives, in source order. */
  readonly items: readonly GrammarItem[];
}

export interface GrammarItem {
  /** A literal word, or a production, token type or part of speech. Each of `<noun plural>` is an item. */
  readonly symbol: Name | StringLiteral;
  /** The property after `->`. */
  readonly target: Name | undefined;
}

/** The operators that may lead a template's value. */
export type TemplateOperator = "+" | "-" | "*" | "/" | "%" | "->" | "&" | "!" | "~" | "," | "@";

/** How a template's slot, and a value for it, is written. */
export type TemplateMark = "'" | '"' | "[" | TemplateOperator;

export interface TemplateValue extends Span {
  readonly mark: TemplateMark;
  readonly value: Expression;
}

export interface Property extends Span {
  readonly kind: "property";
  /** An overloaded operator is named like `operator +`. */
  readonly name: Name;
  readonly value: Expression | Method | NestedObject;
  /** `name = 'a' 'b'`, as a `dictionary property` is written: all the strings. `value` is the first. */
  readonly words: readonly StringLiteral[] | undefined;
  readonly isStatic: boolean;
  readonly replaces: boolean;
}

export interface NestedObject extends ObjectBody {
  readonly kind: "nested-object";
}

export interface Parameter extends Span {
  /** Absent for `...`. */
  readonly name: Name | undefined;
  /** `rest` is `[args]` or `...`; `named` is `name:`. */
  readonly form: "positional" | "named" | "rest";
  readonly optional: boolean;
  /** The class of a multi-method's parameter. */
  readonly type: Name | undefined;
  readonly initial: Expression | undefined;
}

export interface Code extends Span {
  readonly parameters: readonly Parameter[];
  /** In a library this is parsed when first read, so ask only where it is needed. */
  readonly body: Block;
}

export interface Method extends Code {
  readonly kind: "method";
}

export interface FunctionDeclaration extends Code {
  readonly kind: "function";
  readonly name: Name;
  readonly modifier: "modify" | "replace" | undefined;
  readonly multiMethod: boolean;
}

export interface TemplateDeclaration extends Span {
  readonly kind: "template";
  /** Absent for `object template`. */
  readonly owner: Name | undefined;
  readonly slots: readonly (TemplateSlot | "inherited")[];
}

export interface TemplateSlot {
  /** More than one where they are joined by `|`. */
  readonly alternatives: readonly { readonly mark: TemplateMark; readonly property: Name }[];
  readonly optional: boolean;
}

export interface StringTemplateDeclaration extends Span {
  readonly kind: "string-template";
  /** The tokens between `<<` and `>>`; `*` stands for the expression. */
  readonly words: readonly string[];
  readonly handler: Name;
}

export interface EnumDeclaration extends Span {
  readonly kind: "enum";
  readonly isToken: boolean;
  readonly names: readonly Name[];
}

/** `property a, b;` or `dictionary property a, b;` */
export interface PropertyDeclaration extends Span {
  readonly kind: "properties";
  readonly vocabulary: boolean;
  readonly names: readonly Name[];
}

export interface DictionaryDeclaration extends Span {
  readonly kind: "dictionary";
  readonly name: Name;
}

/** `+ property location;` */
export interface LocationPropertyDeclaration extends Span {
  readonly kind: "location-property";
  readonly name: Name;
}

/** Also `grammar name;`, which declares a production that has no rules yet. */
export interface ExternDeclaration extends Span {
  readonly kind: "extern";
  readonly of: "function" | "method" | "object" | "class" | "production";
  readonly name: Name;
}

export interface ExportDeclaration extends Span {
  readonly kind: "export";
  readonly name: Name;
}

export interface Signature extends Span {
  readonly name: Name;
  readonly parameters: readonly Parameter[];
}

export interface IntrinsicFunctions extends Span {
  readonly kind: "intrinsic-functions";
  readonly functions: readonly Signature[];
}

export interface IntrinsicClass extends Span {
  readonly kind: "intrinsic-class";
  readonly name: Name;
  readonly superclass: Name | undefined;
  readonly methods: readonly Signature[];
}

// Statements

export interface Block extends Span {
  readonly kind: "block";
  readonly statements: readonly Statement[];
}

export interface Local extends Span {
  readonly kind: "local";
  readonly name: Name;
  readonly value: Expression | undefined;
}

/** `x in list` or `x in 1..9 step 2`, in a `for` or `foreach`. */
export interface Iteration extends Span {
  readonly kind: "iteration";
  readonly variable: Local | Expression;
  readonly source: Expression;
  readonly to: Expression | undefined;
  readonly step: Expression | undefined;
}

export interface Catch extends Span {
  readonly kind: "catch";
  readonly type: Name;
  readonly variable: Name;
  readonly body: Block;
}

/** `local a, b;` is two statements. A label or `case` is a statement of its own, before the one that it marks. */
export type Statement =
  | Block
  | Local
  | (Span &
      (
        | { readonly kind: "expression"; readonly expression: Expression }
        | {
            readonly kind: "if";
            /** The `if`, then each `else if`. */
            readonly branches: readonly { readonly condition: Expression; readonly body: Statement }[];
            readonly otherwise: Statement | undefined;
          }
        | { readonly kind: "while" | "do"; readonly condition: Expression; readonly body: Statement }
        | {
            /** Also `foreach`. */
            readonly kind: "for";
            readonly initializers: readonly (Local | Iteration | Expression)[];
            readonly condition: Expression | undefined;
            readonly update: Expression | undefined;
            readonly body: Statement;
          }
        | { readonly kind: "switch"; readonly subject: Expression; readonly body: Block }
        /** `default:` has no value. */
        | { readonly kind: "case" | "return" | "throw"; readonly value: Expression | undefined }
        | { readonly kind: "break" | "continue" | "goto" | "label"; readonly label: Name | undefined }
        | {
            readonly kind: "try";
            readonly body: Block;
            readonly catches: readonly Catch[];
            readonly finalizer: Block | undefined;
          }
      ));

// Expressions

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

export type Node =
  | Declaration
  | Property
  | Method
  | NestedObject
  | Statement
  | Iteration
  | Catch
  | Expression
  | Argument
  | StringText
  | Embedding;
