import { expect, test } from "vitest";
import { statusItems } from "./status-items";

const story = {
  entry: "file:///tales/my%20story.bard",
  language: "bardic",
  files: 1,
  places: 1636,
  links: 2,
  words: 12345,
  playTime: "1.5 hr",
  plugins: { state: "none", count: 0 },
};

test("a Bardic story with no plugins shows only its size", () => {
  const items = statusItems(story);
  expect(items.story.text).toBe("$(book) 12,345 words · 1,636 passages · ~1.5 hr");
  expect(items.story.tooltip).toContain("my story.bard: 1 file, 1,636 passages, 2 choices");
  expect([items.library, items.plugins]).toEqual([undefined, undefined]);
});

test.each([
  [true, "$(library) adv3Lite", "workbench.action.openSettings"],
  [false, "$(warning) adv3Lite not found", "storylint.chooseTadsLibrary"],
])("a game whose library is installed: %s", (installed, text, command) => {
  const items = statusItems({ ...story, language: "tads3", places: 1, library: { name: "adv3Lite", installed } });
  expect(items.story.text).toContain("1 room ·");
  expect([items.library.text, items.library.command[0]]).toEqual([text, command]);
});

test.each([
  ["active", "2 plugins", ["workbench.action.openSettings", "storylint.plugins"]],
  ["off", "Plugins off", ["storylint.enablePlugins"]],
  ["untrusted", "Plugins need trust", ["workbench.trust.manage"]],
  ["no-python", "Plugins need Python", ["workbench.action.openSettings", "storylint.python.path"]],
])("plugins that are %s say so, and a click leads to the remedy", (state, text, command) => {
  const { plugins } = statusItems({ ...story, plugins: { state, count: 2 } });
  expect(plugins).toMatchObject({ text: expect.stringContaining(text), command });
});
