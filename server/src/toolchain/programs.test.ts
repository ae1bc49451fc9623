import { expect, test } from "vitest";
import { findProgram, findPython } from "./programs";

const unix = (...programs) => ({
  windows: false,
  home: "/home/me",
  env: { PATH: ".:/usr/local/bin:/usr/bin" },
  isProgram: (path) => programs.includes(path),
});
const windows = (...programs) => ({
  ...unix(...programs),
  windows: true,
  env: { PATH: 'C:\\Users\\me\\WindowsApps;"C:\\Program Files\\Python";C:\\Windows' },
});

test("prefers the setting, then the project's virtual environment, then PATH", () => {
  const machine = unix("/opt/python", "/game/.venv/bin/python", "/usr/bin/python3", "/usr/local/bin/python");
  expect(findPython("/opt/python", "/game/stories", machine)).toEqual({ path: "/opt/python" });
  expect(findPython("", "/game/stories", machine)).toEqual({ path: "/game/.venv/bin/python" });
  expect(findPython("", "/other", machine)).toEqual({ path: "/usr/bin/python3" });
});

test("takes an activated environment only where the project has none", () => {
  const machine = { ...unix("/envs/a/bin/python3", "/game/venv/bin/python3"), env: { VIRTUAL_ENV: "/envs/a" } };
  expect(findPython("", "/game", machine)).toEqual({ path: "/game/venv/bin/python3" });
  expect(findPython("", "/other", machine)).toEqual({ path: "/envs/a/bin/python3" });
});

test.each([
  ["python3.12", "/usr/bin/python3.12"],
  ["~/py/bin/python", "/home/me/py/bin/python"],
  ["tools/bin/python", "/game/tools/bin/python"],
  ["${workspaceFolder}/tools/bin/python", "/game/tools/bin/python"],
  ["tools", "/game/tools/bin/python"],
])("reads the setting %s", (setting, path) => {
  expect(findPython(setting, "/game/stories", unix(path))).toEqual({ path });
});

test("does not pass over a setting that names nothing", () => {
  expect(findPython("/no/python", "/game", unix("/usr/bin/python3")).problem).toContain("'/no/python'");
});

test("never takes a program from the current folder", () => {
  expect(findPython("", "/game", unix("/game/python3", "./python3", "python3")).problem).toContain("no Python");
});

test("on Windows, knows Scripts, .exe and the launcher, and tries the Store's alias last", () => {
  const alias = "C:/Users/me/WindowsApps/python.exe";
  for (const path of ["C:/game/.venv/Scripts/python.exe", "C:/Program Files/Python/python.exe", "C:/Windows/py.exe"])
    expect(findPython("", "C:/game", windows(alias, path))).toEqual({ path });
  expect(findPython("", "C:/game", windows(alias))).toEqual({ path: alias });
  expect(findPython("d:\\py\\python", "C:/game", windows("D:/py/python.exe"))).toEqual({ path: "D:/py/python.exe" });
});

test("on Windows, knows a batch shim, and a launcher that is not on PATH", () => {
  const shim = "C:/Program Files/Python/python.bat";
  expect(findPython("", "C:/game", windows("C:/Users/me/WindowsApps/python.exe", shim))).toEqual({ path: shim });
  expect(findPython("C:\\tools\\py.cmd", "C:/game", windows("C:/tools/py.cmd"))).toEqual({ path: "C:/tools/py.cmd" });
  const path = "C:/Local/Programs/Python/Launcher/py.exe";
  expect(findPython("", "C:/game", { ...windows(path), env: { LOCALAPPDATA: "C:\\Local" } })).toEqual({ path });
});

test("on macOS, looks past the Dock's short PATH, and tries Apple's Python last", () => {
  const dock = (...programs) => ({ ...unix(...programs), mac: true, env: { PATH: "/usr/bin:/bin" } });
  const brewed = dock("/usr/bin/python3", "/opt/homebrew/bin/python3", "/usr/local/bin/frob");
  expect(findPython("", "/game", brewed)).toEqual({ path: "/opt/homebrew/bin/python3" });
  expect(findPython("", "/game", dock("/usr/bin/python3"))).toEqual({ path: "/usr/bin/python3" });
  expect(findProgram(["frob", "t3run"], "", "/game", [], brewed)).toBe("/usr/local/bin/frob");
  expect(findProgram(["frob"], "frob", "/game", [], brewed)).toBe("/usr/local/bin/frob");
});
