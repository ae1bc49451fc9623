import type { Snippet, SnippetRole } from "../syntax/snippets";
import { outward } from "../syntax/walk";

const OUTCOMES: Readonly<Record<SnippetRole, string>> = {
  imports: "the game does not start",
  statement: "the game stops here",
  python: "the game stops here",
  expression: "the player reads {ERROR: …}",
  either: "the player reads {ERROR: …}",
  collection: "the player reads {ERROR: …}",
  condition: "this branch never shows",
  "choice-condition": "this choice never shows",
  arguments: "the game stops here",
  default: "the game stops here",
  render: "nothing is rendered",
};

/** What the player gets where a snippet fails. The nearest `@if` or `@for` swallows the failure of a statement. */
export function outcomeOf({ role, mode, block }: Snippet): string {
  const catcher = mode === "statements" && outward(block).find(({ kind }) => kind === "branch" || kind === "loop");
  if (!catcher) return OUTCOMES[role];
  return catcher.kind === "branch" ? "its whole branch is lost" : OUTCOMES.expression;
}
