import { memoize } from "../../../core/collections";
import type { Span } from "../../../core/text";
import type { Node, StringText } from "../../syntax/ast";
import { Lexer } from "../../syntax/reading/lexer";
import type { Chunk } from "../../syntax/module";
import type { Token } from "../../syntax/reading/tokens";
import { Words } from "../../syntax/reading/words";

/** A word that the parser does not take for a name, but that must change when the thing it names is renamed. */
export interface Mention extends Span {
  readonly text: string;
}

/** A word in the body of a `#define`, or in code that `#if` leaves out. */
export interface UnparsedWord extends Mention {
  readonly inMacro: boolean;
}

/** Parameters, locals and the pieces that `##` joins are left out. */
export const unparsedWordsIn = memoize(({ macroDefinitions, inactive }: Chunk): readonly UnparsedWord[] => {
  const words = new Words();
  const read = ({ file, start, end }: Span, inMacro: boolean, parameters: readonly string[] = []): UnparsedWord[] => {
    const lexer = new Lexer(file.text.slice(start, end), words);
    const tokens: Token[] = [];
    for (let token = lexer.next(); token.type !== "end"; token = lexer.next()) tokens.push(token);
    const locals = new Set([...parameters, ...tokens.filter((_, at) => isLocal(tokens, at)).map(({ text }) => text)]);
    return tokens.flatMap(({ type, text, ...token }, at) => {
      const [before = "", after] = [tokens[at - 1]?.type, tokens[at + 1]?.type];
      if (type !== "name" || before.startsWith("#") || after === "##") return [];
      if (parameters.includes(text) || (locals.has(text) && before !== "." && before !== "&")) return [];
      return [{ file, start: start + token.start, end: start + token.end, text, inMacro }];
    });
  };
  return [
    ...macroDefinitions.flatMap(({ body, parameters }) => read(body, true, parameters)),
    ...inactive.flatMap((span) => read(span, false)),
  ];
});

function isLocal(tokens: readonly Token[], at: number): boolean {
  return tokens[at - 1]?.type === "local";
}

const OBJECT_TAG = /(<\.(?:agenda|remove|state|known|pcknow|npcknow)\s+)(\w+)\s*>/gi;

/** The objects that adv3Lite's conversation tags, such as `<.state bobWorking>`, name. */
export function tagMentionsIn({ file, start, raw, written }: StringText): Mention[] {
  return [...(written ? raw.matchAll(OBJECT_TAG) : [])].map(({ 1: opening = "", 2: text = "", index }) => {
    const at = start + index + opening.length;
    return { file, start: at, end: at + text.length, text };
  });
}

/** The words of a `Doer`'s commands, such as `'put skull on pedestal; take skull'`, less their verbs. */
export function commandMentionsIn(node: Node | undefined): Mention[] {
  const [only] = node?.kind === "string" && node.parts.length === 1 ? node.parts : [];
  if (only?.kind !== "text" || !only.written) return [];
  const { file, start, raw } = only;
  return [...raw.matchAll(/[^;]+/g)].flatMap((command) =>
    [...command[0].matchAll(/\w+/g)].slice(1).map(({ 0: text, index }) => {
      const at = start + command.index + index;
      return { file, start: at, end: at + text.length, text };
    }),
  );
}
