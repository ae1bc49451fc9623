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

test.each(Object.entries(STORIES))("%s: after any deeds, the findings are a fresh workspace's", async (_, story) => {
  const property = fc.asyncProperty(deeds, async (list) => {
    const folder = makeFolder(story);
    const workspace = workspaceOn(folder.root);
    await resultOf(workspace);
    const open = await act(folder, story, list, {
      type: (name, text) => workspace.files.edit(folder.path(name), text),
      close: (name) => workspace.files.close(folder.path(name)),
      changedOnDisk: (names) => workspace.files.refresh(names.map(folder.path)),
      catchUp: () => resultOf(workspace),
    });
    const fresh = workspaceOn(folder.root);
    for (const [name, text] of open) fresh.files.edit(folder.path(name), text);
    expect(await resultOf(workspace)).toEqual(await resultOf(fresh));
  });
  await fc.assert(property, fuzzing(60));
});
