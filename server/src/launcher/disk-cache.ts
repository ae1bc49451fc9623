import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, posix, win32 } from "node:path";
import type { Cache } from "../core/cache";

const MOST_BYTES = 100 * 2 ** 20;
/** Nothing else in the folder is ever removed, since the user may have named one that holds other things. */
const OUR_FILE = /^[\da-f]{64}\.(?:cache|[\da-f-]{36})$/;
const DIGEST_LENGTH = 32;

type Environment = Readonly<Record<string, string | undefined>>;

/** `undefined` where the user wants no cache, or has no home. A relative path would lead into the author's project. */
export function cacheFolder(platform: string, env: Environment): string | undefined {
  const { isAbsolute, join } = platform === "win32" ? win32 : posix;
  const below = (base: string | undefined, path: string): string | undefined =>
    base && isAbsolute(base) ? join(base, path) : undefined;
  if (env.STORYLINT_CACHE) return below(env.STORYLINT_CACHE, ".");
  if (platform === "win32") return below(env.LOCALAPPDATA, "storylint/Cache");
  const usual = platform === "darwin" ? "Library/Caches/storylint" : ".cache/storylint/cache";
  return below(env.XDG_CACHE_HOME, "storylint/cache") ?? below(env.HOME, usual);
}

/** One file for each entry, named after its key. A checksum leads it, and it takes its name only once it is whole. */
export class DiskCache implements Cache {
  /** The bytes in the folder, as far as this process knows. */
  #size = Infinity;

  private constructor(
    private readonly folder: string,
    private readonly build: string,
    private readonly mostBytes: number,
  ) {}

  /** `undefined` where the folder cannot be had, or where another user could put compiled code in it. */
  static open(folder: string, build: string, mostBytes = MOST_BYTES): DiskCache | undefined {
    const look = (): { uid: number; mode: number } | undefined => attempt(() => statSync(folder));
    const stats = look() ?? (attempt(() => mkdirSync(folder, { recursive: true, mode: 0o700 })), look());
    const isPrivate = stats && (!process.getuid || (stats.uid === process.getuid() && (stats.mode & 0o022) === 0));
    return isPrivate ? new DiskCache(folder, build, mostBytes) : undefined;
  }

  read(key: readonly string[]): Uint8Array | undefined {
    const name = this.#nameOf(key);
    const whole = attempt(() => readFileSync(join(this.folder, `${name}.cache`)));
    const bytes = whole?.subarray(DIGEST_LENGTH);
    return bytes && whole && checksum(name, bytes).equals(whole.subarray(0, DIGEST_LENGTH)) ? bytes : undefined;
  }

  write(key: readonly string[], bytes: Uint8Array): void {
    const name = this.#nameOf(key);
    const draft = join(this.folder, `${name}.${randomUUID()}`);
    try {
      writeFileSync(draft, Buffer.concat([checksum(name, bytes), bytes]), { flag: "wx", mode: 0o600 });
      renameSync(draft, join(this.folder, `${name}.cache`));
      this.#size += DIGEST_LENGTH + bytes.length;
      if (this.#size > this.mostBytes) this.#trim();
    } catch {
      attempt(() => rmSync(draft, { force: true }));
    }
  }

  #nameOf(key: readonly string[]): string {
    const hash = createHash("sha256");
    for (const part of [this.build, ...key]) hash.update(`${part.length}:`).update(part);
    return hash.digest("hex");
  }

  /** Past the limit, the oldest entries go until half of it is free. Another process may be doing the same. */
  #trim(): void {
    const entries = readdirSync(this.folder)
      .filter((name) => OUR_FILE.test(name))
      .map((name) => join(this.folder, name))
      .flatMap((path) => attempt(() => ({ path, stats: statSync(path) })) ?? []);
    this.#size = entries.reduce((sum, { stats }) => sum + stats.size, 0);
    if (this.#size <= this.mostBytes) return;
    for (const { path, stats } of entries.sort((a, b) => a.stats.mtimeMs - b.stats.mtimeMs)) {
      if (this.#size <= this.mostBytes / 2) return;
      attempt(() => rmSync(path));
      this.#size -= stats.size;
    }
  }
}

const checksum = (name: string, bytes: Uint8Array): Buffer => createHash("sha256").update(name).update(bytes).digest();

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
