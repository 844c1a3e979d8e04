import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { projectFolder, REPOSITORY } from "./folders.ts";
import { run } from "./vite.ts";

/** A project that has the packed files in its `node_modules`, beside this repository's dependencies. */
export function installed(files) {
  const project = projectFolder({ "package.json": '{ "type": "module" }', ...files });
  const [{ files: packed }] = Object.values(
    JSON.parse(
      execFileSync("npm", ["pack", "--dry-run", "--json", "--ignore-scripts"], {
        cwd: REPOSITORY,
        encoding: "utf8",
        shell: process.platform === "win32",
      }).replace(/^[^]*?^(?=[[{])/m, ""),
    ),
  );
  mkdirSync(project.path("node_modules"), { recursive: true });
  for (const { path } of packed)
    cpSync(join(REPOSITORY, path), project.path(`node_modules/toolmode/${path}`));
  for (const name of readdirSync(join(REPOSITORY, "node_modules")).filter(
    (each) => !/^(?:\.|@toolmode)/.test(each),
  )) {
    symlinkSync(join(REPOSITORY, "node_modules", name), project.path(`node_modules/${name}`), "junction");
  }
  return project;
}

/** Packs this repository, or a package in one of its folders. */
export function tarball(path = ".") {
  const { folder } = projectFolder();
  run(join(REPOSITORY, path), "npm", "pack", "--ignore-scripts", "--pack-destination", folder);
  return join(folder, readdirSync(folder)[0]);
}
