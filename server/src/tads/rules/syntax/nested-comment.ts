import { lineNumberOf, textOf } from "../../../core/text";
import { searchChunks } from "../../world/members";
import { defineRule, plainExample } from "../define";
import { type Message, reportMessages } from "../compiler/report-messages";

export const nestedComment = defineRule({
  code: "W206",
  name: "nested-comment",
  severity: "warning",
  help: {
    finds: "A `/*` inside a `/* */` comment.",
    why: "The compiler warns. Comments do not nest, so this usually means that the first one was left open, and has swallowed the code between the two.",
    wrong: plainExample("kiln: object", "    /* how hot", "    heat = 1 /* degrees */", ";"),
    right: plainExample("kiln: object", "    /* how hot */", "    heat = 1 /* degrees */", ";"),
  },
  check({ story, report }) {
    reportMessages(story, nested(story.world), report);
  },
});

const nested = searchChunks(({ file, comments }) =>
  comments.flatMap(({ span }): Message[] => {
    const text = file.text[span.start + 1] === "*" ? textOf(span) : "";
    // A comment that is never closed has a finding of its own.
    if (!text.includes("/*", 2) || !text.endsWith("*/")) return [];
    const [opener = span, first = span, ...others] = [...text.matchAll(/\/\*/g)].map(({ index }) => ({
      file,
      start: span.start + index,
      end: span.start + index + 2,
    }));
    return [
      {
        span: first,
        number: 10061,
        message: `This '/*' is inside the comment that starts on line ${lineNumberOf(opener)}, so all between them is left out of the game`,
        hint: "Close that one with '*/' first. To leave out code that has comments, use '#if 0' and '#endif'.",
        related: [
          { span: opener, message: "The comment starts here" },
          ...others.map((place) => ({ span: place, message: "Another '/*'" })),
        ],
      },
    ];
  }),
);
