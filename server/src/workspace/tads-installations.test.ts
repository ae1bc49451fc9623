import { expect, it } from "vitest";
import { tadsInstallations } from "./tads-installations";

const on = (platform, home, env, links = {}) =>
  tadsInstallations({ platform, home, env, realPath: (path) => links[path] });

it("looks beside t3make, in Program Files and in Workbench's add-ons on Windows", () => {
  const env = { Path: '.;C:\\Windows;"d:\\IF\\TADS 3"', "ProgramFiles(x86)": "C:\\Program Files (x86)" };
  expect(on("win32", "C:\\Users\\me", env, { "d:\\IF\\TADS 3/t3make.exe": "d:\\IF\\TADS 3\\t3make.exe" })).toEqual([
    "D:/IF/TADS 3",
    "C:/Program Files (x86)/TADS 3",
    "C:/Users/me/Documents/TADS 3/extensions",
  ]);
});

it("follows Homebrew's link to the first t3make on macOS", () => {
  const links = {
    "/opt/homebrew/bin/t3make": "/opt/homebrew/Cellar/frobtads/2.0/bin/t3make",
    "/old/bin/t3make": "/old/bin/t3make",
  };
  const folders = on("darwin", "/Users/me", { PATH: "/usr/bin:/opt/homebrew/bin:/old/bin" }, links);
  expect(folders[0]).toBe("/opt/homebrew/Cellar/frobtads/2.0/share/frobtads/tads3");
  expect(folders).toContain("/Users/me/Library/TADS/extensions");
  expect(folders.filter((folder) => folder.startsWith("/old"))).toEqual([]);
});

it("puts the compiler's own variables before the usual folders on Linux", () => {
  const folders = on("linux", "/home/me", { T3_USERLIBDIR: "/a:relative:/b", T3_LIBDIR: "/c/lib" });
  expect(folders.slice(0, 4)).toEqual(["/a", "/b", "/c/lib", "/usr/local/share/frobtads/tads3"]);
});
