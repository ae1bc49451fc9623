// Every node is a Span. What a macro's body produced lies on the outermost macro call in the source, and a macro's
// argument lies where it was written. A tree therefore never points into a `#define`, and outlives edits to it.

import type { Declaration, Method, NestedObject, Property } from "./declarations";
import type { Argument, Embedding, Expression, StringText } from "./expressions";
import type { Catch, Iteration, Statement } from "./statements";

export type * from "./declarations";
export type * from "./expressions";
export type * from "./statements";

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
