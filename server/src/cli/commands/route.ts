import { describeLink, findRoute, routeScript, summarizeRoute } from "../../map/route";
import { type Command, STATUS, UsageError } from "../command";
import { openMap, placeNamed, RUN_FLAGS, startOf } from "../open-map";
import { PROJECT_FLAGS } from "../open-workspace";
import { print, printable, printError } from "../terminal";

export const command: Command = {
  operands: "PATH [FROM] TO",
  mostOperands: 3,
  flags: {
    format: {
      value: "FORMAT",
      choices: ["text", "script", "json"],
      description: "A script holds only what the player types or picks",
    },
    ...RUN_FLAGS,
    ...PROJECT_FLAGS,
  },
  async run(args) {
    const names = args.operands.slice(1);
    const [toName, fromName] = names.toReversed();
    if (toName === undefined) throw new UsageError("Name a story and a place in it: storylint route PATH [FROM] TO");
    const map = await openMap(args);
    const from = fromName === undefined ? startOf(map) : placeNamed(map, fromName);
    const route = findRoute(map, from, placeNamed(map, toName));
    const found = route.end === route.to;
    const summary = printable(summarizeRoute(map, route));

    const format = args.value("format");
    if (format === "json") print(JSON.stringify({ found, ...route }, null, 2));
    else if (format === "script" && found) process.stdout.write(routeScript(route));
    else if (format === "script") printError(summary);
    else {
      const width = String(route.steps.length).length;
      const step = (text: string, at: number): string => `  ${String(at + 1).padStart(width)}. ${printable(text)}`;
      print([summary, ...route.steps.map((link, at) => step(describeLink(map, link), at))].join("\n"));
    }
    return found ? STATUS.clean : STATUS.errorsFound;
  },
};
