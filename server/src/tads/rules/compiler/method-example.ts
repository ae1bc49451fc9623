import { plainExample } from "../define";

/** For a rule's help: these lines as the body of a method `stoke(logs)`, of an object that has a `heat`. */
export function methodExample(...lines: string[]): string {
  const body = lines.map((line) => `        ${line}`);
  return plainExample("kiln: object", "    heat = 0", "    stoke(logs)", "    {", ...body, "    }", ";");
}
