import type { Data } from "../../properties/data.ts";
import type { Route, SavedConnection } from "../scenes/plan.ts";

// What a build makes of a file once it has been checked: its plans and resources, with every instance, override and
// address worked out. A build and its loader ship together, so this form may change from one version to the next.

/** An item of one of this file's tables, or of another file's. */
export type Pointer = number | readonly [path: string, index: number];

/**
 * A value in a spelling that its kind reads. A node is a route from the root of the scene that gives the value,
 * and a resource is the path of its file or a pointer. `path` names that scene, if it is another file.
 */
export type CompiledValue = readonly [name: string, data: Data, path?: string];

export interface CompiledResource {
  /** Without one, it has the class that its property asks for. */
  readonly type?: string;
  readonly values: readonly CompiledValue[];
  readonly isLocal?: boolean;
}

export interface CompiledPlan {
  readonly name: string;
  readonly type: string;
  /** The file that declares the node, if it is another. */
  readonly path?: string;
  readonly values?: readonly CompiledValue[];
  readonly groups?: readonly string[];
  readonly children?: readonly Pointer[];
  readonly scene?: Pointer;
}

export interface CompiledParts {
  readonly paths: readonly string[];
  readonly exposed: readonly (readonly [name: string, route: Route, innerName: string])[];
  readonly connections: readonly Omit<SavedConnection, "site">[];
}

export interface CompiledFile {
  /** The files to load with this one. */
  readonly needs: readonly string[];
  /** In a resource file, the first is the file's own. */
  readonly resources: readonly CompiledResource[];
  /** In a scene, the last is the root's. */
  readonly plans: readonly CompiledPlan[];
  readonly parts: readonly CompiledParts[];
}
