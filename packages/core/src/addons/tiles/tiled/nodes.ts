import {
  Node,
  Node2D,
  propertiesOf,
  type DeclaredProperty,
  type ParseContext,
  type ParsedNode,
} from "../../../public.ts";
import { shown } from "../../shared/arguments.ts";
import type { Item } from "./item.ts";
import { spelled, type Custom } from "./properties.ts";

export type NodeClass = typeof Node;

/** A node that is still being put together. */
export interface Made {
  name: string;
  id?: string;
  type?: NodeClass;
  scene?: string;
  groups?: string[];
  readonly props: Record<string, unknown>;
  children?: Made[];
}

/** Makes the nodes of one map, and gives them their custom properties once all have their names. */
export class Nodes {
  readonly #context: ParseContext;
  readonly #ids = new Set<string>();
  readonly #declared = new Map<NodeClass, ReadonlyMap<string, DeclaredProperty>>();
  readonly #customs: ((pathOf: (id: string) => string | null) => void)[] = [];

  constructor(context: ParseContext) {
    this.#context = context;
  }

  /** The component that a class in Tiled means. A map's "Button" is far more likely to be a switch than a control. */
  classNamed(name: string): NodeClass | undefined {
    const type = name === "" ? undefined : this.#context.findClass(name);
    const isMeant = type !== this.builtIn(name) || type?.prototype instanceof Node2D;
    return isMeant && type?.prototype instanceof Node ? (type as NodeClass) : undefined;
  }

  /** For the classes of other add-ons, which this one cannot import. */
  builtIn(name: string): NodeClass | undefined {
    return this.#context.findClass(`toolmode/${name}`) as NodeClass | undefined;
  }

  declaredBy(type: NodeClass): ReadonlyMap<string, DeclaredProperty> {
    const declared =
      this.#declared.get(type) ??
      new Map(
        propertiesOf(type)
          .filter(({ stored }) => stored)
          .map((each) => [each.name, each]),
      );
    this.#declared.set(type, declared);
    return declared;
  }

  /** With an id, what other scenes say of the node outlasts a rename in Tiled. */
  make(item: Item, made: Made, kind?: "layer" | "object"): Made {
    const id = `${kind}${item.number("id")}`;
    if (kind && item.hasOwn("id") && this.#ids.size < this.#ids.add(id).size) made.id = id;
    return this.#context.at(item.position, made);
  }

  /** `exportsThem` says whether a custom property sets the exported one of its name. The others go to `data`, if the class has that. */
  giveCustom(made: Made, custom: ReadonlyMap<string, Custom>, exportsThem: boolean): void {
    if (custom.size === 0) return;
    const declared = made.type && this.declaredBy(made.type);
    const current = (name: string): string | undefined =>
      !declared || declared.has(name)
        ? name
        : [...declared.values()].find(({ formerly }) => formerly.includes(name))?.name;
    this.#customs.push((pathOf) => {
      const data = new Map<string, unknown>();
      for (const [name, { value, item }] of custom) {
        const property = exportsThem ? current(name) : undefined;
        if (property !== undefined) {
          const given = spelled(value, (id) => (this.#ids.has(`object${id}`) ? `object${id}` : null));
          // Tiled joins the names of flags with commas.
          const isFlags = declared?.get(property)?.kind === "flags" && typeof given === "string";
          Object.defineProperty(made.props, property, {
            value: isFlags ? given.split(",").filter(Boolean) : given,
            enumerable: true,
            configurable: true,
          });
        } else if (declared?.get("data")?.kind === "data")
          data.set(
            name,
            spelled(value, (id) => pathOf(`object${id}`)),
          );
        else
          item.report(
            `${made.type?.name} has no property ${shown(name)}, so it is left out. Declare it in the class, or remove it in Tiled.`,
            "warning",
          );
      }
      if (data.size > 0 && made.props.data === undefined) made.props.data = data;
    });
  }

  /** Gives all nodes under the root valid names of their own, and their custom properties. */
  finish(root: Made): ParsedNode {
    const paths = new Map<string | undefined, string>();
    const waiting: [Made, string][] = [[root, ""]];
    root.name = validName(root.name);
    for (const [{ children = [] }, above] of waiting) {
      const counts = new Map<string, number>();
      for (const child of children) {
        const base = validName(child.name);
        let count = counts.get(base) ?? 0;
        do child.name = ++count === 1 ? base : `${base}${count}`;
        while (count > 1 && counts.has(child.name));
        counts.set(child.name, 1).set(base, count);
        paths.set(child.id, above + child.name);
        waiting.push([child, `${above}${child.name}/`]);
      }
    }
    for (const give of this.#customs) give((id) => paths.get(id) ?? null);
    return root as unknown as ParsedNode;
  }
}

function validName(name: string): string {
  return name
    .trim()
    .replaceAll("/", "-")
    .replace(/^%|^\.{0,2}$/, "_");
}

/** A colour that stands for a tint and an opacity, unless it would change nothing. */
export function modulateOf(tint: string | undefined, opacity: number): string | undefined {
  const alpha = Math.round(Number.parseInt(tint?.slice(7) || "ff", 16) * Math.min(1, Math.max(0, opacity)));
  const color = `${tint?.slice(0, 7) ?? "#ffffff"}${alpha.toString(16).padStart(2, "0")}`;
  return color === "#ffffffff" ? undefined : color;
}
