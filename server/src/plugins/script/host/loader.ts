import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { runInThisContext } from "node:vm";
import { parse, type ParseError, printParseErrorCode } from "jsonc-parser";
import { transform } from "sucrase";
import { memoize } from "../../../core/collections";
import type { Files } from "../../../core/files";
import { dirname, extensionOf, isAbsolute, resolvePath } from "../../../core/paths";
import type { SourceFile } from "../../../core/text";
import { Misuse } from "./failures";

interface Module {
  exports: unknown;
}

type Body = (...scope: unknown[]) => unknown;

const ENDINGS = ["", ".ts", ".js", ".mjs", "/index.ts", "/index.js"];

/**
 * Loads the author's modules for one run. Node's own loader cannot strip types in every editor, and never forgets a
 * module, so these are turned into CommonJS, line for line, and run here.
 */
export class Loader {
  /** Of every module loaded. */
  readonly paths = new Set<string>();
  readonly #modules = new Map<string, Module>();

  /** `api` is what `import … from "storylint"` gives. */
  constructor(
    private readonly files: Pick<Files, "read">,
    private readonly api: object,
  ) {}

  /** A plugin's exports. Unlike its helpers, it may `await` at the top level. */
  async loadPlugin(path: string): Promise<unknown> {
    const file = this.files.read(path);
    if (!file) return undefined;
    const module = { exports: {} };
    await this.#evaluate(file, module, "async function");
    return module.exports;
  }

  #evaluate(file: SourceFile, module: Module, keyword: "function" | "async function"): unknown {
    const { path } = file;
    this.paths.add(path);
    // The inner function lets a module declare a `__dirname` of its own.
    const head = `(exports, module, require, ${META}, __filename, __dirname) => (${keyword} () {`;
    const body = runInThisContext(`${head}${commonJsOf(file)}\n})()`, { filename: path }) as Body;
    const meta = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) };
    return body(module.exports, module, (name: string) => this.#require(name, path), meta, path, meta.dirname);
  }

  #require(name: string, from: string): unknown {
    if (name === "storylint") return this.api;
    if (!name.startsWith(".") && !isAbsolute(name)) return createRequire(from)(name);
    const file = this.#find(resolvePath(dirname(from), name));
    if (!file) throw new Misuse(`it imports '${name}', and there is no such file`);
    if (extensionOf(file.path) === ".json") return parseJson(file);
    let module = this.#modules.get(file.path);
    if (!module) {
      this.#modules.set(file.path, (module = { exports: {} }));
      try {
        this.#evaluate(file, module, "function");
      } catch (error) {
        this.#modules.delete(file.path);
        throw error;
      }
    }
    return module.exports;
  }

  #find(path: string): SourceFile | undefined {
    // TypeScript has authors write `.js` for a `.ts` file.
    for (const candidate of [...ENDINGS.map((ending) => path + ending), path.replace(/\.js$/, ".ts")]) {
      const file = this.files.read(candidate);
      if (file) return file;
    }
    return undefined;
  }
}

const META = "__importMeta";

const commonJsOf = memoize((file: SourceFile): string => {
  const typed = /\.[cm]?ts$/i.test(file.path);
  try {
    const source = readableText(file).replace(/^#!/, "//");
    const { code } = transform(source, {
      transforms: typed ? ["typescript", "imports"] : ["imports"],
      disableESTransforms: true,
    });
    return code.replace(/\bimport\.meta\b/g, META);
  } catch (error) {
    const line = (error as { loc?: { line: number } }).loc?.line;
    if (!line) throw error;
    throw new Misuse(`SyntaxError: ${(error as Error).message.replace(/ \(\d+:\d+\)$/, "")}`, {
      path: file.path,
      line,
    });
  }
});

export function readableText({ path, text, storage }: SourceFile): string {
  if (storage.unreadable) throw new Misuse(`'${path}' cannot be read: ${storage.unreadable}`);
  return text;
}

export function parseJson(file: SourceFile): unknown {
  const text = readableText(file);
  try {
    return JSON.parse(text);
  } catch {
    const errors: ParseError[] = [];
    parse(text, errors, { disallowComments: true });
    const line = file.positionAt(errors[0]?.offset ?? 0).line + 1;
    const cause =
      errors[0] &&
      printParseErrorCode(errors[0].error)
        .replace(/\B[A-Z]/g, " $&")
        .toLowerCase();
    throw new Misuse(`a JSON file has a mistake (${cause ?? "not JSON"})`, { path: file.path, line });
  }
}
