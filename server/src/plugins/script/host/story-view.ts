import type * as api from "@storylint/shared/plugin-api";
import { groupBy, memoize } from "../../../core/collections";
import { closure, type Graph, type Link, linksFrom, linksTo, reachablePlaces } from "../../../core/graph";
import type { Occurrence } from "../../../core/occurrence";
import type { Story } from "../../../core/story";
import type { Span } from "../../../core/text";
import { PluginSpan, wholeOf } from "./spans";

/**
 * What plugins see of any story. The views stand between them and the engine, so that the engine can change while the
 * published API does not. Each part is worked out when first asked for.
 */
export class StoryView<S extends Story> implements api.Story {
  readonly entry: api.Span;
  readonly files: readonly api.Span[];
  readonly #story: S;
  readonly #root: string;
  #graph: api.Graph | undefined;
  #occurrences: Map<string, Occurrence[]> | undefined;

  constructor(story: S, root: string) {
    this.#story = story;
    this.#root = root;
    this.entry = new PluginSpan(wholeOf(story.entry), root);
    this.files = story.files.map((file) => new PluginSpan(wholeOf(file), root));
  }

  get graph(): api.Graph {
    return (this.#graph ??= viewOfGraph(this.#story.graph, this.#root));
  }

  find(pattern: string | RegExp): api.Span[] {
    return this.files.flatMap((file) => file.find(pattern));
  }

  references(name: string): api.Reference[] {
    this.#occurrences ??= groupBy(
      this.#story.files.flatMap((file) => this.#story.occurrencesIn(file)),
      (occurrence) => occurrence.name,
    );
    return (this.#occurrences.get(name) ?? []).map(({ kind, role, span, holder }) => ({
      name,
      kind,
      role,
      span: new PluginSpan(span, this.#root),
      holder,
    }));
  }

  model(): unknown {
    return structuredClone(this.#story.model());
  }
}

function viewOfGraph(graph: Graph, root: string): api.Graph {
  const spanOf = ({ span }: { span: Span }): api.Span => new PluginSpan(span, root);
  const viewOf = memoize((link: Link): api.Link => {
    const { from, to, kind, label, direction, condition } = link;
    return { from, to, kind, label, span: spanOf(link), direction, condition };
  });
  const next = (id: string): string[] =>
    linksFrom(graph, id).flatMap(({ to }) => (to !== null && graph.places.has(to) ? [to] : []));
  return {
    start: graph.start,
    places: new Map([...graph.places].map(([id, place]) => [id, { id, label: place.label, span: spanOf(place) }])),
    links: graph.links.map(viewOf),
    linksFrom: (id) => linksFrom(graph, id).map(viewOf),
    linksTo: (id) => linksTo(graph, id).map(viewOf),
    reachable: (id) =>
      id === undefined ? new Set(reachablePlaces(graph)) : closure(graph.places.has(id) ? [id] : [], next),
  };
}
