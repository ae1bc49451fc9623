import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { GRAMMARS } from "./index";

const { resolve } = createRequire(import.meta.url);

await oniguruma.loadWASM(await readFile(resolve("vscode-oniguruma/release/onig.wasm")));
const python = await readFile(resolve("tm-grammars/grammars/python.json"), "utf8");

const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: (scopeName) => {
    const ours = GRAMMARS.find((grammar) => grammar.scopeName === scopeName);
    return Promise.resolve(textmate.parseRawGrammar(ours ? JSON.stringify(ours) : python, "grammar.json"));
  },
});

/** For tests: the scopes of each character of `text`, as VS Code's own tokenizer gives them. */
export async function tokenize(scopeName: string, text: string): Promise<string[][]> {
  const grammar = await registry.loadGrammar(scopeName);
  if (!grammar) throw new Error(`No grammar for ${scopeName}`);
  const scopes: string[][] = [];
  let stack = textmate.INITIAL;
  for (const line of text.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    for (const token of tokens) {
      const inner = token.scopes.slice(1);
      for (let at = token.startIndex; at < Math.min(token.endIndex, line.length); at++) scopes.push(inner);
    }
    scopes.push([]);
  }
  return scopes;
}

const MARK = /«([^»|]*)\|([^»]*)»/g;

/**
 * For tests: checks text marked as `«scope|text»`, and gives the marks that do not hold. Every marked character must be
 * in a scope that starts with `scope`, or with `!scope` in none that does; `«plain|text»` is in no scope at all.
 */
export async function wrongMarks(scopeName: string, marked: string): Promise<string[]> {
  const marks = [...marked.matchAll(MARK)];
  if (marks.length === 0) throw new Error("The text has no marks");
  const scopes = await tokenize(scopeName, marked.replace(MARK, "$2"));
  return marks.flatMap(({ 1: wanted = "", 2: text = "", index }) => {
    const start = marked.slice(0, index).replace(MARK, "$2").length;
    const wrong = scopes.slice(start, start + text.length).find((found) => !holds(wanted, found));
    return wrong ? [`'${text}' should be ${wanted}, and is ${wrong.join(" ") || "plain"}`] : [];
  });
}

function holds(wanted: string, found: string[]): boolean {
  if (wanted === "plain") return found.length === 0;
  if (wanted.startsWith("!")) return !holds(wanted.slice(1), found);
  return found.some((scope) => scope.startsWith(wanted));
}
