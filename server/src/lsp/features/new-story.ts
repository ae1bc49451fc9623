import { isStarter, NEW_STORY, STARTERS } from "@storylint/shared/starters";
import { enginePath } from "../../workspace/disk";
import { refusal } from "../authors-code";
import type { Feature } from "../session";
import { pathOfUri } from "../uris";

export const newStory: Feature = (session) => {
  session.commands.set(NEW_STORY, async ([uri, starter]) => {
    const folder = typeof uri === "string" ? pathOfUri(uri) : undefined;
    if (!folder || !isStarter(starter))
      throw refusal(`A new story needs a folder on disk, and one of ${Object.keys(STARTERS).join(", ")}.`);
    const { createStory } = await import("../../starter/create");
    const created = createStory(folder, starter);
    if ("problem" in created) throw refusal(created.problem);
    return session.documents.uriOf(enginePath(created.main));
  });
  return undefined;
};
