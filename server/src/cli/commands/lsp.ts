import { keepHeapSmall } from "../../lsp/heap";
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
    keepHeapSmall();
    startServer(args.has("node-ipc") ? "ipc" : "stdio");
    return STATUS.clean;
  },
};
