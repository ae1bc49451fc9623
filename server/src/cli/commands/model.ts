import { type Command, STATUS } from "../command";
import { openProject, PROJECT_FLAGS } from "../open-workspace";
import { print } from "../terminal";

export const command: Command = {
  operands: "PATH",
  mostOperands: 1,
  flags: PROJECT_FLAGS,
  async run(args) {
    const { story } = await openProject(args.operands[0], args);
    print(JSON.stringify(story.model(), null, 2));
    return STATUS.clean;
  },
};
