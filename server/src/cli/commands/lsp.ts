import { setFlagsFromString } from "node:v8";
import { startServer } from "../../lsp/server";
import { type Command, STATUS } from "../command";

export const command: Command = {
  operands: "--stdio",
  mostOperands: 0,
  flags: {
    stdio: { description: "Talk over standard input and output (the default)" },
    "node-ipc": { description: "Talk over Node's channel to the parent process" },
    clientProcessId: { value: "PID", description: "Exit when this process does" },
  },
  run(args) {
    // On a machine with memory to spare, V8 lets garbage grow to four times what is live. A server runs all day.
    setFlagsFromString("--heap-growing-percent=40");
    startServer(args.has("node-ipc") ? "ipc" : "stdio");
    return STATUS.clean;
  },
};
