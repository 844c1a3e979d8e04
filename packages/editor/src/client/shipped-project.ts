import { openAppProject, withBrowserSaves, type AppProject } from "#core/app-project.js";
import type { Store } from "#core/project/stores/store.js";
import type { ModuleTable } from "../model/service-protocol.ts";
import { importClasses } from "./components.ts";

/** `toolmode/project` in a build that has a whole `Project`. */
export function openShippedProject(
  files: Store,
  saveName: string,
  components: ModuleTable["components"],
): AppProject {
  return openAppProject(files, withBrowserSaves(saveName, files), () => importClasses(components));
}
