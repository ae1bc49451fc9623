import { intern } from "../../core/text";
import { type Mode, type Parsed, parsePython } from "./parse";
import { assignmentsOf, dottedPath, type PyNode } from "./tree";

/** A use of a name that the code's own functions and comprehensions do not supply. */
export interface Read {
  readonly node: PyNode;
  /** The outermost `def`, `class`, `lambda` or comprehension that it is looked up from. */
  readonly inner: PyNode | undefined;
  /** A `try` catches its failure. */
  readonly caught: boolean;
  /** It runs whenever the code does. */
  readonly certain: boolean;
  /** The code has given the name a value by then. */
  readonly afterBinding: boolean;
}

export interface Binding {
  readonly node: PyNode;
  /** The value, or the `def`, `class` or import. None where it is not written out. */
  readonly value: PyNode | undefined;
  /** As `+=` does, it needs the name to have a value already. */
  readonly updates: boolean;
}

export interface Member {
  readonly node: PyNode;
  /** Such as `hero.bag`; empty where the owner is more than names and dots, or is local to a function. */
  readonly owner: string;
  /** The owner's first name. */
  readonly root: string;
  /** The owner, a dot and the attribute. */
  readonly path: string;
  readonly writes: boolean;
  readonly caught: boolean;
}

/** A string that is looked up in `_visits`, `_state` or `_inputs`. */
export interface Key {
  readonly table: string;
  readonly node: PyNode;
  readonly writes: boolean;
}

/** What a piece of Python uses and defines. Offsets are into its text. */
export interface Facts extends Parsed {
  readonly reads: Read[];
  readonly bindings: Binding[];
  readonly members: Member[];
  rare: RareFacts | undefined;
}

/** What few pieces of Python have. */
export interface RareFacts {
  readonly keys: Key[];
  /** The attributes that `hasattr` and `getattr` ask about. */
  readonly probes: string[];
  /** Its imports, but those that a `try` guards. */
  readonly imports: PyNode[];
  /** Its `class` statements and `from … import *`. */
  readonly others: PyNode[];
  /** It stores variables under names that only running it could tell. */
  opensState: boolean;
}

/** Two generations, so that what is still in use survives and what was typed on the way is let go. */
const GENERATION = 20_000;
let recent = new Map<string, Facts & { mode: Mode }>();
let older = recent;

export function factsOf(text: string, mode: Mode): Facts {
  const key = mode === "statements" ? text : `${mode} ${text}`;
  let facts = recent.get(key);
  if (facts?.mode === mode) return facts;
  // A slice of a string keeps all of it alive, and this one is a whole version of a file.
  const copy = ` ${key}`.slice(1);
  facts = older.get(key);
  if (facts?.mode !== mode) facts = gather(copy.slice(key.length - text.length), mode);
  if (recent.size >= GENERATION) [older, recent] = [recent, new Map<string, Facts & { mode: Mode }>()];
  recent.set(copy, facts);
  return facts;
}

function gather(text: string, mode: Mode): Facts & { mode: Mode } {
  const { tree, error, margin, remarks } = parsePython(text, mode);
  const facts = {
    mode,
    tree,
    error,
    margin,
    remarks,
    reads: [],
    bindings: [],
    members: [],
    rare: undefined,
  };
  new Gatherer(facts).visit(tree);
  return facts;
}

/** The names that a function, class or comprehension keeps to itself. */
function localsOf(nodes: readonly PyNode[]): Set<string> {
  const locals = new Set<string>();
  const shared: string[] = [];
  const visit = (node: PyNode): void => {
    if (node.kind === "bind" || node.kind === "parameter") locals.add(node.text);
    else if (node.kind === "def" || node.kind === "class") locals.add(node.text);
    else if (node.kind === "global") for (const name of node.children) shared.push(name.text);
    else if (node.kind !== "lambda" && node.kind !== "comprehension") node.children.forEach(visit);
    else for (const child of node.children) if (child.kind === "assign") visit(child);
  };
  nodes.forEach(visit);
  for (const name of shared) locals.delete(name);
  return locals;
}

function isTable(node: PyNode | undefined): node is PyNode {
  return node?.kind === "name" && (node.text === "_visits" || node.text === "_state" || node.text === "_inputs");
}

class Gatherer {
  private scopes: { readonly node: PyNode; readonly locals: Set<string> }[] = [];
  private bound: Set<string> | undefined;
  private attempts = 0;
  private branches = 0;

  constructor(private readonly facts: Facts) {}

  private get rare(): RareFacts {
    return (this.facts.rare ??= { keys: [], probes: [], imports: [], others: [], opensState: false });
  }

  visit(node: PyNode): void {
    const { kind, children } = node;
    const first = children[0];
    switch (kind) {
      case "name":
        return this.read(node);
      case "bind":
        return this.bind(node, undefined);
      case "attribute":
      case "set-attribute":
        this.member(node);
        break;
      case "subscript":
      case "set-subscript":
        this.key(first, children[1], kind === "set-subscript");
        break;
      case "call":
        this.call(children);
        break;
      case "compare":
        for (let at = 1; at < children.length; at++)
          if (children[at]?.kind === "operator" && children[at]?.text.endsWith("in"))
            this.key(children[at + 1], children[at - 1], false);
        break;
      case "assign":
      case "declare":
        return this.assign(node);
      case "augment":
        for (const child of children) this.visit(child);
        return first?.kind === "name" ? this.bind(first, this.scopes.length > 0 ? undefined : node, true) : undefined;
      case "import":
      case "from":
        if (!first) this.rare.others.push(node);
        if (this.attempts === 0) this.rare.imports.push(node);
        return first && this.bind(children[1] ?? first, node);
      case "def":
      case "class":
      case "lambda":
      case "comprehension":
        return this.scope(node);
      case "global":
        return;
      case "attempt":
      case "branch":
        this.branches++;
        if (kind === "attempt") this.attempts++;
        for (const child of children) this.visit(child);
        if (kind === "attempt") this.attempts--;
        this.branches--;
        return;
    }
    for (let at = 0, child; (child = children[at]); at++) this.visit(child);
  }

  private isLocal(name: string): boolean {
    return this.scopes.length > 0 && this.scopes.some(({ locals }) => locals.has(name));
  }

  private read(node: PyNode): void {
    if (this.isLocal(node.text)) return;
    const inner = this.scopes[0]?.node;
    const certain = !inner && this.branches === 0;
    const afterBinding = this.bound?.has(node.text) ?? false;
    this.facts.reads.push({ node, inner, caught: this.attempts > 0, certain, afterBinding });
  }

  private bind(node: PyNode, value: PyNode | undefined, updates = false): void {
    if (this.isLocal(node.text)) return;
    if (!updates) (this.bound ??= new Set()).add(node.text);
    this.facts.bindings.push({ node, value, updates });
  }

  private assign(node: PyNode): void {
    const value = node.children[node.kind === "declare" ? 2 : 0];
    if (value) this.visit(value);
    for (const [target, given] of assignmentsOf(node)) {
      if (target.kind === "bind") this.bind(target, this.scopes.length > 0 ? undefined : given);
      else this.visit(target);
    }
  }

  private member(node: PyNode): void {
    const path = dottedPath(node.children[0]);
    const dot = path.indexOf(".");
    const root = dot < 0 ? path : path.slice(0, dot);
    const owner = this.isLocal(root) ? "" : intern(path);
    const writes = node.kind === "set-attribute";
    this.facts.members.push({
      node,
      owner,
      root,
      path: intern(`${owner}.${node.text}`),
      writes,
      caught: this.attempts > 0,
    });
  }

  private key(table: PyNode | undefined, node: PyNode | undefined, writes: boolean): void {
    if (!isTable(table)) return;
    if (node?.kind === "string") this.rare.keys.push({ table: table.text, node, writes });
    else if (writes && table.text === "_state") this.rare.opensState = true;
  }

  private call({ 0: callee, 1: first, 2: second }: readonly PyNode[]): void {
    if (callee?.kind === "attribute") {
      const { text, children } = callee;
      if (text === "get" || text === "pop" || text === "setdefault")
        this.key(children[0], first, text === "setdefault");
      else if (text === "update") this.key(children[0], undefined, true);
    } else if ((callee?.text === "hasattr" || callee?.text === "getattr") && second?.kind === "string") {
      this.rare.probes.push(second.text);
    } else if (callee?.text === "setattr") {
      this.rare.probes.push(second?.kind === "string" ? second.text : "*");
    }
  }

  private scope(node: PyNode): void {
    const { kind, children } = node;
    const isStatement = kind === "def" || kind === "class";
    // Defaults, decorators, bases and a comprehension's first collection are worked out outside.
    const outside = isStatement ? children.slice(1, 3) : children.slice(0, 1);
    const inside = kind === "comprehension" ? children.slice(1) : children.slice(-1);
    for (const child of outside) this.visit(child);
    if (kind === "class") this.rare.others.push(node);
    if (isStatement && children[0]) this.bind(children[0], this.scopes.length > 0 ? undefined : node);
    const own = kind === "comprehension" ? inside.filter(isTargets) : [...outside, ...inside];
    this.scopes.push({ node, locals: localsOf(own) });
    for (const child of inside) this.visit(child);
    this.scopes.pop();
  }
}

function isTargets(node: PyNode): boolean {
  return node.kind === "bind" || node.kind === "targets";
}
