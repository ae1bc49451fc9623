import { MAP_REQUESTS, SHOW_PLAYER } from "@storylint/shared/map";
import {
  PLAY_BUSY,
  PLAY_CHANGED,
  PLAY_FROM,
  PLAY_REQUESTS,
  type PlayRequest,
  type PlayView,
} from "@storylint/shared/play";
import { commands, type TextEditor, window } from "vscode";
import type { Feature } from "../feature";
import { isStoryFile } from "../languages";
import { PlayPanel } from "../play/panel";

export const play: Feature = (extension) => {
  const { server, keep, command } = extension;
  let panel: PlayPanel | undefined;

  const storyEditor = (): TextEditor | undefined =>
    [window.activeTextEditor, ...window.visibleTextEditors].find((editor) => editor && isStoryFile(editor.document));

  function open(request: PlayRequest): Promise<void> {
    if (panel) panel.view.reveal();
    else {
      panel = new PlayPanel(extension);
      panel.view.onDidDispose(() => {
        panel = undefined;
        void commands.executeCommand(SHOW_PLAYER);
        // A server that has gone has taken its engines with it.
        server.request(PLAY_REQUESTS.play, { type: "close" }).catch(() => undefined);
      });
    }
    return panel.request(request);
  }

  command("storylint.play", () => open({ type: "open", uri: storyEditor()?.document.uri.toString() }));

  command(PLAY_FROM, async (story?: unknown, id?: unknown) => {
    if (typeof story === "string" && typeof id === "string") return open({ type: "from", uri: story, place: id });
    const editor = storyEditor();
    const uri = editor?.document.uri.toString();
    const position = { line: editor?.selection.active.line, character: editor?.selection.active.character };
    const place =
      uri && (await server.request<string | null>(MAP_REQUESTS.placeAt, { uri, position, story: panel?.story }));
    if (uri && place) return open({ type: "from", uri, place });
    void window.showInformationMessage("Put the cursor in a passage or a room, and ask again.");
  });

  command("storylint.playWalkthrough", async () => {
    const { document, selection } = window.activeTextEditor ?? {};
    if (!document || !selection) return;
    await open({
      type: "walkthrough",
      uri: document.uri.toString(),
      text: document.getText(),
      line: selection.active.line,
    });
  });

  keep(
    server.onDidChangeState((state) => {
      if (state === "running" && panel?.story) void panel.request({ type: "open", uri: panel.story });
    }),
    server.onNotification(PLAY_BUSY, ({ doing }: { doing: string }) => panel?.show({ type: "busy", doing })),
    server.onNotification(PLAY_CHANGED, (view: PlayView) => {
      panel?.show({ type: "view", view });
      if (panel) void commands.executeCommand(SHOW_PLAYER, view.story, view.turns.at(-1)?.place?.id);
    }),
    { dispose: () => void panel?.view.dispose() },
  );
};
