import type { Paragraph, Spot, TurnView } from "@storylint/shared/play";
import { element } from "../map/viewer/dom";
import { link, nodesOf, post, problemLine, redrawer } from "./parts";

/** The story so far. A turn that a replay leaves the same keeps its elements. */
export class Turns {
  readonly element = element("div");
  readonly #drawn: { readonly section: HTMLElement; redraw(turn: TurnView): void }[] = [];

  get sections(): HTMLElement[] {
    return this.#drawn.map(({ section }) => section);
  }

  show(turns: readonly TurnView[]): void {
    for (const { section } of this.#drawn.splice(turns.length)) section.remove();
    for (const [at, turn] of turns.entries()) {
      if (!this.#drawn[at]) {
        const section = element("article", { className: "turn", ariaLabel: at > 0 ? `Turn ${at}` : "Opening" });
        this.element.append(section);
        this.#drawn.push({ section, redraw: redrawer(section, draw) });
      }
      this.#drawn[at]?.redraw(turn);
    }
  }
}

function draw({ index, said, forced, place, paragraphs, notes, faults }: TurnView): HTMLElement[] {
  const text = element("div", { className: "text" }, ...paragraphs.map(paragraphOf));
  text.ondblclick = () => post({ type: "show-spot", spot: { turn: index, word: selectedWord() } });
  const tools = [
    link("Step back to here", "Take back the turns after this one", { type: "back", turn: index }),
    ...(place ? [link(place.label, "Show it in the source", { type: "show-spot", spot: { turn: index } })] : []),
  ];
  tools[0]?.classList.add("back");
  const byForce = "No real route was found, so the player was put here by force.";
  return [
    element(
      "div",
      { className: "head" },
      element("p", { className: "said" }, said.join(" · ")),
      element("span", { className: "tools" }, ...tools),
    ),
    ...(forced ? [element("p", { className: "note forced" }, byForce)] : []),
    text,
    ...notes.map((note) => element("p", { className: "note" }, note)),
    ...faults.map(problemLine),
  ];
}

/** A double click has just selected it. */
function selectedWord(): Spot["word"] {
  const { anchorNode, anchorOffset = 0 } = getSelection() ?? {};
  const paragraph = anchorNode?.parentElement?.closest(".text > *");
  if (!anchorNode || !paragraph) return undefined;
  const before = new Range();
  before.setStart(paragraph, 0);
  before.setEnd(anchorNode, anchorOffset);
  return { text: paragraph.textContent ?? "", offset: before.toString().length };
}

function paragraphOf({ kind, runs }: Paragraph): HTMLElement {
  const name = ({ text: "p", heading: "h2", quote: "blockquote", rule: "hr" } as const)[kind];
  return element(name, {}, ...nodesOf(runs));
}
