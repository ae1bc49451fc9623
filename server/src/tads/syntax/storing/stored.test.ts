import { afterEach, beforeEach, expect, it } from "vitest";
import { MemoryFiles } from "../../../../test/fixture";
import { useCache } from "../../../core/cache";
import { walk } from "../ast/walk";
import { SyntaxCache } from "../cache";

let entries, hits;
beforeEach(() => {
  [entries, hits] = [new Map(), 0];
  useCache({
    read: (key) => (entries.has(JSON.stringify(key)) && hits++, entries.get(JSON.stringify(key))),
    write: (key, bytes) => void entries.set(JSON.stringify(key), bytes),
  });
});
afterEach(() => useCache(undefined));

const HEADER = "#define WEIGHT 2\n#define dobjFor(verb) propertyset '*Dobj' ## #@verb";
const MODULE = `#include "lib.h"
/* ${"A long remark. ".repeat(200)} */
#define LOCAL 1
string template <<twice *>> double;
class Thing: object
  weight = WEIGHT  ratio = 0.5  huge = 4000000000  noun = 'é' 'b\\ud800'  desc = "Heavy <<twice weight>>. "
  north: Thing { size = -1 }
  dobjFor(Take) { verify(a, b?) { return LOCAL + WEIGHT; } }
;
#undef LOCAL
#define LOCAL 7
#ifdef NEVER
gone: Thing;
#endif
later() { "<<twice LOCAL>>"; }
grammar verb(take): 'take' noun->match : object;
`;

/** All that a new process would see of the module, its bodies included. */
function read(text = MODULE, header = HEADER) {
  const files = new MemoryFiles({ "lib.t": text, "lib.h": header });
  const options = {
    files,
    defines: new Map(),
    resolveInclude: (name) => files.read(`/story/${name}`),
    isLibrary: () => true,
  };
  const chunk = new SyntaxCache().parseModule(files.read("/story/lib.t"), options).chunks.at(-1);
  const blocks = [];
  for (const declaration of chunk.declarations)
    walk(declaration, (node) => node.kind !== "block" || blocks.push(node.statements));
  const { declarations, macroDefinitions, inactive, macroUses, comments } = chunk;
  return { declarations, blocks, macroDefinitions, inactive, macroUses, comments };
}

it("gives from the cache what a parse gives", () => {
  const parsed = read();
  expect(read()).toStrictEqual(parsed);
  expect([entries.size, hits]).toEqual([1, 1]);
});

it("parses again when the module or a macro that it starts with has changed", () => {
  read();
  const weightIn = ({ declarations }) => declarations[1].properties[0].value.value;
  expect(weightIn(read(MODULE, HEADER.replace("2", "3")))).toBe(3);
  expect(weightIn(read(MODULE.replace("= WEIGHT", "= 123456")))).toBe(123456);
  expect(hits).toBe(0);
});

it.each([
  ["a chain too deep to store", `sum: object total = ${"1 + ".repeat(5000)}1;`],
  ["a number that JSON lacks", "far: object size = 1e999;"],
  ["an include inside an object", 'box: object\n/**/ #include "lib.h"\n;'],
])("leaves out of the cache a module with %s", (_, text) => {
  expect(read(MODULE + text).declarations).toHaveLength(5);
  expect(entries.size).toBe(0);
});
