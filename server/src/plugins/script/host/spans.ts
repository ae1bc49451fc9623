import type * as api from "@storylint/shared/plugin-api";
import { relativePath } from "../../../core/paths";
import { lineNumberOf, type SourceFile, type Span, textOf } from "../../../core/text";

/** A span as plugins see it. */
export class PluginSpan implements api.Span {
  readonly #span: Span;
  readonly #root: string;

  /** `root` is the folder that holds `linter/`. */
  constructor(span: Span, root: string) {
    this.#span = span;
    this.#root = root;
  }

  /** The engine's span behind a `Where`, which comes from a plugin and may be anything. */
  static unwrap(where: unknown): Span | undefined {
    const span = where instanceof PluginSpan ? where : (where as { span?: unknown } | undefined)?.span;
    return span instanceof PluginSpan ? span.#span : undefined;
  }

  get path(): string {
    return relativePath(this.#root, this.#span.file.path);
  }

  get line(): number {
    return lineNumberOf(this.#span);
  }

  get text(): string {
    return textOf(this.#span);
  }

  find(pattern: string | RegExp): api.Span[] {
    const search =
      pattern instanceof RegExp
        ? new RegExp(pattern, `${pattern.flags.replace(/[dg]/g, "")}dg`)
        : new RegExp(pattern.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "dg");
    return [...this.text.matchAll(search)].flatMap(({ indices }) => {
      const range = indices?.slice(1).find(Boolean) ?? indices?.[0];
      return range ? [this.slice(...range)] : [];
    });
  }

  slice(start = 0, end = Infinity): api.Span {
    const { file, start: first, end: last } = this.#span;
    const offsetOf = (at: number): number =>
      Math.max(first, Math.min((at < 0 ? last : first) + (Math.trunc(at) || 0), last));
    const from = offsetOf(start);
    return new PluginSpan({ file, start: from, end: Math.max(from, offsetOf(end)) }, this.#root);
  }

  toString(): string {
    return this.text;
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `${this.path}:${this.line} ${JSON.stringify(this.text)}`;
  }
}

export function wholeOf(file: SourceFile): Span {
  return { file, start: 0, end: file.text.length };
}
