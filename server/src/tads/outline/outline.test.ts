import { describe, expect, it } from "vitest";
import { MemoryFiles } from "../../../test/fixture";
import { SyntaxCache } from "../syntax/cache";
import { outlineEnglish, outlineExtension, outlineHeader, outlineModule } from ".";
import { ADV3_EXTENSIONS } from "./tables/adv3-extensions";
import { ADV3LITE_EXTENSIONS } from "./tables/adv3lite-extensions";
import { SYSTEM_EXTRAS } from "./tables/system";

const EXTENSIONS = { system: SYSTEM_EXTRAS, adv3: ADV3_EXTENSIONS, adv3Lite: ADV3LITE_EXTENSIONS };

describe.each(["system", "adv3", "adv3Lite"] as const)("the outline of %s", (library) => {
  it("is well-formed TADS 3, and includes only its own headers", () => {
    const extensions = Object.keys(EXTENSIONS[library]).map((name) => outlineExtension(library, name));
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
