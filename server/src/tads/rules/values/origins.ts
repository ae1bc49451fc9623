import type { RelatedPlace } from "../../../core/finding";
import type { Span } from "../../../core/text";
import { kindsInWords, type Possible } from "../../infer";
import type { TadsStory } from "../../story";

/** Where in the author's files the values come from, other than the use itself. */
export function originsOf({ project }: TadsStory, values: readonly Possible[], use: Span): RelatedPlace[] {
  const isElsewhere = ({ file, start }: Span): boolean => file !== use.file || start < use.start || start >= use.end;
  return [...new Map(values.map((value) => [value.source, value])).values()]
    .filter(({ source }) => isElsewhere(source) && project.originOf(source.file) === "author")
    .map((value) => ({ span: value.source, message: `It becomes ${kindsInWords([value])} here` }));
}
