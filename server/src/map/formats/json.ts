import type { StoryMap } from "@storylint/shared/map";
import type { Page } from "../atlas";
import { rounded } from "../render/markup";
import type { Overlay } from "../render/overlay";
import { arrangeSheets } from "../render/svg";

/** The places where the picture has them, and every link from one of them. */
export function renderJson(map: StoryMap, page: Page, overlay: Overlay): string {
  const { width, height, cards } = arrangeSheets(page.sheets());
  const positions = new Map(
    cards.flatMap(({ sheet, origin }) =>
      sheet.boxes.map((box) => {
        const position = {
          sheet: sheet.title,
          cell: box.cell && { ...box.cell, z: sheet.z },
          x: rounded(origin.x + box.x),
          y: rounded(origin.y + box.y),
          width: rounded(box.width),
          height: rounded(box.height),
        };
        return [box.id, position] as const;
      }),
    ),
  );
  const places = page.places.map(({ id, label, file, marks, regions }) => {
    const drawnOver = { visits: overlay.visitsTo(id), onRoute: overlay.passes(id) || undefined };
    return { id, label, file, marks, regions, ...positions.get(id), ...drawnOver };
  });
  const ids = new Set(places.map(({ id }) => id));
  const links = map.links
    .filter(({ from }) => ids.has(from))
    .map((link) => ({
      ...link,
      untaken: overlay.neverTook(link) || undefined,
      onRoute: overlay.follows([link]) || undefined,
    }));
  const { title, kind, start = null } = map;
  const size = { width: Math.ceil(width), height: Math.ceil(height) };
  return `${JSON.stringify({ title, kind, start, ...size, places, links }, null, 2)}\n`;
}
