import type { MapCoverage } from "@storylint/shared/map";
import { readFileSync } from "node:fs";
import { Atlas, type Page } from "../../map/atlas";
import { isCoverage } from "../../map/coverage";
import { exportMap, type Format, FORMATS, type Theme } from "../../map/formats/export";
import { type Grouping, GROUPINGS } from "../../map/groups";
import { THEMES } from "../../map/render/style";
import { findRoute, summarizeRoute } from "../../map/route";
import { formatOfFile, viewerScript, writeMap } from "../../map/write-map";
import { type Arguments, type Command, STATUS, UsageError } from "../command";
import { openMap, placeNamed, RUN_FLAGS, startOf, withKnownNames } from "../open-map";
import { PROJECT_FLAGS } from "../open-workspace";
import { printable, printError } from "../terminal";

export const command: Command = {
  operands: "PATH",
  mostOperands: 1,
  flags: {
    format: { value: "FORMAT", choices: Object.keys(FORMATS), description: "Default: by FILE's ending, or else ascii" },
    output: { short: "o", value: "FILE", description: "Write to this file" },
    theme: { value: "THEME", choices: Object.keys(THEMES), description: "The colours of a picture" },
    compact: { description: "For ascii: short codes with a legend, and no lines" },
    only: { value: "NAME", description: "Draw one level, region or group, or 'overview'" },
    around: { value: "PLACE", description: "Draw only the places near this one" },
    "group-by": { value: "HOW", choices: GROUPINGS, description: "How passages are grouped" },
    route: { value: "PLACE", description: "Highlight the way from the start to this place" },
    coverage: { value: "FILE", description: "Mark what a playtest never reached" },
    ...RUN_FLAGS,
    ...PROJECT_FLAGS,
  },
  async run(args) {
    const [output, target, played] = [args.value("output"), args.value("route"), args.value("coverage")];
    const format = (args.value("format") as Format | undefined) ?? defaultFormat(output);
    if (args.has("compact") && format !== "ascii") throw new UsageError("'--compact' goes with '--format ascii'");
    const coverage = played === undefined ? undefined : readCoverage(played);

    const map = await openMap(args);
    const atlas = new Atlas(map, args.value("group-by") as Grouping | undefined);
    const page = pageOf(atlas, args);
    const route = target === undefined ? undefined : findRoute(map, startOf(map), placeNamed(map, target));
    if (route && route.end !== route.to) printError(printable(summarizeRoute(map, route)));
    const text = exportMap(atlas, {
      format,
      page,
      theme: args.value("theme") as Theme | undefined,
      compact: args.has("compact"),
      route,
      coverage,
      viewerScript,
    });
    const refusal = output === undefined ? void process.stdout.write(text) : writeMap(output, text);
    if (refusal) throw new UsageError(`'${output}' cannot be written: ${refusal}`);
    if (format === "svg" && atlas.collapsed && !page)
      printError(
        "This picture is a poster. For one that fits a page, add --only overview, or --only and a group's name.",
      );
    return STATUS.clean;
  },
};

function defaultFormat(output: string | undefined): Format {
  const format = output === undefined ? "ascii" : formatOfFile(output);
  if (format) return format;
  throw new UsageError(`The ending of '${output}' names no format. Add --format ${Object.keys(FORMATS).join("|")}`);
}

function pageOf(atlas: Atlas, args: Arguments): Page | undefined {
  const [only, around] = [args.value("only"), args.value("around")];
  if (only !== undefined && around !== undefined) throw new UsageError("'--only' cannot go with '--around'");
  if (around !== undefined) return atlas.around(placeNamed(atlas.map, around));
  return only === undefined ? undefined : withKnownNames(() => atlas.page(only));
}

function readCoverage(path: string): MapCoverage {
  let read: unknown;
  try {
    read = JSON.parse(readFileSync(path, "utf8").replace(/^\ufeff/, ""));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new UsageError(
      `'${path}' ${code === "ENOENT" ? "does not exist" : code ? `cannot be read (${code})` : "is not JSON"}`,
    );
  }
  const coverage = [read, (read as { coverage?: unknown } | null)?.coverage].find(isCoverage);
  if (coverage) return coverage;
  throw new UsageError(`'${path}' holds no coverage: it needs 'visits', by place, and a list 'untaken'`);
}
