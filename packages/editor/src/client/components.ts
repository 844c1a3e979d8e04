import { exportsIn } from "../model/classes.ts";
import type { ProjectExports } from "#core/inner/index.js";
import type { ComponentTable } from "../model/service-protocol.ts";

/** What the components of the project and its libraries export. It rejects if a module fails, with that failure as the cause. */
export async function importCode(table: ComponentTable): Promise<ProjectExports> {
  async function importOne([file, load]: [string, ComponentTable["components"][string]]): Promise<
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
  return exportsIn(new Map(await Promise.all(Object.entries(table.components).map(importOne))), table)
    .exports;
}
