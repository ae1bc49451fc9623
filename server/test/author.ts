import fc from "fast-check";
import { existsSync, mkdirSync, renameSync } from "node:fs";
import { dirname } from "node:path";
import { generateStory } from "../src/map/generate/generate";
import type { makeFolder } from "./folder";

// Random things that an author does to a story's files, in an editor and behind its back.

const generated = (language) => Object.fromEntries(generateStory({ language, width: 3, placesPerFile: 4 }));

export const STORIES = {
  bardic: {
    ...generated("bardic"),
    "other.bard":
      "from hero import Hero\n@include areas/area3.bard\n\n:: Start\n~ hero = Hero()\n{hero.name} {hero.age}\n@if hero.brave:\n+ [On] -> Shed(1)\n@endif\n\n:: Shed(size)\n# storylint-ignore E001\n-> Gone\n",
    "hero.py": "class Hero:\n    def __init__(self):\n        self.name = 'A'\n        self.brave = True\n",
    "storylint.json": '{ "rules": { "W001": "error" }, "entries": ["Shed"] }',
  },
  tads3: {
    ...generated("adv3"),
    "game.t": `${generated("adv3")["game.t"]}\n#include "shed.h"\nSHED(old)\n#ifdef BIG\nbarn: Room 'Barn' "<<oldShed.name>>" out = oldShed;\n#endif\n`,
    "shed.h": "#define BIG\n#define SHED(id) id##Shed: Room 'Shed' in = barn;\n",
    "storylint.json": '{ "rules": { "W220": "error" } }',
  },
};

const SPARE_NAMES = ["new.bard", "areas/area9.bard", "new.t", "more/area1.t", "areas/storylint.json"];
const TYPED = [
  "x",
  "x",
  " teh",
  "\n",
  ";",
  '"',
  "'",
  "{",
  "}",
  "(",
  "//",
  "/*",
  "# ",
  "+ ",
  ":: ",
  "-> ",
  "@endif\n",
  "#endif\n",
];

const index = fc.nat(10_000);
const change = fc.record({
  at: index,
  length: fc.oneof(fc.constant(0), fc.nat(30)),
  text: fc.constantFrom("", ...TYPED),
  line: fc.option(index),
});

export const deeds = fc.array(
  fc.record({
    kind: fc.constantFrom("type", "type", "type", "save", "close", "write", "copy", "delete", "rename"),
    file: index,
    other: index,
    change,
    /** Whether the linter gets time to catch up afterwards. */
    pause: fc.boolean(),
  }),
  { minLength: 1, maxLength: 12 },
);

interface Editor {
  type(name: string, text: string): unknown;
  close(name: string): void;
  changedOnDisk(names: string[]): void;
  catchUp(): Promise<unknown>;
}

/** Does the deeds, and gives the text of the files that are left open. */
export async function act(folder: ReturnType<typeof makeFolder>, story: object, list, editor: Editor) {
  const names = [...Object.keys(story), ...SPARE_NAMES];
  const lines = Object.values(story).flatMap((text) => text.split(/(?<=\n)/));
  const open = new Map<string, string>();
  const saved = (name: string) => (existsSync(folder.path(name)) ? folder.read(name) : undefined);

  for (const { kind, file, other, change, pause } of list) {
    const [name, target] = [names[file % names.length], names[other % names.length]];
    const changed = (text = "") => {
      const at = change.at % (text.length + 1);
      if (change.line === null) return text.slice(0, at) + change.text + text.slice(at + change.length);
      const lineStart = text.lastIndexOf("\n", at) + 1;
      return text.slice(0, lineStart) + lines[change.line % lines.length] + text.slice(lineStart);
    };
    if (kind === "type") {
      open.set(name, changed(open.get(name) ?? saved(name)));
      await editor.type(name, open.get(name));
    } else if (kind === "close") {
      if (open.delete(name)) editor.close(name);
    } else {
      if (kind === "save" && open.has(name)) folder.write(name, open.get(name));
      if (kind === "write") folder.write(name, changed(saved(name)));
      if (kind === "copy") folder.write(target, saved(name) ?? "");
      if (kind === "delete") folder.remove(name);
      if (kind === "rename" && saved(name) !== undefined) {
        mkdirSync(dirname(folder.path(target)), { recursive: true });
        renameSync(folder.path(name), folder.path(target));
      }
      editor.changedOnDisk([name, target]);
    }
    if (pause) await editor.catchUp();
  }
  return open;
}
