import { PLAY_FROM } from "@storylint/shared/play";
import { SHOW_WAYS_IN } from "@storylint/shared/protocol";
import { type CodeLens, CodeLensRefreshRequest, Location } from "vscode-languageserver/node";
import { basename } from "../../core/paths";
import { waysInto } from "../../ide/hover";
import { toLocation } from "../convert";
import { showMessage } from "../messages";
import type { Feature } from "../session";

/** The lens's command for an editor that lacks our extension's. It names the places in a message. */
const LIST_WAYS_IN = "storylint.listWaysIn";

/** The code lenses above each passage or room: the ways into it, and "Play from here". */
export const codeLenses: Feature = (session) => {
  const { connection, documents, configuration } = session;
  const isOn = (): boolean => configuration.all.some((settings) => settings["codeLens.waysIn"]);
  const canShow = session.offers(SHOW_WAYS_IN);

  if (!canShow)
    session.commands.set(LIST_WAYS_IN, ([, , ways]) => {
      const places = (Array.isArray(ways) ? ways : []).filter(Location.is);
      const names = places.map(({ uri, range }) => `${basename(documents.pathOf(uri) ?? uri)}:${range.start.line + 1}`);
      showMessage(connection, "Info", `Ways in: ${names.join(", ") || "none"}`);
    });

  connection.onCodeLens(
    session.answerAbout((story, file): CodeLens[] => {
      const settings = configuration.settingsFor(file.path);
      const plays = session.trusted && session.offers(PLAY_FROM) && settings["codeLens.play"];
      if (!plays && !settings["codeLens.waysIn"]) return [];
      const { graph } = story;
      const places = [...graph.places.values()].filter(({ span }) => span.file === file);
      const toPlay = (plays ? places : []).map(({ id, span }): CodeLens => {
        const { uri, range } = toLocation(span, documents);
        return { range, command: { title: "Play from here", command: PLAY_FROM, arguments: [uri, id] } };
      });
      const toWays = (settings["codeLens.waysIn"] ? places : []).map(({ id, span, enteredByCode }) => {
        const ways = waysInto(graph, id).map((link) => toLocation(link.span, documents));
        const others = [...(graph.start === id ? ["the start"] : []), ...(enteredByCode ? ["entered by code"] : [])];
        const count = `${ways.length || "no"} ${ways.length === 1 ? "way" : "ways"} in`;
        const title = (ways.length > 0 || others.length === 0 ? [count, ...others] : others).join(" · ");
        const { uri, range } = toLocation(span, documents);
        const command = !canShow ? LIST_WAYS_IN : ways.length > 0 ? SHOW_WAYS_IN : "";
        return { range, command: { title, command, arguments: [uri, range.start, ways] } };
      });
      return [...toPlay, ...toWays];
    }),
  );

  // An edit in one file changes the counts in another.
  if (session.client.workspace?.codeLens?.refreshSupport) {
    let wasOn = isOn();
    if (session.offers(PLAY_FROM)) session.on("configured", () => connection.sendRequest(CodeLensRefreshRequest.type));
    session.on("linted", async () => {
      const wanted = wasOn || isOn();
      wasOn = isOn();
      if (wanted) await connection.sendRequest(CodeLensRefreshRequest.type);
    });
  }
  return { codeLensProvider: {} };
};
