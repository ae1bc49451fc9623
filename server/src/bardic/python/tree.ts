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
  | "bytes"
  | "literal"
  /** A list, where `text` is `[`, or else a tuple. */
  | "sequence"
  | "set"
  /** Pairs, and the values that `**` spreads. */
  | "dictionary"
  | "pair"
  | "slice"
  /** Operands. `text` is `and` or `or`. */
  | "logic"
  /** Operands with operators between them, all of one precedence. */
  | "compare"
  | "arithmetic"
  | "operator"
  /** Operand. `text` is the operator: `not`, `-`, `+`, `~` or `await`. */
  | "unary"
  /** Condition, and a branch with the two values. */
  | "conditional"
  /** One of the items of its child: any, or the one whose position is `text`. Loops and unpacking assign these. */
  | "item"
  /** What `with` makes of its child. */
  | "entered"
  /** Targets that share out the items of a value. */
  | "targets"
  /** First collection, then the rest. `text` is the opening bracket. */
  | "comprehension"
  /** Parameters, body. */
  | "lambda"
  /** Value, targets. */
  | "assign"
  /** Target, value. `text` is the operator, without its `=`. */
  | "augment"
  /** Target and type, then the value if there is one. */
  | "declare"
  /** Name, decorators, parameters, return type, body. */
  | "def"
  /** Name, decorators, bases, body. */
  | "class"
  /** Default, if there is one. The operator `*`, `**`, `*,` or `/` may stand before it. */
  | "parameter"
  /** The name bound. `text` is the module as written: `import a.b` binds only `a`. */
  | "import"
  /** The name taken and the name bound, or nothing for `*`. `text` is the module. */
  | "from"
  /** The body of a `try` that has an `except`. */
  | "attempt"
  /** Statements that may not run. */
  | "branch"
  /** Conditions, each with its branch, and then the branch of any `else`. */
  | "if"
  /** A condition, or the assignment of an item; the body; any `else`. */
  | "loop"
  | "delete"
  /** `break`, `continue` or `raise`, which is its `text`. */
  | "leave"
  | "assert"
  | "yield"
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

/** Something that not every Python takes, or that Python warns of. */
export interface Remark {
  readonly message: string;
  readonly start: number;
  readonly end: number;
  /** The first minor version of Python 3 that reads it. None for a warning. */
  readonly since?: number;
}

/** The kinds of statement that hold other statements, apart from `def` and `class`. */
export function holdsStatements({ kind }: PyNode): boolean {
  return kind === "group" || kind === "branch" || kind === "attempt" || kind === "if" || kind === "loop";
}

/** Each name, attribute and item that an `assign` or a `declare` sets, with its value. */
export function assignmentsOf({ kind, children }: PyNode): [target: PyNode, value: PyNode][] {
  const value = children[kind === "declare" ? 2 : 0];
  const targets = kind === "declare" ? children.slice(0, 1) : children.slice(1);
  return value ? targets.flatMap((target) => shareOut(target, value)) : [];
}

function shareOut(target: PyNode, value: PyNode): [PyNode, PyNode][] {
  if (target.kind !== "targets") return [[target, value]];
  const { start, end } = value;
  const isSpread = target.text === "*" || target.children.some(({ text }) => text === "*");
  const isAlike =
    value.kind === "sequence" &&
    value.children.length === target.children.length &&
    value.children.every((item) => item.kind !== "starred");
  return target.children.flatMap((inner, at) => {
    if (isSpread) return shareOut(inner, node("group", start, end));
    return shareOut(inner, (isAlike && value.children[at]) || node("item", start, end, String(at), [value]));
  });
}

/** Such as `a.b.c`, or empty. */
export function dottedPath(node: PyNode | undefined): string {
  if (node?.kind === "name" || node?.kind === "bind") return node.text;
  const owner = node?.kind === "attribute" || node?.kind === "set-attribute" ? dottedPath(node.children[0]) : "";
  return owner && `${owner}.${node?.text}`;
}

export function someNode(root: PyNode, test: (node: PyNode) => boolean): boolean {
  return test(root) || root.children.some((child) => someNode(child, test));
}

export function eachNode(root: PyNode, visit: (node: PyNode) => void): void {
  visit(root);
  for (const child of root.children) eachNode(child, visit);
}
