import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { inject } from "vitest";

declare module "vitest" {
  interface ProvidedContext {
    codeServer: string;
    vsix: string;
  }
}

/** No network, no prompts, and nothing that moves or saves by itself. */
const QUIET = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.enableExperiments": false,
  "workbench.reduceMotion": "on",
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
  "telemetry.telemetryLevel": "off",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "json.schemaDownload.enable": false,
  "typescript.disableAutomaticTypeAcquisition": true,
  "security.workspace.trust.startupPrompt": "never",
  "chat.commandCenter.enabled": false,
  "git.enabled": false,
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
};

export interface CodeServer {
  host: string;
  stop(): Promise<void>;
}

/** Starts VS Code on a free local port, with the packaged extension installed and all its state in `home`. */
export async function startCodeServer(home: string, trusted: boolean, settings: object): Promise<CodeServer> {
  // To the browser this computer is a remote one, so settings that name a program count only as the machine's.
  for (const scope of ["User", "Machine"]) {
    await mkdir(join(home, "data", scope), { recursive: true });
    await writeFile(join(home, "data", scope, "settings.json"), JSON.stringify({ ...QUIET, ...settings }));
  }
  const env = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: "{}" };
  const common = [
    inject("codeServer"),
    ...["--config", join(home, "config.yaml"), "--user-data-dir", join(home, "data")],
    ...["--extensions-dir", join(home, "extensions"), "--disable-telemetry", "--disable-update-check"],
  ];
  await promisify(execFile)(process.execPath, [...common, "--install-extension", inject("vsix")], { env });

  const serve = ["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-proxy"];
  serve.push("--disable-getting-started-override", ...(trusted ? ["--disable-workspace-trust"] : []));
  // Its own process group, so that the extension host and the language server end with it.
  const child = spawn(process.execPath, [...common, ...serve], { env, detached: true });
  const host = await new Promise<string>((resolve, reject) => {
    let output = "";
    const read = (chunk: Buffer): void => {
      output += chunk.toString();
      const address = /listening on http:\/\/([\d.:]+)\//.exec(output)?.[1];
      if (address) resolve(address);
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.on("error", reject).on("exit", () => reject(new Error(`code-server stopped:\n${output}`)));
  });

  return {
    host,
    async stop() {
      if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
      process.kill(-child.pid, "SIGKILL");
      await once(child, "exit");
    },
  };
}
