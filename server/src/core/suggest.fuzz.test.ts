import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzing } from "../../test/fuzz";
import { editDistance, NameIndex } from "./suggest";

const name = fc.string({ unit: fc.constantFrom("a", "b", "c"), maxLength: 13 });

function plainDistance(a, b) {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    rows.push([i]);
    for (let j = 1; j <= b.length; j++) {
      const swap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity;
      rows[i][j] = Math.min(rows[i - 1][j] + 1, rows[i][j - 1] + 1, rows[i - 1][j - 1] + (a[i - 1] !== b[j - 1]), swap);
    }
  }
  return rows[a.length][b.length];
}

test("the distance is that of the whole table, up to the limit", () => {
  const property = fc.property(name, name, fc.nat(4), (a, b, limit) => {
    expect(editDistance(a, b, limit)).toBe(Math.min(plainDistance(a, b), limit + 1));
  });
  fc.assert(property, fuzzing(2000));
});

test("the suggestions are those that comparing every name gives", () => {
  const property = fc.property(fc.uniqueArray(name, { minLength: 40, maxLength: 80 }), name, (names, asked) => {
    const others = names.filter((other) => other !== asked);
    const allowed = [3, 6, 12].filter((length) => asked.length >= length).length;
    const least = Math.min(allowed, ...others.map((other) => plainDistance(asked, other)));
    const closest = others.filter((other) => plainDistance(asked, other) === least);
    closest.sort((a, b) => (b[0] === asked[0]) - (a[0] === asked[0]));
    expect(new NameIndex(names).closestTo(asked)).toEqual(closest.slice(0, 3));
  });
  fc.assert(property, fuzzing(300));
});
