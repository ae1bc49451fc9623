import { SHOW_WAYS_IN } from "@storylint/shared/protocol";
import { type CodeLens, CodeLensRefreshRequest } from "vscode-languageserver/node";
import { waysInto } from "../../ide/hover";
import { toLocation } from "../convert";
import type { Feature } from "../session";

/** A code lens above each passage or room. */
export const waysIn: Feature = (session) => {
  const { connection, documents } = session;
  const isOn = (): boolean => session.settings["codeLens.waysIn"];

  connection.onCodeLens(
    session.answerAbout((story, file): CodeLens[] => {
      if (!isOn()) return [];
      const { graph } = story;
      const places = [...graph.places.values()].filter(({ span }) => span.file === file);
      return places.map(({ id, span, enteredByCode }) => {
        const ways = waysInto(graph, id).map((link) => toLocation(link.span, documents));
        const others = [...(graph.start === id ? ["the start"] : []), ...(enteredByCode ? ["entered by code"] : [])];
        const count = `${ways.length || "no"} ${ways.length === 1 ? "way" : "ways"} in`;
        const title = (ways.length > 0 || others.length === 0 ? [count, ...others] : others).join(" · ");
        const { uri, range } = toLocation(span, documents);
        const command = ways.length > 0 ? SHOW_WAYS_IN : "";
        return { range, command: { title, command, arguments: [uri, range.start, ways] } };
      });
    }),
  );

  // An edit in one file changes the counts in another.
  if (session.client.workspace?.codeLens?.refreshSupport) {
    let wasOn = isOn();
    session.on("linted", async () => {
      const wanted = wasOn || isOn();
      wasOn = isOn();
      if (wanted) await connection.sendRequest(CodeLensRefreshRequest.type);
    });
  }
  return { codeLensProvider: {} };
};
