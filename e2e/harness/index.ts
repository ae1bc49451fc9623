import { cp, mkdir, mkdtemp, realpath, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";
import { startCodeServer } from "./code-server";
import { Editor, PATIENCE } from "./editor";

export interface Launch {
  /** A folder of test-fixtures/, or an absolute path, to copy as the workspace. */
  sample?: string;
  /** Files to write into the workspace, by path. */
  files?: Record<string, string | Buffer>;
  /** The file to open first. */
  open: string;
  /** False starts in Restricted Mode. */
  trusted?: boolean;
  settings?: Record<string, unknown>;
  /** The folders of other extensions to install. */
  extensions?: string[];
}

const ROOT = resolve(import.meta.dirname, "../..");

/** Opens a fresh VS Code for the running test, and closes it afterwards. A failed test leaves a screenshot. */
export async function launch({
  sample,
  files = {},
  open,
  trusted = true,
  settings = {},
  extensions = [],
}: Launch): Promise<Editor> {
  // These hooks run last first.
  const home = await realpath(await mkdtemp(join(tmpdir(), "storylint-e2e-")));
  onTestFinished(() => rm(home, { recursive: true, force: true, maxRetries: 5 }));

  const original = sample && resolve(ROOT, "test-fixtures", sample);
  const folder = join(home, original ? basename(original) : "story");
  if (original) await cp(original, folder, { recursive: true });
  for (const [path, text] of Object.entries(files)) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), text);
  }

  for (const extension of extensions)
    await cp(extension, join(home, "extensions", basename(extension)), { recursive: true });

  const { host, stop } = await startCodeServer(home, trusted, settings);
  onTestFinished(stop);

  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  onTestFinished(() => browser.close());

  const page = await browser.newPage({ viewport: { width: 1280, height: 860 }, locale: "en-US" });
  page.setDefaultTimeout(PATIENCE);
  onTestFinished(async ({ task }) => {
    if (task.result?.state !== "fail") return;
    await page.screenshot({ path: join(ROOT, "e2e/failures", `${task.name.replace(/\W+/g, "-")}.png`) });
  });

  const payload = JSON.stringify([["openFile", `vscode-remote://${host}${join(folder, open)}`]]);
  await page.goto(`http://${host}/?${new URLSearchParams({ folder, payload })}`);
  await page.locator(".editor-group-container.active .view-line").first().waitFor();
  return new Editor(page, folder);
}
