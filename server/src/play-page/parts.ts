import type { FromPage, Problem, Run } from "@storylint/shared/play";
import { button, element } from "../map/viewer/dom";

declare const acquireVsCodeApi: () => { postMessage(message: FromPage): void };

const editor = acquireVsCodeApi();

export const post = (message: FromPage): void => editor.postMessage(message);

/** The story's text only ever becomes text nodes. */
export function nodesOf(runs: readonly Run[]): (Node | string)[] {
  return runs.map(({ text, italic, bold }) => {
    const slanted = italic ? element("em", {}, text) : text;
    return bold ? element("strong", {}, slanted) : slanted;
  });
}

export function link(text: string, title: string, message: FromPage): HTMLButtonElement {
  return Object.assign(
    button(text, title, () => post(message)),
    { className: "link" },
  );
}

export function problemLine({ message, where, location }: Problem): HTMLElement {
  const source = link(where, "Show this line", { type: "show-source", location });
  return element("p", { className: "problem" }, `${message} `, source);
}

/** Fills `holder` anew only where `data` has changed, so that focus and half-typed text outlast a replay. */
export function redrawer<Data>(holder: HTMLElement, draw: (data: Data) => (Node | string)[]): (data: Data) => void {
  let drawn: string | undefined;
  return (data) => {
    if (drawn !== (drawn = JSON.stringify(data))) holder.replaceChildren(...draw(data));
  };
}
