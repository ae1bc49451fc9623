import type { MapCoverage } from "@storylint/shared/map";
import type { Atlas, Page } from "../atlas";
import { Overlay } from "../render/overlay";
import { THEMES } from "../render/style";
import { renderSvg } from "../render/svg";
import type { Route } from "../route";
import { renderDot } from "./dot";
import { renderHtml } from "./html";
import { renderJson } from "./json";
import { renderText } from "./text";

/** Each format with the endings of its files, the usual one first. */
export const FORMATS = {
  svg: [".svg"],
  html: [".html", ".htm"],
  dot: [".dot", ".gv"],
  ascii: [".txt"],
  json: [".json"],
} as const;

export type Format = keyof typeof FORMATS;
export type Theme = keyof typeof THEMES;

export interface ExportOptions {
  readonly format: Format;
  /** By default the whole story. */
  readonly page?: Page;
  /** By default light, and for a web page whichever its reader prefers. */
  readonly theme?: Theme;
  /** Text with short codes and a legend in place of boxes and lines. */
  readonly compact?: boolean;
  readonly route?: Route;
  readonly coverage?: MapCoverage;
  /** Gives the viewer's bundled script, which a web page carries. */
  viewerScript(): string;
}

export function exportMap(atlas: Atlas, options: ExportOptions): string {
  const { format, theme, compact = false, route, coverage } = options;
  // Only a picture can show groups collapsed.
  const isWhole = !options.page || (options.page === atlas.overview && format !== "svg");
  const page = isWhole ? atlas.everything() : options.page;
  const overlay = new Overlay(route, coverage);
  const palette = THEMES[theme ?? "light"];
  switch (format) {
    case "svg":
      return renderSvg(atlas.map, page.sheets(), palette, overlay);
    case "dot":
      return renderDot(atlas, page, palette, overlay);
    case "ascii":
      return renderText(atlas, page, compact, overlay);
    case "json":
      return renderJson(atlas.map, page, overlay);
    case "html": {
      const { map, grouping } = atlas;
      const ends = route && { from: route.from, to: route.to };
      const opening = page.kind === "selection" ? { around: page.around } : { page: page.name };
      return renderHtml({ map, grouping, theme, coverage, route: ends, ...opening }, options.viewerScript());
    }
  }
}
