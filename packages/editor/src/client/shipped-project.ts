import type { Store } from "#core/index.js";
import { openAppProject, withBrowserSaves, type AppProject } from "#core/inner/index.js";
import type { ComponentTable } from "../model/service-protocol.ts";
import { importCode } from "./components.ts";

/** `toolmode/project` in a build that has a whole `Project`. */
export function openShippedProject(files: Store, saveName: string, components: ComponentTable): AppProject {
  return openAppProject(files, withBrowserSaves(saveName, files), () => importCode(components));
}
