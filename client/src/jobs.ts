import { randomUUID } from "node:crypto";
import { type CancellationToken, workspace } from "vscode";
import { isStoryFile } from "./languages";
import type { Server } from "./server";

export async function saveStoryFiles(): Promise<void> {
  const unsaved = workspace.textDocuments.filter((each) => isStoryFile(each) && each.isDirty && !each.isUntitled);
  await Promise.all(unsaved.map((each) => each.save()));
}

/** Runs one of the server's long commands. Gives `undefined` where it was cancelled. */
export async function runJob<Summary>(
  server: Server,
  command: string,
  args: readonly unknown[],
  cancelled: CancellationToken,
  report: (step: { message?: string; percentage?: number }) => void,
): Promise<Summary | undefined> {
  const client = await server.client();
  const { LSPErrorCodes, WorkDoneProgress } = await import("vscode-languageclient/node");
  const workDoneToken = randomUUID();
  const listener = client.onProgress(WorkDoneProgress.type, workDoneToken, (step) => {
    if (step.kind === "report") report(step);
  });
  try {
    return await server.request<Summary>(
      "workspace/executeCommand",
      { command, arguments: args, workDoneToken },
      cancelled,
    );
  } catch (error) {
    if ((error as { code?: number }).code === LSPErrorCodes.RequestCancelled) return undefined;
    throw error;
  } finally {
    listener.dispose();
  }
}
