import fc from "fast-check";
import { expect, test } from "vitest";
import { bardicMap, expectPrintable } from "../../../../test/map";
import { Atlas } from "../../atlas";

const chapters = (count, length) =>
  Array.from({ length: count * length }, (_, at) => {
    const name = (n) => `Act${Math.floor(n / length) % count}.Scene${n % length}`;
    return `:: ${name(at)}\nText.\n+ [On] -> ${name(at + 1)}\n`;
  }).join("\n");

test("the start is on top, and choices read from left to right", () => {
  const choices = ["One", "Two", "Three"];
  const story = `:: Start\n${choices.map((name) => `+ [${name}] -> ${name}\n`).join("")}${choices.map((name) => `:: ${name}\nx\n`).join("")}`;
  const [{ boxes }] = expectPrintable(bardicMap(story));
  expect(boxes.toSorted((a, b) => a.y - b.y || a.x - b.x).map(({ id }) => id)).toEqual(["Start", ...choices]);
});

test("a large story starts collapsed, and each group has a page", () => {
  const map = bardicMap(chapters(4, 20));
  const atlas = new Atlas(map);
  expect(atlas.overview.sheets()[0].boxes.map(({ group }) => group.name)).toEqual(["Act0", "Act1", "Act2", "Act3"]);
  expect(atlas.homeOf("Act2.Scene7").places).toHaveLength(20);
  expect(atlas.around("Act2.Scene0").places.map(({ id }) => id)).toEqual([
    ...[17, 18, 19].map((at) => `Act1.Scene${at}`),
    ...[0, 1, 2, 3].map((at) => `Act2.Scene${at}`),
  ]);
  expectPrintable(map);
});

test("a small story shows its groups as frames", () => {
  const [{ frames, boxes }] = expectPrintable(bardicMap(chapters(2, 3)));
  const within = (a, b) =>
    a.x >= b.x && a.y >= b.y && a.x + a.width <= b.x + b.width && a.y + a.height <= b.y + b.height;
  for (const box of boxes)
    expect(frames.filter((frame) => within(box, frame)).map(({ title }) => title)).toEqual([box.id.slice(0, 4)]);
});

test("any links at all give a printable map, whose lines start and end at their boxes and enter no other", () => {
  const names = ["constructor", "__proto__", "_", ...Array.from({ length: 18 }, (_, at) => `G${at % 3}.P${at}`)];
  const targets = fc.array(fc.constantFrom(...names, "Nowhere", "@prev"), { maxLength: 4 });
  const check = (all) => {
    const passages = all.map(
      (to, at) => `:: ${names[at]}\nText.\n${to.map((name) => `+ [Go to ${name}] -> ${name}\n`).join("")}`,
    );
    for (const { boxes, lines } of expectPrintable(bardicMap(passages.join("\n")))) {
      const at = ({ x, y }) =>
        boxes
          .filter(
            (box) =>
              Math.abs(x - box.x - box.width / 2) <= box.width / 2 &&
              Math.abs(y - box.y - box.height / 2) <= box.height / 2 + 1,
          )
          .map(({ id }) => id);
      for (const { from, to, points } of lines) expect(points.flatMap(at)).toEqual([from, to]);
    }
  };
  fc.assert(fc.property(fc.array(targets, { minLength: 1, maxLength: names.length, size: "max" }), check), {
    seed: 1,
    numRuns: 60,
  });
});
