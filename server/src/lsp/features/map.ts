import type { CancellationToken } from "vscode-languageserver";
import {
  type LocateParams,
  MAP_REQUESTS,
  type MapParams,
  type MapResult,
  type PlaceAtParams,
  type StoryMap,
} from "@storylint/shared/map";
import { createHash } from "node:crypto";
import { memoize } from "../../core/collections";
import type { Story } from "../../core/story";
import { mapOf, placeAt, spanOfPlace } from "../../map/story-map";
import { toLocation } from "../convert";
import type { Feature } from "../session";

const versionOf = memoize((map: StoryMap) => createHash("sha256").update(JSON.stringify(map)).digest("base64"));

/** A story that has changed is another object, and so goes back to the map of its source. */
const runningMaps = new WeakMap<Story, StoryMap>();

export function showInstead(story: Story, map: StoryMap): void {
  runningMaps.set(story, map);
}

/** Gives places and links only. The client's viewer lays them out, so no layout can hold up a diagnostic. */
export const map: Feature = (session) => {
  const { connection, documents, workspace } = session;

  /** Diagnostics go out first. */
  function handle<Params, Result>(method: string, handler: (params: Params) => Result): void {
    const answer = session.answer(handler);
    connection.onRequest(method, async (params: Params, cancelled: CancellationToken) => {
      await session.findings();
      return answer(params, cancelled);
    });
  }

  /** Of several stories that share the file, the one that is already shown. */
  function storyOf({ uri, story }: Pick<MapParams, "uri" | "story">): Story | undefined {
    const stories = (uri === undefined ? workspace.projects : session.projectsOf(uri)).map((project) => project.story);
    return stories.find(({ entry }) => documents.uriOf(entry.path) === story) ?? stories[0];
  }

  handle(MAP_REQUESTS.map, (params: MapParams): MapResult | null => {
    const story = storyOf(params);
    if (!story) return null;
    const shown = runningMaps.get(story) ?? mapOf(story);
    const version = versionOf(shown);
    const uri = documents.uriOf(story.entry.path);
    const isKnown = uri === params.story && version === params.known;
    return { story: uri, version, map: isKnown ? undefined : shown };
  });

  handle(MAP_REQUESTS.placeAt, (params: PlaceAtParams): string | null => {
    const story = storyOf(params);
    const cursors = session.cursorsAt({ textDocument: params, position: params.position });
    const cursor = cursors.find((each) => each.story === story);
    return (cursor && placeAt(cursor.story, cursor.file, cursor.offset)) ?? null;
  });

  handle(MAP_REQUESTS.locate, ({ story: uri, place }: LocateParams) => {
    const story = storyOf({ uri, story: uri });
    const span = story && spanOfPlace(story, place);
    return span ? toLocation(span, documents) : null;
  });
  return undefined;
};
