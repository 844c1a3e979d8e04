import * as builtIns from "./built-in-classes.ts";
import { BareProject, type ProjectOptions } from "./project/project.ts";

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
}
