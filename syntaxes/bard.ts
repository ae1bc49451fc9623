import { GAP, INDENT, groups, include, re, upTo, type Grammar, type Rule } from "./grammar";

/** Bardic cuts a line at `//` wherever it stands, even in a Python string, but not at `\//` or `//=`. */
const COMMENT = re`(?<!\\)//(?!=)`;
const until = (stop: string): string => `(?:(?!${stop}|${COMMENT}).)`;
const CODE = `(?:(?!${COMMENT}).)*+`;
const NAME = upTo(200, re`[\w.]`, 1);
/** From an opening bracket to any tags. */
const ARGUMENTS = re`\(${until(re` \^\w`)}*+`;

const DIRECTIVE = "keyword.control.directive.bard";
const PASSAGE = "entity.name.function.passage.bard";
const OPEN = "punctuation.definition.template-expression.begin.bard";
const CLOSE = "punctuation.definition.template-expression.end.bard";

// Python within a line is a capture, which an unclosed quote or bracket cannot run out of.
const expression: Rule = { name: "meta.embedded.inline.python", patterns: include("source.python#expression") };
const statement: Rule = { name: "meta.embedded.inline.python", patterns: include("source.python") };

/** A whole line: `match`, then any tags and a comment. */
const line = (match: string, ...rules: (string | Rule)[]): Rule => ({
  match: `${INDENT}${match}(.*+)`,
  captures: groups(...rules, { patterns: include("#comment", "#tag") }),
});

// Blocks use `while`, which unlike `end` also closes whatever was left open inside them.
const pythonBlock = (begin: string, end: string): Rule => ({
  begin: re`${INDENT}(${begin})[ \t]*+$`,
  beginCaptures: groups(DIRECTIVE),
  while: re`^(?![ \t]*+${end}[ \t]*+$)`,
  contentName: "meta.embedded.block.python",
  patterns: include("#long-line", "source.python"),
});

const emphasis = (mark: string, name: string): Rule => ({
  name,
  match: re`(?<![\w*])${mark}(?![\s*_])(${upTo(1000, until(re`${mark}|\{`), 1)})(?<!\s)${mark}(?![\w*])`,
});

export const bard: Grammar = {
  scopeName: "source.bard",
  patterns: include("#long-line", "#passage", "#preamble", "#lines"),
  repository: {
    // Each capture is scanned anew from the start of its line, so a line far longer than a paragraph stays plain.
    "long-line": { match: `^${upTo(5000, ".", 5000)}.*+` },

    passage: {
      begin: re`^(::) (${GAP}${NAME})?(${GAP}${ARGUMENTS})?(.*+)`,
      beginCaptures: groups(
        "markup.heading.bard punctuation.definition.heading.bard",
        "markup.heading.bard entity.name.section.passage.bard",
        expression,
        { patterns: include("#comment", "#tag") },
      ),
      while: "^(?!:: )",
      patterns: include("#long-line", "#lines"),
    },

    preamble: { match: `${INDENT}((?:import|from) .*+)`, captures: groups(statement) },

    lines: {
      patterns: [
        { name: "comment.line.number-sign.bard", match: `${INDENT}#.*+` },
        ...include("#metadata", "#python", "#directive", "#reply", "#choice", "#jump", "#prose"),
      ],
    },

    metadata: {
      begin: re`${INDENT}(@metadata)[ \t]*+$`,
      beginCaptures: groups(DIRECTIVE),
      while: re`^(?=[ \t][^:]*+:|[ \t]*+$)`,
      patterns: [
        {
          match: re`^([^:]*+)(:)(.*+)`,
          captures: groups("entity.other.attribute-name.bard", "punctuation.separator.bard", "string.unquoted.bard"),
        },
      ],
    },

    python: {
      patterns: [
        pythonBlock("@py:", "@endpy"),
        pythonBlock("<<py", ">>"),
        {
          // A statement goes on to the next line only if its own ends in an opening bracket.
          begin: re`${INDENT}(~) (?=${until(re`[\[{(]${GAP}$`)}*+[\[{(])`,
          beginCaptures: groups("keyword.control.statement.bard"),
          end: "$",
          contentName: "meta.embedded.block.python",
          patterns: include("source.python"),
        },
        line(`(~) (${CODE})`, "keyword.control.statement.bard", statement),
      ],
    },

    directive: {
      patterns: [
        line(`(@(?:if|elif|for)) (${CODE})`, DIRECTIVE, expression),
        line(`(<<(?:if|elif|for)) (${until(">>")}*+)(>>)?`, DIRECTIVE, expression, DIRECTIVE),
        line(re`(@else\b:?|@(?:endif|endfor|endpy|join)\b|<<(?:else|endif|endfor)>>|>>(?=[ \t]*+$))`, DIRECTIVE),
        line(re`(@include)\b(.*+)`, DIRECTIVE, "string.unquoted.path.bard"),
        line(re`(@start)\b[ \t]*+(${NAME})?`, DIRECTIVE, PASSAGE),
        line(re`(@(?:un)?hook)\b[ \t]*+(\w*+)[ \t]*+(${NAME})?`, DIRECTIVE, "variable.other.event.bard", PASSAGE),
        line(
          re`(@render)\b(:\w*+)?[ \t]*+(\w*+)(${CODE})`,
          DIRECTIVE,
          "storage.modifier.framework.bard",
          "support.function.render.bard",
          expression,
        ),
        line(re`(@input)\b(${CODE})`, DIRECTIVE, {
          patterns: [
            { name: "string.quoted.double.bard", match: `"[^"]*+"?` },
            { name: "entity.other.attribute-name.bard", match: re`\w++` },
          ],
        }),
      ],
    },

    choice: {
      match: re`${INDENT}([+*]) [ \t]*+(?=[\[{])(?:(\{)([^}\n]*+)(\})?[ \t]*+)?(?:(\[)(${until(re`\]${GAP}(?:->|$)`)}*+)(\])?)?(.*+)`,
      captures: groups(
        "keyword.control.choice.bard",
        OPEN,
        expression,
        CLOSE,
        "string.other.choice.bard punctuation.definition.string.begin.bard",
        { name: "string.other.choice.bard", patterns: include("#prose") },
        "string.other.choice.bard punctuation.definition.string.end.bard",
        { patterns: include("#comment", "#target", "#tag") },
      ),
    },

    // The indented lines under a `-> @join` choice. Bardic prints a `#` line here, so the manifest maps this scope to
    // a language whose comment toggle writes `//`.
    reply: {
      begin: re`^([+*] (?:(?!->${GAP}@join\b|${COMMENT}).)*+->.*+)`,
      beginCaptures: groups({ patterns: include("#choice") }),
      while: re`^(?=[ \t]|$)(?![ \t]*+(?:[+*] [\[{]|@(?:join|if|elif|else|endif|for|endfor|py|endpy)\b))`,
      contentName: "meta.embedded.reply.bard",
      patterns: include("#long-line", "#python", "#directive", "#prose"),
    },

    jump: { match: `${INDENT}(->.*+)`, captures: groups({ patterns: include("#comment", "#target") }) },

    target: {
      match: re`(->)${GAP}(?:(@(?:join|prev)\b)|(${NAME}))?(${ARGUMENTS})?`,
      captures: groups("keyword.control.arrow.bard", "constant.language.target.bard", PASSAGE, expression),
    },

    prose: {
      patterns: [
        ...include("#comment", "#tag", "#inline-conditional", "#interpolation"),
        { name: "constant.character.escape.bard", match: re`\\//` },
        { name: "keyword.control.glue.bard", match: `<>(?=${GAP}$)` },
        emphasis(re`\*\*`, "markup.bold.bard"),
        emphasis("__", "markup.bold.bard"),
        emphasis(re`\*`, "markup.italic.bard"),
        emphasis("_", "markup.italic.bard"),
      ],
    },

    "inline-conditional": {
      begin: re`(\{)(${upTo(500, until("[{}?]"), 1)})(\?)(?=${upTo(2000, re`[^|\n]`)}\|)`,
      beginCaptures: groups(OPEN, expression, "keyword.control.conditional.bard"),
      end: re`(\})|$`,
      endCaptures: groups(CLOSE),
      contentName: "string.other.branch.bard",
      patterns: [{ name: "keyword.control.conditional.bard", match: re`\|` }, ...include("#prose")],
    },

    interpolation: {
      match: re`(\{)((?:\{${upTo(200, until("[{}]"))}\}|${until(re`\}`)})*+)(\})?`,
      captures: groups(OPEN, expression, CLOSE),
    },

    tag: { name: "entity.other.attribute-name.tag.bard", match: re`\^${upTo(80, re`\w`, 1)}(?::[\w-]++)?` },

    comment: { name: "comment.line.double-slash.bard", match: `${COMMENT}.*+` },
  },
};
