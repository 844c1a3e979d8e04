import { checkArgument } from "../../reactive/arguments.ts";
import {
  checkValue,
  declareProperty,
  describeValue,
  type Class,
  type Property,
  type PropertyOptions,
} from "../../properties/property.ts";
import { className, extendsClass } from "../../properties/class-names.ts";
import { didYouMean } from "../../properties/suggestion.ts";
import { detached } from "../../reactive/context.ts";
import { resourceKind } from "../../resources/resource-kind.ts";
import { COPY_FROM, Resource } from "../../resources/resource.ts";
import { Node } from "../../tree/node.ts";
import type { ProjectFile } from "../project-file.ts";
import type { Authored } from "../values/authored.ts";
import { instantiate } from "./instancer.ts";
import { schemaOfPlan, withValues, type Plan } from "./plan.ts";
import type { SceneCatalog } from "./scene-catalog.ts";

export const SOURCE = Symbol("source");

/** Initial values: a `name`, and any of the root's own or exposed properties. */
export type SceneInit = Readonly<Record<string, unknown>>;

/** A loaded scene file, with all that it needs. */
export class PackedScene<OwnRoot extends Node = Node, Init extends object = SceneInit> extends Resource {
  [SOURCE]: { readonly catalog: SceneCatalog; readonly file: ProjectFile } | undefined;

  /**
   * Makes the scene's nodes and returns the root. With `type`, it checks that the root is one.
   *
   * @example
   * const card = scene.instantiate({ title: "Sword" }, Card);
   */
  instantiate<Root extends Node = OwnRoot>(init: Init = {} as Init, type?: Class<Root>): NoInfer<Root> {
    if (type) checkArgument("instantiate", "type", type, "a class");
    // A placeholder for a file that is missing, which has been reported.
    if (!this[SOURCE]) return refuseOrStandIn(this, type) as Root;
    const { catalog, file } = this[SOURCE];
    return detached(() => {
      const plan = withInit(catalog.planOf(file), init as SceneInit, file);
      if (type && !extendsClass(plan.type, type)) {
        throw new TypeError(
          `The root of ${file.path} is a ${plan.typeName}, not a ${className(type)}. Change its type in the file.`,
        );
      }
      const { root, problems } = instantiate(catalog, plan);
      catalog.report(problems);
      return root.node as Root;
    });
  }

  override [COPY_FROM](original: this): void {
    this[SOURCE] = original[SOURCE];
  }
}

function refuseOrStandIn({ resourcePath }: Resource, type: Class | undefined): Node {
  if (resourcePath !== null && !type) return new Node();
  throw new Error(
    `Cannot instantiate ${resourcePath ?? "a PackedScene made with new"}: no scene has been loaded for it. Load one with project.load.`,
  );
}

function withInit(plan: Plan, init: SceneInit, file: ProjectFile): Plan {
  if (typeof init !== "object" || init === null) {
    throw new TypeError(
      `instantiate takes an object of initial values first, not ${describeValue(init)}. For a class alone, pass {} before it.`,
    );
  }
  const { name = plan.name, ...given } = init;
  const schema = schemaOfPlan(plan);
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  const values = entries.map(([key, value]): Authored => {
    const property = schema.byName.get(key)?.property;
    const label = `"${key}" of ${file.path}`;
    if (!property)
      throw new TypeError(
        `The root of ${file.path} has no property "${key}".${didYouMean(key, schema.byName.keys()) || " Expose it in the scene."}`,
      );
    if (property.options.readOnly) throw new TypeError(`${label} is read-only. Leave it out.`);
    return {
      data: null,
      site: file.top,
      property,
      name: key,
      owner: plan.typeName,
      isGiven: true,
      known: checkValue(property, value, () => label),
    };
  });
  return values.length === 0 && name === plan.name
    ? plan
    : { ...withValues(plan, values), name: name as string };
}

/** A `PackedScene`, or null. A file gives the path of a scene, which is loaded with it. */
export function scene<ReadOnly extends boolean = false>(
  options?: PropertyOptions<ReadOnly>,
): Property<PackedScene | null, PackedScene | null, NoInfer<ReadOnly>> {
  return declareProperty(resourceKind("scene", PackedScene), null, options);
}
