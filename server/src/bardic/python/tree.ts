/** Each kind's children, in the order in which Python runs them. A `group` is anything that needs no kind of its own. */
export type PyKind =
  | "group"
  | "name"
  /** A name that is given a value. */
  | "bind"
  /** Owner. `text` is the attribute, and ends where the node does. */
  | "attribute"
  | "set-attribute"
  /** Owner, index. */
  | "subscript"
  | "set-subscript"
  /** Callee, arguments. */
  | "call"
  /** Value. `text` is the argument's name. */
  | "keyword"
  | "starred"
  /** `text` is what stands between the quotes of a plain string. */
  | "string"
  /** The expressions of an f-string. */
  | "template"
  | "literal"
  | "sequence"
  | "dictionary"
  /** Operands and operators as written, with no regard to precedence. */
  | "operation"
  | "operator"
  /** First collection, then the rest. `text` is the opening bracket. */
  | "comprehension"
  /** Parameters, body. */
  | "lambda"
  /** Value, targets. */
  | "assign"
  /** Target, value. */
  | "augment"
  /** Target and type, then the value if there is one. */
  | "declare"
  /** Name, decorators, parameters, return type, body. */
  | "def"
  /** Name, decorators, bases, body. */
  | "class"
  /** Default, if there is one. */
  | "parameter"
  /** The name bound. `text` is the module. */
  | "import"
  /** The name taken and the name bound, or nothing for `*`. `text` is the module. */
  | "from"
  /** The body of a `try` that has an `except`. */
  | "attempt"
  /** Statements that may not run. */
  | "branch"
  | "global"
  | "return";

export interface PyNode {
  readonly kind: PyKind;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly children: readonly PyNode[];
}

export const NO_NODES: readonly PyNode[] = [];

export function node(kind: PyKind, start: number, end: number, text = "", children = NO_NODES): PyNode {
  return { kind, start, end, text, children };
}

/** Thrown inside the parser only. It is no `Error`, whose stack would cost more than the parse. */
export class PySyntaxError {
  constructor(
    readonly message: string,
    readonly start: number,
    readonly end: number,
  ) {}
}

export function eachNode(root: PyNode, visit: (node: PyNode) => void): void {
  visit(root);
  for (const child of root.children) eachNode(child, visit);
}
