// `npm start` shows the samples and packages the extension; `npm start -- PATH` lints PATH.
import { ROOT, SAMPLES, installMissing, node } from "./tools.mjs";

const COMMAND = "dist/storylint.mjs";
const FOUND_ERRORS = 1;

installMissing();
await import("./build.mjs");

const args = process.argv.slice(2);
// npm runs scripts in the package's folder; a relative PATH means the folder that it was typed in.
if (args.length > 0) process.exit(node(COMMAND, ["lint", ...args], process.env.INIT_CWD ?? ROOT));

for (const [language, name] of Object.entries(SAMPLES)) {
  const path = `test-fixtures/${name}`;
  console.log(`\nA ${language} sample, with mistakes made on purpose:\n$ storylint lint ${path}\n`);
  const status = node(COMMAND, ["lint", path]);
  if (status > FOUND_ERRORS) process.exit(status);
}

const { packageExtension } = await import("./vsix.mjs");
const vsix = await packageExtension();
console.log(`
To see these findings as you type, install the extension:

  code --install-extension "${vsix}"

or in VS Code run "Extensions: Install from VSIX..." and pick that file. To lint your own story:

  npm start -- PATH
`);
