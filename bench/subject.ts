import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { LanguageClient } from "./language-client";

export const COMMAND = fileURLToPath(new URL("../../dist/storylint.mjs", import.meta.url));

/** A story to measure. */
export interface Subject {
  readonly path: string;
  readonly libraries: readonly string[];
}

export function folderOf({ path }: Subject): string {
  return statSync(path).isDirectory() ? path : dirname(path);
}

/** Runs `storylint lint` as an author would, and gives what it prints. */
export function lint({ path, libraries }: Subject, flags: readonly string[], cache?: string): string {
  const args = [COMMAND, "lint", path, "--no-plugins", ...libraries.flatMap((each) => ["--library", each]), ...flags];
  const env = cache ? { ...process.env, STORYLINT_CACHE: cache } : process.env;
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: "utf8", maxBuffer: Infinity });
  if (status !== 0 && status !== 1) throw new Error(`storylint lint could not run. ${stderr}`);
  return stdout;
}

export async function startServer(subject: Subject): Promise<LanguageClient> {
  const client = new LanguageClient(COMMAND);
  const settings = { tads: { libraries: subject.libraries }, plugins: { enabled: false } };
  await client.initialize([folderOf(subject)], { initializationOptions: { settings } });
  return client;
}

export async function stopServer(client: LanguageClient): Promise<void> {
  await client.stop();
  if (client.failures.length > 0) throw new Error(`The server failed.\n${client.failures.join("\n")}`);
}

interface Report {
  readonly summary: { readonly passages: number; readonly errors: number; readonly warnings: number };
  readonly stories: readonly { readonly sources: readonly string[] }[];
}

export function survey(subject: Subject): { files: string[]; description: string } {
  const { summary, stories } = JSON.parse(lint(subject, ["--json-output"])) as Report;
  const files = [...new Set(stories.flatMap(({ sources }) => sources.map((path) => resolve(path))))];
  const { passages, errors, warnings } = summary;
  return { files, description: `${passages} places in ${files.length} files, ${errors + warnings} findings` };
}
