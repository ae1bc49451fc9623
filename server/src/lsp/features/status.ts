import { STATUS, STATUS_CHANGED, type StoryStatus } from "@storylint/shared/protocol";
import { playTime } from "../../core/play-time";
import type { Feature } from "../session";

/** The client asks when it wants to know, which keeps the counting of words out of each keystroke. */
export const status: Feature = (session) => {
  const { connection, workspace } = session;
  let asked = false;

  connection.onRequest(
    STATUS,
    session.answer((params: { uri?: string } | undefined): StoryStatus | null => {
      asked = true;
      const only = workspace.projects.length === 1 ? workspace.projects[0] : undefined;
      const project = session.projectsOf(params?.uri ?? "")[0] ?? only;
      if (!project) return null;
      const { entry, language, library } = project.story;
      const summary = project.story.summary();
      return {
        entry: session.documents.uriOf(entry.path),
        language,
        ...summary,
        playTime: playTime(summary),
        library,
        plugins: session.pluginStatus(project),
      };
    }),
  );
  // Other editors would only complain of a message that they do not know.
  session.on("linted", () => asked && connection.sendNotification(STATUS_CHANGED));
  return undefined;
};
