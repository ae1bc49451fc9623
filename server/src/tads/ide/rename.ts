import { placeOf } from "../../core/guide";
import type { Occurrence } from "../../core/occurrence";
import { type Span, textOf } from "../../core/text";
import type { TadsStory } from "../story";
import type { Name } from "../syntax/ast";
import { Lexer } from "../syntax/reading/lexer";
import { KEYWORDS } from "../syntax/reading/tokens";
import { walk } from "../syntax/ast/walk";
import { Words } from "../syntax/reading/words";
import { constantString, declarationsIn, usesIn } from "../world";
import { localsOf } from "../infer";
import { declaredMacro } from "./declared";

/** The game defines these, and the compiler or the library looks them up. */
const REQUIRED = new Set(["gameMain", "versionInfo", "main", "mainRestore"]);

export function objectionToRename(
  story: TadsStory,
  target: Occurrence,
  all: readonly Occurrence[],
  newName?: string,
): string | undefined {
  const { kind, name } = target;
  if (kind === "macro") return `'${name}' is a macro, which a makefile may set too, so it cannot be renamed safely.`;
  const isKey = kind === "reveal-key" || kind === "unique-id";
  const fixed = isKey ? keyObjection(story, target, all) : libraryObjection(story, name);
  const pasted = all.find((each) => each.pasted);
  if (fixed) return fixed;
  if (pasted) return `A macro puts '${name}' together (${placeOf(pasted.span)}), so it cannot be renamed there.`;
  const hidden = pieceObjection(story, name, all) ?? damageObjection(story, name, all);
  if (hidden || newName === undefined) return hidden;
  return isKey ? newKeyObjection(story, kind, newName) : newNameObjection(story, name, newName);
}

function libraryObjection({ world, project }: TadsStory, name: string): string | undefined {
  const { base } = world.symbols;
  if (base?.siteOf(name) ?? base?.hasProperty(name))
    return `'${name}' belongs to the library, which is not yours to edit.`;
  const isUsedThere = [...(base?.chunks ?? [])].some(
    (chunk) =>
      project.originOf(chunk.file) === "library" && holdsWord(chunk.file.text, name) && usesIn(chunk).names.has(name),
  );
  if (REQUIRED.has(name) || isUsedThere) return `The library looks for '${name}' by that name, so it must keep it.`;
  return world.kindOf(name) ? undefined : `Nothing defines '${name}', so there is nothing to rename.`;
}

function holdsWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1))
    if (!/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true;
  return false;
}

/** Where a macro builds another name out of this one, that name would change too, but not where it is spelled out. */
function pieceObjection({ parts }: TadsStory, name: string, all: readonly Occurrence[]): string | undefined {
  const isEdited = (piece: Name): boolean =>
    piece.text === name && all.some(({ span }) => span.file === piece.file && span.start === piece.start);
  const names = parts.flatMap((chunk) => {
    const { symbols, properties } = declarationsIn(chunk);
    const mentions = [symbols, ...properties.values(), ...usesIn(chunk).names.values()];
    return mentions.flatMap((list) => list.map((mention) => mention.name));
  });
  const built = new Set(names.filter(({ pieces }) => pieces?.some(isEdited)).map(({ text }) => text));
  const left = names.find(({ text, pieces }) => built.has(text) && !pieces?.some(isEdited));
  return (
    left && `A macro makes '${left.text}' out of '${name}', and that name would no longer match (${placeOf(left)}).`
  );
}

/** The parser skips text after a syntax error, and a name in it would be left behind. */
function damageObjection({ parts }: TadsStory, name: string, all: readonly Occurrence[]): string | undefined {
  for (const chunk of parts) {
    const { file, problems, declarations } = chunk;
    const [problem] = problems;
    if (!problem || !holdsWord(file.text, name)) continue;
    const seen = new Set(all.flatMap(({ span }) => (span.file === file ? span.start : [])));
    for (const declaration of declarations)
      walk(declaration, (node) => {
        if (node.kind === "name") seen.add(node.start);
        else if (node.kind === "local") seen.add(node.name.start);
        else if ("parameters" in node) for (const each of node.parameters) seen.add(each.start);
      });
    const lexer = new Lexer(file.text, new Words(), 0, true);
    for (let token = lexer.next(); token.type !== "end"; token = lexer.next()) {
      const isMissed = token.type === "open-string" ? holdsWord(token.text, name) : token.text === name;
      if (isMissed && !seen.has(token.start))
        return `A syntax error (${placeOf(problem.span)}) hides a '${name}' from the rename. Mend that first.`;
    }
  }
  return undefined;
}

function newNameObjection({ world, project }: TadsStory, name: string, newName: string): string | undefined {
  if (!/^[a-z_]\w*$/i.test(newName))
    return `'${newName}' cannot be a name. Use only the letters A to Z, digits and '_', and start with a letter.`;
  if (KEYWORDS.some((word) => word === newName)) return `TADS 3 reserves the word '${newName}'.`;
  if (declaredMacro(world, newName) ?? project.defines.has(newName))
    return `'${newName}' is already the name of a macro.`;
  // The compiler makes a property of any name that is assigned to, or follows a dot or `&`.
  const isImplied = world
    .usesOf(newName)
    .some(({ assigned, form }) => assigned || form === "member" || form === "address");
  const kind =
    world.kindOf(newName) ?? (isImplied || world.symbols.base?.takesAddressOf(newName) ? "property" : undefined);
  if (kind) return `'${newName}' is already the name of ${/^[eo]/.test(kind) ? "an" : "a"} ${kind}.`;
  const hidden = world.usesOf(name).find(({ form, holder }) => form !== "member" && localsOf(holder).includes(newName));
  return hidden && `A local variable '${newName}' would hide it (${placeOf(hidden.name)}).`;
}

/** A key is only a string, and the game's own code may pass it around. */
function keyObjection({ parts }: TadsStory, { name }: Occurrence, all: readonly Occurrence[]): string | undefined {
  let stray: Span | undefined;
  const isEdited = ({ file, start, end }: Span): boolean =>
    all.some(({ span }) => span.file === file && start <= span.start && span.end <= end);
  for (const { declarations } of parts.filter(({ file }) => file.text.includes(name))) {
    for (const declaration of declarations) {
      walk(declaration, (node, parent) => {
        const isFact = parent?.kind === "object" && parent.superclasses.some(({ text }) => text === "Fact");
        const isPassed = parent?.kind === "argument" || (parent?.kind === "property" && /Tag$/.test(parent.name.text));
        if ((isFact || isPassed) && constantString(node) === name && !isEdited(node)) stray ??= node;
        if (node.kind !== "text") return;
        for (const [, key] of textOf(node).matchAll(/<\.(?:un)?inform\s+([^<>=]{1,200})/gi))
          if (key?.trim() === name) stray ??= node;
      });
    }
  }
  return stray && `'${name}' is also written in a place that may or may not mean this key (${placeOf(stray)}).`;
}

function newKeyObjection({ parts }: TadsStory, kind: Occurrence["kind"], newName: string): string | undefined {
  if (!/^[^<>='"\\{}\p{Cc}]+$/u.test(newName)) return "A key cannot be empty, nor hold any of < > = { } \\ or a quote.";
  const isTaken = parts.some((chunk) => usesIn(chunk).keys.some((key) => key.kind === kind && key.name === newName));
  return isTaken ? `'${newName}' is already a key.` : undefined;
}
