import type { ViteHotContext } from "vite/types/hot.js";
import type { Store } from "#core/index.js";
import {
  hosted,
  openAppProject,
  projectPath,
  withBrowserSaves,
  type AppProject,
  type ReadOptions,
} from "#core/inner/index.js";
import {
  FILE_CHANGED,
  FOR_PARSER,
  NOT_SHIPPED_HEADER,
  type ComponentTable,
} from "../model/service-protocol.ts";
import { importCode } from "./components.ts";

/** `toolmode/project` in development. The page reloads when a file that it has read is saved. */
export function openLiveProject(
  url: string,
  saveName: string,
  components: ComponentTable,
  hot: ViteHotContext | undefined,
): AppProject {
  if (hosted.project) return hosted.project;
  const used = new Set<string>();
  hot?.on(FILE_CHANGED, (path: string) => used.has(path) && location.reload());
  const files: Store = {
    async read(given, { signal, isAnyType }: ReadOptions = {}) {
      const path = projectPath(given);
      used.add(path);
      const query = isAnyType ? `?${FOR_PARSER}` : "";
      const response = await fetch(url + path.split("/").map(encodeURIComponent).join("/") + query, {
        signal,
      });
      const warning = response.headers.get(NOT_SHIPPED_HEADER);
      if (warning) console.warn(decodeURIComponent(warning));
      // What the server keeps from a game is not in a build either.
      if (response.status === 204 || response.status === 403) return undefined;
      if (!response.ok) throw new Error(`Cannot fetch ${path}: the server answered ${response.status}.`);
      return new Uint8Array(await response.arrayBuffer());
    },
  };
  return openAppProject(files, withBrowserSaves(saveName, files), () => importCode(components));
}
