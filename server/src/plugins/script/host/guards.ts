import fs from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { send, writeAll } from "./channel";
import { Misuse } from "./failures";

type Methods = Record<string, (...args: unknown[]) => unknown>;

const USES = {
  read: ["readFile", "readdir", "exists", "stat", "access", "createReadStream"],
  wrote: ["writeFile", "appendFile", "createWriteStream"],
} as const;

/** Makes `process.exit` fail one rule and not the host, and printing wait for its reader, so it can be measured. */
export function guardProcess(): void {
  process.exit = (code) => {
    throw new Misuse(`it called process.exit(${code ?? ""})`);
  };
  for (const stream of [process.stdout, process.stderr]) {
    stream.write = (data: string | Uint8Array, ...rest: unknown[]) => {
      writeAll(stream.fd, data);
      if (typeof rest.at(-1) === "function") (rest.at(-1) as () => void)();
      return true;
    };
  }
}

/** Tells the server of the files that plugins reach through `node:fs`, so that a change to one runs them again. */
export function trackFiles(): void {
  for (const use of ["read", "wrote"] as const) {
    for (const methods of [fs, fs.promises] as unknown as Methods[]) {
      for (const name of USES[use].flatMap((name) => [name, `${name}Sync`])) {
        const original = methods[name];
        if (!original) continue;
        methods[name] = (...args) => {
          const [target] = args;
          const path = target instanceof URL ? fileURLToPath(target) : target;
          if (typeof path === "string" && !path.includes("node_modules")) send({ type: use, path: resolve(path) });
          return original(...args);
        };
      }
    }
  }
}
