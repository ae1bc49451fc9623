import type { StoryMap } from "@storylint/shared/map";
import type { Box } from "../layout/sheet";
import { counted, lookupOf } from "../lookup";
import { MARK_NAMES } from "../render/draw-box";
import { drawLegend } from "../render/legend";
import { describeLink } from "../route";
import { element, svgElement } from "./dom";
import { KEYS_HELP } from "./input";
import type { Viewer } from "./viewer";

/** The legend, and the current box in words, which screen readers speak as it changes. */
export function footer(viewer: Viewer): HTMLElement {
  const legend = svgElement("svg");
  legend.classList.add("map");
  legend.ariaHidden = "true";
  const words = element("p", { role: "status" });

  function drawKey(): void {
    const { markup, width, height } = drawLegend(viewer.page.sheets(), viewer.selection.overlay, innerWidth - 16);
    legend.setAttribute("width", String(width));
    legend.setAttribute("height", String(height));
    legend.innerHTML = markup.toString();
  }
  addEventListener("resize", drawKey);
  viewer.onChange(() => {
    drawKey();
    const { current } = viewer.stage;
    const here = current && current === viewer.stage.boxOf(viewer.selection.player) ? "The player is here. " : "";
    const text = current ? here + inWords(viewer.map, current) : KEYS_HELP;
    if (words.textContent !== text) words.textContent = text;
    words.title = current ? `${text}\n\n${KEYS_HELP}` : text;
  });
  return element("footer", {}, legend, words);
}

function inWords(map: StoryMap, { id, place, group }: Box): string {
  if (group) return `${group.name}: ${counted(group.members.length, "passage")}. Enter opens the group.`;
  const name = [place?.label, ...(place?.marks ?? []).map((mark) => MARK_NAMES[mark].toLowerCase())].join(", ");
  const ways = lookupOf(map)
    .from(id)
    .map((link) => describeLink(map, link));
  return ways.length > 0 ? `${name}: ${ways.join("; ")}` : name;
}
