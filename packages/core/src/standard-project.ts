import * as builtIns from "./built-in-classes.ts";
import { BareProject, BUILT_INS, CATALOG, type ProjectOptions, type SaveOptions } from "./project/project.ts";
import { saveTo } from "./project/saving/save.ts";
import type { Resource } from "./resources/resource.ts";
import type { Node } from "./tree/node.ts";
import { FileReader } from "./project/file-reader.ts";

/**
 * Loads and saves scenes, resources and images.
 *
 * @example
 * const project = new Project({ store: new HttpStore("/game/"), codec: yamlCodec, classes: { Wall } });
 * tree.root.addChild((await project.load("level.scene.yaml")).instantiate());
 */
export class Project extends BareProject {
  constructor(options: ProjectOptions) {
    super(options);
    const { files, classes } = this[CATALOG];
    files.reader = new FileReader(files, classes);
  }

  override get [BUILT_INS](): Readonly<Record<string, unknown>> {
    return builtIns;
  }

  override save(source: Resource | Node, path?: string, options: SaveOptions = {}): Promise<void> {
    return saveTo(this[CATALOG], source, path, options);
  }
}
