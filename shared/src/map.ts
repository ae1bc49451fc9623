/** A story's places and links as plain data. It holds no positions, so typing prose leaves it the same. */
export interface StoryMap {
  readonly title: string;
  readonly kind: "rooms" | "passages";
  readonly start: string | undefined;
  /** In source order, then the missing ones. */
  readonly places: readonly MapPlace[];
  readonly links: readonly MapLink[];
}

export type PlaceMark = "start" | "ending" | "by-code" | "missing" | "unreachable" | "dead-end";

export interface MapPlace extends PlaceHints {
  readonly id: string;
  readonly label: string;
  /** Relative to the story's folder. A missing place has the file of the first link to it. */
  readonly file: string;
  readonly marks: readonly PlaceMark[];
}

/** What the author wrote about a place for the sake of maps. */
export interface PlaceHints {
  readonly label?: string;
  readonly regions?: readonly string[];
  /** The author asked that rooms which differ in this be drawn apart. */
  readonly sheet?: string;
  readonly cell?: CellStyle;
}

/** How the author wants a room drawn, in pixels. */
export interface CellStyle {
  readonly shape?: string;
  readonly width?: number;
  readonly height?: number;
  readonly offsetX?: number;
  readonly offsetY?: number;
}

export interface MapLink extends ExitHints {
  readonly from: string;
  /** `null` where only running the game could tell. */
  readonly to: string | null;
  readonly kind: "choice" | "jump" | "hook" | "exit";
  readonly label: string;
  /** What the player types next, where the game asks which way is meant. */
  readonly answer?: string;
  readonly direction?: string;
  readonly condition?: string;
  readonly via?: { readonly kind: "door" | "stairs"; readonly label: string };
  readonly alias?: boolean;
}

export interface ExitHints {
  /** Where the author wants the target drawn: cells east, south and up. */
  readonly offset?: readonly [number, number, number];
  /** The side of the target at which the author wants the line to end. */
  readonly arrival?: string;
}

/** What a playtest did. By name, so that it stays true while the story is edited. */
export interface MapCoverage {
  /** By place id, with 0 for a place never reached. A place that is not listed is drawn as usual. */
  readonly visits: Readonly<Record<string, number>>;
  /** The links never taken. Without a `label`, every link between the two. */
  readonly untaken: readonly { readonly from: string; readonly to: string; readonly label?: string }[];
}

/** The extension's command that opens the map with a playtest on it. Takes a story file's URI and a `MapCoverage`. */
export const SHOW_COVERAGE = "storylint.showCoverage";

/** The extension's command that marks the player on the map. Takes a story's URI and a place's id, or nothing. */
export const SHOW_PLAYER = "storylint.showPlayer";

/** The server's requests for the map. */
export const MAP_REQUESTS = {
  map: "storylint/map",
  placeAt: "storylint/map/placeAt",
  locate: "storylint/map/locate",
} as const;

export interface MapParams {
  /** Any file of the story. Without one, the workspace's first story. */
  readonly uri?: string;
  /** The story that the client shows, which is preferred where several share the file. */
  readonly story?: string;
  /** The `version` of the map that the client already has. */
  readonly known?: string;
}

/** The answer is `null` where the file belongs to no story. */
export interface MapResult {
  /** The URI of the story's entry file. */
  readonly story: string;
  readonly version: string;
  /** Left out where it is the `known` one. */
  readonly map?: StoryMap;
}

/** The answer is the id of the place whose text holds the position, or `null`. */
export interface PlaceAtParams {
  readonly uri: string;
  readonly story?: string;
  readonly position: { readonly line: number; readonly character: number };
}

/** The answer is the place's `Location`, for a missing place that of the first link to it, or `null`. */
export interface LocateParams {
  readonly story: string;
  readonly place: string;
}

export type ToViewer =
  | { readonly type: "map"; readonly story: string; readonly map: StoryMap }
  | { readonly type: "notice"; readonly text: string }
  | { readonly type: "cursor"; readonly place: string }
  | { readonly type: "player"; readonly story?: string | undefined; readonly place?: string | undefined }
  | { readonly type: "route"; readonly place: string }
  | { readonly type: "coverage"; readonly coverage: MapCoverage };

export type FromViewer =
  | { readonly type: "ready" }
  | { readonly type: "open" | "play"; readonly place: string }
  | { readonly type: "copy"; readonly text: string }
  | { readonly type: "save"; readonly name: string; readonly text: string };
