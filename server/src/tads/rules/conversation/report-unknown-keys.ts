import { groupBy } from "../../../core/collections";
import type { Report } from "../../../core/rule";
import { NameIndex } from "../../../core/suggest";
import { type Key, usesIn, type World } from "../../world";
import { isLikelierSpelling } from "../properties/likelier-spelling";
import { searchChunks } from "../../world/members";
import { isWrittenElsewhere } from "./written-elsewhere";

export const keysIn = searchChunks((chunk) => usesIn(chunk).keys);

export interface KeyWording {
  unknown(name: string): string;
  /** For a definition that is itself the slip. */
  misspelt(name: string, meant: string): string;
  readonly hint: string;
}

/** Reports each of `keys` that is used and never defined. Where `isOpen`, code may define any, so only slips count. */
export function reportUnknownKeys(
  world: World,
  keys: readonly Key[],
  isOpen: (name: string) => boolean,
  wording: KeyWording,
  report: Report,
): void {
  const byName = groupBy(keys, ({ name }) => name);
  const defined = new Set(keys.filter(({ role }) => role === "definition").map(({ name }) => name));
  let index: NameIndex | undefined;
  for (const [name, uses] of byName) {
    const spans = uses.map(({ span }) => span);
    const [first, ...others] = uses;
    if (!first || defined.has(name) || isWrittenElsewhere(world, `'${name}'`, spans)) continue;
    const close = (index ??= new NameIndex(defined)).closestTo(name);
    if (isOpen(name) && !close.some((other) => isSlip(name, other))) continue;

    const [slip, ...rest] = byName.get(close[0] ?? "") ?? [];
    if (slip && rest.length === 0 && (others.length > 0 || isLikelierSpelling(world, name, slip.name))) {
      if (!isLikelierSpelling(world, slip.name, name)) {
        const related = spans.map((span) => ({ span, message: `'${name}' is used here` }));
        report(slip.span, wording.misspelt(slip.name, name), { suggestions: slip.written ? [name] : [], related });
        continue;
      }
    }
    report(first.span, wording.unknown(name), {
      hint: close.length > 0 ? "" : wording.hint,
      suggestions: first.written ? close : [],
      related: others.map(({ span }) => ({ span, message: "Also used here" })),
    });
  }
}

/** Names that differ only in a number are a series, which code may well build. */
function isSlip(name: string, other: string): boolean {
  return name.replace(/\d+/g, "") !== other.replace(/\d+/g, "");
}
