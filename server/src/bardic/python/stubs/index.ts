import { SourceFile } from "../../../core/text";
import { type Module, moduleOf } from "../module";
import { BARDIC_STUBS } from "./bardic";
import { BUILTIN_CLASSES, BUILTIN_FUNCTIONS, type BuiltinName, functions } from "./builtins";
import { PARTIAL_STUBS, STANDARD_STUBS } from "./standard";

const stubs = new Map<string, Module>();

/** Each is parsed when it is first asked for. */
function stub(name: string, text: () => string, open = false): Module {
  let module = stubs.get(name);
  if (!module) stubs.set(name, (module = { ...moduleOf(new SourceFile(`/${name}.py`, text())), open, stub: name }));
  return module;
}

/** The outline of a module that comes with Python or with Bardic. */
export function stubModule(name: string): Module | undefined {
  if (name === "builtins") return stub(name, () => functions(BUILTIN_FUNCTIONS), true);
  const table = [BARDIC_STUBS, STANDARD_STUBS, PARTIAL_STUBS].find((each) => Object.hasOwn(each, name));
  return table && stub(name, () => table[name] ?? "", table === PARTIAL_STUBS);
}

/** A module that holds only this class. */
export function builtinClassModule(name: BuiltinName): Module {
  return stub(`builtins.${name}`, () => `class ${name}:\n${functions(BUILTIN_CLASSES[name], "self")}`);
}

export function isBuiltinClass(name: string): name is BuiltinName {
  return Object.hasOwn(BUILTIN_CLASSES, name);
}
