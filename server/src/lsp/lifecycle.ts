import { type Connection, ErrorCodes, Message, type MessageStrategy, ResponseError } from "vscode-languageserver/node";

/** A request that comes at the wrong time is handed on under this name. */
const REFUSED = "storylint/refused";

const REFUSALS = {
  new: [ErrorCodes.ServerNotInitialized, "The server has not been initialized"],
  running: [ErrorCodes.InvalidRequest, "The server is already initialized"],
  ended: [ErrorCodes.InvalidRequest, "The server has been shut down"],
} as const;

/** Before `initialize` and after `shutdown`, LSP has requests refused and notifications dropped. The library does neither. */
export class Lifecycle implements MessageStrategy {
  #state: keyof typeof REFUSALS = "new";

  listen(connection: Connection): void {
    connection.onRequest(REFUSED, ({ state }: { state: keyof typeof REFUSALS }) => {
      const [code, message] = REFUSALS[state];
      throw new ResponseError(code, message);
    });
  }

  readonly handleMessage: MessageStrategy["handleMessage"] = (message, next) => {
    const state = this.#state;
    if (Message.isNotification(message) && state !== "running" && message.method !== "exit") return;
    if (!Message.isRequest(message)) return next(message);
    if (state !== (message.method === "initialize" ? "new" : "running"))
      return next({ ...message, method: REFUSED, params: { state } } as Message);
    this.#state = message.method === "shutdown" ? "ended" : "running";
    return next(message);
  };
}
