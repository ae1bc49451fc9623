import { INDENT, groups, include, re, upTo, type Grammar } from "./grammar";

const WORD_START = re`(?<!\S)`;

/** Makefiles (`.t3m`) and library files (`.tl`). */
export const tads3Makefile: Grammar = {
  scopeName: "source.tads3-makefile",
  patterns: include("#comment", "#workbench", "#library-line", "#option", "#value"),
  repository: {
    comment: { name: "comment.line.number-sign.tads3-makefile", match: `${INDENT}#.*+` },

    // Workbench keeps its own settings after the options; the compiler stops reading there.
    workbench: {
      begin: re`^\[Config[^\]\n]*+\]?`,
      beginCaptures: { 0: { name: "markup.heading.tads3-makefile" } },
      while: re`^(?!\[Config)`,
      contentName: "comment.block.workbench.tads3-makefile",
    },

    "library-line": {
      match: re`${INDENT}(?i:(name|source|library|resource|needmacro)[ \t]*+(:)|(nodef)\b)`,
      captures: groups(
        "keyword.other.tads3-makefile",
        "punctuation.separator.tads3-makefile",
        "keyword.other.tads3-makefile",
      ),
    },

    option: {
      patterns: [
        {
          match: re`${WORD_START}(-[DU])${upTo(40, re`[ \t]`)}(\w*+)`,
          captures: groups("keyword.other.option.tads3-makefile", "variable.other.constant.tads3-makefile"),
        },
        { name: "keyword.other.option.tads3-makefile", match: re`${WORD_START}-[\w+-]++` },
      ],
    },

    value: {
      patterns: [
        ...include("#variable"),
        { name: "string.quoted.double.tads3-makefile", begin: '"', end: '"|$', patterns: include("#variable") },
        { name: "string.unquoted.tads3-makefile", match: re`[^\s"$=]++` },
      ],
    },

    variable: { name: "variable.other.constant.tads3-makefile", match: re`\$\(\w*+\)?` },
  },
};
