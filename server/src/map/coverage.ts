import type { MapCoverage } from "@storylint/shared/map";

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function isCoverage(value: unknown): value is MapCoverage {
  if (!isRecord(value) || !isRecord(value.visits) || !Array.isArray(value.untaken)) return false;
  const isLink = (link: unknown): boolean =>
    isRecord(link) && [link.from, link.to, link.label ?? ""].every((text) => typeof text === "string");
  const isCount = (count: unknown): boolean => typeof count === "number" && count >= 0;
  return Object.values(value.visits).every(isCount) && value.untaken.every(isLink);
}
