import type { MapLink, StoryMap } from "@storylint/shared/map";
import { expect } from "vitest";
import { bardic } from "../src/bardic/language";
import { Atlas } from "../src/map/atlas";
import { LABEL, SMALL, textWidth } from "../src/map/layout/measure";
import { drawSheets } from "../src/map/render/svg";
import { Overlay } from "../src/map/render/overlay";
import { mapOf } from "../src/map/story-map";
import { tads } from "../src/tads/language";
import { testerFor } from "./check";

export const BACK = Object.fromEntries(
  ["north south", "east west", "northeast southwest", "northwest southeast", "up down", "in out"].flatMap((pair) => [
    pair.split(" "),
    pair.split(" ").reverse(),
  ]),
);

export const openBardic = testerFor(bardic).open;
export const openTads = testerFor(tads).open;
export const bardicMap = (fixture: string) => mapOf(openBardic(fixture).story);

/** An adv3Lite game that starts in `a`. */
export const game = (source: string) => `#include <tads.h>
#include "advlite.h"
gameMain: GameMainDef initialPlayerChar = me;
me: Thing 'you' location = a;
${source}`;

export const tadsMap = (source: string) => mapOf(openTads(game(source)).story);

/** Rooms from `a north b`, which also has its way back, and `a north> b`, which has none. The first is the start. */
export function roomMap(exits: string | string[]): StoryMap {
  const links = (typeof exits === "string" ? exits.split(/,\s*/) : exits).flatMap((exit): MapLink[] => {
    const [from, way, to] = exit.trim().split(" ");
    const link = (from, label, to) => ({ from, to, kind: "exit", label, direction: BACK[label] && label });
    return way.endsWith(">")
      ? [link(from, way.slice(0, -1), to)]
      : [link(from, way, to), link(to, BACK[way] ?? way, from)];
  });
  const ids = [...new Set(links.flatMap(({ from, to }) => [from, to]))];
  const places = ids.map((id, at) => ({ id, label: id, file: "game.t", marks: at === 0 ? ["start"] : [] }));
  return { title: "Test", kind: "rooms", start: ids[0], places, links };
}

/** Each sheet's rooms by its title, as rows of ids with a dot for an empty cell. */
export function cellsOf(map: StoryMap) {
  const rowsOf = ({ boxes }) => {
    const rows = [];
    for (const { id, cell } of boxes) (rows[cell.y] ??= [])[cell.x] = id;
    return Array.from(rows, (row = ["."]) => Array.from(row, (id = ".") => id).join(" "));
  };
  return Object.fromEntries(new Atlas(map).overview.sheets().map((sheet) => [sheet.title, rowsOf(sheet)]));
}

/** What every picture promises: each place once, inside the page, clear of the others, and holding its text. */
export function expectPrintable(map: StoryMap) {
  const sheets = new Atlas(map).everything().sheets();
  const { boxes, width, height, markup } = drawSheets(map, sheets, new Overlay());
  expect(boxes.flatMap(({ place }) => place?.id ?? []).sort()).toEqual(map.places.map(({ id }) => id).sort());
  expect(String(markup)).not.toMatch(/NaN|Infinity|undefined/);
  const faults = boxes.flatMap((a, at) => {
    const meets = (b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    const small = a.notes.flatMap(({ lines }) => lines);
    const widths = [
      ...a.lines.map((line) => textWidth(line, LABEL.size)),
      ...small.map((line) => textWidth(line, SMALL.size)),
    ];
    const isClipped =
      Math.max(...widths) > a.width || a.lines.length * LABEL.line + small.length * SMALL.line > a.height;
    return [
      ...boxes
        .slice(at + 1)
        .filter(meets)
        .map((b) => `${a.id} overlaps ${b.id}`),
      ...(a.x < 0 || a.y < 0 || a.x + a.width > width || a.y + a.height > height ? [`${a.id} is off the page`] : []),
      ...(isClipped ? [`${a.id} is clipped`] : []),
    ];
  });
  expect(faults).toEqual([]);

  const drawn = sheets.flatMap(({ lines, boxes }) => [...lines, ...boxes.flatMap(({ notes }) => notes)]);
  const pairs = new Set(drawn.flatMap(({ links }) => links.map(({ from, to }) => `${from} to ${to}`)));
  expect(map.links.map(({ from, to }) => `${from} to ${to}`).filter((pair) => !pairs.has(pair))).toEqual([]);
  return sheets;
}
