#!/usr/bin/env node
// dist/storylint.mjs: opens the user's cache, and starts the command from the chunks beside it.
import type { Cache } from "../core/cache";
import { chunkLoader } from "./chunks";
import { cacheFolder, DiskCache } from "./disk-cache";

/** A hash of all else in dist/, which the build fills in. */
declare const BUILD: string;

const folder = cacheFolder(process.platform, process.env);
const cache = folder === undefined ? undefined : DiskCache.open(folder, BUILD);
const command = chunkLoader(import.meta.url, require, cache)("./command.cjs") as {
  start(args: string[], cache: Cache | undefined): Promise<void>;
};
await command.start(process.argv.slice(2), cache);
