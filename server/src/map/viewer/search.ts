import type { MapPlace, StoryMap } from "@storylint/shared/map";
import { searchPlaces } from "../lookup";
import { element } from "./dom";

const MOST_RESULTS = 10;
let made = 0;

/** A text field that lists the places whose names match what is typed. */
export function searchBox(
  label: string,
  mapNow: () => StoryMap,
  pick: (id: string) => void,
): { element: HTMLElement; input: HTMLInputElement } {
  const list = element("ul", { id: `results-${++made}`, role: "listbox", hidden: true });
  const input = element("input", { placeholder: label, ariaLabel: label, role: "combobox", spellcheck: false });
  input.setAttribute("aria-controls", list.id);
  let results: MapPlace[] = [];
  let chosen = 0;

  function show(): void {
    const rows = results.map(({ id, label: name, file }, at) => {
      const row = {
        id: `${list.id}-${at}`,
        role: "option",
        ariaSelected: String(at === chosen),
        onclick: () => take(id),
      };
      return element("li", row, `${name} `, element("small", {}, id === name ? file : id));
    });
    list.replaceChildren(...(rows.length > 0 ? rows : [element("li", { className: "hint" }, "Nothing by that name")]));
    list.hidden = input.value.trim() === "";
    input.ariaExpanded = String(!list.hidden);
    input.setAttribute("aria-activedescendant", rows[chosen]?.id ?? "");
  }
  function search(text: string): void {
    input.value = text;
    results = text.trim() ? searchPlaces(mapNow(), text.trim()).slice(0, MOST_RESULTS) : [];
    chosen = 0;
    show();
  }
  function take(id: string): void {
    search("");
    pick(id);
  }

  input.oninput = () => search(input.value);
  input.onblur = () => search("");
  // The field keeps the focus, or the list would be gone before the click.
  list.onmousedown = (event) => event.preventDefault();
  input.onkeydown = (event) => {
    const [step, result] = [{ ArrowDown: 1, ArrowUp: -1 }[event.key], results[chosen]];
    if (!result || event.isComposing || !(step || event.key === "Enter")) return;
    event.preventDefault();
    if (!step) return take(result.id);
    chosen = (chosen + step + results.length) % results.length;
    show();
  };
  return { element: element("div", { className: "search" }, input, list), input };
}
