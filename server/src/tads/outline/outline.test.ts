import { describe, expect, it } from "vitest";
import { MemoryFiles } from "../../../test/fixture";
import { SyntaxCache } from "../syntax/cache";
import { outlineEnglish, outlineExtension, outlineHeader, outlineModule } from ".";
import { TABLES } from "./data";

describe.each(["system", "adv3", "adv3Lite"] as const)("the outline of %s", (library) => {
  it("is well-formed TADS 3, and includes only its own headers", () => {
    const stems = [...TABLES.keys()].flatMap((name) => name.split(`${library}/extensions/`)[1] ?? []);
    expect(stems).not.toEqual([]);
    const extensions = stems.map((stem) => outlineExtension(library, stem));
    const options = {
      files: new MemoryFiles(),
      defines: new Map(),
      resolveInclude: (name) => outlineHeader(name, library),
    };
    for (const file of [outlineModule(library), outlineEnglish(library), ...extensions].filter(Boolean)) {
      const { chunks, includes } = new SyntaxCache().parseModule(file, options);
      const problems = chunks.flatMap((chunk) => chunk.problems);
      expect(problems.map(({ message, span }) => `${message}: ${span.file.text.substr(span.start - 30, 70)}`)).toEqual(
        [],
      );
      expect(includes.filter((include) => !include.file)).toEqual([]);
      expect(chunks.flatMap((chunk) => chunk.declarations)).not.toEqual([]);
    }
  });
});
