import { addTo, memoize } from "../../core/collections";
import type { SourceFile } from "../../core/text";
import { parsePython } from "./parse";
import { assignmentsOf, eachNode, holdsStatements, type PyNode } from "./tree";

/** One way in which a name gets its value. */
export interface Definition {
  /** The value, or the `def`, `class`, parameter or import. None where it is not written out. */
  readonly value: PyNode | undefined;
  /** The type that it is declared with. */
  readonly type?: PyNode;
  /** The function whose names the value may use. */
  readonly within?: PyNode;
}

export type Definitions = ReadonlyMap<string, readonly Definition[]>;

export interface Module {
  readonly file: SourceFile;
  readonly tree: PyNode;
  readonly names: Definitions;
  /** Its `from … import *`. */
  readonly stars: readonly PyNode[];
  /** It may have names that are not listed. */
  readonly open: boolean;
  /** The name of the installed module that this is only an outline of. */
  readonly stub?: string;
}

export const moduleOf = memoize((file: SourceFile): Module => {
  const text = file.text.includes("\n") ? file.text : file.text.replaceAll("\r", "\n");
  const { tree, error } = parsePython(text, "statements");
  const stars: PyNode[] = [];
  const names = definitionsIn(tree.children, undefined, stars);
  const isDynamic = names.has("__getattr__") || /\b(?:globals\(\)|global |exec\(|sys\.modules)/.test(text);
  return { file, tree, names, stars, open: isDynamic || error !== undefined || file.storage.unreadable !== undefined };
});

function definitionsIn(nodes: readonly PyNode[], within?: PyNode, stars?: PyNode[]): Map<string, Definition[]> {
  const names = new Map<string, Definition[]>();
  const visit = (node: PyNode): void => {
    const { kind, children } = node;
    if (kind === "def" || kind === "class") addTo(names, node.text, { value: node, within });
    else if (kind === "parameter") addTo(names, node.text, { value: node });
    else if (kind === "bind") addTo(names, node.text, { value: undefined });
    else if (kind === "augment" && children[0]?.kind === "name")
      addTo(names, children[0].text, { value: node, within });
    else if (kind === "import" || kind === "from") {
      const bound = children.at(-1);
      if (bound) addTo(names, bound.text, { value: node });
      else stars?.push(node);
    } else if (kind === "assign" || kind === "declare") {
      for (const [target, definition] of assignments(node, within)) {
        if (target.kind === "bind") addTo(names, target.text, definition);
      }
    } else if (holdsStatements(node)) children.forEach(visit);
  };
  nodes.forEach(visit);
  return names;
}

function assignments(node: PyNode, within: PyNode | undefined): [PyNode, Definition][] {
  const [first, type, value] = node.children;
  if (node.kind === "assign") return assignmentsOf(node).map(([target, given]) => [target, { value: given, within }]);
  return first ? [[first, { value, type, within }]] : [];
}

/** A function's parameters and variables. */
export const localsIn = memoize((def: PyNode): Definitions => definitionsIn(def.children.slice(2), def));

export interface ClassBody {
  /** Fields, methods, properties, slots and what the methods assign to `self`. */
  readonly members: Definitions;
  /** It makes attributes up as it runs. */
  readonly open: boolean;
}

const DYNAMIC = new Set(["__getattr__", "__getattribute__", "__new__", "__dict__", "__setattr__", "setattr", "vars"]);

export const bodyOf = memoize((definition: PyNode): ClassBody => {
  const statements = definition.children.at(-1)?.children ?? [];
  const members = definitionsIn(statements);
  let open = false;
  for (const { value } of members.get("__slots__") ?? [])
    for (const slot of value?.children ?? []) addTo(members, slot.text, { value: undefined });
  for (const statement of statements) {
    const self = statement.kind === "def" ? statement.children[2]?.children[0]?.text : undefined;
    const described = new Map<PyNode, Definition>();
    eachNode(statement, (node) => {
      const { kind, text } = node;
      const first = node.children[0];
      if (kind === "assign" || kind === "declare")
        for (const pair of assignments(node, statement)) described.set(...pair);
      else if (kind === "set-attribute" && node.children[0]?.text === self)
        addTo(members, text, described.get(node) ?? { value: undefined });
      else if (kind === "augment" && first?.kind === "attribute" && first.children[0]?.text === self)
        addTo(members, first.text, { value: node, within: statement });
      else if (kind === "name" || kind === "attribute" || kind === "def") open ||= DYNAMIC.has(text);
    });
  }
  return { members, open };
});

/** The attributes that a module sets on objects other than `self`. With `*`, it may set any. */
export const foreignWritesOf = memoize(({ tree }: Module): ReadonlySet<string> => {
  const names = new Set<string>();
  eachNode(tree, ({ kind, text, children }) => {
    if (kind === "set-attribute" && children[0]?.text !== "self") names.add(text);
    else if (kind === "augment" && children[0]?.kind === "attribute" && children[0].children[0]?.text !== "self")
      names.add(children[0].text);
    else if (kind === "call" && children[0]?.text === "setattr" && children[1]?.text !== "self")
      names.add(children[2]?.kind === "string" ? children[2].text : "*");
  });
  return names;
});
