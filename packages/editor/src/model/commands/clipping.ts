import { namedPathsOf, type NamedPath } from "./pinned-paths.ts";
import {
  outerDeclaration,
  type Data,
  type DataRecord,
  type ProjectFile,
  type Route,
} from "#core/inner/index.js";
import { startsWith, type NodeKey } from "../node-keys.ts";
import type { OpenDocument } from "../open-document.ts";
import type { OpenScene } from "../open-scene.ts";
import { EditError } from "../transaction.ts";
import { definitionsIn, type Definitions } from "./embedded-resources.ts";
import { formerPathsOf } from "./former-paths.ts";
import { markOf, type NodeMark } from "./node-marks.ts";
import { byEntry, referencesOf, type Reference } from "./references.ts";
import { valueAt } from "./writing.ts";

/** A node that something led to when nodes were copied. */
export interface End {
  readonly mark: NodeMark;
  /** Whether it is one of the copied nodes. */
  readonly leadsIn: boolean;
}

/** A reference as it was when nodes were copied. */
export interface Link extends End, Pick<Reference, "site" | "isKey" | "label" | "spell"> {}

/** A connection, an exposed property or the like, that has to do with the copied nodes. */
export interface ClippedEntry {
  readonly section: string;
  /** Its name or its index in the section. */
  readonly key: string | number;
  readonly data: Data;
  readonly links: readonly Link[];
  readonly owner: "inside" | "outside" | "scene";
}

/** Some branches of a scene, with all their wiring. */
export interface Clipping {
  readonly document: OpenDocument;
  readonly file: ProjectFile;
  /** The branches have left the scene, so the first paste there moves them instead of copying. */
  readonly isCut: boolean;
  readonly records: readonly DataRecord[];
  readonly definitions: Definitions;
  readonly formerPaths: ReadonlyMap<NodeKey, readonly string[]>;
  /** The references that the branches hold, and those that other nodes hold to them. */
  readonly held: readonly Link[];
  readonly incoming: readonly Link[];
  readonly entries: readonly ClippedEntry[];
  readonly paths: readonly NamedPath<End>[];
}

export function copyNodes(scene: OpenScene, given: readonly NodeKey[]): Clipping {
  const keys = scene.topmost(given);
  const foreign = keys.find((key) => !scene.isOwn(key));
  if (foreign !== undefined)
    throw new EditError(
      `"${scene.plan(foreign).name}" is part of an instance. Copy the whole instance, or open its scene.`,
    );
  const routes = keys.map((key) => scene.route(key));
  const isInside = (route: Route): boolean => routes.some((top) => startsWith(route, top));
  const endAt = (route: Route): End => ({ mark: markOf(scene, route), leadsIn: isInside(route) });
  const linkOf = ({ site, isKey, label, spell, target }: Reference): Link => ({
    site,
    isKey,
    label,
    spell,
    ...endAt(target),
  });
  const references = referencesOf(scene);
  return {
    document: scene.document,
    file: scene.file,
    isCut: false,
    records: keys.map((key) => outerDeclaration(scene.plan(key)).data),
    definitions: definitionsIn(scene.file),
    formerPaths: formerPathsOf(scene, keys),
    held: references.filter(({ holder }) => holder && isInside(holder)).map(linkOf),
    incoming: references
      .filter(({ holder, target }) => holder && !isInside(holder) && isInside(target))
      .map(linkOf),
    paths: namedPathsOf(scene)
      .filter(({ holder, target }) => isInside(holder) || isInside(target))
      .map((each) => ({ ...each, holder: endAt(each.holder), target: endAt(each.target) })),
    entries: [...byEntry(references)]
      .filter(([, ends]) => ends.some(({ target }) => isInside(target)))
      .map(([{ site, owner }, ends]) => ({
        section: String(site.path[0]),
        key: site.path[1] ?? 0,
        data: valueAt(site) ?? null,
        links: ends.map(linkOf),
        owner: !owner ? "scene" : isInside(owner) ? "inside" : "outside",
      })),
  };
}
