import { editDistance } from "../../core/suggest";

/**
 * Whether `typed` is one slip of the fingers from `meant`, and not one of a series such as `door1` and `door2`,
 * `route_a` and `route_b`, or `card` and `cards`.
 */
export function isSlipFor(typed: string, meant: string): boolean {
  const [one, other] = [typed.toLowerCase(), meant.toLowerCase()];
  if (typed === meant || one === other) return typed !== meant;
  const stem = (name: string): string => name.replace(/\d+|(?<![a-z])[a-z](?![a-z])/g, "").replace(/s(?![a-z])/g, "");
  // `wealth` and `health`, or `later` and `late`, are other words.
  const isOtherWord =
    (one.length === other.length && one.slice(1) === other.slice(1)) ||
    (one.slice(0, -1) === other && /[^dry][dry]$/.test(one));
  const limit = one.length >= 12 ? 2 : 1;
  return (
    Math.max(one.length, other.length) >= 4 &&
    !isOtherWord &&
    stem(one) !== stem(other) &&
    editDistance(one, other, limit) <= limit
  );
}
