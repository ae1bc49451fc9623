import { LSPErrorCodes, ResponseError } from "vscode-languageserver/node";
import { isWithin } from "../core/paths";
import type { Project } from "../workspace/project";
import type { Session } from "./session";

/** Why a story's own code may not run, if it may not. Trust is given to the open folders, and to nothing else. */
export function distrustOf({ trusted, workspace }: Session, { root }: Project): "untrusted" | "outside" | undefined {
  if (!trusted) return "untrusted";
  return workspace.setup.folders.some((folder) => isWithin(folder, root.entry)) ? undefined : "outside";
}

/** The story of the file that a command names, or else the only story. */
export function storyToActOn(session: Session, uri: unknown): Project {
  const { projects } = session.workspace;
  const [project] = [...session.projectsOf(String(uri ?? "")), ...(projects.length === 1 ? projects : [])];
  if (project) return project;
  const message = projects.length > 0 ? "Open a file of the story first." : "There is no Bardic or TADS 3 story here.";
  throw new ResponseError(LSPErrorCodes.RequestFailed, message);
}
