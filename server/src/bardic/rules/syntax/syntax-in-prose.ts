import type { Fix } from "../../../core/finding";
import { quote } from "../../fixes";
import type { Excerpt } from "../../syntax/excerpt";
import { blocksIn } from "../../syntax/walk";
import { defineRule } from "../define";
import { lookalikeOf } from "../../syntax/lookalikes";

export const syntaxInProse = defineRule({
  code: "W143",
  name: "syntax-in-prose",
  severity: "warning",
  help: {
    finds:
      "A directive, a choice, a jump or a `~` statement in the middle of a line of prose, or a link or a macro of Twine's there. Text in backticks is left alone.",
    why: "Bardic knows its syntax only at the start of a line, so the player reads it and it does nothing. Inside a line, write `{condition ? one | other}`.",
    wrong: ":: Start\n~ rich = True\nYou pay. @if rich: In gold.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n~ rich = True\nYou pay. {rich ? In gold. | }\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart({ part, report }) {
    for (const { nodes, kind } of blocksIn(part)) {
      for (const node of nodes) {
        if (node.kind !== "prose" || !MAY_HOLD_SYNTAX.test(node.line.text) || lookalikeOf(node.line, kind === "join"))
          continue;
        const last = node.inlines.at(-1);
        const end = last?.kind === "text" ? last.text.end - node.line.start : undefined;
        // What is in backticks is quoted on purpose, and what follows `//` is never shown.
        const text = node.line.text
          .slice(0, end)
          .replace(/`[^`]*`/g, (code) => " ".repeat(code.length))
          .trimEnd();
        const found = SHAPES.map(([pattern, hint]) => ({ match: pattern.exec(text), hint })).find(({ match }) => match);
        if (!found?.match) continue;
        const span = node.line.slice(found.match.index, found.match.index + found.match[0].length);
        report(span, `The player reads ${quote(span.text)} as prose`, {
          hint: found.hint,
          fixes: repair(span, node.line),
        });
      }
    }
  },
});

const MAY_HOLD_SYNTAX = /[@~]|\[\[|\]\(|<<|->|\([a-z-]{2,12}: ?[$"]/;
const OWN_LINE = "It works only at the start of a line of its own.";
const CHOICE_LINE = "A choice has a line of its own: '+ [Text] -> Target'.";
const LINK = /\[\[([^[\]]{1,200}?)(?:->|\|) ?([A-Za-z_][\w.]{0,99})\]\]/;

const SHAPES: readonly (readonly [RegExp, string])[] = [
  [/(?<![\w@])@(?:(?:el)?if [^:@]{1,200}:|else:|endif$)/, "Inside a line, write '{condition ? one | other}'."],
  [
    /(?<![\w@])@(?:for [\w, ]{1,80} in [^:@]{1,200}:|py:|end(?:for|py)$|render(?::\w+)? \w{1,80}\(|input name=|(?:un)?hook turn_end \w|include \S{1,200}\.bard)/,
    OWN_LINE,
  ],
  [LINK, CHOICE_LINE],
  // A link to a file or a page has a dot or a slash.
  [/(?<![!\]])\[[^[\]]{1,200}\]\([A-Z][a-z]\w{0,99}\)/, CHOICE_LINE],
  [/\[\[(?:[A-Za-z_][\w.]{0,99} ?<-[^[\]]{1,200}|[^[\]]{1,200}->[^[\]]{1,99}|[A-Z][a-z]\w{0,99})\]\]/, CHOICE_LINE],
  [
    /<<(?:(?:if|elseif|elif|set|print|goto|link|for) [^<>]{1,200}|else|\/\w{2,6}|end(?:if|for))>>|\((?:set|if|else-if|link|link-goto|go-?to|print): ?[$"][^()]{1,200}\)/,
    "Bardic knows no such macro inside a line.",
  ],
  [/(?<=\S )[+*] (?:\{[^{}]{1,200}\} )?\[[^[\]]{1,200}\] -> [@\w.]+/, OWN_LINE],
  [/(?<=[.!?…]["”*]{0,3} ?)(?:-> ?[A-Za-z_][\w.]{0,99}\w$|~ [a-z_][\w.]{0,99} [-+]?= \S.*)/, OWN_LINE],
];

function repair(span: Excerpt, line: Excerpt): Fix[] {
  const [, label, target] = LINK.exec(span.text) ?? [];
  if (label === undefined) return [];
  const isLast = span.end === line.end;
  const choice = { span: line.after, text: `\n+ [${label.trim()}] -> ${target}` };
  return [
    {
      title: "Write it as a choice",
      safe: false,
      edits: isLast ? [{ span, text: choice.text }] : [{ span, text: label.trim() }, choice],
    },
  ];
}
