import { classesIn } from "../model/classes.ts";
import type { ModuleTable } from "../model/service-protocol.ts";

/** The classes that the project's components export. It rejects if a module fails, with that failure as the cause. */
export async function importClasses(components: ModuleTable["components"]): Promise<Record<string, unknown>> {
  async function importOne([file, load]: [string, ModuleTable["components"][string]]): Promise<
    [string, Record<string, unknown>]
  > {
    try {
      return [file, await load()];
    } catch (cause) {
      const error = new Error(
        `${file} cannot be loaded: ${cause instanceof Error ? cause.message : String(cause)}`,
        { cause },
      );
      if (!file.endsWith("sx")) throw error;
      // An app may keep the components of its page here too, and the game does not need those.
      console.error(error);
      return [file, {}];
    }
  }
  return classesIn(new Map(await Promise.all(Object.entries(components).map(importOne)))).classes;
}
