import { linesOf, type ProseText } from "../../core/prose/text";
import { lineNumberOf, type Span } from "../../core/text";
import { type Command, STATUS } from "../command";
import { openProject, PROJECT_FLAGS } from "../open-workspace";
import { print, printable, printError, shownPath } from "../terminal";

interface Place {
  readonly file: string;
  readonly line: number;
}

interface Section extends Place {
  readonly name: string;
  readonly texts: readonly (Place & { readonly text: string })[];
}

export const command: Command = {
  operands: "PATH",
  mostOperands: 1,
  flags: { "json-output": { description: "Print JSON" }, ...PROJECT_FLAGS },
  async run(args) {
    const { story } = await openProject(args.operands[0], args);
    const sections = story.prose().map(({ title, span, texts }) => ({
      name: title(),
      ...placeOf(span),
      texts: texts.map((text) => ({ text: linesOf(text).join("\n"), ...placeOf(startOf(text)) })),
    }));
    if (args.has("json-output")) print(JSON.stringify({ sections }, null, 2));
    else if (sections.length > 0) print(sections.map(formatSection).join("\n\n"));
    else printError("This story has no prose.");
    return STATUS.clean;
  },
};

const placeOf = (span: Span): Place => ({ file: shownPath(span.file.path), line: lineNumberOf(span) });

function startOf(text: ProseText): Span {
  const first = text.text.search(/[^\s\ufff9-\ufffc]/);
  return text.slice(first, first + 1);
}

function formatSection({ name, file, line, texts }: Section): string {
  const lines = texts.flatMap((own) => {
    // A passage may go on in a file that it includes.
    const label = own.file === file ? String(own.line).padStart(6) : `${own.file}:${own.line}`;
    return own.text.split("\n").map((text, at) => `${at === 0 ? label : " ".repeat(label.length)}  ${text}`);
  });
  return [`${name}  (${file}:${line})`, ...lines].map(printable).join("\n");
}
