import type { LoadOptions, SaveOptions } from "./project/project.ts";
import type { Registry } from "./project/registry/registry.ts";
import type { PackedScene } from "./project/scenes/packed-scene.ts";
import type { Store } from "./project/stores/store.ts";
import type { Resource } from "./resources/resource.ts";
import type { Node } from "./tree/node.ts";

// The Vite plugin puts a module for the project in this one's place. Here are its types, and what happens without the plugin.

/** What each path loads as. `toolmode-env.d.ts` fills it in. */
export interface ProjectFiles {}

declare const NODES: unique symbol;

/** Marks the root of a scene with the paths and the classes of its nodes. */
export interface WithNodes<Nodes> {
  readonly [NODES]: Nodes;
}

/** Any path will do until the types have been generated. */
type Files = keyof ProjectFiles extends never
  ? Record<`${string}.scene.yaml`, PackedScene> &
      Record<`${string}.registry.yaml`, Registry> &
      Record<string, Resource>
  : ProjectFiles;

function refuse(): Promise<never> {
  return Promise.reject(
    new Error(
      '"toolmode/project" needs the Vite plugin: add toolmode() from "toolmode/vite" to the plugins. In Node, make a Project with a DiskStore.',
    ),
  );
}

/**
 * Loads a file of the project, and all that it needs. A saved game is no file of the project, so say its `type`.
 *
 * @example
 * tree.root.addChild((await load("main.scene.yaml")).instantiate({ title: "Hello" }));
 * const progress = await load("saves/1.res.yaml", { type: Progress, cache: "fresh" });
 */
export const load: {
  <Loaded extends Resource>(
    path: string,
    options: LoadOptions<Loaded> & Required<Pick<LoadOptions<Loaded>, "type">>,
  ): Promise<Loaded>;
  <Path extends keyof Files>(path: Path, options?: Omit<LoadOptions, "type">): Promise<Files[Path]>;
} = refuse;

/**
 * Saves a resource, or a node with its children, in the player's browser, where `load` finds it.
 *
 * @example
 * await save(progress, "saves/1.res.yaml");
 */
export const save: (source: Resource | Node, path?: string, options?: SaveOptions) => Promise<void> = refuse;

/** The files that the game ships with, to read. */
export const store: Store = { read: refuse };

/** Like `root.getNode(path)`, with the path checked and the class known from the scene's file. */
export function nodeIn<Nodes, Path extends keyof Nodes & string>(
  root: Node & WithNodes<Nodes>,
  path: Path,
): Nodes[Path] {
  return root.getNode(path) as Nodes[Path];
}
