import { LIMITS } from "../../../core/limits";
import { SourceFile } from "../../../core/text";
import type { IncludeDirective } from "./directives";
import type { Include } from "../module";
import type { Pass } from "../parsing/pass";
import type { Inliner } from "./preprocessor";

/** Characters that may be read for the sake of one chunk's inner includes. It ends loops among them. */
const BUDGET = LIMITS.fileSize;

/** Finds the `#include`s that stand inside a declaration, such as one that holds some of an object's properties. */
export class Inlining {
  /** By file and place. */
  readonly #seen = new Map<string, Include>();
  readonly #chosen = new Set<number>();
  #budget = BUDGET;

  constructor(private readonly resolve: (include: IncludeDirective) => SourceFile | undefined) {}

  /** Every include that the result depends on, the rejected ones too. */
  get consulted(): Include[] {
    return [...this.#seen.values()];
  }

  readonly inline: Inliner = (include, depth) => {
    if (depth === 0 && !this.#chosen.has(include.span.start)) return undefined;
    const file = this.resolve(include);
    this.#seen.set(`${include.span.start} ${include.span.file.path}`, { ...include, file });
    if (depth > 0 && (this.#budget -= 100 + (file?.text.length ?? 0)) < 0) return undefined;
    return file ?? new SourceFile(include.name, "");
  };

  /** Reads again for as long as an include cuts a declaration short, and its text fits there. */
  settle(read: () => Pass): Pass {
    for (let pass = read(); ;) {
      const { include } = pass.source;
      if (!include || pass.failures.at(-1)?.found.text !== "#include") return pass;
      if (this.#chosen.has(include.span.start) || (this.#budget -= include.span.file.text.length) < 0) return pass;
      this.#chosen.add(include.span.start);
      const next = read();
      // Otherwise the declaration more likely lacks its `;`.
      const { declarationStart } = pass.failures.at(-1) ?? {};
      const misfit = next.failures.some(
        ({ found, declarationStart: start }) =>
          start === declarationStart && found.start >= include.span.start && (found.type !== "end" || !found.text),
      );
      if (misfit) {
        this.#chosen.delete(include.span.start);
        return pass;
      }
      pass = next;
    }
  }
}
