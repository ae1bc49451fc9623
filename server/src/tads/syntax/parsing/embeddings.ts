import { memoize } from "../../../core/collections";
import type { Embedding, Expression, StringLiteral, StringText } from "../ast";
import { parseExpression } from "./expressions";
import type { Parser } from "./parser";
import { contentOf, quoteOf, type Token } from "../reading/tokens";
import type { Macro } from "../reading/words";

type Form = Embedding["form"];
type Opener = "if" | "one-of" | "first-time";

// prettier-ignore
const ONE_OF_ENDINGS = [
  "purely at random", "then purely at random", "at random", "then at random", "sticky random", "shuffled",
  "as decreasingly likely outcomes", "then shuffled", "half shuffled", "then half shuffled", "cycling", "stopping",
];

/** Phrases that mean something only inside what `within` opened. Elsewhere a single word is just a name. */
const INNER_PHRASES = new Map<string, { readonly form: Form; readonly within: Opener; readonly closes: boolean }>([
  ["else", { form: "else", within: "if", closes: false }],
  ["otherwise", { form: "else", within: "if", closes: false }],
  ["end", { form: "end", within: "if", closes: true }],
  ["or", { form: "or", within: "one-of", closes: false }],
  ["||", { form: "or", within: "one-of", closes: false }],
  ["only", { form: "only", within: "first-time", closes: true }],
  ...ONE_OF_ENDINGS.map((text) => [text, { form: "end-one-of", within: "one-of", closes: true }] as const),
]);
const LONGEST_PHRASE = 4;
const OPENER_TEXT = { if: "<<if>>", "one-of": "<<one of>>", "first-time": "<<first time>>" };

export function parseString(p: Parser): StringLiteral {
  const first = p.advance();
  const parts: (StringText | Embedding)[] = [textOf(p, first)];
  const open: (Opener | "else")[] = [];
  for (let piece = first; piece.type === "string-start" || piece.type === "string-middle";) {
    p.enter();
    const { form, expression } = parseEmbedding(p, open);
    p.leave();
    const start = piece.macro === undefined ? Math.max(piece.start, piece.end - piece.trail) : piece.start;
    const closed = p.at("string-middle") || p.at("string-end");
    if (!closed) p.expected("'>>'", { wanted: ">>" });
    piece = closed ? p.advance() : p.previous;
    const end = closed && piece.macro === undefined ? Math.min(piece.end, piece.start + piece.lead) : piece.end;
    parts.push({ kind: "embedding", file: p.file, start, end: Math.max(start, end), form, expression });
    if (!closed) break;
    parts.push(textOf(p, piece));
  }
  return {
    kind: "string",
    file: p.file,
    start: p.startFrom(first),
    end: p.endFrom(first),
    quote: quoteOf(first),
    parts,
  };
}

export function textOf({ file }: Parser, token: Token): StringText {
  // A repaired string is longer than its place in the file.
  const written = token.macro === undefined && token.text.length === token.end - token.start;
  const start = written ? token.start + token.lead : token.start;
  const end = written ? token.end - token.trail : token.end;
  return { kind: "text", file, start, end, raw: contentOf(token), written };
}

/** `open` holds the `<<if>>`s and their kin that the string has opened so far, and the last `<<else>>` of each. */
function parseEmbedding(p: Parser, open: (Opener | "else")[]): { form: Form; expression?: Expression } {
  const tokens = tokensOfEmbedding(p);
  const [first, second] = tokens;
  if (!first) return { form: "expression" };
  const startsCondition = (token: Token | undefined): boolean => token?.text === "if" || token?.text === "unless";

  if (second && startsCondition(first)) {
    open.push("if");
    return { form: p.advance().text === "if" ? "if" : "unless", expression: parseExpression(p) };
  }
  const hasCondition = tokens.length > 2 && startsCondition(second) && INNER_PHRASES.get(first.text)?.form === "else";
  const words = hasCondition ? [first] : tokens;
  const phrase = words.length > LONGEST_PHRASE ? "" : words.map(({ text }) => text).join(" ");
  if (phrase === "one of" || phrase === "first time") {
    const form = phrase === "one of" ? "one-of" : "first-time";
    open.push(form);
    skip(p, 2);
    return { form };
  }
  const inner = INNER_PHRASES.get(phrase);
  const level = inner ? open.lastIndexOf(inner.within) : -1;
  if (inner && level >= 0) {
    if (inner.form === "else" && open[level + 1] === "else")
      p.fail(`'<<${phrase}>>' comes after the last branch of its '<<if>>'`, { hint: "Is an '<<end>>' missing above?" });
    open.length = inner.closes ? level : level + 1;
    if (inner.form === "else" && !hasCondition) open.push("else");
    skip(p, words.length);
    if (!hasCondition) return { form: inner.form };
    return { form: p.advance().text === "if" ? "else-if" : "else-unless", expression: parseExpression(p) };
  }
  const template = matchTemplates(p, tokens);
  if (inner && !template && (tokens.length > 1 || first.type !== "name"))
    p.fail(`'<<${phrase}>>' has no '${OPENER_TEXT[inner.within]}' before it in this string`);
  if (!template) return { form: "expression", expression: parseExpression(p) };

  skip(p, template.before);
  const expression =
    template.before + template.after < tokens.length
      ? parseUpTo(p, tokens.at(-template.after), template.after)
      : undefined;
  return { form: "template", expression };
}

/** Parses an expression that ends before `stop`, and passes the `count` words from there on. */
function parseUpTo(p: Parser, stop: Token | undefined, count: number): Expression {
  if (count === 0) return parseExpression(p);
  const outer = p.barrier;
  p.barrier = stop;
  const expression = parseExpression(p);
  if (p.liftBarrier()) skip(p, count);
  p.barrier = outer;
  return expression;
}

function skip(p: Parser, count: number): void {
  for (let left = count; left > 0; left--) p.advance();
}

function tokensOfEmbedding(p: Parser): Token[] {
  let strings = 0;
  let braces = 0;
  return p.failed
    ? []
    : p.lookAhead(({ type }) => {
        if (type === "string-start") strings++;
        else if (type === "{") braces++;
        else if (type === "}") return --braces < 0;
        else if (type === "string-end") return --strings < 0;
        return (type === "string-middle" && strings === 0) || (type === ";" && braces === 0);
      });
}

interface StringTemplate {
  readonly before: readonly string[];
  /** Absent where the template has no `*`. */
  readonly after: readonly string[] | undefined;
}

const templatesOf = memoize(({ body }: Macro): StringTemplate[] =>
  body.split("\n").map((line) => {
    const words = line.split(" ");
    const star = words.indexOf("*");
    return star < 0
      ? { before: words, after: undefined }
      : { before: words.slice(0, star), after: words.slice(star + 1) };
  }),
);

/** How many tokens at either end are the words of string templates, which may be wrapped in one another. */
function matchTemplates({ words }: Parser, tokens: readonly Token[]): { before: number; after: number } | undefined {
  const declared = words.macroOf(words.stringTemplates);
  let start = 0;
  let end = tokens.length;
  const fits = ({ before, after }: StringTemplate): boolean =>
    (after ? end - start > before.length + after.length : end - start === before.length) &&
    before.every((text, at) => tokens[start + at]?.text === text) &&
    (after ?? []).every((text, at, { length }) => tokens[end - length + at]?.text === text);
  for (let template; declared && start < end && (template = templatesOf(declared).find(fits));) {
    if (template.before.length + (template.after?.length ?? 0) === 0) break;
    start += template.before.length;
    end -= template.after?.length ?? 0;
  }
  // Two names in a row can only be a template, perhaps one that stand-in headers lack.
  const isPhrase = (at: number): boolean =>
    tokens[at]?.type === "name" && tokens[at + 1]?.type === "name" && !/^(is|not)$/.test(tokens[at + 1]?.text ?? "");
  if (isPhrase(start) && end === tokens.length && words.mayLackMacros) while (isPhrase(start)) start++;
  return start > 0 || end < tokens.length ? { before: start, after: tokens.length - end } : undefined;
}
