import type { Node } from "jsonc-parser";
import picomatch from "picomatch";
import type { Files } from "../../core/files";
import type { Finding } from "../../core/finding";
import { basename, dirname, relativePath } from "../../core/paths";
import type { RuleInfo } from "../../core/rule";
import { didYouMean } from "../../core/suggest";
import type { SourceFile } from "../../core/text";
import { enginePath } from "../disk";
import { languageOf } from "../languages";
import { type Config, CONFIG_FILE, type RuleSetting } from "./config";
import { JsonReader, type Member } from "./json-reader";
import { readSpelling } from "./read-spelling";

export const SETTING_NAMES = [
  "$schema",
  "rules",
  "ignore",
  "stories",
  "entries",
  "hostNames",
  "tads",
  "spelling",
  "scenery",
  "warningsAsErrors",
] as const;

const SEVERITIES = ["error", "warning", "info", "off"] as const;

export interface ConfigContext {
  readonly files: Files;
  /** The built-in rules. */
  readonly rules: readonly RuleInfo[];
  /** Plugins have codes and names that we learn only by running them. */
  readonly hasPlugins: boolean;
}

export async function readConfig(
  file: SourceFile,
  context: ConfigContext,
): Promise<{ config: Config; findings: Finding[] }> {
  const json = new JsonReader(file);
  const folder = dirname(file.path);
  const top = json.fields(json.root, CONFIG_FILE, SETTING_NAMES);
  const tads = json.fields(top.tads, "'tads'", ["libraries", "defines"]);
  const scenery = json.fields(top.scenery, "'scenery'", ["ignore"]);
  const texts = (node: Node | undefined, name: string): string[] =>
    json.strings(node, name).map(({ value }) => String(value));

  const stories = json.strings(top.stories, "stories").flatMap((node) => storyAt(node, folder, json, context.files));
  const config: Config = {
    path: file.path,
    rules: new Map(json.members(top.rules, "'rules'").flatMap((member) => ruleSetting(member, json, context))),
    stories: stories.length > 0 ? stories : undefined,
    entries: texts(top.entries, "entries"),
    hostNames: texts(top.hostNames, "hostNames"),
    // The file is shared between machines, so a library folder that this one lacks is no mistake.
    libraries: texts(tads.libraries, "libraries").map((path) => enginePath(path, folder)),
    defines: Object.fromEntries(json.members(tads.defines, "'defines'").flatMap((member) => define(member, json))),
    spelling: await readSpelling(top.spelling, folder, json, context.files),
    ignoredNouns: texts(scenery.ignore, "ignore").map((noun) => noun.toLowerCase()),
    warningsAsErrors: json.boolean(top.warningsAsErrors, "warningsAsErrors"),
    ignores: matcherFor(json.strings(top.ignore, "ignore"), folder, json),
  };
  return { config, findings: json.findings };
}

function storyAt(node: Node, folder: string, json: JsonReader, files: Files): string[] {
  const written = String(node.value);
  const path = enginePath(written, folder);
  const file = files.read(path);
  if (file && languageOf(path)) return [file.path];
  if (file || files.list(path)) {
    json.report(node, `'${written}' is not a .bard file or a .t3m makefile`);
    return [];
  }
  const prefix = written.slice(0, written.lastIndexOf("/") + 1);
  const siblings = (files.list(dirname(path)) ?? []).map(({ name }) => name).filter(languageOf);
  const suggestions = didYouMean(basename(path), siblings).suggestions.map((name) => prefix + name);
  json.report(node, `The story '${written}' does not exist`, { suggestions });
  return [];
}

function define({ name, value }: Member, json: JsonReader): [string, string][] {
  if (value.type === "string" || value.type === "number") return [[name, String(value.value)]];
  json.report(value, `The value of '${name}' must be a number, or text in double quotes`);
  return [];
}

function ruleSetting({ name, key, value }: Member, json: JsonReader, context: ConfigContext): [string, RuleSetting][] {
  const wanted = name.toLowerCase();
  const rule = context.rules.find((rule) => rule.name === wanted || rule.code.toLowerCase() === wanted);
  if (!rule) {
    const names = context.rules.map((rule) => rule.name);
    const known = context.hasPlugins ? names : [...names, ...context.rules.map((rule) => rule.code)];
    const { suggestions } = didYouMean(name, known);
    const hint = suggestions.length > 0 ? "" : "'storylint explain' lists the rules.";
    if (suggestions.length > 0 || !context.hasPlugins)
      json.report(key, `Unknown rule '${name}'`, { suggestions, hint });
  }
  if (value.type !== "object") return [[wanted, { severity: severityOf(value, json), options: {} }]];

  let severity: RuleSetting["severity"];
  const options: Record<string, number> = {};
  const allowed = ["severity", ...Object.keys(rule?.options ?? {})];
  for (const option of json.members(value, `'${name}'`)) {
    if (option.name === "severity") severity = severityOf(option.value, json);
    else if (rule && !allowed.includes(option.name))
      json.reportUnknown(option.key, `The rule '${name}' has no option '${option.name}'`, allowed);
    else {
      const number = json.number(option.value, option.name);
      if (number !== undefined) options[option.name] = number;
    }
  }
  return [[wanted, { severity, options }]];
}

function severityOf(node: Node, json: JsonReader): RuleSetting["severity"] {
  const severity = SEVERITIES.find((severity) => severity === node.value);
  if (severity) return severity;
  const written = node.type === "string" ? String(node.value) : "";
  const meant = SEVERITIES.filter((severity) => written && severity.startsWith(written.toLowerCase()));
  if (meant.length > 0) json.report(node, `Unknown severity '${written}'`, { suggestions: meant });
  else json.reportUnknown(node, written ? `Unknown severity '${written}'` : "A severity belongs here", SEVERITIES);
  return undefined;
}

/** As in .gitignore, a folder covers all below it, a pattern with no slash matches at any depth, and `!` takes back. */
function matcherFor(patterns: readonly Node[], folder: string, json: JsonReader): Config["ignores"] {
  const matchers = patterns.flatMap((node) => {
    const written = String(node.value).replaceAll("\\", "/");
    const bare = written.replace(/^!/, "").replace(/\/$/, "");
    const glob = bare.includes("/") ? bare.replace(/^\.?\//, "") : `**/${bare}`;
    try {
      return [{ ignore: !written.startsWith("!"), matches: picomatch([glob, `${glob}/**`], { dot: true }) }];
    } catch {
      json.report(node, `'${written}' is not a pattern for file names`);
      return [];
    }
  });
  const answers = new Map<string, boolean>();
  return (path) => {
    const answer = answers.get(path) ?? matchers.findLast(({ matches }) => matches(relativePath(folder, path)))?.ignore;
    answers.set(path, answer ?? false);
    return answer ?? false;
  };
}
