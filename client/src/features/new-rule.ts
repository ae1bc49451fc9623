import { NEW_RULE } from "@storylint/shared/protocol";
import { window } from "vscode";
import type { Feature } from "../feature";

export const newRule: Feature = ({ server, command }) => {
  command(NEW_RULE, async () => {
    const { code2ProtocolConverter, protocol2CodeConverter } = await server.client();
    const current = window.activeTextEditor?.document.uri;
    const name = await window.showInputBox({ title: "New lint rule", prompt: "Name the rule.", value: "my-rule" });
    if (name === undefined) return;
    const created = await server.execute<string>(NEW_RULE, current && code2ProtocolConverter.asUri(current), name);
    await window.showTextDocument(protocol2CodeConverter.asUri(created), { preview: false });
  });
};
