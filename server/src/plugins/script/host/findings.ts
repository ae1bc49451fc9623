import type * as api from "@storylint/shared/plugin-api";
import type { Fix } from "../../../core/finding";
import { createFinding } from "../../../core/rule";
import type { Span } from "../../../core/text";
import type { Range, ScriptFinding } from "../messages";
import { checkDetails } from "./definitions";
import { Misuse } from "./failures";
import { PluginSpan } from "./spans";

/** What one call of `report` sends to the server. */
export function findingOf(rule: api.Rule, where: unknown, message: unknown, given: unknown = {}): ScriptFinding {
  const span = spanOf(where, "the first thing given to report()");
  if (typeof message !== "string") throw new Misuse("report() needs a message after the place");
  const details = checkDetails(given);
  const severity = details.severity ?? rule.severity ?? "warning";
  const { hint, fixes } = createFinding({ code: rule.code, severity }, span, message, {
    hint: details.hint,
    suggestions: details.suggestions,
    replaces: details.replaces && spanOf(details.replaces, "'replaces'"),
    fixes: details.fixes?.map(fixOf),
  });
  return {
    code: rule.code,
    name: rule.name,
    severity,
    message,
    hint,
    help: [details.help, textOfHelp(rule.help)].filter(Boolean).join("\n\n"),
    ruleHelp: textOfHelp(rule.help),
    range: rangeOf(span),
    fixes: fixes.map(({ title, safe, edits }) => ({
      title,
      safe,
      edits: edits.map(({ span, text }) => ({ range: rangeOf(span), text })),
    })),
    related: (details.related ?? []).map((place) => ({
      range: rangeOf(spanOf(place, "a related place's 'span'")),
      message: String(place.message),
    })),
  };
}

function spanOf(where: unknown, what: string): Span {
  const span = PluginSpan.unwrap(where);
  if (!span) throw new Misuse(`${what} must be a span, or something that has one, such as a passage or an object`);
  return span;
}

function rangeOf({ file, start, end }: Span): Range {
  return { path: file.path, start, end };
}

function fixOf({ title, safe, edits: given }: api.Fix): Fix {
  if (
    typeof title !== "string" ||
    !Array.isArray(given as unknown) ||
    given.some(({ text }) => typeof text !== "string")
  )
    throw new Misuse("a fix must be written { title, edits: [{ span, text }] }");
  const edits = given.map((edit) => ({ span: spanOf(edit, "an edit's 'span'"), text: edit.text }));
  const ends = new Map<string, number>();
  for (const { span } of edits.toSorted((a, b) => a.span.start - b.span.start || a.span.end - b.span.end)) {
    if (span.start < (ends.get(span.file.path) ?? 0)) throw new Misuse(`the edits of the fix '${title}' overlap`);
    ends.set(span.file.path, span.end);
  }
  return { title, safe: safe === true, edits };
}

function textOfHelp(help: api.Rule["help"]): string | undefined {
  if (typeof help !== "object") return help;
  const { finds, why, wrong, right } = help;
  return [finds, why, wrong && `Wrong:\n${wrong}`, right && `Right:\n${right}`].filter(Boolean).join("\n\n");
}
