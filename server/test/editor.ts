import { expect } from "vitest";
import { bardic } from "../src/bardic/language";
import { applyEdits } from "../src/core/edits";
import { NO_OPTIONS } from "../src/core/language";
import { lineNumberOf, textOf } from "../src/core/text";
import { tads } from "../src/tads/language";
import { MemoryFiles, parseFixture, pathOf } from "./fixture";

/** The first lines of a TADS 3 source, for each library. */
const HEADERS = {
  adv3: "#include <adv3.h>\n#include <en_us.h>\n",
  adv3Lite: '#include <tads.h>\n#include "advlite.h"\n',
};

/** The start of a fixture whose game is on an installed library of one file. The text of `src/main.t` follows. */
export const onLibrary = (core: string) => `--- game.t3m
-nodef -lib /tads/adv3Lite/adv3Lite -source src/main
--- /tads/adv3Lite/adv3Lite.tl
source: core
--- /tads/adv3Lite/advlite.h
--- /tads/adv3Lite/core.t
${core}
--- src/main.t
`;

/** Every story of a fixture, as an editor with its cursor at `‸` has them. See `parseFixture` for the notation. */
export type Opener = (fixture: string, options?: object) => ReturnType<typeof open>;

export const inBardic: Opener = (fixture, options) => open(bardic, parseFixture(fixture, "main.bard"), options);
export const inAdv3: Opener = (fixture, options) => open(tads, withHeaders(fixture, HEADERS.adv3), options);
export const inAdv3Lite: Opener = (fixture, options) => open(tads, withHeaders(fixture, HEADERS.adv3Lite), options);

function withHeaders(fixture: string, headers: string) {
  const body = fixture.replace(/^\n/, "");
  const indented = headers.replace(/^(?=.)/gm, /^ */.exec(body)[0]);
  const start = /^ *--- /.test(body) ? "" : indented;
  return parseFixture(start + body.replace(/^ *--- \w+\.t\n/gm, `$&${indented}`), "story.t");
}

/** Kept from test to test, as between keystrokes, so that the library is read once. */
const readers = new Map();

function open(language, { texts, marks, cursor }: ReturnType<typeof parseFixture>, options = {}) {
  const files = new MemoryFiles(texts);
  const own = files.paths.filter((path) => path.startsWith(pathOf("")) && /\.(bard|t|t3m)$/.test(path));
  const roots = language.findRoots(own, files);
  const stories = (roots.length > 0 ? roots : language.adoptStrays(own, files)).map((root) => {
    const key = JSON.stringify(root);
    readers.set(key, readers.get(key) ?? language.open(root));
    return readers.get(key).read(files, { ...NO_OPTIONS, ...options });
  });
  const file = files.read(cursor?.path ?? pathOf(Object.keys(texts)[0]));
  const story = stories.find((each) => each.files.includes(file)) ?? stories[0];
  const show = (span) => `${span.file.path}:${lineNumberOf(span)} @${span.start} «${textOf(span)}»`;

  return {
    files,
    stories,
    story,
    file,
    cursor: { story, file, offset: cursor?.offset },
    /** Asserts that the spans are exactly those marked. An item's `label` must be its mark's. */
    expectMarked(found) {
      const shown = found.map((item) => `${show(item.span ?? item)} ${item.label ?? ""}`);
      const wanted = marks.map((mark) => `${show({ ...mark, file: files.read(mark.path) })} ${mark.label}`);
      expect(shown.sort()).toEqual(wanted.sort());
    },
    /** The text of each file that the edits change, by name. */
    edited: (edits) =>
      Object.fromEntries([...applyEdits(edits)].map(([{ path }, text]) => [path.slice(pathOf("").length), text])),
  };
}
