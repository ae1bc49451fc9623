// For `node --import`: a disk like those of macOS, which finds a file in any letter case, its accents composed or not.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

const { existsSync, readdirSync, realpathSync, statSync } = fs;
const fold = (name) => name.normalize().toLowerCase();
const namesIn = (folder) => (existsSync(folder) ? readdirSync(folder) : []);

const onDisk = (path) =>
  typeof path !== "string" || !path.startsWith("/") || existsSync(path)
    ? path
    : path
        .split("/")
        .reduce((folder, name) => `${folder}/${namesIn(`${folder}/`).find((own) => fold(own) === fold(name)) ?? name}`);

for (const [holder, names] of [
  [fs, ["statSync", "readFileSync", "readdirSync"]],
  [fs.promises, ["stat"]],
])
  for (const name of names) {
    const call = holder[name];
    holder[name] = (path, ...rest) => call(onDisk(path), ...rest);
  }
// The real path keeps the spelling that it was asked in, as it does on some systems.
realpathSync.native = (path) => statSync(onDisk(path)) && path;
syncBuiltinESMExports();
