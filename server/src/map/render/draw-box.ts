import type { MapPlace, PlaceMark, StoryMap } from "@storylint/shared/map";
import { LABEL, SMALL, textWidth } from "../layout/measure";
import { type Box, centreOf, type Point, type Rect } from "../layout/sheet";
import { counted } from "../lookup";
import { tipFor } from "./draw-line";
import { type Markup, tag } from "./markup";
import type { Overlay } from "./overlay";

export const MARK_NAMES: Readonly<Record<PlaceMark, string>> = {
  start: "Start",
  ending: "Ending",
  "by-code": "Reached by code",
  missing: "Missing",
  unreachable: "Unreachable",
  "dead-end": "Dead end",
};

export type BoxFeature = PlaceMark | "group" | "visited" | "unvisited" | "on-route";

const membersOf = ({ place, group }: Box): readonly MapPlace[] => group?.members ?? (place ? [place] : []);

export function featuresOfBox(box: Box, overlay: Overlay): BoxFeature[] {
  const members = membersOf(box);
  const visits = members.flatMap(({ id }) => overlay.visitsTo(id) ?? []);
  const features: BoxFeature[] = [...(box.place?.marks ?? ["group" as const])];
  if (box.group && members.some(({ marks }) => marks.includes("start"))) features.push("start");
  if (visits.length > 0) features.push(visits.some((count) => count > 0) ? "visited" : "unvisited");
  if (members.some(({ id }) => overlay.passes(id))) features.push("on-route");
  return features;
}

export function drawBox(map: StoryMap, box: Box, overlay: Overlay): Markup {
  const { place, group, lines, notes } = box;
  const features = featuresOfBox(box, overlay);
  const { x, y } = centreOf(box);
  const visits = place && overlay.visitsTo(place.id);
  const reached = group?.members.filter(({ id }) => overlay.visitsTo(id)).length;
  const tally = group ? `${reached}/${group.members.length}` : `${visits}×`;
  const heat = group ? (reached ?? 0) / group.members.length : overlay.heatOf(visits ?? 0);

  let top = y - (lines.length * LABEL.line + notes.flatMap((note) => note.lines).length * SMALL.line) / 2;
  const write = (text: string, font: typeof LABEL): Markup =>
    tag("text", { x, y: (top += font.line) - font.line * 0.26, class: font === SMALL ? "small" : undefined }, text);
  const tip = [
    place && place.id !== place.label ? `${place.label} (${place.id})` : (place?.label ?? group?.name),
    ...(place?.marks ?? []).map((mark) => MARK_NAMES[mark]),
    visits !== undefined && counted(visits, "visit"),
  ];
  return tag(
    "g",
    { class: ["box", ...features].join(" "), "data-place": place?.id, "data-group": group?.name },
    tag("title", {}, tip.filter(Boolean).join("\n")),
    drawOutline(box, features, { ellipse: place?.cell?.shape === "ellipse", tally, heat }),
    lines.map((line) => write(line, LABEL)),
    notes.map(({ lines: texts, links, target }) => {
      const state = overlay.follows(links)
        ? " on-route"
        : links.some((link) => overlay.neverTook(link))
          ? " untaken"
          : "";
      return tag(
        "g",
        { class: `note${state}`, "data-target": target },
        links.length > 0 && tag("title", {}, tipFor(map, links, overlay)),
        texts.map((text) => write(text, SMALL)),
      );
    }),
  );
}

/** A box without its text, which is also how the legend shows it. */
export function drawOutline(
  rect: Rect,
  features: readonly BoxFeature[],
  { ellipse = false, tally = "", heat = 0 },
): (Markup | false)[] {
  const { x, y, width, height } = rect;
  const has = (feature: BoxFeature): boolean => features.includes(feature);
  const shape = (name: string, inset = 0, shift = 0, opacity?: string): Markup => {
    const size = { width: width - 2 * inset, height: height - 2 * inset };
    const { x: cx, y: cy } = centreOf(rect);
    return ellipse
      ? tag("ellipse", { class: name, cx, cy, rx: size.width / 2, ry: size.height / 2, opacity })
      : tag("rect", { class: name, x: x + inset + shift, y: y + inset + shift, ...size, rx: 5 - inset, opacity });
  };
  // Badges keep off the corners and the middles of the sides, where lines arrive.
  const badge = (along: number, level: number): Point => ({ x: x + width * along, y: y + height * level });
  return [
    has("group") && shape("shape", 0, 4),
    shape("shape"),
    has("visited") && shape("tint", 1, 0, (0.08 + 0.3 * heat).toFixed(2)),
    has("ending") && shape("inner", 3),
    has("by-code") && drawBadge(badge(0.2, 0), "{ }", "badge"),
    has("dead-end") && drawBadge(badge(0.2, 1), "!", "caution"),
    has("visited") && drawBadge(badge(0.78, 0), tally, "tint"),
    has("unvisited") && drawBadge(badge(0.78, 0), tally, "alarm"),
  ];
}

function drawBadge({ x, y }: Point, text: string, colour: string): Markup {
  const width = Math.max(14, textWidth(text, 10) + 7);
  return tag(
    "g",
    {},
    tag("rect", { class: colour, x: x - width / 2, y: y - 7, width, height: 14, rx: 7 }),
    tag("text", { class: "badge-text", x, y: y + 3.4 }, text),
  );
}
