import * as builtIns from "./built-in-classes.ts";
import { BareProject, LIBRARY, type ProjectOptions, type SaveOptions } from "./project/project.ts";
import { saveTo } from "./project/saving/save.ts";
import type { Resource } from "./resources/resource.ts";
import type { Node } from "./tree/node.ts";

/**
 * Loads and saves scenes, resources and images.
 *
 * @example
 * const project = new Project({ store: new HttpStore("/game/"), codec: yamlCodec, classes: { Wall } });
 * tree.root.addChild((await project.load("level.scene.yaml")).instantiate());
 */
export class Project extends BareProject {
  constructor(options: ProjectOptions) {
    // A project's own classes win, so that a new built-in one breaks nothing.
    super({ ...options, classes: { ...builtIns, ...options?.classes } });
  }

  override save(source: Resource | Node, path?: string, options: SaveOptions = {}): Promise<void> {
    return saveTo(this[LIBRARY], source, path, options);
  }
}
