import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { cachedDataVersionTag, setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import type { Cache } from "../core/cache";

type Require = (name: string) => unknown;
type Chunk = (module: { exports: object }, require: Require, importMetaUrl: string) => void;

/**
 * A `require` for the build's chunks, which lie beside `url`, that keeps their compiled code in the cache. Node 20
 * cannot do so itself, and compiling takes longer than linting a small story. Other names go to `fallback`.
 */
export function chunkLoader(url: string, fallback: Require, cache: Cache | undefined): Require {
  const loaded = new Map<string, object>();
  return function require(name) {
    if (!name.startsWith("./")) return fallback(name);
    let exports = loaded.get(name);
    if (!exports) {
      const module = { exports: {} };
      (compile(fileURLToPath(new URL(name, url)), name, cache).runInThisContext() as Chunk)(module, require, url);
      // Each export is a getter, which would slow every call between chunks. ESLint sees that none is reassigned.
      exports = Object.defineProperty({ ...module.exports }, "__esModule", { value: true });
      loaded.set(name, exports);
    }
    return exports;
  };
}

function compile(filename: string, name: string, cache: Cache | undefined): Script {
  const source = `(function(module,require,importMetaUrl){"use strict";${readFileSync(filename, "utf8")}\n})`;
  if (!cache) return new Script(source, { filename });
  const key = ["code", name, process.version, process.arch, String(cachedDataVersionTag())];
  const cachedData = cache.read(key);
  if (cachedData) {
    const script = new Script(source, { filename, cachedData });
    if (!script.cachedDataRejected) return script;
  }
  // Every function is compiled now, so that the entry serves any story, and not only the first.
  setFlagsFromString("--no-lazy");
  const script = new Script(source, { filename });
  setFlagsFromString("--lazy");
  cache.write(key, script.createCachedData());
  return script;
}
