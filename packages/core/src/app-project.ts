import { yamlCodec } from "./formats/yaml-codec.ts";
import type { LoadOptions, SaveOptions } from "./project/project.ts";
import { BrowserStore } from "./project/stores/browser-store.ts";
import { fileTypeOf, isAsset } from "./project/paths.ts";
import type { Store } from "./project/stores/store.ts";
import type { Resource } from "./resources/resource.ts";
import { Project } from "./standard-project.ts";
import type { Node } from "./tree/node.ts";
import type { ProjectExports } from "./project/class-table.ts";

// What `toolmode/project` is in development, in Play, and in a build of a game that uses `Project` or saves.

export interface AppProject {
  load(path: string, options?: LoadOptions): Promise<Resource>;
  save(source: Resource | Node, path?: string, options?: SaveOptions): Promise<void>;
  readonly store: Store;
}

/** `files` has the game's own files, and `withSaves` has those under what the game has saved. */
export function openAppProject(
  files: Store,
  withSaves: Store,
  loadCode: () => Promise<ProjectExports>,
  onOpened: (project: Project) => unknown = () => {},
): AppProject {
  let project: Project | undefined;
  let opening: Promise<Project> | undefined;
  // Classes are imported late, so that a component can import `toolmode/project`.
  const open = (): Promise<Project> =>
    (opening ??= loadCode().then(
      (code) => {
        project = new Project({ ...code, store: withSaves, codec: yamlCodec });
        onOpened(project);
        return project;
      },
      (error: unknown) => {
        opening = undefined;
        throw error;
      },
    ));
  return {
    load: async (path, options) => (project ?? (await open())).load(path, options),
    // Without waiting if it can be helped, so that it saves the values of this moment.
    save: async (source, path, options) => (project ?? (await open())).save(source, path, options),
    store: files,
  };
}

/** The game's files, under what it has saved in the browser. A browser that stores nothing can still play. */
export function withBrowserSaves(name: string, files: Store): Store {
  const saves = new BrowserStore(`toolmode-saves/${name}`);
  return {
    async read(path, options) {
      const saved = isAsset(fileTypeOf(path)) ? undefined : await readSaved(saves, path);
      return saved ?? files.read(path, options);
    },
    write: (path, bytes) => saves.write(path, bytes),
  };
}

async function readSaved(saves: Store, path: string): Promise<Uint8Array | undefined> {
  try {
    return await saves.read(path);
  } catch {
    return undefined;
  }
}

/** In the editor's page and in Play, their own project stands in for the application's. */
export const hosted: { project?: AppProject } = {};
