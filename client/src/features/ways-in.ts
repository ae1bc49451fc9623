import { SHOW_WAYS_IN } from "@storylint/shared/protocol";
import { commands } from "vscode";
import type { Location, Position } from "vscode-languageclient";
import type { Feature } from "../feature";

export const waysIn: Feature = ({ server, command }) => {
  command(SHOW_WAYS_IN, async (uri: string, position: Position, ways: Location[]) => {
    const { asUri, asPosition, asLocation } = (await server.client()).protocol2CodeConverter;
    await commands.executeCommand(
      "editor.action.showReferences",
      asUri(uri),
      asPosition(position),
      ways.map(asLocation),
    );
  });
};
