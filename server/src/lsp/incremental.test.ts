import { LINT_WORKSPACE } from "@storylint/shared/protocol";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LanguageClient } from "../../../bench/language-client";
import { act, deeds, STORIES } from "../../test/author";
import { COMMAND } from "../../test/command";
import { serve } from "../../test/server";

// The workspace's own property makes many more runs. This one adds the protocol and the real watcher.

const shownBy = (client: LanguageClient) => new Map([...client.diagnostics].filter(([, found]) => found.length > 0));

test.each(Object.entries(STORIES))(
  "%s: after any deeds, an editor shows a fresh server's findings",
  async (_, story) => {
    const property = fc.asyncProperty(deeds, deeds, async (first, second) => {
      const server = await serve(story);
      const { client, uri } = server;
      const opened = new Set<string>();
      const open = await act(server, story, [...first, ...second], {
        type: (name, text) =>
          opened.has(name) ? client.change(uri(name), text) : opened.add(name) && client.open(uri(name), text),
        close: (name) => opened.delete(name) && client.close(uri(name)),
        changedOnDisk: () => undefined,
        catchUp: () => client.request("textDocument/hover", server.at("any.bard", "", "")),
      });

      const fresh = new LanguageClient(COMMAND);
      await fresh.initialize([server.root]);
      for (const [name, text] of open) fresh.open(uri(name), text);
      await fresh.request("workspace/executeCommand", { command: LINT_WORKSPACE });
      await fresh.stop();
      await expect.poll(() => shownBy(client), { timeout: 30_000 }).toEqual(shownBy(fresh));
      await client.stop();
    });
    await fc.assert(property, { seed: 1, numRuns: 5, endOnFailure: true });
  },
);
