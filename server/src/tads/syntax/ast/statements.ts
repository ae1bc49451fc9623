import type { Span } from "../../../core/text";
import type { Expression, Name } from "./expressions";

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
