import { type Connection, MessageType, ShowMessageNotification } from "vscode-languageserver/node";

/** The library's own helpers send a request, which some editors turn into a prompt that blocks typing. */
export function showMessage(connection: Connection, level: "Error" | "Warning" | "Info", text: string): void {
  // VS Code would make a link of `[text](target)` in a name of the author's.
  const message = text.replaceAll("](", "] (");
  void connection.sendNotification(ShowMessageNotification.type, { type: MessageType[level], message });
}
