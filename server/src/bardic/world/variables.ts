import { addTo, memoize } from "../../core/collections";
import { closure } from "../../core/graph";
import { NameIndex } from "../../core/suggest";
import { jumpsInto } from "./flow";
import { type Found, namesIn } from "./names";
import type { Binding, Read } from "../python/facts";
import type { Definition } from "../python/module";
import { Evaluator } from "../python/values";
import { ENGINE_BUILTINS, ENGINE_NAMES, WITHHELD_BUILTINS } from "../python/vocabulary";
import type { BardicStory } from "../story";
import type { Passage } from "../syntax/tree";

/** The variables of a whole story. */
export class Variables {
  /** The story may have variables of any name, so none can be called undefined. */
  readonly open: boolean;
  readonly evaluator: Evaluator;
  readonly #bindings = new Map<string, (readonly Found<Binding>[])[]>();
  readonly #vague = new Set<string>();
  readonly #definitions = new Map<string, readonly Definition[]>();
  #index: NameIndex | undefined;

  constructor(private readonly story: BardicStory) {
    this.evaluator = new Evaluator(story.python, (name) => (this.isVague(name) ? undefined : this.valuesGiven(name)));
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
    const module = this.evaluator.importedModule(name);
    const shape = module && this.evaluator.shapeOf({ kind: "module", module });
    for (const own of shape?.members.keys() ?? []) this.#vague.add(own);
    return shape?.open === false;
  }

  bindingsOf(name: string): Found<Binding>[] {
    return this.#bindings.get(name)?.flat() ?? [];
  }

  /** Something that cannot be followed gives it a value. */
  isVague(name: string): boolean {
    return this.open || this.#vague.has(name);
  }

  /** Whether the engine or the story gives it a value that lasts. */
  has(name: string): boolean {
    if (ENGINE_BUILTINS.has(name) || ENGINE_NAMES.has(name) || this.#vague.has(name)) return true;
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
    const { passages } = this.story;
    const into = jumpsInto(this.story);
    const callers = closure(into.get(passage.name.text) ?? [], (to) => into.get(to) ?? []);
    return [...callers].some((caller) => passages.get(caller)?.parameters.some((own) => own.name.text === name));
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

  /** The values that the story gives a name, as far as they can be followed. */
  valuesGiven(name: string): readonly Definition[] | undefined {
    if (!this.#bindings.has(name)) return undefined;
    let definitions = this.#definitions.get(name);
    if (!definitions) {
      definitions = this.bindingsOf(name).flatMap(({ fact }) => (fact.updates ? [] : fact));
      this.#definitions.set(name, definitions);
    }
    return definitions;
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
