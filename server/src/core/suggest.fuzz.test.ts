import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzing } from "../../test/fuzz";
import { NameIndex, NameIndexer } from "./suggest";

test("after any changes of names, the suggestions are a fresh index's", () => {
  const name = fc.string({ unit: fc.constantFrom("a", "b", "B"), minLength: 3, maxLength: 7 });
  const names = fc.array(name, { minLength: 8, maxLength: 20 });
  const changes = fc.array(fc.tuple(fc.nat(20), fc.nat(2), fc.array(name, { maxLength: 2 })));
  const property = fc.property(names, names, changes, (first, asked, list) => {
    const indexer = new NameIndexer();
    let now = first;
    for (const [at, removed, added] of list) {
      now = now.toSpliced(at, removed, ...added);
      const [kept, fresh] = [indexer.index(now), new NameIndex(now)];
      expect(asked.map((each) => kept.closestTo(each))).toEqual(asked.map((each) => fresh.closestTo(each)));
    }
  });
  fc.assert(property, fuzzing(200));
});
