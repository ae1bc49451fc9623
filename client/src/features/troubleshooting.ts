import type { Feature } from "../feature";

export const troubleshooting: Feature = ({ server, command }) => {
  command("storylint.restart", () => server.restart());
  command("storylint.showLog", () => server.log.show());
};
