import { memoize } from "../../../core/collections";
import { closure } from "../../../core/graph";
import { foreignWritesOf, type Module } from "../../python/module";
import type { PyNode } from "../../python/tree";
import type { BardicStory } from "../../story";
import type { Snippet } from "../../syntax/snippets";
import { namesIn } from "../../world/names";
import { defineClass, type PyClass } from "./classes";
import { evaluate } from "./evaluate";
import { moduleScope, type Scope } from "./scope";
import { snippetScope } from "./story-scope";
import { either, isSame, loosened, stored, UNKNOWN, type Value, type Values } from "./value";

/** Names, calls and expressions inside one another. Past this, a value is unknown. */
const DEEPEST = 120;
const DEEPEST_CALLS = 4;
const MOST_ROUNDS = 3;

interface Question {
  /** What it counts as while it is being worked out, for an answer that builds on itself. */
  guess: Values;
  usesItself: boolean;
}

/** What the Python of one story can hold, wherever it runs. It never runs anything, and when in doubt it gives up. */
export class Inference {
  readonly #answers = new Map<object, Map<unknown, Values | Question>>();
  readonly #kept = new Map<object, Map<unknown, Values>>();
  readonly #scopes = new Map<object, Scope>();
  readonly #classes = new Map<PyNode, PyClass | undefined>();
  #modules: ReadonlySet<Module> | undefined;
  #asking: Question | undefined;
  #depth = 0;
  #calls = 0;
  /** How often an answer was given that may not hold later, or from elsewhere. */
  #doubts = 0;

  /** With `hopeful`, code that cannot be followed is ignored. That suits an editor's hints, and no rule. */
  constructor(
    readonly story: BardicStory,
    readonly hopeful = false,
  ) {}

  scopeOf(module: Module): Scope {
    let scope = this.#scopes.get(module);
    if (!scope) this.#scopes.set(module, (scope = moduleScope(module, this)));
    return scope;
  }

  /** The story's names as a snippet sees them, by any route. */
  scopeAt(snippet: Snippet): Scope {
    const { block } = snippet;
    const key = !block || (block.kind === "passage" && block.passage.parameters.length === 0) ? this : snippet;
    let scope = this.#scopes.get(key);
    if (!scope) this.#scopes.set(key, (scope = snippetScope(snippet, this)));
    return scope;
  }

  importedModule(name: string, importer?: Module): Module | undefined {
    return this.story.python.module(name, importer);
  }

  /** The author's modules that the story imports, and those that they do. */
  get modules(): ReadonlySet<Module> {
    const named = ({ text, children: [taken], kind }: PyNode, importer?: Module): Module[] =>
      [
        text,
        ...(kind === "from" && taken && !this.importedModule(text, importer)?.names.has(taken.text)
          ? [`${text}.${taken.text}`]
          : []),
      ]
        .flatMap((name) => this.importedModule(name, importer) ?? [])
        .filter(({ stub }) => !stub);
    return (this.#modules ??= closure(
      this.story.parts.flatMap((part) => namesIn(part).imports).flatMap(({ fact }) => named(fact)),
      (module) => importsOf(module).flatMap((node) => named(node, module)),
    ));
  }

  /** Whether Python outside the story sets this attribute from outside its class. */
  isSetElsewhere(attribute: string): boolean {
    const sets = (writes: ReadonlySet<string>): boolean => writes.has(attribute) || writes.has("*");
    return [...this.modules].some((module) => sets(foreignWritesOf(module)));
  }

  /** `undefined` for a class that derives from itself. */
  classOf(node: PyNode, scope: Scope): PyClass | undefined {
    if (!this.#classes.has(node)) {
      this.#classes.set(node, undefined);
      const baseOf = (base: PyNode): PyClass | undefined => {
        const [value, other] = evaluate(base, scope);
        return value?.kind === "class" && !other ? value.type : undefined;
      };
      this.#classes.set(node, defineClass(node, scope.module, baseOf));
    }
    return this.#classes.get(node);
  }

  deeper(work: () => Values): Values {
    if (this.#depth >= DEEPEST) return UNKNOWN;
    this.#depth++;
    try {
      return work();
    } finally {
      this.#depth--;
    }
  }

  inCall(work: () => Values): Values {
    if (this.#calls >= DEEPEST_CALLS) return UNKNOWN;
    this.#calls++;
    try {
      return work();
    } finally {
      this.#calls--;
    }
  }

  /** Saves working out again a step that many answers share. Unlike `remember`, it changes no answer. */
  keep(owner: object, name: unknown, work: () => Values): Values {
    let kept = this.#kept.get(owner);
    if (!kept) this.#kept.set(owner, (kept = new Map<unknown, Values>()));
    let values = kept.get(name);
    if (values) return values;
    const doubts = this.#doubts;
    values = work();
    if (!this.#asking || doubts === this.#doubts) kept.set(name, values);
    return values;
  }

  /** Works out once what a name or an attribute holds. It may build on itself, as in `gold = gold + 1`. */
  remember(owner: object, name: unknown, work: () => Values): Values {
    let answers = this.#answers.get(owner);
    if (!answers) this.#answers.set(owner, (answers = new Map<unknown, Values | Question>()));
    const known = answers.get(name);
    if (known && !("guess" in known)) return known;
    if (known) {
      this.#doubts++;
      // What is remembered on the way must not rest on a guess.
      if (known !== this.#asking) return UNKNOWN;
      known.usesItself = true;
      return known.guess;
    }
    const outer = this.#asking;
    const question: Question = { guess: [], usesItself: false };
    answers.set(name, (this.#asking = question));
    let values = stored(work());
    const isNew = (value: Value): boolean =>
      !question.guess.some((other) => isSame(value, other) || isAlike(value, other));
    for (let round = 0; question.usesItself && values.some(isNew); round++) {
      question.guess = loosened(values);
      values = round < MOST_ROUNDS ? stored(work()) : either(values, UNKNOWN);
      if (round === MOST_ROUNDS) break;
    }
    this.#asking = outer;
    answers.set(name, values);
    return values;
  }
}

function isAlike(a: Value, b: Value): boolean {
  return a.kind === "unknown"
    ? b.kind === "unknown"
    : a.kind === "instance" && b.kind === "instance" && a.type === b.type;
}

const importsOf = memoize(({ names, stars }: Module): PyNode[] => [
  ...stars,
  ...[...names.values()]
    .flat()
    .flatMap(({ value }) => (value?.kind === "import" || value?.kind === "from" ? value : [])),
]);

export const inferenceIn = memoize((story: BardicStory) => new Inference(story));
