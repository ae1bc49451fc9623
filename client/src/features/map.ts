import { type MapCoverage, SHOW_COVERAGE, SHOW_PLAYER, type ToViewer } from "@storylint/shared/map";
import { STATUS_CHANGED } from "@storylint/shared/protocol";
import { type TextEditor, Uri, window } from "vscode";
import type { Feature } from "../feature";
import { isStoryFile } from "../languages";
import { MapPanel } from "../map/panel";

/** The map waits for a pause in typing this long, so that it does not draw every half-typed name. */
const PAUSE_MS = 200;

export const map: Feature = (extension) => {
  const { server, keep, command } = extension;
  let panel: MapPanel | undefined;
  let timer: NodeJS.Timeout | undefined;
  let stale = false;
  let player: ToViewer = { type: "player" };

  const storyEditor = (): TextEditor | undefined =>
    [window.activeTextEditor].find((editor) => editor && isStoryFile(editor.document));

  async function show(file: Uri | undefined): Promise<MapPanel> {
    if (panel) panel.view.reveal(undefined, true);
    else {
      panel = new MapPanel(extension);
      panel.view.onDidDispose(() => (panel = undefined));
      panel.view.onDidChangeViewState(() => stale && catchUp());
    }
    const shown = panel;
    await shown.refresh(file);
    await shown.send(player);
    return shown;
  }

  function catchUp(changed = false): void {
    stale ||= changed;
    clearTimeout(timer);
    if (panel?.view.visible)
      timer = setTimeout(() => void update().catch((error) => server.log.warn(String(error))), PAUSE_MS);
  }

  async function update(): Promise<void> {
    const [editor, wasStale] = [storyEditor(), stale];
    stale = false;
    if (wasStale) await panel?.refresh(editor?.document.uri);
    if (editor) await panel?.follow(editor, true);
  }

  keep(
    server.onNotification(STATUS_CHANGED, () => catchUp(true)),
    window.onDidChangeActiveTextEditor(() => storyEditor() && catchUp(true)),
    window.onDidChangeTextEditorSelection(({ textEditor }) => textEditor === storyEditor() && catchUp()),
    { dispose: () => void panel?.view.dispose() },
  );

  // A menu passes a `Uri`, which is the editor's own.
  command("storylint.showMap", async (story?: unknown) => {
    const editor = storyEditor();
    const shown = await show(typeof story === "string" ? Uri.parse(story) : editor?.document.uri);
    if (editor) await shown.follow(editor);
  });

  command("storylint.showRoute", async () => {
    const editor = storyEditor();
    const place = editor && (await (await show(editor.document.uri)).follow(editor));
    if (place) await panel?.send({ type: "route", place });
    else void window.showInformationMessage("Put the cursor in a passage or a room, and ask again.");
  });

  command(SHOW_PLAYER, (story?: string, place?: string) => {
    player = { type: "player", story, place };
    return panel?.send(player);
  });

  command(SHOW_COVERAGE, async (file: Uri | string, coverage: MapCoverage) => {
    const shown = await show(typeof file === "string" ? Uri.parse(file) : file);
    await shown.send({ type: "coverage", coverage });
  });
};
