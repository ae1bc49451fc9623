import { addTo, memoize } from "../../core/collections";
import { closure } from "../../core/graph";
import { NameIndex } from "../../core/suggest";
import { type Found, namesIn } from "./names";
import type { Binding, Read } from "../python/facts";
import type { Module } from "../python/module";
import { ENGINE_BUILTINS, ENGINE_NAMES, WITHHELD_BUILTINS } from "../python/vocabulary";
import type { BardicStory } from "../story";
import type { Passage } from "../syntax/tree";
import { outlineOf } from "../syntax/walk";

const passagesByParameter = memoize(({ passages }: BardicStory) => {
  const found = new Map<string, Passage[]>();
  for (const passage of passages.values()) for (const { name } of passage.parameters) addTo(found, name.text, passage);
  return found;
});

/** The variables of a whole story. */
export class Variables {
  /** The story may have variables of any name, so none can be called undefined. */
  readonly open: boolean;
  readonly #bindings = new Map<string, (readonly Found<Binding>[])[]>();
  readonly #vague = new Set<string>();
  readonly #starred = new Map<string, Module>();
  readonly #heirs = new Map<string, ReadonlySet<Passage>>();
  #index: NameIndex | undefined;

  constructor(private readonly story: BardicStory) {
    let open = !story.complete;
    for (const names of story.parts.map(namesIn)) {
      for (const [name, found] of names.bindings) addTo(this.#bindings, name, found);
      for (const name of names.vague) this.#vague.add(name);
      open ||= names.open;
      for (const { fact } of names.others) if (fact.kind === "from" && !this.#importAll(fact.text)) open = true;
    }
    for (const name of story.options.hostNames) this.#vague.add(name);
    this.open = open;
  }

  #importAll(name: string): boolean {
    const module = this.story.python.module(name);
    if (!module) return false;
    const { names, open } = this.story.python.exportsOf(module);
    for (const own of names) this.#starred.set(own, module);
    return !open;
  }

  bindingsOf(name: string): Found<Binding>[] {
    return this.#bindings.get(name)?.flat() ?? [];
  }

  /** The module from which `import *` brings it. */
  starImportOf(name: string): Module | undefined {
    return this.#starred.get(name);
  }

  /** Code that cannot be read may set it. */
  isVagueAttribute(name: string): boolean {
    return this.#vague.has(`.${name}`);
  }

  /** Something that cannot be followed gives it a value. */
  isVague(name: string): boolean {
    return this.open || this.#vague.has(name);
  }

  /** Whether the engine or the story gives it a value that lasts. */
  has(name: string): boolean {
    if (ENGINE_BUILTINS.has(name) || ENGINE_NAMES.has(name) || this.#vague.has(name) || this.#starred.has(name))
      return true;
    return name[0] !== "_" && !!this.#bindings.get(name)?.some((found) => found.some(({ fact }) => !fact.updates));
  }

  /** Whether it may have a value in this passage, by any means. The costly ones are tried last. */
  mayHave(name: string, passage?: Passage): boolean {
    return (
      this.open || this.has(name) || (!!passage && this.inherits(name, passage)) || this.story.python.supplies(name)
    );
  }

  /** A passage's parameters last through the jumps that it makes. */
  inherits(name: string, passage: Passage): boolean {
    let heirs = this.#heirs.get(name);
    if (!heirs) {
      const { passages } = this.story;
      const jumpsFrom = (from: Passage): Passage[] =>
        outlineOf(from).calls.flatMap(({ node }) => (node.kind === "jump" && passages.get(node.target.text)) || []);
      const owners = passagesByParameter(this.story).get(name) ?? [];
      this.#heirs.set(name, (heirs = closure(owners.flatMap(jumpsFrom), jumpsFrom)));
    }
    return heirs.has(passage);
  }

  /** Those that the story sets or imports. */
  get own(): string[] {
    return [...this.#bindings.keys()].filter((name) => this.has(name));
  }

  get index(): NameIndex {
    return (this.#index ??= new NameIndex([
      ...this.own,
      ...this.story.options.hostNames,
      ...ENGINE_NAMES,
      ...ENGINE_BUILTINS,
    ]));
  }
}

export const variablesIn = memoize((story: BardicStory) => new Variables(story));

/** The reads of each name that nothing gives a value. */
export const undefinedIn = memoize((story: BardicStory): ReadonlyMap<string, readonly Found<Read>[]> => {
  const variables = variablesIn(story);
  const found = new Map<string, Found<Read>[]>();
  for (const { reads, keys } of variables.open ? [] : story.parts.map(namesIn)) {
    for (const [name, uses] of reads) {
      if (variables.has(name) || WITHHELD_BUILTINS.has(name)) continue;
      // Asking `_state` about the name shows that the author knows it may be missing.
      const careful = new Set(
        keys.filter(({ fact }) => fact.node.text === name).map(({ snippet }) => snippet.block?.passage),
      );
      for (const use of uses) {
        const { snippet, fact } = use;
        const passage = snippet.block?.passage;
        const isOwn =
          fact.afterBinding || (fact.inner && snippet.facts.bindings.some(({ node }) => node.text === name));
        if (!fact.caught && !isOwn && !careful.has(passage) && !variables.mayHave(name, passage))
          addTo(found, name, use);
      }
    }
  }
  return found;
});
