import { Node2D } from "../../canvas/node-2d.ts";
import { Control } from "../../controls/control.ts";
import { className, extendsClass, withoutQualifier } from "../../properties/class-names.ts";
import { IDENTITY, isRecord, keyText, type Data, type DataRecord } from "../../properties/data.ts";
import { describeValue, InvalidValue, type Class } from "../../properties/property.ts";
import { schemaOf } from "../../properties/schema.ts";
import { whyNotAName } from "../../tree/node-path.ts";
import { Node } from "../../tree/node.ts";
import type { ClassTable } from "../class-table.ts";
import { FileError } from "../diagnostic.ts";
import { Fields } from "../fields.ts";
import { MAX_LEVELS, MAX_NODES } from "../limits.ts";
import { fileTypeOf, hasEnding, normalizePath } from "../paths.ts";
import { positionOf, within, type Problem, type ProjectFile, type Site } from "../project-file.ts";
import { matchProps, type Authored } from "../values/authored.ts";
import { isSoundByItself } from "../values/read-value.ts";
import { collectPaths } from "../values/resource-spelling.ts";
import { resolveAddress, whyNoNode } from "./addresses.ts";
import { adopt } from "./adoption.ts";
import { schemaOfPlan, updated, withValues, type Declaration, type Plan } from "./plan.ts";

const KEYS = [
  "name",
  "id",
  "formerly",
  "type",
  "scene",
  "slot",
  "parent",
  "groups",
  "locked",
  "props",
  "overrides",
  "children",
];
const NO_PATHS: ReadonlySet<string> = new Set();
const NONE: readonly never[] = [];
const NOTHING = new Map<never, never>();

/** One node record and those under it, worked out. */
export interface CompiledNode {
  readonly data: DataRecord;
  readonly plan: Plan;
  readonly problems: readonly Problem[];
  /** The values that this record gives, to its own node and through overrides. */
  readonly authored: readonly Authored[];
  readonly children: readonly CompiledNode[];
  /** Whether no record in the branch has a problem, and none of their values can have one. */
  readonly isSound: boolean;
  /** The files that this record and those under it need. */
  readonly paths: ReadonlySet<string>;
}

/** A node while its record is being worked out. */
interface Draft {
  plan: Plan;
  authored: readonly Authored[];
}

/** Gives the plan of a scene that a node instances, or says why there is none. `level` is the node's. */
export type PlanSource = (path: string, site: Site, level: number) => Plan | Omit<Problem, "site">;

/** Turns the node records of one file into plans. A record that it has seen before costs nothing. */
export class NodeCompiler {
  /** False if no two records that it has seen have had the same id, which spares a search for duplicates. */
  hasSeenIdTwice = false;
  readonly #file: ProjectFile;
  readonly #identitiesById = new Map<string, number | undefined>();
  readonly #classes: ClassTable;
  readonly #planOf: PlanSource;
  /** The latest for each identity. It is filled at the second compilation, which most files never have. */
  #compiled: Map<Data | undefined, CompiledNode> | undefined;
  #first: CompiledNode | undefined;

  constructor(file: ProjectFile, classes: ClassTable, planOf: PlanSource) {
    this.#file = file;
    this.#classes = classes;
    this.#planOf = planOf;
  }

  compile(root: DataRecord, level: number): CompiledNode {
    if (this.#first && !this.#compiled) {
      const nodes = [this.#first];
      for (const node of nodes) for (const child of node.children) nodes.push(child);
      this.#compiled = new Map(nodes.map((node) => [node.data[IDENTITY], node]));
    }
    const compiled = this.#node(root, level);
    this.#first = this.#compiled ? undefined : compiled;
    return compiled;
  }

  #node(data: DataRecord, level: number): CompiledNode {
    const latest = this.#compiled?.get(data[IDENTITY]);
    const known = latest?.data === data ? latest : undefined;
    if (known && level + known.plan.levels - 1 <= MAX_LEVELS) return known;
    const site: Site = { file: this.#file, identity: data[IDENTITY] as number | undefined, path: NONE };
    const compiled =
      known ?? (level <= MAX_LEVELS ? this.#compile(new Fields(data, site, []), level) : undefined);
    if (!compiled || level + compiled.plan.levels - 1 > MAX_LEVELS) {
      throw new FileError(
        this.#file.path,
        `Nodes are nested too deeply: the limit is ${MAX_LEVELS} levels, counting instances. Flatten the scene.`,
        positionOf(site),
      );
    }
    if (compiled.plan.nodeCount > MAX_NODES) {
      const message = `The scene has too many nodes: the limit is ${MAX_NODES.toLocaleString("en")} after instancing. Split it, or draw copies with a MultiSprite.`;
      throw new FileError(this.#file.path, message, positionOf(site));
    }
    this.#compiled?.set(data[IDENTITY], compiled);
    return compiled;
  }

  #compile(fields: Fields, level: number): CompiledNode {
    const { data, problems } = fields;
    const paths: string[] = [];
    const base = this.#base(fields, paths, level);
    const node: Draft = { plan: this.#declare(fields, base), authored: NONE };
    fields.expectKeys(KEYS, schemaOfPlan(node.plan));
    if (data.overrides !== undefined) applyOverrides(node, fields, base);
    node.plan = withProps(node.plan, fields.record("props"), node);
    collectPaths(node.authored, this.#classes, paths);

    const children = data.children === undefined ? NONE : this.#children(fields, level);
    for (const child of children)
      if (child.paths !== NO_PATHS) for (const path of child.paths) paths.push(path);
    const plan =
      children.length > 0
        ? adopt(
            node.plan,
            base,
            children.map((child) => child.plan),
            fields,
          )
        : node.plan;
    return {
      data,
      plan,
      isSound:
        node.authored.every(isSoundByItself) &&
        problems.length === 0 &&
        children.every((child) => child.isSound),
      problems: problems.length > 0 ? problems : NONE,
      authored: node.authored,
      children,
      paths: paths.length > 0 ? new Set(paths) : NO_PATHS,
    };
  }

  #children(fields: Fields, level: number): CompiledNode[] {
    const children: CompiledNode[] = [];
    fields.list("children").forEach((child, i) => {
      if (isRecord(child)) children.push(this.#node(child, level + 1));
      else
        fields.problems.push({
          site: within(fields.site, "children", i),
          message: `A child cannot be ${describeValue(child)}: expected a node, with a name and a type. It is kept in the file.`,
        });
    });
    return children;
  }

  /** The plan of the scene that the node is an instance of. */
  #base(fields: Fields, paths: string[], level: number): Plan | undefined {
    const written = fields.text("scene");
    if (written === undefined) return undefined;
    const kept = "A placeholder is used, and the node is kept in the file.";
    let path: string;
    try {
      path = normalizePath(written);
      if (fileTypeOf(path) !== "scene" && !hasEnding(path, this.#classes.extensions))
        throw new InvalidValue("expected the path of a .scene.yaml file.");
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      return fields.report(
        "scene",
        `The scene cannot be ${describeValue(written)}: ${error.message} ${kept}`,
      );
    }
    paths.push(path);
    const site = within(fields.site, "scene");
    const found = this.#planOf(path, site, level);
    if ("declarations" in found) return found;
    fields.problems.push({ ...found, site, message: `${found.message} ${kept}` });
    return undefined;
  }

  #declare(fields: Fields, base: Plan | undefined): Plan {
    const declaration: Declaration = {
      data: fields.data,
      site: fields.site,
      id: fields.text("id"),
      formerly: fields.texts("formerly"),
    };
    if (declaration.id !== undefined) this.#noteId(declaration.id, fields.site.identity);
    const typed = this.#type(fields, base);
    const written = fields.text("name");
    const problem = written === undefined ? undefined : whyNotAName(written);
    const name =
      (problem ? fields.report("name", problem) : written) ??
      base?.name ??
      (whyNotAName(withoutQualifier(typed.typeName)) ? "Node" : withoutQualifier(typed.typeName));
    const groups = fields.texts("groups");
    if (base)
      return {
        ...base,
        ...typed,
        name,
        declarations: [...base.declarations, declaration],
        groups: [...base.groups, ...groups],
      };
    return {
      type: typed.type,
      typeName: typed.typeName,
      isPlaceholder: typed.isPlaceholder,
      name,
      declarations: [declaration],
      values: NONE,
      strays: NOTHING,
      groups,
      children: NONE,
      scene: undefined,
      nodeCount: 1,
      levels: 1,
    };
  }

  #noteId(id: string, identity: number | undefined): void {
    const holder = this.#identitiesById.get(id);
    if (holder === undefined) this.#identitiesById.set(id, identity);
    this.hasSeenIdTwice ||= identity === undefined || (holder ?? identity) !== identity;
  }

  #type(fields: Fields, base: Plan | undefined): Pick<Plan, "type" | "typeName" | "isPlaceholder"> {
    const written = fields.text("type");
    const found = written === undefined ? undefined : this.#classes.find(written);
    const required = base && !base.isPlaceholder ? base.type : Node;
    if (found && extendsClass(found, required)) {
      const clash = this.#classes.clashOver(written);
      if (clash) fields.report("type", clash);
      // If its scene is missing, what the node is given may be for properties that the scene exposes.
      return {
        type: found as Class<Node>,
        typeName: this.#classes.nameOf(found) ?? className(found),
        isPlaceholder: !base && fields.text("scene") !== undefined,
      };
    }
    if (written !== undefined)
      fields.report(
        "type",
        `${this.#classes.whyNot(written, required, className(required))} The node is kept in the file.`,
      );
    else if (!("scene" in fields.data))
      fields.report(
        undefined,
        "The node has no `type` or `scene`, so it is a plain Node. Give it one.",
        "warning",
      );
    if (base)
      return {
        type: base.type,
        typeName: found ? base.typeName : (written ?? base.typeName),
        isPlaceholder: base.isPlaceholder || (!found && written !== undefined),
      };
    return {
      type: standIn(fields),
      typeName: written ?? "Node",
      isPlaceholder: written !== undefined || "scene" in fields.data,
    };
  }
}

/** The built-in class that keeps the most of an unknown one's geometry. */
function standIn({ data }: Fields): Class<Node> {
  const names = isRecord(data.props) ? Object.keys(data.props) : [];
  const score = (type: Class): number => names.filter((name) => schemaOf(type).byName.has(name)).length;
  return score(Node2D) > score(Control) ? Node2D : score(Control) > 0 ? Control : Node;
}

function applyOverrides(node: Draft, fields: Fields, base: Plan | undefined): void {
  const overrides = fields.record("overrides");
  if (overrides && !base && fields.text("scene") === undefined)
    fields.report("overrides", "Only an instance has overrides. Add a `scene`, or use `props`.");
  if (!overrides || !base) return;
  for (const key of overrides.keys) {
    const route = resolveAddress(base, keyText(key));
    if (route)
      node.plan = updated(node.plan, route, (inner) => withProps(inner, overrides.record(key), node));
    else overrides.report(key, `${whyNoNode(base, keyText(key))} The override is kept in the file.`);
  }
}

/** `plan` with the values of a mapping, which count among those that `node` gives. */
function withProps(plan: Plan, props: Fields | undefined, node: Draft): Plan {
  if (!props) return plan;
  const { given, strays } = matchProps(props, schemaOfPlan(plan), plan.typeName, plan.isPlaceholder);
  // The unknown class may mean something else by the same name, so a misfit is no error.
  if (!plan.isPlaceholder) node.authored = node.authored.length > 0 ? node.authored.concat(given) : given;
  const result = withValues(plan, given);
  return strays.size > 0 ? { ...result, strays: new Map([...plan.strays, ...strays]) } : result;
}
