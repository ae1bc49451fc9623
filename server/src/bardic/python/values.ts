import { bodyOf, type Definition, type Definitions, localsIn, type Module } from "./module";
import type { PythonProject } from "./project";
import { eachNode, type PyNode } from "./tree";
import { BUILTIN_MEMBERS, wordsOf } from "./vocabulary";

/** What a name may stand for. With no `module`, it is written in the story itself. */
export type Value =
  | { readonly kind: "module"; readonly node?: undefined; readonly module: Module }
  | {
      /** A `declared` value is only known by its annotation, and may be of a class derived from that. */
      readonly kind: "class" | "instance" | "declared" | "function" | "plain";
      readonly node: PyNode;
      readonly module: Module | undefined;
    };

/** `undefined` where it could be anything. */
export type Values = readonly Value[] | undefined;

export interface Shape {
  /** What a message calls it. */
  readonly title: string;
  readonly members: ReadonlyMap<string, readonly (readonly [Definition, Module | undefined])[]>;
  /** It may have more. */
  readonly open: boolean;
}

const MOST_STEPS = 24;
const PLAIN_BASES = wordsOf("object ABC Generic Protocol");
const PLAIN_DECORATORS = wordsOf("dataclass total_ordering final staticmethod classmethod");

/** Follows names to the classes that they hold, without running anything. When in doubt it gives up. */
export class Evaluator {
  /** The modules that were consulted. */
  readonly modules = new Set<Module>();
  readonly #known = new Map<readonly Definition[], Values>();
  readonly #shapes = new Map<PyNode | Module, Shape>();
  #steps = 0;

  constructor(
    private readonly project: PythonProject,
    private readonly storyNames: (name: string) => readonly Definition[] | undefined,
  ) {}

  named(name: string, module?: Module, within?: PyNode): Values {
    const locals: Definitions | undefined = within?.kind === "def" ? localsIn(within) : undefined;
    const definitions = locals?.get(name) ?? (module ? module.names.get(name) : this.storyNames(name));
    if (!definitions) return undefined;
    if (!this.#known.has(definitions)) {
      // A name that is defined by way of itself stays unknown.
      this.#known.set(definitions, undefined);
      this.#known.set(
        definitions,
        union(definitions, (definition) => this.#defined(definition, module)),
      );
    }
    return this.#known.get(definitions);
  }

  member(owners: Values, name: string): Values {
    return union(owners, (owner) => {
      if (owner.kind === "module") return this.named(name, owner.module);
      return union(this.shapeOf(owner).members.get(name), ([definition, module]) => this.#defined(definition, module));
    });
  }

  importedModule(name: string, importer?: Module): Module | undefined {
    const module = this.project.module(name, importer);
    if (module) this.modules.add(module);
    return module;
  }

  shapeOf(value: Value): Shape {
    const key = value.node ?? value.module;
    let shape = this.#shapes.get(key);
    if (shape) return shape;
    this.#shapes.set(key, { title: "", members: new Map(), open: true });
    if (value.kind === "module") shape = this.#moduleShape(value.module);
    else shape = value.node.kind === "class" ? this.#classShape(value.node, value.module) : plainShape(value.node);
    this.#shapes.set(key, shape);
    return shape;
  }

  #moduleShape(module: Module): Shape {
    const members = new Map([...module.names.keys()].map((name) => [name, []]));
    let { open } = module;
    for (const star of module.stars) {
      const other = this.importedModule(star.text, module);
      const shape = other && this.#step(() => this.shapeOf({ kind: "module", module: other }));
      for (const name of shape?.members.keys() ?? []) members.set(name, []);
      open ||= shape?.open ?? true;
    }
    return {
      title: `the module '${module.file.path
        .replace(/(?:\/__init__)?\.py$/, "")
        .split("/")
        .at(-1)}'`,
      members,
      open,
    };
  }

  #classShape(node: PyNode, module: Module | undefined): Shape {
    const [, decorators, bases] = node.children;
    const body = bodyOf(node);
    const members = new Map<string, readonly (readonly [Definition, Module | undefined])[]>();
    let open = body.open || !isPlainlyDecorated(decorators);
    for (const base of bases?.children ?? []) {
      if (PLAIN_BASES.has((base.kind === "subscript" ? base.children[0] : base)?.text ?? "")) continue;
      const values = this.#evaluate(base, module);
      open ||= values?.length !== 1;
      for (const value of values ?? []) {
        const shape = this.#step(() => this.shapeOf(value));
        for (const [name, definitions] of shape?.members ?? []) members.set(name, definitions);
        open ||= shape?.open ?? true;
      }
    }
    for (const [name, definitions] of body.members)
      members.set(name, [...(members.get(name) ?? []), ...definitions.map((own) => [own, module] as const)]);
    return { title: `the class '${node.text}'`, members, open };
  }

  #defined({ value, type, within }: Definition, module: Module | undefined): Values {
    return (type && this.#declared(type, module)) ?? (value && this.#evaluate(value, module, within));
  }

  #declared(type: PyNode, module: Module | undefined): Values {
    const classes = type.kind === "name" || type.kind === "string" ? this.named(type.text, module) : undefined;
    return union(classes, (value) => (value.kind === "class" ? [{ ...value, kind: "declared" }] : undefined));
  }

  #step<T>(work: () => T): T | undefined {
    if (this.#steps >= MOST_STEPS) return undefined;
    this.#steps++;
    const result = work();
    this.#steps--;
    return result;
  }

  #evaluate(node: PyNode, module: Module | undefined, within?: PyNode): Values {
    const [first, second] = node.children;
    const inner = (): Values => first && this.#evaluate(first, module, within);
    return this.#step((): Values => {
      switch (node.kind) {
        case "name":
          return this.named(node.text, module, within);
        case "attribute":
          return this.member(inner(), node.text);
        case "class":
          return [{ kind: "class", node, module }];
        case "def":
          return isPlainlyDecorated(second) ? [{ kind: "function", node, module }] : undefined;
        case "import":
        case "from": {
          const other = this.importedModule(node.text, module);
          if (!other || !first) return undefined;
          return node.kind === "import" ? [{ kind: "module", module: other }] : this.named(first.text, other);
        }
        case "call":
          if (first?.text === "SimpleNamespace") return [{ kind: "plain", node, module }];
          return union(inner(), (callee) => this.#result(callee));
        case "literal":
          return node.text === "None" ? [] : undefined;
        default:
          return plainType(node) ? [{ kind: "plain", node, module }] : undefined;
      }
    });
  }

  readonly #results = new Map<PyNode, Values>();

  #result(callee: Value): Values {
    if (callee.kind === "class") return [{ ...callee, kind: "instance" }];
    if (callee.kind !== "function") return undefined;
    const { node, module } = callee;
    if (this.#results.has(node)) return this.#results.get(node);
    this.#results.set(node, undefined);
    const returned: PyNode[] = [];
    eachNode(node, ({ kind, children }) => kind === "return" && children[0] && returned.push(children[0]));
    const values = returned.length > 0 ? union(returned, (value) => this.#evaluate(value, module, node)) : undefined;
    this.#results.set(node, values ?? (node.children[3] && this.#declared(node.children[3], module)));
    return this.#results.get(node);
  }
}

function union<T>(items: readonly T[] | undefined, valuesOf: (item: T) => Values): Values {
  if (!items) return undefined;
  const found = new Map<unknown, Value>();
  for (const item of items) {
    const values = valuesOf(item);
    if (!values) return undefined;
    for (const value of values) {
      const key = value.node ? (plainType(value.node) ?? value.node) : value.module;
      if (found.get(key)?.kind !== "declared") found.set(key, value);
    }
  }
  return [...found.values()];
}

function isPlainlyDecorated(decorators: PyNode | undefined): boolean {
  const nameOf = (mark: PyNode): string => (mark.kind === "call" ? mark.children[0] : mark)?.text ?? "";
  return decorators?.children.every((mark) => PLAIN_DECORATORS.has(nameOf(mark))) ?? true;
}

function plainType({ kind, text, children }: PyNode): keyof typeof BUILTIN_MEMBERS | undefined {
  if (kind === "string") return "string";
  if ((kind === "sequence" || kind === "comprehension") && text === "[") return "list";
  return kind === "dictionary" && (children[0]?.kind ?? "group") === "group" ? "dictionary" : undefined;
}

function plainShape(node: PyNode): Shape {
  const type = plainType(node);
  const given = node.kind === "call" ? node.children.slice(1) : undefined;
  const names = type ? [...BUILTIN_MEMBERS[type]] : (given?.map(({ text }) => text) ?? []);
  const open = !type && !given?.every(({ kind }) => kind === "keyword");
  return { title: type ? `a ${type}` : "this object", members: new Map(names.map((name) => [name, []])), open };
}
