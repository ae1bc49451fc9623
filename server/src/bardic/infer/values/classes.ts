import { bodyOf, type Definition, type Module } from "../../python/module";
import { builtinClassModule } from "../../python/stubs";
import type { BuiltinName } from "../../python/stubs/builtins";
import { node as makeNode, type PyNode } from "../../python/tree";
import { wordsOf } from "../../python/vocabulary";

export interface Member extends Definition {
  readonly module: Module | undefined;
}

export interface PyClass {
  readonly name: string;
  readonly node: PyNode;
  readonly module: Module | undefined;
  readonly builtin?: BuiltinName;
  /** Its own and its bases'. What a class body defines hides what its bases' bodies do. */
  readonly members: ReadonlyMap<string, readonly Member[]>;
  /** It may have more, and may behave in any way. */
  readonly open: boolean;
  /** A dataclass's fields in order, with those of its bases. */
  readonly fields: ReadonlyMap<string, Member>;
  /** The `__init__` that makes one, or `fields` where `@dataclass` writes it. */
  readonly maker: Member | "fields" | "unknown" | undefined;
  readonly frozen: boolean;
  /** What its body assigns are its instances, and the class itself is a collection of them. */
  readonly isEnum: boolean;
}

const PLAIN_BASES = wordsOf("object ABC Generic Protocol");
const PLAIN_DECORATORS = wordsOf("dataclass total_ordering final");

/** The last word of each decorator, such as `property` or `setter`. */
export function decoratorsOf({ kind, children }: PyNode): string[] {
  const marks = kind === "lambda" ? [] : (children[1]?.children ?? []);
  return marks.map((mark) => (mark.kind === "call" ? mark.children[0] : mark)?.text ?? "");
}

export function keywordOf(call: PyNode | undefined, name: string): PyNode | undefined {
  return call?.children.find(({ kind, text }) => kind === "keyword" && text === name)?.children[0];
}

/** `baseOf` gives `undefined` for a base that cannot be followed. */
export function defineClass(
  node: PyNode,
  module: Module | undefined,
  baseOf: (base: PyNode) => PyClass | undefined,
): PyClass {
  const body = bodyOf(node);
  const decorators = decoratorsOf(node);
  const written = (node.children[2]?.children ?? []).filter(
    (base) => !PLAIN_BASES.has((base.kind === "subscript" ? base.children[0] : base)?.text ?? ""),
  );
  const bases = written.flatMap((base) => baseOf(base) ?? []).filter((base) => !base.builtin);
  const isObscure = bases.length < written.length || !decorators.every((name) => PLAIN_DECORATORS.has(name));

  const members = new Map<string, readonly Member[]>();
  const add = (name: string, own: readonly Member[]): void => {
    const hides = own.some(({ within }) => !within);
    members.set(name, [...(members.get(name) ?? []).filter(({ within }) => within ?? !hides), ...own]);
  };
  for (const base of bases.toReversed()) for (const [name, inherited] of base.members) add(name, inherited);
  for (const [name, definitions] of body.members)
    add(
      name,
      definitions.map((definition) => ({ ...definition, module })),
    );

  const mark = node.children[1]?.children[decorators.indexOf("dataclass")];
  const isTuple = written.some(({ text }) => text === "NamedTuple");
  const isEnum = module?.stub === "enum" || bases.some((base) => base.isEnum);
  const fields = new Map(bases.toReversed().flatMap((base) => [...base.fields]));
  for (const [name, definitions] of mark || isTuple ? body.members : []) {
    const field = definitions.find(({ type, within }) => type && !within);
    const kind = field?.type?.kind === "subscript" ? field.type.children[0] : field?.type;
    if (field && kind?.text !== "ClassVar") fields.set(name, { ...field, module });
  }
  const init = body.members.get("__init__")?.at(-1);
  const inherited = isObscure ? "unknown" : bases.find((base) => base.maker)?.maker;
  const generates = isTuple || (mark && !isObscure && keywordOf(mark, "init") === undefined);
  const isMadeAnotherWay = isEnum || members.has("__new__");
  return {
    name: node.text,
    node,
    module,
    members,
    fields,
    open: body.open || isObscure || bases.some((base) => base.open),
    maker: isMadeAnotherWay ? "unknown" : init ? { ...init, module } : generates ? "fields" : inherited,
    frozen: isTuple || keywordOf(mark, "frozen")?.text === "True",
    isEnum,
  };
}

const builtins = new Map<BuiltinName, PyClass>();

/** Its outline is read only once its members are needed. */
export function builtinClass(name: BuiltinName): PyClass {
  let type = builtins.get(name);
  if (type) return type;
  let outline: PyClass | undefined;
  const read = (): PyClass => {
    const module = builtinClassModule(name);
    return (outline ??= defineClass(module.tree.children[0] ?? module.tree, module, () => undefined));
  };
  type = {
    name,
    builtin: name,
    node: makeNode("class", 0, 0, name),
    module: undefined,
    open: name === "file" || name === "resource",
    fields: new Map(),
    frozen: false,
    isEnum: false,
    get members() {
      return read().members;
    },
    get maker() {
      return read().maker;
    },
  };
  builtins.set(name, type);
  return type;
}

/** Whether an instance surely lacks all of these special methods. */
export function lacks({ open, members }: PyClass, ...methods: string[]): boolean {
  return !open && methods.every((name) => !members.has(`__${name}__`));
}
