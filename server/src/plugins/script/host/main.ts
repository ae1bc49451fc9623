// The process that runs one folder's JavaScript and TypeScript plugins. session.ts starts it and sends the requests.
import type * as api from "@storylint/shared/plugin-api";
import type { Files } from "../../../core/files";
import type { StoryOptions, StoryReader } from "../../../core/language";
import type { Story } from "../../../core/story";
import type { RunRequest } from "../../messages";
import type { ScriptRequest } from "../messages";
import { receive, send } from "./channel";
import { guardProcess, trackFiles } from "./guards";
import { announcing, RemoteFiles } from "./remote-files";
import { Run } from "./run";

type Viewer = (files: Files) => api.BardicStory | api.TadsStory | undefined;

async function viewerOf({ language, root: storyRoot, options }: ScriptRequest, root: string): Promise<Viewer> {
  if (language === "bardic") {
    const [{ bardic }, { BardicView }] = await Promise.all([
      import("../../../bardic/language"),
      import("./bardic-view"),
    ]);
    return viewer(bardic.open(storyRoot), options, (story) => new BardicView(story, root));
  }
  const [{ tads }, { TadsView }] = await Promise.all([import("../../../tads/language"), import("./tads-view")]);
  return viewer(tads.open(storyRoot), options, (story) => new TadsView(story, root));
}

function viewer<S extends Story>(
  reader: StoryReader<S>,
  options: StoryOptions,
  view: (story: S) => ReturnType<Viewer>,
): Viewer {
  return (files) => {
    const story = reader.read(files, options);
    return story && view(story);
  };
}

async function serve(root: string): Promise<void> {
  const files = new RemoteFiles();
  const viewers = new Map<string, { readonly setup: string; readonly view: Viewer }>();
  let run: Run | undefined;
  let request: (ScriptRequest & RunRequest) | undefined;
  process.on("uncaughtException", (error) => run?.noteStrayError(error));
  trackFiles();

  while ((request = receive() as typeof request)) {
    files.forget(request.changed);
    const setup = JSON.stringify([request.root, request.options]);
    let known = viewers.get(request.root.entry);
    if (known?.setup !== setup)
      viewers.set(request.root.entry, (known = { setup, view: await viewerOf(request, root) }));
    const story = known.view(files);
    run = new Run(root, announcing(files), request);
    send({ type: "done", checks: story ? await run.check(story) : 0 });
  }
}

const exit = process.exit.bind(process);
guardProcess();
Error.stackTraceLimit = 100;
// A check that awaits for ever must meet the time limit, and not end the process.
setInterval(() => {}, 2 ** 30);
serve(process.argv[2] ?? process.cwd()).then(
  () => exit(0),
  (error: unknown) => {
    console.error(String(error));
    exit(1);
  },
);
