import type { PropertyHost } from "../properties/property-host.ts";
import {
  declareProperty,
  expected,
  type Kind,
  type Property,
  type PropertyOptions,
} from "../properties/property.ts";
import type { Node } from "./node.ts";

/**
 * How code changes the file that is being edited. All that one action does is one undo step.
 * Setting a property directly changes only the preview.
 */
export interface Edit {
  /** Sets a property of a node of the open scene, or of a resource in any file that the editor has loaded. */
  set<Target extends PropertyHost, Name extends keyof Target & string>(
    target: Target,
    name: Name,
    value: Target[Name],
  ): void;
  /** Takes a property's value out of the file, so that it has its default, or what it inherits, again. */
  reset<Target extends PropertyHost>(target: Target, name: keyof Target & string): void;
  /** Adds a copy of `child`, with its children, to the file. */
  addChild(parent: Node, child: Node): void;
  /** Deletes a node from the file. */
  remove(node: Node): void;
}

export type ActionOptions = Pick<PropertyOptions, "label" | "description" | "group">;

interface DeclareAction {
  (options?: ActionOptions): Property<never, never, never>;
  (run: (edit: Edit) => unknown, options?: ActionOptions): Property<never, never, never>;
}

const actionKind: Kind<null> = {
  name: "action",
  check: (value) => (value === null ? value : expected("no value, because it is an action")),
  equals: Object.is,
  read: (data) => data,
  write: () => null,
};

/**
 * A button in the inspector. It calls the method of the same name, or else `run`, with an {@link Edit}.
 *
 * @example
 * class Wall extends Control.exporting({ rows: prop.int(1), flatten: prop.action() }) {
 *   flatten(edit: Edit): void { edit.set(this, "rows", 1); }
 * }
 */
export const action: DeclareAction = (first?: ActionOptions | Kind["run"], options?: ActionOptions): never =>
  typeof first === "function"
    ? declareProperty({ ...actionKind, run: first }, null, options)
    : declareProperty(actionKind, null, first);
