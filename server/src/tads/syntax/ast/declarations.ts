import type { Span } from "../../../core/text";
import type { Expression, Name, StringLiteral } from "./expressions";
import type { Block } from "./statements";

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
