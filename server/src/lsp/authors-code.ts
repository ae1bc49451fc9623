import { LSPErrorCodes, ResponseError } from "vscode-languageserver/node";
import { isWithin } from "../core/paths";
import type { Tools } from "../toolchain/settings";
import type { Project } from "../workspace/project";
import type { Session } from "./session";

const REFUSALS = {
  untrusted: "This runs the story's own code, so it needs a trusted workspace.",
  outside: "This runs the story's own code, so the story must be in an open folder.",
} as const;

export const refusal = (message: string): ResponseError => new ResponseError(LSPErrorCodes.RequestFailed, message);

/** Why a story's own code may not run, if it may not. Trust is given to the open folders, and to nothing else. */
export function distrustOf({ trusted, workspace }: Session, { root }: Project): "untrusted" | "outside" | undefined {
  if (!trusted) return "untrusted";
  return workspace.setup.folders.some((folder) => isWithin(folder, root.entry)) ? undefined : "outside";
}

export function requireTrust(session: Session, project: Project): void {
  const distrust = distrustOf(session, project);
  if (distrust) throw refusal(REFUSALS[distrust]);
}

export function toolsOf({ configuration }: Session, entry: string): Tools {
  const settings = configuration.settingsFor(entry);
  return {
    python: settings["python.path"],
    t3make: settings["tads.compiler"],
    frob: settings["tads.interpreter"],
    timeLimit: settings["playtest.timeLimit"],
  };
}

/** The story of the file that a command names, or else the only story. */
export function storyToActOn(session: Session, uri: unknown): Project {
  const { projects } = session.workspace;
  const [project] = [...session.projectsOf(String(uri ?? "")), ...(projects.length === 1 ? projects : [])];
  if (project) return project;
  const message = projects.length > 0 ? "Open a file of the story first." : "There is no Bardic or TADS 3 story here.";
  throw refusal(message);
}
