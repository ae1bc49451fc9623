// What to tell an author who lacks an engine.
import { platform } from "node:process";

/** Where this system gets TADS 3 from. It completes "Install …". */
export function tadsProduct(): string {
  if (platform === "win32") return "TADS Workbench from tads.org";
  if (platform === "darwin") return "FrobTADS with 'brew install frobtads'";
  return "FrobTADS, which is built from github.com/realnc/frobtads";
}

/** `work` is such as "Playing". `problem` says why there is no Python. */
export function noPython(work: string, problem: string): string {
  const source = platform === "win32" || platform === "darwin" ? "python.org" : "your system's package manager";
  return `${work} needs Python and Bardic, but ${problem}. Python 3.10 or later comes from ${source}, and Bardic from 'pip install bardic'.`;
}

/** `reason` is empty where it is not there at all. The bare `pip` may belong to another Python. */
export function noBardic(work: string, python: string, reason: string): string {
  const state = reason ? `does not load in '${python}' (${reason})` : `is not installed in '${python}'`;
  const command = `${/\s/.test(python) ? `"${python}"` : python} -m pip install bardic`;
  return `${work} needs Bardic, which ${state}. Install it with '${command}', or in a virtual environment '.venv' beside the story, or name another Python with --python or the setting 'python.path'.`;
}
