import fc from "fast-check";
import { expect, test } from "vitest";
import { act, deeds, STORIES } from "../../test/author";
import { makeFolder } from "../../test/folder";
import { fuzzing } from "../../test/fuzz";
import { workspaceOn } from "../../test/workspace";
import { SourceFile } from "../core/text";
import type { Workspace } from "./workspace";

/** Everything about the findings, and whether each is on the current version of its file. */
async function resultOf(workspace: Workspace) {
  await workspace.update();
  const brief = (_, value) =>
    value instanceof SourceFile ? [value.path, value.text === workspace.files.read(value.path)?.text] : value;
  return JSON.parse(JSON.stringify([...workspace.findings()], brief));
}

function expectFitToShow(findings, { files }: Workspace) {
  const shown = findings.map(
    ({ code, span, message }) => `${code} ${span.file.path} ${span.start} ${span.end} ${message}`,
  );
  expect(shown, "nothing is doubled").toEqual([...new Set(shown)]);
  for (const { span, related, fixes } of findings) {
    for (const { file } of [span, ...[...related, ...fixes.flatMap(({ edits }) => edits)].map((each) => each.span)])
      expect(file.text, "all is on the current text").toBe(files.read(file.path).text);
  }
}

test.each(Object.entries(STORIES))("%s: after any deeds, the findings are a fresh workspace's", async (_, story) => {
  // Each number is how many slices of the rules run after a key, before the next one cancels the rest.
  const property = fc.asyncProperty(
    deeds,
    fc.infiniteStream(fc.integer({ min: -100, max: 400 })),
    async (list, progress) => {
      const folder = makeFolder(story);
      const workspace = workspaceOn(folder.root);
      await resultOf(workspace);
      let shown = workspace.findings();
      const open = await act(folder, story, list, {
        async type(name, text) {
          workspace.files.edit(folder.path(name), text);
          const draft = workspace.draft(shown);
          if (draft) expectFitToShow(shown.set(draft.path, draft.findings).get(draft.path), workspace);
          let rules = progress.next().value;
          if (rules < 0) return;
          for (const { checks } of await workspace.update()) while (rules-- > 0 && checks.runNext());
          shown = workspace.findingsSoFar();
          expectFitToShow([...shown.values()].flat(), workspace);
        },
        close: (name) => workspace.files.close(folder.path(name)),
        changedOnDisk: (names) => workspace.files.refresh(names.map(folder.path)),
        catchUp: () => resultOf(workspace).then(() => (shown = workspace.findings())),
      });
      const fresh = workspaceOn(folder.root);
      for (const [name, text] of open) fresh.files.edit(folder.path(name), text);
      expect(await resultOf(workspace)).toEqual(await resultOf(fresh));
    },
  );
  await fc.assert(property, fuzzing(60));
});
