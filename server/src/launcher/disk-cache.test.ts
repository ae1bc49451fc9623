import {
  chmodSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, it } from "vitest";
import { cacheFolder, DiskCache } from "./disk-cache";

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "storylint-cache-"))));
afterEach(() => rmSync(folder, { recursive: true, force: true }));

const bytes = (text) => Buffer.from(text);
const paths = () => readdirSync(folder).map((name) => join(folder, name));

it.each([
  ["linux", { HOME: "/home/a" }, "/home/a/.cache/storylint/cache"],
  ["linux", { HOME: "/home/a", XDG_CACHE_HOME: "/c" }, "/c/storylint/cache"],
  ["linux", { HOME: "/home/a", XDG_CACHE_HOME: "here" }, "/home/a/.cache/storylint/cache"],
  ["linux", { HOME: "/home/a", STORYLINT_CACHE: "/mine" }, "/mine"],
  ["linux", { HOME: "/home/a", STORYLINT_CACHE: "off" }, undefined],
  ["linux", {}, undefined],
  ["darwin", { HOME: "/Users/a" }, "/Users/a/Library/Caches/storylint"],
  ["win32", { LOCALAPPDATA: "C:\\Users\\a\\AppData\\Local" }, "C:\\Users\\a\\AppData\\Local\\storylint\\Cache"],
])("finds the folder on %s with %o", (platform, env, expected) => expect(cacheFolder(platform, env)).toBe(expected));

it("gives another process what was written, under that key and build alone", () => {
  DiskCache.open(join(folder, "new/deep"), "1").write(["ab", "c"], bytes("kept"));
  const later = DiskCache.open(join(folder, "new/deep"), "1");
  expect(later.read(["ab", "c"])).toEqual(bytes("kept"));
  expect(later.read(["a", "bc"])).toBeUndefined();
  expect(DiskCache.open(join(folder, "new/deep"), "2").read(["ab", "c"])).toBeUndefined();
});

it.each([
  ["emptied", () => ""],
  ["cut short", (whole) => whole.subarray(0, -1)],
  ["changed", (whole) => whole.fill(0, 33, 34)],
])("forgets an entry that was %s, and takes it again", (_, damage) => {
  const cache = DiskCache.open(folder, "1");
  cache.write(["a"], bytes("kept"));
  for (const path of paths()) writeFileSync(path, damage(readFileSync(path)));
  expect(cache.read(["a"])).toBeUndefined();
  cache.write(["a"], bytes("again"));
  expect(cache.read(["a"])).toEqual(bytes("again"));
});

it("does without a folder that cannot be made or has gone", () => {
  writeFileSync(join(folder, "file"), "");
  expect(DiskCache.open(join(folder, "file/below"), "1")).toBeUndefined();
  const cache = DiskCache.open(folder, "1");
  rmSync(folder, { recursive: true });
  cache.write(["a"], bytes("lost"));
  expect(cache.read(["a"])).toBeUndefined();
});

it.skipIf(process.platform === "win32")("refuses a folder that other users may write to", () => {
  chmodSync(folder, 0o777);
  expect(DiskCache.open(folder, "1")).toBeUndefined();
});

it("stays within its size by dropping the oldest entries, and nothing that is not its own", () => {
  writeFileSync(join(folder, "notes.txt"), "");
  for (let at = 0; at < 40; at++) {
    DiskCache.open(folder, "1", 1000).write([`${at}`], Buffer.alloc(68));
    for (const path of paths()) utimesSync(path, 0, statSync(path).mtimeMs / 1000 - 60);
    expect(paths().length).toBeLessThanOrEqual(11);
  }
  const cache = DiskCache.open(folder, "1");
  expect([cache.read(["0"]), cache.read(["39"])]).toEqual([undefined, Buffer.alloc(68)]);
  expect(readdirSync(folder)).toContain("notes.txt");
});
