import { checkLoaded, detached, flush, type AppProject } from "#core/inner/index.js";
import type { Workbench } from "./workbench.ts";
import { isForGames } from "../model/project-settings.ts";

/** `toolmode/project` for components in the preview: the files as the editor has them, with unsaved edits. */
export function previewProject({ workspace, code }: Workbench): AppProject {
  return {
    async load(path, { type, cache = "reuse" } = {}) {
      await code.loaded;
      const file = await workspace.prepare(workspace.catalog.classes.pathToLoad(path));
      if (file.error) throw file.error;
      const shared = detached(() => workspace.catalog.resources.ofFile(file));
      const resource = cache === "reuse" ? shared : shared.duplicate();
      checkLoaded(file.path, resource, type, file.data.type);
      flush();
      return resource;
    },
    save: () =>
      Promise.reject(
        new Error("A component cannot save a game while it is being edited. Check isEditorHint first."),
      ),
    store: {
      read: async (path, options) =>
        isForGames(path) ? workspace.files.store.read(path, options) : undefined,
    },
  };
}
