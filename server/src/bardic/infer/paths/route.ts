import type { RelatedPlace } from "../../../core/finding";
import { quote } from "../../fixes";
import type { Way } from "./points";

const MOST_SHOWN = 20;

/** A route's choices, jumps and last tests, as the related places of a finding. A long one loses its beginning. */
export function placesAlong(ways: readonly Way[]): RelatedPlace[] {
  const places = ways.flatMap(({ call, test, holds }): RelatedPlace[] => {
    if (call?.kind === "choice") return [{ span: call.label, message: `The player picks ${quote(call.label.text)}` }];
    if (call) return [{ span: call.target, message: `The story jumps to ${quote(call.target.text)}` }];
    if (test?.use !== "tested") return [];
    const span = test.snippet.code.slice(test.node.start, test.node.end);
    return [{ span, message: `${quote(span.text)} ${holds ? "holds" : "does not hold"}` }];
  });
  return places.map(({ span, message }, at) => ({ span, message: `${at + 1}. ${message}` })).slice(-MOST_SHOWN);
}
