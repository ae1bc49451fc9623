import { readFile, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { ROOT, readJson } from "./tools.mjs";

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|copyright|notice|third-?party-?notices)|\.legal\.txt$/i;

/** Writes the licence of every package that one of `files` (paths from the root) belongs to. */
export async function writeNotices(folder, files) {
  const packages = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file.replaceAll("\\", "/")) ?? []));
  const notices = await Promise.all([...packages].sort().map(noticeOf));
  const text = ["This software includes the following libraries.", ...new Set(notices)];
  await writeFile(join(folder, "THIRD-PARTY-NOTICES.txt"), `${text.join(`\n\n${"-".repeat(80)}\n`)}\n`);
}

async function noticeOf(folder) {
  const { name, version, license } = readJson(folder, "package.json");
  const files = (await readdir(join(ROOT, folder))).filter((file) => NOTICE_FILE.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to ship with it`);
  const texts = await Promise.all(files.map((file) => readFile(join(ROOT, folder, file), "utf8")));
  return [`${name} ${version} (${license})`, ...texts.map((text) => text.trim())].join("\n\n");
}
