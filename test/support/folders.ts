import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

export const REPOSITORY = join(import.meta.dirname, "../..");
export const BIN = join(REPOSITORY, "packages/editor/bin/toolmode.js");

/** A temporary project folder, with these files or a copy of an example. It goes when the test ends. */
export function projectFolder(files = {}) {
  const parent = mkdtempSync(join(tmpdir(), "toolmode-test-"));
  const folder = join(parent, "project");
  onTestFinished(() => rmSync(parent, { recursive: true, force: true }));
  const write = (path, content) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  };
  mkdirSync(folder);
  if (typeof files === "string") cpSync(join(REPOSITORY, "examples", files), folder, { recursive: true });
  else for (const [path, content] of Object.entries(files)) write(path, content);
  return {
    folder,
    write,
    path: (path) => join(folder, path),
    read: (path) => readFileSync(join(folder, path), "utf8"),
    run: (...args) => spawnSync(process.execPath, [BIN, ...args], { cwd: folder, encoding: "utf8" }),
  };
}

/** The files of a folder of this repository, by their paths in it. */
export function filesIn(path) {
  const folder = join(REPOSITORY, path);
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  return Object.fromEntries(
    names.map((name) => [name.replaceAll("\\", "/"), readFileSync(join(folder, name))]),
  );
}

export const art = (path) => readFileSync(join(REPOSITORY, "examples/showcase/art", path));

/** A scene whose root is a plain control, with one child on each line. */
export const sceneOf = (...children) =>
  `format: 1\nroot:\n  name: Top\n  type: Control\n  children:\n${children.map((child) => `    - ${child}\n`).join("")}`;
