import { createRule } from "../../plugins/scaffold";
import { enginePath } from "../../workspace/disk";
import { type Command, STATUS, UsageError } from "../command";
import { openWorkspace, PROJECT_FLAGS } from "../open-workspace";
import { print, shownPath } from "../terminal";

export const command: Command = {
  operands: "NAME [PATH]",
  mostOperands: 2,
  flags: PROJECT_FLAGS,
  async run(args) {
    const [name, path = "."] = args.operands;
    if (name === undefined) throw new UsageError("Name the rule, such as: storylint new-rule unknown-item");
    const { projects, files } = await openWorkspace([path], args);
    const [project] = projects;
    const created = project && createRule(project.story, name, files, [enginePath(".")]);
    if (typeof created !== "string") throw new UsageError(created?.problem);
    print(`Created ${shownPath(created)}`);
    return STATUS.clean;
  },
};
