import { lineNumberOf } from "../../core/text";
import { dirname, relativePath } from "../../core/paths";
import type { WorldObject } from "./object";
import { exitsOf } from "./travel/exits";
import { displayNameOf, linkedWordsOf, ownWordsOf } from "./vocabulary";
import type { World } from "./world";

export interface ModelObject {
  readonly id: string;
  readonly isClass: boolean;
  readonly classes: readonly string[];
  readonly location: string | null;
  /** What the game calls it. */
  readonly name: string | null;
  /** Relative to the folder of the makefile. */
  readonly file: string;
  readonly line: number;
  readonly words: Readonly<Record<string, readonly string[]>>;
  /** In a German game, the nouns: its library files them by gender, and none under `noun`. */
  readonly genderedNouns?: readonly string[];
  /** By direction, or else by command. `null` where only running the game could tell. */
  readonly exits: Readonly<Record<string, string | null>>;
}

export interface Model {
  readonly library: string | null;
  readonly start: string | null;
  readonly objects: readonly ModelObject[];
}

export function modelOf(world: World, entryPath: string): Model {
  const folder = dirname(entryPath);
  return {
    library: world.library === "none" ? null : world.library.toLowerCase(),
    start: world.start?.id ?? null,
    objects: world.objects.map((object) => ({
      id: object.id,
      isClass: object.isClass,
      classes: object.node.superclasses.map(({ text }) => text).filter((name) => name !== "TadsObject"),
      location: object.location?.id ?? null,
      name: displayNameOf(object) ?? null,
      file: relativePath(folder, object.span.file.path),
      line: lineNumberOf(object.span),
      ...wordListsOf(object),
      exits: destinationsOf(object),
    })),
  };
}

function wordListsOf(object: WorldObject): Pick<ModelObject, "words" | "genderedNouns"> {
  const nouns = new Set<string>();
  const lists: Record<string, string[]> = { noun: [], adjective: [], plural: [], weakTokens: [] };
  if (object.world.library === "adv3") Object.assign(lists, { adjApostS: [], literalAdjective: [] });
  for (const { part, text, gendered } of [...ownWordsOf(object), ...linkedWordsOf(object)]) {
    if (gendered) nouns.add(text);
    else (lists[part] ??= []).push(text);
  }
  const words = Object.fromEntries(Object.entries(lists).map(([part, texts]) => [part, [...new Set(texts)]]));
  return nouns.size > 0 ? { words, genderedNouns: [...nouns] } : { words };
}

function destinationsOf(room: WorldObject): Record<string, string | null> {
  const destinations = new Map<string, string | null>();
  for (const { direction, command, outcome, to } of exitsOf(room)) {
    if (outcome === "blocked" || outcome === "nowhere") continue;
    const key = direction ?? command;
    const id = to?.id ?? null;
    destinations.set(key, destinations.has(key) && destinations.get(key) !== id ? null : id);
  }
  return Object.fromEntries(destinations);
}
