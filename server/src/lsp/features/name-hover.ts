import { cardAt } from "../../ide/hover";
import { cardAsMarkdown } from "../cards";
import type { Feature } from "../session";

/** Says what the passage, room, object or other name under the pointer is. */
export const nameHover: Feature = (session) => {
  session.hoverSources.push(async (file, offset) => {
    for (const { story } of session.workspace.projectsOf(file.path)) {
      const found = await cardAt({ story, file, offset });
      if (found) return [{ span: found.span, markdown: cardAsMarkdown(found.card, story.language) }];
    }
    return [];
  });
  return undefined;
};
