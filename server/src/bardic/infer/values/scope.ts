import { type Definition, type Definitions, localsIn, type Module } from "../../python/module";
import { isBuiltinClass, stubModule } from "../../python/stubs";
import { ALL_STANDARD_MODULES, STANDARD_SUBMODULES } from "../../python/stubs/standard";
import type { PyNode } from "../../python/tree";
import { wordsOf } from "../../python/vocabulary";
import { declaredAs } from "./annotations";
import { builtinClass } from "./classes";
import { evaluate } from "./evaluate";
import type { Inference } from "./inference";
import { either, isKnown, UNKNOWN, union, type Values } from "./value";

/** What names mean in one place. */
export interface Scope {
  readonly inference: Inference;
  /** None in the story itself. */
  readonly module: Module | undefined;
  named(name: string): Values;
  /** Set where one route through the story is followed: what that route tells of an expression, if anything. */
  readonly onRoute?: (node: PyNode) => Values | undefined;
}

/** Classes that stories meet, but that have no name in Python. */
const NAMELESS = wordsOf("NoneType view generator iterator file resource");

export function builtinNamed(name: string, inference: Inference): Values {
  if (isBuiltinClass(name)) return NAMELESS.has(name) ? UNKNOWN : [{ kind: "class", type: builtinClass(name) }];
  const module = stubModule("builtins");
  return module?.names.has(name) ? inference.scopeOf(module).named(name) : UNKNOWN;
}

export function moduleScope(module: Module, inference: Inference): Scope {
  const scope: Scope = {
    inference,
    module,
    named(name) {
      const definitions = module.names.get(name);
      if (definitions) {
        const values = inference.remember(definitions, "", () => union(definitions, (each) => defined(each, scope)));
        // A `global` statement may give it anything.
        const isFixed = module.stub ?? (!module.open || values.every(({ kind }) => kind !== "instance"));
        return isFixed ? values : either(values, UNKNOWN);
      }
      const from = module.stars.map(({ text }) => inference.importedModule(text, module));
      if (from.includes(undefined)) return UNKNOWN;
      const owner = from.findLast((other) => other && inference.story.python.exportsOf(other).names.has(name));
      return owner ? inference.deeper(() => inference.scopeOf(owner).named(name)) : builtinNamed(name, inference);
    },
  };
  return scope;
}

/** What one definition gives. Its annotation fills in only what its value leaves unknown. */
export function defined({ value, type }: Definition, scope: Scope): Values {
  return orDeclared(value ? evaluate(value, scope) : UNKNOWN, type, scope);
}

export function orDeclared(values: Values, type: PyNode | undefined, scope: Scope): Values {
  if (!type || isKnown(values)) return values;
  return either(
    values.filter(({ kind }) => kind !== "unknown"),
    declaredAs(type, scope),
  );
}

/** The inside of a `def` or a `lambda`, for one call of it. */
export function functionScope(node: PyNode, outer: Scope, argument: (name: string) => Values): Scope {
  const own: Definitions =
    node.kind === "def"
      ? localsIn(node)
      : new Map(node.children[0]?.children.map((value) => [value.text, [{ value }]]));
  const scope: Scope = {
    inference: outer.inference,
    module: outer.module,
    named(name) {
      const definitions = own.get(name);
      if (!definitions) return outer.named(name);
      return outer.inference.remember(scope, name, () =>
        union(definitions, (each) => (each.value?.kind === "parameter" ? argument(name) : defined(each, scope))),
      );
    },
  };
  return scope;
}

/** The same scope, but that these names mean something else. */
export function overriding(outer: Scope, names: ReadonlyMap<string, Values>): Scope {
  return { inference: outer.inference, module: outer.module, named: (name) => names.get(name) ?? outer.named(name) };
}

/** What an `import` or a `from … import` binds. */
export function imported(
  { kind, text, end, children: [first] }: PyNode,
  { inference, module: importer }: Scope,
): Values {
  if (!first) return UNKNOWN;
  if (kind === "from")
    return moduleMember(text, inference.importedModule(text, importer), first.text, inference, importer);
  const isRenamed = first.end === end && !text.endsWith(first.text);
  const name = isRenamed || !text.includes(".") || !text.startsWith(`${first.text}.`) ? text : first.text;
  return [{ kind: "module", name, module: inference.importedModule(name, importer) }];
}

export function moduleMember(
  owner: string,
  module: Module | undefined,
  name: string,
  inference: Inference,
  importer?: Module,
): Values {
  // A package that imports its own submodule has both.
  if (module && module !== importer && inference.story.python.exportsOf(module).names.has(name))
    return inference.scopeOf(module).named(name);
  if (owner === "builtins") return builtinNamed(name, inference);
  const path = owner.endsWith(".") ? owner + name : `${owner}.${name}`;
  const inner = ALL_STANDARD_MODULES.has(owner) ? undefined : inference.importedModule(path, importer);
  return inner || STANDARD_SUBMODULES.has(path) ? [{ kind: "module", name: path, module: inner }] : UNKNOWN;
}
