import { PLAY_REQUESTS, type PlayRequest, type Spot } from "@storylint/shared/play";
import { refusal } from "../authors-code";
import type { PlayDesk } from "../play-desk";
import type { Feature } from "../session";

/** The Play panel. Its code is loaded when it is first opened. */
export const play: Feature = (session) => {
  const { connection, workspace } = session;
  let loading: Promise<PlayDesk> | undefined;

  async function desk(): Promise<PlayDesk> {
    const loaded = await (loading ??= import("../play-desk").then(({ PlayDesk }) => new PlayDesk(session)));
    await workspace.update();
    return loaded;
  }

  connection.onRequest(PLAY_REQUESTS.play, async (request: PlayRequest) => (await desk()).handle(request));
  connection.onRequest(PLAY_REQUESTS.save, async ({ name }: { name: unknown }) => {
    if (typeof name !== "string") throw refusal("A walkthrough needs a name.");
    return (await desk()).save(name);
  });
  connection.onRequest(PLAY_REQUESTS.locate, async (spot: Spot) => (await desk()).locate(spot));
  return undefined;
};
