import { PLAY_CHANGED, PLAY_REQUESTS, type PlayView } from "@storylint/shared/play";
import { expect } from "vitest";
import type { Engines } from "./engines";
import { serve } from "./server";

/** The server with the Play panel open on `file`, as the extension would have it. */
export async function openPlay(engines: Engines, story: Record<string, string>, file: string, settings = {}) {
  const initializationOptions = { trusted: true, settings: { ...engines.settings, ...settings } };
  const server = await serve(story, { initializationOptions });
  let view: PlayView;
  server.client.connection.onNotification(PLAY_CHANGED, (next: PlayView) => (view = next));
  const ask = (request: object) => server.client.request(PLAY_REQUESTS.play, request);
  const texts = () =>
    view.turns.map(({ paragraphs }) => paragraphs.flatMap(({ runs }) => runs.map(({ text }) => text)).join(""));
  await server.open(file);
  await ask({ type: "open", uri: server.uri(file) });
  return {
    ...server,
    ask,
    texts,
    view: () => view,
    said: () => view.turns.flatMap(({ said }) => said),
    changes: () =>
      view.state.filter(({ changed }) => changed).map(({ name, was, value }) => `${name}: ${was} → ${value}`),
    choose: (text: string, nth = 1, inputs = {}) =>
      ask({ type: "choose", after: view.turns.at(-1).index, choice: { text, nth }, inputs }),
    command: (text: string) => ask({ type: "type", text }),
    from: (place: string) => ask({ type: "from", uri: server.uri(file), place }),
    save: (name: string) => server.client.request<{ uri: string; passes: boolean }>(PLAY_REQUESTS.save, { name }),
    /** An unsaved edit of the file as it is on disk. */
    edit: (from: string, to: string) => server.type(file, server.read(file).replace(from, to)),
    eventually: <T>(reading: () => T) => expect.poll(reading, { timeout: 100_000 }),
  };
}
