import { GAP, INDENT, groups, include, re, upTo, words, type Grammar, type Rule } from "./grammar";

const TAIL = upTo(80, re`\w`);
const NAME = re`\b[A-Za-z_]${TAIL}`;
const DIRECTIVE = "keyword.control.directive.tads3";
const CLASS = "entity.name.type.class.tads3";
const ESCAPE = "constant.character.escape.tads3";
const OBJECT = "entity.name.function.object.tads3";

/** A `;` or `}` alone at the margin ends a definition, so a string left open colours no more than its own object. */
const DEFINITION_END = `^(?=[;}]${GAP}$)`;

/** Strings in embeddings in strings are coloured this deep. With no limit, a line of `"<<"<<…` takes quadratic time. */
const DEPTH = 5;

const string = (kind: string, begin: string, end: string, patterns: Rule[]): Rule => ({
  name: `string.${kind}.tads3`,
  begin,
  end: `${end}|${DEFINITION_END}`,
  patterns: [...patterns, ...include("#escape")],
});

/** Both forms of a string. In the triple one a backslash escapes a run of quotes, and a run ends with its last three. */
const strings = (kind: string, prefix: string, quote: string, contents: Rule[]): Rule[] => [
  string(kind, prefix + quote.repeat(3), `${quote.repeat(3)}(?!${quote})`, [
    { name: ESCAPE, match: re`\\${quote}++` },
    ...contents,
  ]),
  string(kind, prefix + quote, quote, contents),
];

function code(depth: number): Rule {
  const text = [...(depth < DEPTH ? [embedding(depth + 1)] : []), ...include("#markup")];
  return {
    patterns: [
      ...strings("quoted.double", "", '"', text),
      ...strings("quoted.single", "", "'", text),
      ...include("#regexp", "#comment", "#number", "#keyword", "#name", "#operator"),
    ],
  };
}

const embedding = (depth: number): Rule => ({
  name: "meta.embedded.line.tads3",
  begin: re`(<<)(%${upTo(20, re`[^\sA-Za-z>]`)}[A-Za-z])?`,
  beginCaptures: groups("punctuation.definition.template-expression.begin.tads3", "constant.other.format.tads3"),
  end: `(>>)|${DEFINITION_END}`,
  endCaptures: groups("punctuation.definition.template-expression.end.tads3"),
  patterns: include("#embedded-keyword", `#code-${depth}`),
});

const EMBEDDED_KEYWORDS = `end|or|only|one of|first time|cycling|stopping|as decreasingly likely outcomes|(?:then )?(?:(?:purely )?at random|(?:half )?shuffled)`;

export const tads3: Grammar = {
  scopeName: "source.tads3",
  patterns: include("#preprocessor", "#definition", "#code-0"),
  repository: {
    preprocessor: {
      patterns: [
        {
          match: re`${INDENT}(#[ \t]*+include)\b[ \t]*+(<[^>\n]*+>?|"[^"\n]*+"?)?`,
          captures: groups(DIRECTIVE, "string.quoted.other.include.tads3"),
        },
        { match: re`${INDENT}(#[ \t]*+error)\b(.*+)`, captures: groups(DIRECTIVE, "string.unquoted.tads3") },
        {
          match: re`${INDENT}(#[ \t]*+(?:define|undef|ifdef|ifndef))\b[ \t]*+(\w*+)`,
          captures: groups(DIRECTIVE, "entity.name.function.preprocessor.tads3"),
        },
        { name: DIRECTIVE, match: re`${INDENT}#[ \t]*+${words("if elif else endif charset pragma line")}` },
      ],
    },

    definition: {
      patterns: [
        { match: re`\b(class)\b${GAP}(${NAME})?`, captures: groups("storage.type.class.tads3", CLASS) },
        {
          // `name: Class`, which a label or the middle of `a ? b : c` is not.
          match: re`^(?:[ \t]*+(\+[+ \t]*+)|(transient|replace)[ \t]++)?(?!default\b)(${NAME})(?=[ \t]*+:[ \t]*+[A-Za-z_])`,
          captures: groups("keyword.control.containment.tads3", "storage.modifier.tads3", OBJECT),
        },
        { name: "keyword.control.containment.tads3", match: re`^\+++` },
      ],
    },

    ...Object.fromEntries(Array.from({ length: DEPTH + 1 }, (_, depth) => [`code-${depth}`, code(depth)])),

    comment: {
      patterns: [
        { name: "comment.line.double-slash.tads3", match: "//.*+" },
        { name: "comment.block.tads3", begin: re`/\*`, end: re`\*/` },
      ],
    },

    regexp: { patterns: ['"', "'"].flatMap((quote) => strings("regexp", re`\bR`, quote, [])) },

    escape: {
      name: ESCAPE,
      match: re`\\(?:u${upTo(4, re`\h`, 1)}|x${upTo(2, re`\h`, 1)}|${upTo(3, "[0-7]", 1)}|.)`,
    },

    "embedded-keyword": {
      name: "keyword.control.embedded.tads3",
      match: re`(?<=<<)${GAP}(?:(?:(?:else )?unless|otherwise(?: unless)?)\b|(?:${EMBEDDED_KEYWORDS})(?=${GAP}>>))`,
    },

    markup: {
      patterns: [
        // Quotes end a tag here as they end the string; an embedding inside one is left to its own rule.
        { name: "entity.name.tag.tads3", match: re`<[./A-Za-z]${upTo(200, re`[^<>"'\\\n]`)}>` },
        { name: "variable.other.parameter.tads3", match: re`\{${upTo(80, re`[^{}<"'\\\n]`, 1)}\}` },
      ],
    },

    number: {
      name: "constant.numeric.tads3",
      match: re`\b0[xX]\h++|(?:\b\d++(?:\.(?!\.)\d*+)?|(?<![\w.])\.\d++)(?:[eE][+-]?${upTo(9, re`\d`, 1)})?`,
    },

    keyword: {
      patterns: [
        {
          name: "keyword.control.tads3",
          match: words(`if else for foreach while do switch case default goto break continue return throw try catch
            finally exit exitAction abort`),
        },
        { name: "keyword.control.tads3", match: re`\b(?:(?:is|not) )?in\b(?!${GAP}[=:])` },
        { name: "keyword.other.tads3", match: words("new inherited delegated replaced operator") },
        {
          name: "storage.type.tads3",
          match: words("local function method object enum grammar dictionary template property propertyset intrinsic"),
        },
        { name: "storage.modifier.tads3", match: words("modify replace static transient extern export") },
        { name: "constant.language.tads3", match: words("nil true") },
        { name: "variable.language.tads3", match: words("self targetobj targetprop definingobj invokee argcount") },
      ],
    },

    name: {
      patterns: [
        { name: "variable.other.constant.tads3", match: re`\b[A-Z_]${upTo(80, "[A-Z0-9_]", 2)}\b` },
        // Both libraries, and so nearly all games, give classes alone a capital.
        { name: CLASS, match: re`\b[A-Z]\w*+` },
        { name: "entity.name.function.tads3", match: re`${NAME}(?=${GAP}\()` },
        { name: "variable.other.property.tads3", match: re`${NAME}(?=${GAP}=(?!=))|(?<!&)&[A-Za-z_]\w*+` },
        { name: "variable.other.tads3", match: re`\b[a-z_]\w*+` },
      ],
    },

    operator: {
      patterns: [
        { name: "keyword.control.directive.tads3", match: re`#(?:(?:foreach|ifn?empty|argcount)\b|[#@])?` },
        { name: "keyword.operator.tads3", match: re`->|\.\.\.?|[-+*/%=!<>&|^~?@]` },
      ],
    },
  },
};
