import type { ResolvedConfig } from "vite";
import { FileError } from "#core/index.js";
import { pathInLibrary, projectPath } from "#core/inner/index.js";
import type { DiskStore } from "#core/node.js";
import { isProgram, isProgramPath } from "../model/program-files.ts";
import { isForGames } from "../model/project-settings.ts";
import { fileAt, type Places } from "./project-folder.ts";

// Which files the server hands to a page. It runs none of the project's code, and so knows no file type: a parser may
// read any file that is not code, hidden, in a package's folder, or denied by Vite's `server.fs.deny`.

export function refuseToServe(path: string): never {
  throw new FileError(
    path,
    "The editor handles only the project's scenes, resources, images, fonts and own file types, outside hidden folders.",
  );
}

export function isServed(path: string): boolean {
  const isHidden = (step: string): boolean => step.startsWith(".") || step === "node_modules";
  return !isProgramPath(path) && ![path, pathInLibrary(path)].some((each) => each.split("/").some(isHidden));
}

export function servedPath(given: string): string {
  const path = projectPath(given);
  return isServed(path) ? path : refuseToServe(path);
}

export async function readServed(
  store: DiskStore,
  given: string,
  places: Places,
  config: ResolvedConfig,
): Promise<Uint8Array | undefined> {
  const path = servedPath(given);
  const { fsDenyGlob } = config as { fsDenyGlob?: (file: string) => boolean };
  if (!isForGames(path) && (fsDenyGlob?.(fileAt(places, path)) ?? true)) refuseToServe(path);
  const bytes = await store.read(path);
  return bytes && isProgram(path, bytes) ? refuseToServe(path) : bytes;
}
