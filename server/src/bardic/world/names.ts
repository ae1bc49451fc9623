import { addTo, memoize } from "../../core/collections";
import type { Binding, Facts, Key, Member, Read } from "../python/facts";
import type { PyNode } from "../python/tree";
import type { Excerpt } from "../syntax/excerpt";
import { meantCode } from "../syntax/lookalikes";
import { type Snippet, snippetOf, snippetsIn } from "../syntax/snippets";
import type { Loop, Syntax } from "../syntax/tree";
import { type Block, lookalikesIn, nodesIn, sectionOf } from "../syntax/walk";

// Which names each part of a story uses and defines, so that a rule need only look at each name once.

export interface Found<T> {
  readonly snippet: Snippet;
  readonly fact: T;
}

/** A loop's variable or a passage's parameter, which the engine may have let go by the time it is needed. */
export interface Local {
  readonly kind: "loop" | "parameter";
  readonly name: Excerpt;
  readonly lost: boolean;
}

export interface Names {
  /** Reads of the story's variables and of built-ins. */
  readonly reads: ReadonlyMap<string, readonly Found<Read>[]>;
  readonly localReads: readonly (Found<Read> & { readonly local: Local })[];
  readonly bindings: ReadonlyMap<string, readonly Found<Binding>[]>;
  readonly localBindings: readonly (Found<Binding> & { readonly local: Local })[];
  /** Names and `.attributes` that are set by a key of `_state`, or by code that has a mistake of its own. */
  readonly vague: ReadonlySet<string>;
  /** By `owner.attribute`, for owners that are the story's variables. */
  readonly memberReads: ReadonlyMap<string, readonly Found<Member>[]>;
  /** For each attribute that is set, its owners. An empty one could be anything. */
  readonly memberWrites: ReadonlyMap<string, readonly string[]>;
  /** The attributes that `hasattr` and `getattr` ask about. With `*`, the story may set any. */
  readonly probes: ReadonlySet<string>;
  readonly keys: readonly Found<Key>[];
  /** Its imports, but those that a `try` guards. */
  readonly imports: readonly Found<PyNode>[];
  /** `class` statements and `from … import *`. */
  readonly others: readonly Found<PyNode>[];
  /** Code sets variables whose names only running it could tell. */
  readonly open: boolean;
}

export function spanOf({ snippet, fact }: Found<{ readonly node: PyNode }>): Excerpt {
  const { kind, start, end, text } = fact.node;
  if (kind === "string") return snippet.code.slice(start + 1, end - 1);
  return snippet.code.slice(end - text.length, end);
}

export const variablesOf = memoize(({ variable }: Loop): readonly Excerpt[] =>
  variable
    ? Array.from(variable.text.matchAll(/[^\s,()[\]*]+/g), (name) =>
        variable.slice(name.index, name.index + name[0].length),
      )
    : [],
);

export function localOf(name: string, { role, node, block }: Snippet): Local | undefined {
  if (!block || (block.kind === "passage" && block.passage.parameters.length === 0)) return undefined;
  const isChoice = node?.kind === "choice";
  for (let outer: Block | undefined = block; outer; outer = outer.parent) {
    const variable = outer.kind === "loop" && variablesOf(outer.owner).find(({ text }) => text === name);
    if (!variable) continue;
    // Of a choice, only the text is worked out in the loop, and only if no `@if` lies between them.
    const lost = isChoice && (role === "arguments" || role === "choice-condition" || block.kind !== "loop");
    return { kind: "loop", name: variable, lost };
  }
  const parameter = block.passage.parameters.find((own) => own.name.text === name);
  if (!parameter) return undefined;
  const runsOnEntry = block.kind === "passage" && (role === "statement" || role === "python" || node?.kind === "jump");
  const isLater = block.kind === "join" || (node !== undefined && !runsOnEntry && sectionOf({ node, block }) > 0);
  return { kind: "parameter", name: parameter.name, lost: isLater || (isChoice && role === "arguments") };
}

/** The names and `.attributes` that a line which cannot be read may have been meant to set. */
function targetsIn(line: string): string {
  if (/^(?:def|class|for|with|except|import|from|global|case|lambda)\b|:=/.test(line)) return line;
  const end = line.lastIndexOf("=");
  const isTest = /^(?:if|elif|while|return|assert)\b[^:]*:?$/.test(line);
  if (isTest) return "";
  // What stands before a dot or a bracket is only read.
  const targets =
    end < 0 ? (/^[\p{L}\p{N}_.]+[.([]?/u.exec(line)?.[0] ?? "") : line.slice(0, end + 1).replace(/\([^)]*\)?/g, "(");
  return Array.from(targets.matchAll(/\.?[\p{L}\p{N}_]+/gu))
    .filter(({ index, 0: word }) => !/[.([]/.test(targets.charAt(index + word.length)))
    .join(" ");
}

export const namesIn = memoize((part: Syntax): Names => {
  const names = {
    reads: new Map<string, Found<Read>[]>(),
    localReads: [] as Names["localReads"][number][],
    bindings: new Map<string, Found<Binding>[]>(),
    localBindings: [] as Names["localBindings"][number][],
    vague: new Set<string>(),
    memberReads: new Map<string, Found<Member>[]>(),
    memberWrites: new Map<string, string[]>(),
    probes: new Set<string>(),
    keys: [] as Found<Key>[],
    imports: [] as Found<PyNode>[],
    others: [] as Found<PyNode>[],
    open: false,
  };
  const noteWrite = (attribute: string, owner: string): void => {
    if (!names.memberWrites.get(attribute)?.includes(owner)) addTo(names.memberWrites, attribute, owner);
  };
  const guessFrom = (text: string): void => {
    for (const [word] of text.matchAll(/\.?[\p{L}\p{N}_]+/gu)) {
      if (word[0] === ".") noteWrite(word.slice(1), "");
      names.vague.add(word);
    }
  };

  function add(snippet: Snippet, { reads, bindings, members, rare }: Facts): void {
    reads.forEach((fact) => {
      const local = localOf(fact.node.text, snippet);
      if (local) names.localReads.push({ snippet, fact, local });
      else addTo(names.reads, fact.node.text, { snippet, fact });
    });
    bindings.forEach((fact) => {
      const local = localOf(fact.node.text, snippet);
      if (local && !local.lost) names.localBindings.push({ snippet, fact, local });
      else addTo(names.bindings, fact.node.text, { snippet, fact });
    });
    members.forEach((fact) => {
      const owner = localOf(fact.root, snippet) ? "" : fact.owner;
      if (fact.node.text === "__dict__") names.probes.add("*");
      if (fact.writes) noteWrite(fact.node.text, owner);
      else if (owner && !fact.caught) addTo(names.memberReads, fact.path, { snippet, fact });
    });
    if (!rare) return;
    for (const attribute of rare.probes) names.probes.add(attribute);
    for (const fact of rare.keys) {
      names.keys.push({ snippet, fact });
      if (fact.writes && fact.table === "_state") names.vague.add(fact.node.text);
    }
    for (const fact of rare.imports) names.imports.push({ snippet, fact });
    for (const fact of rare.others) names.others.push({ snippet, fact });
    names.open ||= rare.opensState;
  }

  /** Of code that cannot be read, each line that can be still sets what it sets. */
  function salvage({ code, line, block, node }: Snippet): void {
    for (const { index, 0: text } of code.text.matchAll(/\S.*/g)) {
      const piece = snippetOf("statement", code.slice(index, index + text.length), line, block, node);
      if (piece.broken) guessFrom(targetsIn(text));
      else add(piece, { ...piece.facts, reads: [], members: [] });
      for (const member of piece.facts.members) if (member.writes) guessFrom(`.${member.node.text}`);
    }
  }

  for (const snippet of snippetsIn(part)) {
    if (!snippet.broken) add(snippet, snippet.facts);
    else if (snippet.mode === "statements") salvage(snippet);
  }
  // What a misplaced line would have defined is not also reported wherever it is used.
  for (const { line, meant } of lookalikesIn(part)) {
    if (meant !== "statement" && meant !== "import") continue;
    const { facts, code } = snippetOf("statement", meantCode(line), line);
    if (facts.error) guessFrom(targetsIn(code.text));
    for (const { node, updates } of facts.bindings) if (!updates) names.vague.add(node.text);
    for (const { node, writes } of facts.members) if (writes) guessFrom(`.${node.text}`);
    names.open ||= (facts.rare?.others.length ?? 0) > 0;
  }
  for (const { node } of nodesIn(part)) {
    if (node.kind === "dropped" && node.takenFor === "directive") guessFrom(node.line.text);
    else if (node.kind === "for" && !node.variable) guessFrom(node.line.text);
  }
  return names;
});
