import type * as api from "@storylint/shared/plugin-api";
import type { BardicStory } from "../../../bardic/story";
import { snippetsOf } from "../../../bardic/syntax/snippets";
import type { Content, Node, Passage } from "../../../bardic/syntax/tree";
import type { Span } from "../../../core/text";
import { PluginSpan } from "./spans";
import { StoryView } from "./story-view";

export class BardicView extends StoryView<BardicStory> implements api.BardicStory {
  readonly language = "bardic";
  readonly passages: ReadonlyMap<string, api.Passage>;

  constructor(story: BardicStory, root: string) {
    super(story, root);
    this.passages = new Map([...story.passages].map(([name, passage]) => [name, viewOf(passage, root)]));
  }
}

function viewOf(passage: Passage, root: string): api.Passage {
  const spanOf = (span: Span): api.Span => new PluginSpan(span, root);
  let prose: api.Span[] | undefined;
  let code: api.Span[] | undefined;
  return {
    name: passage.name.text,
    span: spanOf(passage.name),
    tags: passage.tags.map(({ text }) => text),
    get prose() {
      return (prose ??= passage.body.flatMap(proseIn).map(spanOf));
    },
    get code() {
      return (code ??= snippetsOf(passage).map((snippet) => spanOf(snippet.code)));
    },
  };
}

function proseIn(node: Node): Span[] {
  switch (node.kind) {
    case "prose":
      return textsOf(node);
    case "choice":
      return [...textsOf(node.content), ...node.body.flatMap(proseIn)];
    case "if":
      return node.branches.flatMap(({ body }) => body.flatMap(proseIn));
    case "for":
      return node.body.flatMap(proseIn);
    default:
      return [];
  }
}

function textsOf({ inlines }: Content): Span[] {
  return inlines.flatMap((inline) => {
    if (inline.kind === "either") return [...textsOf(inline.truthy), ...textsOf(inline.falsy)];
    return inline.kind === "text" && inline.text.text.trim() ? [inline.text] : [];
  });
}
