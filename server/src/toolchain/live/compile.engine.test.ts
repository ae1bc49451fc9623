import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { makeFolder } from "../../../test/folder";
import { HAS_BARDIC } from "../../../test/toolchain";

/** Prints what Bardic alone makes of each text, what it does a passage at a time, and which passages were kept. */
const COMPARE = `
import json, sys, bardic
from storylint_compile import Compiler
entry, texts = sys.argv[1], json.load(sys.stdin)
def outcome(work):
    try: return work()
    except Exception as error: return str(error)
def from_disk(text):
    with open(entry, "w", newline="") as file: file.write(text)
    return outcome(lambda: bardic.parse_file(entry))
whole = [from_disk(text) for text in texts]
from_disk("")
compiler = Compiler(bardic)
pieces = [outcome(lambda: compiler.compile(entry, {entry: text})) for text in texts]
kept = [name for name, passage in pieces[1]["passages"].items() if passage is pieces[0]["passages"][name]]
print(json.dumps([whole, pieces, kept]))`;

const STORY =
  "import math\n@metadata\n  title: T\n\n:: Start\nOne.\n+ [On] -> B(1)\n\n:: B(n)\nTwo.\n@include c.bard\n";

test.skipIf(!HAS_BARDIC)("compiling only what changed gives what Bardic gives for the whole", () => {
  const { path } = makeFolder({ "c.bard": "More.\n:: C\nThree.\n" });
  const changes = [
    ["", ""],
    ["One.", "Uno."],
    ["B(n)", "B"],
    ["Two.", "Two.\n@start C"],
    ["Two.", "@py:\ntext = '''\n:: Not\n'''\n@endpy"],
    ["Two.", "<<py\n:: Not\n>>"],
    ["Two.", "@if True:\n:: Not\n@endif"],
    ["Two.", "~ x = [\n:: Not\n]"],
    ["Two.", "@metadata\n  author: A"],
    ["Two.", ":: Start"],
    ["Two.", "@els"],
    ["+ [On] -> B(1)\n\n", "+ [On] -> @join\n    Aside.\n"],
    [":: Start", ":: First"],
    [/\n/g, "\r\n"],
    [/^[^]*?(?=::)/, ""],
    [/[^]*/, ""],
  ] as const;
  const input = JSON.stringify(changes.map(([from, to]) => STORY.replace(from, to)));
  const { stdout, stderr } = spawnSync("python3", ["-B", "-c", COMPARE, path("main.bard")], {
    cwd: import.meta.dirname,
    input,
    encoding: "utf8",
  });
  if (!stdout) throw new Error(stderr);
  const [whole, pieces, kept] = JSON.parse(stdout);
  expect(pieces).toEqual(whole);
  expect(kept).toEqual(["B", "C"]);
});
