import { memoize } from "../../../core/collections";
import { ENGINE_BUILTINS, ENGINE_NAMES } from "../../python/vocabulary";
import { type Snippet, snippetsOf } from "../../syntax/snippets";
import type { Node, Passage, Syntax } from "../../syntax/tree";
import { outward } from "../../syntax/walk";
import { callsTo, isEntry } from "../../world/flow";
import { localOf, namesIn, variablesOf } from "../../world/names";
import { variablesIn } from "../../world/variables";
import { evaluate } from "./evaluate";
import type { Inference } from "./inference";
import { itemsOf } from "./items";
import { builtinNamed, type Scope } from "./scope";
import { builtin, either, UNKNOWN, union, type Values } from "./value";

export function snippetScope(snippet: Snippet, inference: Inference): Scope {
  return {
    inference,
    module: undefined,
    named: (name) => localNamed(name, snippet, inference) ?? variableNamed(name, inference),
  };
}

/** What a name holds here if it is not the story's variable: a loop's item or a passage's argument. */
export function localNamed(name: string, snippet: Snippet, inference: Inference): Values | undefined {
  const { story } = inference;
  const local = localOf(name, snippet);
  const passage = snippet.block?.passage;
  if (!passage) return undefined;
  if (!local) return variablesIn(story).inherits(name, passage) ? UNKNOWN : undefined;
  if (local.lost) return UNKNOWN;
  return inference.remember(local.name, "", () => {
    const isSet = story.partsIn(local.name.file).some((part) => reassignedIn(part).has(local.name));
    if (local.kind === "parameter") return either(argumentsFor(name, passage, inference), isSet ? UNKNOWN : []);
    const loop = outward(snippet.block).find(
      (block) => block.kind === "loop" && variablesOf(block.owner).includes(local.name),
    );
    const collection = loop?.kind === "loop" ? snippetsByNode(passage).get(loop.owner) : undefined;
    if (loop?.kind !== "loop" || !collection || isSet) return UNKNOWN;
    const names = variablesOf(loop.owner);
    const items = itemsOf(valuesOfSnippet(collection, inference));
    return names.length > 1 ? itemsOf(items, names.indexOf(local.name)) : items;
  });
}

const reassignedIn = memoize((part: Syntax) => new Set(namesIn(part).localBindings.map(({ local }) => local.name)));

/** The last snippet of each node: a loop's collection, or the arguments of a choice or a jump that has some. */
const snippetsByNode = memoize(
  (passage: Passage) =>
    new Map<Node | undefined, Snippet>(snippetsOf(passage).map((snippet) => [snippet.node, snippet])),
);

function valuesOfSnippet(snippet: Snippet, inference: Inference): Values {
  const [node] = snippet.facts.tree.children;
  return node && !snippet.broken ? evaluate(node, inference.scopeAt(snippet)) : UNKNOWN;
}

function argumentsFor(name: string, passage: Passage, inference: Inference): Values {
  const { story } = inference;
  const calls = callsTo(story, passage.name.text);
  const at = passage.parameters.findIndex((own) => own.name.text === name);
  const fallback = snippetsOf(passage).find(({ code }) => code === passage.parameters[at]?.default);
  const byDefault = (): Values => (fallback ? valuesOfSnippet(fallback, inference) : UNKNOWN);
  if (calls.length === 0 || isEntry(story, passage.name.text)) return either(byDefault(), UNKNOWN);
  const given = union(calls, ({ node, block }) => {
    if (node.kind === "hook" || (node.kind === "jump" && block.kind !== "passage")) return UNKNOWN;
    const snippet = node.args && snippetsByNode(block.passage).get(node);
    if (!snippet) return byDefault();
    const { children } = snippet.facts.tree;
    const named = children.find(({ kind, text }) => kind === "keyword" && text === name)?.children[0];
    const argument = named ?? (children[at]?.kind === "keyword" ? undefined : children[at]);
    if (snippet.broken) return UNKNOWN;
    return argument ? evaluate(argument, inference.scopeAt(snippet)) : byDefault();
  });
  // `@prev` gives no arguments.
  return fallback && callsTo(story, "@prev").length > 0 ? either(given, byDefault()) : given;
}

const INPUTS = (): Values => builtin("dict", { items: () => builtin("str") });
const VISITS = (): Values => builtin("dict", { items: () => builtin("int") });

/** All that a variable of the story holds at any time. */
export function variableNamed(name: string, inference: Inference): Values {
  return inference.remember(inference, name, () => {
    if (ENGINE_NAMES.has(name))
      return name === "_turns"
        ? builtin("int")
        : name === "_inputs"
          ? INPUTS()
          : name === "_visits"
            ? VISITS()
            : builtin("dict");
    const variables = variablesIn(inference.story);
    const bindings = variables.bindingsOf(name);
    const from = variables.starImportOf(name);
    const given = either(
      union(bindings, ({ snippet, fact }) => (fact.value ? evaluate(fact.value, inference.scopeAt(snippet)) : UNKNOWN)),
      from ? inference.scopeOf(from).named(name) : [],
      ENGINE_BUILTINS.has(name) ? builtinNamed(name, inference) : [],
    );
    const isPlainBuiltin = bindings.length === 0 && ENGINE_BUILTINS.has(name);
    const isVague = variables.isVague(name) && !isPlainBuiltin && !inference.hopeful;
    return isVague || given.length === 0 ? either(given, UNKNOWN) : given;
  });
}
