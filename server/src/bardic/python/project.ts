import { memoize } from "../../core/collections";
import type { Files } from "../../core/files";
import { closure } from "../../core/graph";
import { ancestorsOf, dirname, resolvePath } from "../../core/paths";
import type { SourceFile } from "../../core/text";
import { type Module, moduleOf } from "./module";
import { stubModule } from "./stubs";
import { BARDIC_PACKAGES } from "./stubs/bardic";
import { eachNode, type PyNode } from "./tree";
import { wordsOf } from "./vocabulary";

/** How far above a story its Python may lie. */
const LEVELS_UP = 5;
const HOST_DEPTH = 3;
const MOST_HOST_FOLDERS = 200;
const ROOT_SIGNS = wordsOf("requirements.txt pyproject.toml runtime.txt .python-version player.py game_logic backend");
const NOT_THE_HOST = /^[._]|^(?:node_modules|venv|env|site-packages|dist|build|assets|linter|frontend)$/;

interface Exports {
  readonly names: ReadonlySet<string>;
  /** It may have more. */
  readonly open: boolean;
}

/** The Python around a story: the modules that it imports, and the program that plays it. */
export class PythonProject {
  readonly #folders: readonly string[];
  readonly #modules = new Map<string, Module | undefined>();
  readonly #exports = new Map<Module, Exports>();
  #root: string | null | undefined;
  #hosts: SourceFile[] | undefined;

  constructor(
    entry: string,
    private readonly files: Files,
  ) {
    this.#folders = foldersUpFrom(dirname(entry));
  }

  /** `undefined` for a module that is installed elsewhere and has no outline, or does not exist. */
  module(name: string, importer?: Module): Module | undefined {
    const dots = /^\.*/.exec(name)?.[0].length ?? 0;
    const path = name.slice(dots).replaceAll(".", "/");
    const beside = importer ? [resolvePath(importer.file.path, "../".repeat(Math.max(dots, 1)))] : [];
    const key = `${beside[0] ?? ""} ${name}`;
    if (!this.#modules.has(key)) {
      const installed = path.startsWith("bardic/") ? this.#sitePackages() : [];
      const own = importer?.stub
        ? undefined
        : this.#find(path, dots > 0 ? beside : [...this.#folders, ...beside, ...installed]);
      this.#modules.set(key, own ?? stubModule(name));
    }
    return this.#modules.get(key);
  }

  exportsOf(module: Module): Exports {
    let known = this.#exports.get(module);
    if (!known) {
      const stars = (each: Module): (Module | undefined)[] => each.stars.map(({ text }) => this.module(text, each));
      const all = [...closure([module], (each) => stars(each).filter((other) => other !== undefined))];
      known = {
        names: new Set(all.flatMap(({ names }) => [...names.keys()])),
        open: all.some((each) => each.open || stars(each).includes(undefined)),
      };
      this.#exports.set(module, known);
    }
    return known;
  }

  #find(path: string, folders: readonly string[]): Module | undefined {
    const top = path.split("/", 1)[0] ?? "";
    for (const folder of folders) {
      if (top && !this.files.list(folder)?.some(({ name }) => name === top || name === `${top}.py`)) continue;
      const base = resolvePath(folder, path || ".");
      const file = this.files.read(`${base}/__init__.py`) ?? this.files.read(`${base}.py`);
      if (file) return moduleOf(file);
    }
    return undefined;
  }

  /** The modules in one of the author's own packages, or of Bardic's; `undefined` where there is no such package. */
  modulesIn(name: string): readonly string[] | undefined {
    if (Object.hasOwn(BARDIC_PACKAGES, name) && this.#sitePackages().length === 0) return BARDIC_PACKAGES[name];
    for (const folder of this.#folders) {
      const entries = this.files.list(resolvePath(folder, name.replaceAll(".", "/")));
      if (entries?.some((entry) => entry.name.endsWith(".py")))
        return entries.map((entry) => entry.name.split(".")[0] ?? "");
    }
    return undefined;
  }

  /** The modules and packages that the story can import by their bare names. */
  topModules(): string[] {
    const entries = this.#folders.flatMap((folder) => this.files.list(folder) ?? []);
    return entries.flatMap(({ name, kind }) =>
      kind === "folder" || name.endsWith(".py") ? name.replace(/\.py$/, "") : [],
    );
  }

  /** Whether the project has a program of its own that makes the engine. */
  get hasHost(): boolean {
    return this.sources().some(({ text }) => /^[^#\n]*\bBardEngine(?:\.from_file)?\(/m.test(text));
  }

  /** Whether the project's Python has this name in quotation marks or after a dot, and so may read or set it. */
  mentions(name: string): boolean {
    return this.sources().some((file) => file.text.includes(name) && quotedOrDottedIn(file).has(name));
  }

  /** Whether any of the project's Python assigns to an attribute of this name on something other than `self`. */
  setsAttribute(name: string): boolean {
    return this.sources().some((file) => file.text.includes(`.${name}`) && assignedIn(file).has(name));
  }

  /** The minor version of Python 3 that the project says it runs on. */
  get version(): number | undefined {
    // `pyproject.toml` gives only the least version, so what is installed comes before it.
    const texts = [".python-version", "runtime.txt", ".venv/pyvenv.cfg", "venv/pyvenv.cfg", "pyproject.toml"].map(
      (name) => this.files.read(resolvePath(this.#top() ?? this.#folders[0] ?? "/", name))?.text ?? "",
    );
    const minor = /^(?:c?python[-@]?|(?:requires-)?python ?= ?["'][>=~^ ]{0,4}|version(?:_info)? = )?3\.(\d+)/m.exec(
      texts.join("\n"),
    );
    return minor ? Number(minor[1]) : undefined;
  }

  /** Whether the host program hands the story a variable of this name. */
  supplies(name: string): boolean {
    return this.sources().some(
      (file) =>
        file.text.includes(name) && /context|\.state\b/i.test(file.text) && suppliedBy(moduleOf(file)).has(name),
    );
  }

  /** The passages that the host program names in a `goto`. */
  entries(): string[] {
    return this.sources().flatMap(entriesOf);
  }

  #top(): string | null {
    if (this.#root === undefined)
      this.#root =
        this.#folders.find((folder) => this.files.list(folder)?.some(({ name }) => ROOT_SIGNS.has(name))) ?? null;
    return this.#root;
  }

  #sitePackages(): string[] {
    const top = this.#top();
    return (top ? [`${top}/.venv`, `${top}/venv`] : []).flatMap((venv) => [
      `${venv}/Lib/site-packages`,
      ...(this.files.list(`${venv}/lib`) ?? []).map(({ name }) => `${venv}/lib/${name}/site-packages`),
    ]);
  }

  /** All the Python files of the project. */
  sources(): readonly SourceFile[] {
    if (this.#hosts) return this.#hosts;
    const top = this.#top();
    const found: SourceFile[] = [];
    const queue: [string, number][] = [top ? [top, HOST_DEPTH] : [this.#folders[0] ?? "/", 0]];
    for (const [folder, depth] of queue) {
      for (const { name, kind } of this.files.list(folder) ?? []) {
        if (kind === "file") {
          const file = name.endsWith(".py") ? this.files.read(`${folder}/${name}`) : undefined;
          if (file) found.push(file);
        } else if (depth > 0 && queue.length < MOST_HOST_FOLDERS && !NOT_THE_HOST.test(name)) {
          queue.push([`${folder}/${name}`, depth - 1]);
        }
      }
    }
    return (this.#hosts = found);
  }
}

function foldersUpFrom(folder: string): string[] {
  return [...new Set([folder, ...ancestorsOf(folder)])].sort((a, b) => b.length - a.length).slice(0, LEVELS_UP);
}

const quotedOrDottedIn = memoize(({ text }: SourceFile) => new Set(text.match(/(?<=["'.])\w+/g)));
const assignedIn = memoize(({ text }: SourceFile) => new Set(text.match(/(?<=(?<!\bself)\.)\w+(?= *[-+*/|&]?=[^=])/g)));

const entriesOf = memoize(({ text }: SourceFile) =>
  Array.from(
    text.matchAll(/\.(?:goto\(|register_hook\(["']\w+["'],)\s?f?["']([\w.]+)["'(]/g),
    (match) => match[1] ?? "",
  ),
);

/** The keys of whatever a module calls a context, and those that it stores in an engine's `state`. */
const suppliedBy = memoize(({ tree }: Module): ReadonlySet<string> => {
  const names = new Set<string>();
  const addKeys = (root: PyNode | undefined): void => {
    if (!root) return;
    eachNode(root, ({ kind, text, children }) => {
      if (kind === "keyword") names.add(text);
      else if (kind === "dictionary") for (const pair of children) names.add(pair.children[0]?.text ?? "");
      else if (kind === "set-subscript") names.add(children[1]?.text ?? "");
    });
  };
  const isStore = (node: PyNode | undefined): boolean => /context|^ctx$|^state$/i.test(node?.text ?? "");
  eachNode(tree, (node) => {
    const { kind, children } = node;
    const [first, second] = children;
    if ((kind === "def" || kind === "keyword") && /context/i.test(node.text)) addKeys(node);
    else if ((kind === "assign" && isStore(second)) || (kind === "declare" && isStore(first))) addKeys(node);
    else if (kind === "set-subscript" && isStore(first)) names.add(second?.text ?? "");
    else if (
      kind === "call" &&
      (first?.text === "BardEngine" || (first?.text === "update" && isStore(first.children[0])))
    )
      addKeys(node);
  });
  return names;
});
