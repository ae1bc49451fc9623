import {
  type StoryTests,
  type TestOptions,
  type TestProblem,
  type TestSummary,
  WALKTHROUGHS,
} from "@storylint/shared/walkthroughs";
import { mapOf } from "../../map/story-map";
import { findWalkthroughs } from "../../toolchain/walkthrough/files";
import type { Failure } from "../../toolchain/walkthrough/run";
import { toLocation } from "../convert";
import type { Feature } from "../session";
import { pathOfUri, uriOfPath } from "../uris";
import type { Job } from "./toolchain";

/** Lists the walkthroughs. Running them is one of the toolchain's jobs. */
export const walkthroughs: Feature = (session) => {
  const list = (): StoryTests[] =>
    session.workspace.projects.flatMap(({ root, story }) => {
      const files = findWalkthroughs(root.entry).map(uriOfPath);
      return files.length > 0 ? [{ story: session.documents.uriOf(root.entry), title: mapOf(story).title, files }] : [];
    });
  session.connection.onRequest(WALKTHROUGHS, session.answer(list));
  return undefined;
};

export async function runWalkthroughs(job: Job, { files, update = false }: TestOptions = {}): Promise<TestSummary> {
  const { session, project, tools, control } = job;
  const [{ testStory }, { diffOf, sentencesIn }] = await Promise.all([
    import("../../toolchain/walkthrough/run"),
    import("../../toolchain/walkthrough/compare"),
  ]);
  const asked = files?.map(pathOfUri);
  const paths = findWalkthroughs(project.root.entry).filter((path) => asked?.includes(path) ?? true);
  const { errors, outcomes, notes, coverage } = await testStory(project, { paths, update }, tools, control);
  const unbuilt = errors.map(({ message, span }) => ({ message, location: toLocation(span, session.documents) }));
  const byLine = (text: string): string => sentencesIn(text).join("\n");
  const problemsOf = (uri: string, { line, message, texts, fault }: Failure): TestProblem[] => {
    const position = { line, character: 0 };
    const atStep = { message, location: { uri, range: { start: position, end: position } } };
    if (fault) return [{ message, location: toLocation(fault.span, session.documents) }, atStep];
    if (!texts) return [atStep];
    const { expected, actual } = texts;
    return [
      { ...atStep, texts: { expected: byLine(expected), actual: byLine(actual) }, diff: diffOf(expected, actual) },
    ];
  };
  const results =
    errors.length > 0
      ? paths.map((path) => ({ uri: uriOfPath(path), status: "invalid" as const, seconds: 0, problems: unbuilt }))
      : outcomes.map(({ path, status, seconds, failures }) => {
          const uri = uriOfPath(path);
          return { uri, status, seconds, problems: failures.flatMap((failure) => problemsOf(uri, failure)) };
        });
  return { results, notes, coverage };
}
