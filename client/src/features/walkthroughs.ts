import { SHOW_COVERAGE } from "@storylint/shared/map";
import { type StoryTests, TEST, type TestResult, type TestSummary, WALKTHROUGHS } from "@storylint/shared/walkthroughs";
import {
  CancellationTokenSource,
  type CancellationToken,
  commands,
  type TestItem,
  TestMessage,
  type TestRun,
  TestRunProfileKind,
  TestRunRequest,
  tests,
  Uri,
  window,
  workspace,
} from "vscode";
import type { Feature } from "../feature";
import { runJob, saveStoryFiles } from "../jobs";

/** The Testing view: a story, and below it each of its walkthroughs. */
export const walkthroughs: Feature = ({ server, keep, command }) => {
  const controller = tests.createTestController("storylint", "Walkthroughs");
  const stories = (): TestItem[] => [...controller.items].map(([, item]) => item);
  const below = (item: TestItem): TestItem[] => (item.parent ? [item] : [...item.children].map(([, child]) => child));

  async function discover(): Promise<void> {
    if (server.state !== "running") return;
    const found = (await server.request<StoryTests[] | null>(WALKTHROUGHS)) ?? [];
    controller.items.replace(
      found.map(({ story, title, files }) => {
        const parent = controller.items.get(story) ?? controller.createTestItem(story, title, Uri.parse(story));
        const childOf = (file: string): TestItem =>
          parent.children.get(file) ??
          controller.createTestItem(file, Uri.parse(file).path.replace(/^.*\/|\.txt$/gi, ""), Uri.parse(file));
        parent.children.replace(files.map(childOf));
        return parent;
      }),
    );
  }

  /** Gives the summary of each story that was played, by its URI. */
  async function run(
    request: TestRunRequest,
    cancelled: CancellationToken,
    update = false,
  ): Promise<Map<string, TestSummary>> {
    const excluded = (request.exclude ?? []).flatMap(below);
    const items = (request.include ?? stories()).flatMap(below).filter((item) => !excluded.includes(item));
    const testRun = controller.createTestRun(request);
    const summaries = new Map<string, TestSummary>();
    const stopper = new CancellationTokenSource();
    for (const token of [cancelled, testRun.token]) token.onCancellationRequested(() => stopper.cancel());
    items.forEach((item) => testRun.enqueued(item));
    const open = workspace.textDocuments.filter(
      ({ uri, isDirty }) => isDirty && items.some(({ id }) => id === uri.toString()),
    );
    await Promise.all([saveStoryFiles(), ...open.map((document) => document.save())]);
    for (const story of stories()) {
      const own = items.filter(({ parent }) => parent === story);
      if (own.length === 0 || stopper.token.isCancellationRequested) continue;
      own.forEach((item) => testRun.started(item));
      try {
        const args = [story.id, { files: own.map(({ id }) => id), update }];
        const summary = await runJob<TestSummary>(server, TEST, args, stopper.token, ({ message }) =>
          write(testRun, message),
        );
        if (!summary) continue;
        summaries.set(story.id, summary);
        for (const result of summary.results) await report(testRun, story.children.get(result.uri), result);
        const visits = Object.values(summary.coverage.visits);
        for (const line of [...summary.notes, `Visited ${visits.filter(Boolean).length} of ${visits.length} places.`])
          write(testRun, line);
      } catch (error) {
        own.forEach((item) => testRun.errored(item, new TestMessage((error as Error).message)));
        write(testRun, (error as Error).message);
      }
    }
    testRun.end();
    return summaries;
  }

  async function report(
    testRun: TestRun,
    item: TestItem | undefined,
    { status, seconds, problems }: TestResult,
  ): Promise<void> {
    const { asLocation } = (await server.client()).protocol2CodeConverter;
    const messages = problems.map(({ message, location, texts }) =>
      Object.assign(texts ? TestMessage.diff(message, texts.expected, texts.actual) : new TestMessage(message), {
        location: asLocation(location),
        contextValue: texts && "storylint.differs",
      }),
    );
    if (!item) return;
    // The output is what shows first, so it tells the whole result.
    write(testRun, `${item.label}: ${status}`);
    for (const line of problems.flatMap(({ message, diff = [] }) => [message, ...diff])) write(testRun, `  ${line}`);
    if (status === "invalid") testRun.errored(item, messages);
    else if (status === "failed") testRun.failed(item, messages, seconds * 1000);
    else testRun.passed(item, seconds * 1000);
  }

  const profile = controller.createRunProfile(
    "Run",
    TestRunProfileKind.Run,
    async (request, token) => void (await run(request, token)),
    true,
  );
  const runNow = (items: TestItem[] | undefined, update: boolean): ReturnType<typeof run> =>
    run(new TestRunRequest(items, undefined, profile), new CancellationTokenSource().token, update);

  // From a failure's own button, the Testing view's menu, or the palette with a walkthrough open.
  command("storylint.acceptWalkthrough", async (target?: TestItem | { test: TestItem }) => {
    const id = target ? ("test" in target ? target.test : target).id : window.activeTextEditor?.document.uri.toString();
    await discover();
    const item = stories()
      .flatMap((story) => [story, ...below(story)])
      .find((each) => each.id === id);
    if (item) await runNow([item], true);
    else void window.showInformationMessage("Open a walkthrough, and ask again.");
  });

  command("storylint.showUnvisited", async (target?: TestItem) => {
    await discover();
    const story = target?.parent ?? target;
    const [first] = await runNow(story?.id ? [story] : undefined, false);
    if (first) await commands.executeCommand(SHOW_COVERAGE, first[0], first[1].coverage);
    else if (stories().length === 0)
      void window.showInformationMessage("There are no walkthroughs yet. Save one from the Play panel.");
  });

  const rediscover = (): void => void discover().catch((error: unknown) => server.log.warn(String(error)));
  const watcher = workspace.createFileSystemWatcher("**/{walkthroughs,walkthroughs/*.txt}", false, true, false);
  controller.refreshHandler = discover;
  keep(controller, watcher, watcher.onDidCreate(rediscover), watcher.onDidDelete(rediscover));
  keep(
    server.onDidChangeState(() => setTimeout(rediscover)),
    workspace.onDidChangeWorkspaceFolders(rediscover),
  );
};

/** The output is a terminal, which the story's text must not steer. */
function write(testRun: TestRun, line: string | undefined): void {
  if (line) testRun.appendOutput(`${line.replace(/\p{Cc}/gu, " ")}\r\n`);
}
