/** The one description of the editor settings. The extension's manifest lists each under `storylint.`. */
export const SETTINGS = {
  "tads.libraries": {
    scope: "machine-overridable",
    type: "array",
    items: { type: "string" },
    default: [] as readonly string[],
    markdownDescription:
      "Folders in which to look for the TADS 3 libraries: an installation (it holds `lib` and `include`) or a library's own folder (it holds a `.tl` file).",
  },
  "codeLens.play": {
    type: "boolean",
    default: true,
    markdownDescription: "Above each passage or room, show the link **Play from here**.",
  },
  "codeLens.waysIn": {
    type: "boolean",
    default: false,
    markdownDescription: "Above each passage or room, show how many ways lead into it. A click lists them.",
  },
  giveWay: {
    scope: "window",
    type: "boolean",
    default: true,
    markdownDescription:
      "Where tads3tools or Bardic's own extension is active, leave to it what it already does, so that nothing is shown twice. Findings and their fixes always stay.",
  },
  "python.path": {
    scope: "machine-overridable",
    type: "string",
    default: "",
    runsProgram: true,
    markdownDescription:
      "The Python that runs a story's plugins and playtests. If empty: the project's virtual environment, else the one on `PATH`.",
  },
  "plugins.enabled": {
    type: "boolean",
    default: true,
    markdownDescription: "Run the story's own rules, from its `linter` folder. They run only in a trusted workspace.",
  },
  "plugins.timeLimit": {
    scope: "window",
    type: "number",
    minimum: 1,
    default: 10,
    markdownDescription: "Seconds that one plugin may run before it is stopped.",
  },
  "tads.compiler": {
    scope: "machine-overridable",
    type: "string",
    default: "",
    runsProgram: true,
    markdownDescription:
      "The `t3make` that builds a TADS 3 game. If empty: the one on `PATH`, else the installation's.",
  },
  "tads.interpreter": {
    scope: "machine-overridable",
    type: "string",
    default: "",
    runsProgram: true,
    markdownDescription:
      "The `frob` or `t3run` that plays a TADS 3 game. If empty: the one on `PATH`, else the one beside `t3make`.",
  },
  "tads.buildOnSave": {
    type: "boolean",
    default: false,
    runsProgram: true,
    markdownDescription:
      "Build with `t3make` whenever a file of the game is saved, and show what the compiler reports.",
  },
  "playtest.runs": {
    type: "number",
    minimum: 0,
    default: 0,
    markdownDescription: "How many times a playtest starts the story. If 0: 50 for Bardic, and 3 for TADS 3.",
  },
  "playtest.turns": {
    type: "number",
    minimum: 1,
    default: 300,
    markdownDescription: "The most turns in one run of a playtest.",
  },
  "playtest.seed": {
    type: "number",
    minimum: 0,
    default: 1,
    markdownDescription: "The same seed gives the same playtest. Another one tries other ways through the story.",
  },
  "playtest.script": {
    type: "string",
    default: "",
    markdownDescription:
      "A file of commands or choices, each after a `>`, that a playtest begins with. Its path starts at the root file's or makefile's folder.",
  },
  "playtest.forceTime": {
    type: "number",
    default: 100,
    minimum: 1,
    markdownDescription:
      "Seconds from its start after which a forced playtest tries no more things. It always reaches every place that it can.",
  },
  "playtest.timeLimit": {
    type: "number",
    minimum: 1,
    default: 10,
    markdownDescription: "Seconds that one turn may take before the story counts as hung.",
  },
} satisfies Record<string, Setting>;

/** A JSON schema, as VS Code takes it. */
export interface Setting {
  readonly type: "array" | "string" | "boolean" | "number";
  readonly items?: { readonly type: "string" };
  readonly minimum?: number;
  readonly default: unknown;
  /** `resource`, the default, lets each folder have its own. So does `machine-overridable`, which is never synced. */
  readonly scope?: "window" | "resource" | "machine-overridable";
  readonly markdownDescription: string;
  /** It names or starts a program, so an untrusted workspace may not set it. */
  readonly runsProgram?: boolean;
}

type Widened<T> = T extends boolean ? boolean : T;

export type Settings = { readonly [Key in keyof typeof SETTINGS]: Widened<(typeof SETTINGS)[Key]["default"]> };

/**
 * Reads what an editor sent: nested or with dotted keys, inside `storylint` or not.
 * Of a list of such, the first that has a setting gives it. A value of the wrong type is passed to `complain` and replaced by the default.
 */
export function readSettings(sent: unknown, complain?: (message: string) => void): Settings {
  const entries = Object.entries<Setting>(SETTINGS).map(([key, setting]) => {
    const value = [sent].flat().reduce((found, each) => found ?? valueIn(each, key), undefined) ?? setting.default;
    if (fits(value, setting)) return [key, value];
    const wanted = setting.type === "array" ? "list of strings" : setting.type;
    const least = setting.minimum === undefined ? "" : ` of at least ${setting.minimum}`;
    complain?.(`The setting 'storylint.${key}' must be a ${wanted}${least}, so its default is used.`);
    return [key, setting.default];
  });
  return Object.fromEntries(entries) as Settings;
}

/** False for what holds only another server's settings. */
export function mentionsSettings(sent: unknown): boolean {
  return (
    lookUp(sent, "storylint") !== undefined || Object.keys(SETTINGS).some((key) => valueIn(sent, key) !== undefined)
  );
}

const valueIn = (sent: unknown, key: string): unknown => lookUp(sent, `storylint.${key}`) ?? lookUp(sent, key);

function lookUp(holder: unknown, key: string): unknown {
  if (typeof holder !== "object" || holder === null) return undefined;
  const values = holder as Record<string, unknown>;
  const dot = key.indexOf(".");
  return values[key] ?? (dot < 0 ? undefined : lookUp(values[key.slice(0, dot)], key.slice(dot + 1)));
}

function fits(value: unknown, { type, minimum = -Infinity }: Setting): boolean {
  if (type === "array") return Array.isArray(value) && value.every((item) => typeof item === "string");
  return typeof value === type && (typeof value !== "number" || value >= minimum);
}
