import type { MapCoverage, StoryMap } from "@storylint/shared/map";
import type { Grouping } from "../groups";
import { tag } from "../render/markup";
import type { THEMES } from "../render/style";

/** What an exported page opens with. */
export interface Opening {
  readonly map: StoryMap;
  readonly grouping: Grouping;
  readonly theme?: keyof typeof THEMES;
  readonly page?: string;
  readonly around?: string;
  readonly route?: { readonly from: string; readonly to: string };
  readonly coverage?: MapCoverage;
}

export const OPENING_ID = "opening";

/** The page fetches nothing. Its one script is ours, and the story is only ever data. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'";

export function renderHtml(opening: Opening, viewerScript: string): string {
  const data = JSON.stringify(opening).replace(/[<>&]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
${tag("title", {}, `Map of ${opening.map.title}`).toString()}
</head>
<body>
<noscript>This map needs JavaScript. The SVG format does not.</noscript>
<script type="application/json" id="${OPENING_ID}">${data}</script>
<script>${viewerScript}</script>
</body>
</html>
`;
}
