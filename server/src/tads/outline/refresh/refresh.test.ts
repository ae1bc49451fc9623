import { expect, it } from "vitest";
import { MemoryFiles } from "../../../../test/fixture";
import { tablesOf } from ".";

const CHECKOUTS = { tads3: "/tads3", adv3Lite: "/lite" };

function checkout(thing, others = {}) {
  const modules = "source: thing\nlibrary: $(LANGUAGE)/$(LANGUAGE)";
  const extras = ["dynfunc", "reflect", "tadsnet", "webui", "gameinfo"];
  return new MemoryFiles({
    "/tads3/include/tads.h": "#pragma once\n#define Mask 0x10 /* low */\nintrinsic 'gen' { pick(list, from?, ...); }",
    "/tads3/include/systype.h": "",
    "/tads3/lib/system.tl": "source: _main",
    "/tads3/lib/_main.t": "class Exception: object;",
    "/tads3/lib/webui.tl": "source: webui",
    ...Object.fromEntries(extras.map((name) => [`/tads3/lib/${name}.t`, `${name}Ready() { return true; }`])),
    "/tads3/lib/adv3/adv3.h": "Thing template 'name' @location? \"desc\"?;",
    "/tads3/lib/adv3/adv3.tl": modules,
    "/tads3/lib/adv3/adv3web.tl": modules,
    "/tads3/lib/adv3/thing.t": `#include "adv3.h"\n${thing}`,
    "/tads3/lib/adv3/en_us/en_us.tl": "source: en_us",
    "/tads3/lib/adv3/en_us/en_us.t": "modify Thing noun = 'floor' 'ground';",
    "/lite/advlite.h": "",
    "/lite/adv3Lite.tl": modules,
    "/lite/adv3LiteWeb.tl": modules,
    "/lite/thing.t": "class Thing: object;",
    "/lite/english/english.tl": "source: english",
    "/lite/english/english.t": "class Word: object;",
    ...others,
  });
}

it("keeps names, classes and signatures, and no comment, message or code", () => {
  const thing = `
    /* A remark. */
    class Thing: object
      weight = 2  takeMsg = 'Far too heavy. '  rooms = [hall, &north]  cached = static compute(1)
      moveInto(dest, quiet = nil, [more]) { dest.noteArrival(self); "Moved. "; }
      verifyDobjTake() { }  actionDobjTake() { moveInto(nil); }
    ;
    modify Thing weight = 3;
    hall: Thing 'great hall' "A long room. ";
    compute(n, scale:?) { return n * 2; }`;
  const tables = tablesOf(
    checkout(thing, { "/lite/extensions/Bells.t": "class Bell: Thing ring() { };" }),
    CHECKOUTS,
    new Map(),
  );
  expect(tables.get("adv3/core")).toBe(`property north noteArrival
template Thing 'name @location? "desc?
function compute(n,scale:?)
class Thing : cached moveInto(dest,quiet?,[more]) rooms=[hall,&north] takeMsg' weight=3 Dobj.Take/aV
object hall < Thing : desc" name='great~hall'
`);
  expect(tables.get("adv3/english")).toBe("modify Thing : noun='floor''ground'\n");
  expect(tables.get("adv3Lite/extensions/bells")).toBe("class Bell < Thing : ring()-\n");
  expect(tables.get("system/core")).toContain("builtin pick(list,from?,...)\nconstant Mask=16\n");
});

it("forgets no name that an earlier version had", () => {
  const first = tablesOf(checkout("class Thing: object bulk = 1; class Bag: Thing; heft(a) { }"), CHECKOUTS, new Map());
  const later = checkout("class Thing: object;");
  const second = tablesOf(later, CHECKOUTS, first);
  expect(second.get("adv3/former")).toBe("function heft(a)\nproperty bulk\nclass Bag < Thing\n");
  expect(tablesOf(later, CHECKOUTS, second)).toEqual(second);
});

it("refuses a checkout that lacks a module", () => {
  const files = checkout("class Thing: object;", { "/lite/adv3Lite.tl": "source: thing\nsource: travel" });
  expect(() => tablesOf(files, CHECKOUTS, new Map())).toThrow("Some sources of 'adv3Lite/core' were not found");
});
