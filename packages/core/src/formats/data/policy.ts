import type { Catalog } from "../../project/catalog.ts";
import { Dependencies } from "../../project/dependencies.ts";
import type { ProjectFile } from "../../project/project-file.ts";
import { PackedScene } from "../../project/scenes/packed-scene.ts";
import { className, extendsClass } from "../../properties/class-names.ts";
import { isRecord, type Data } from "../../properties/data.ts";
import type { Class } from "../../properties/property.ts";
import { Texture2D } from "../../resources/texture-2d.ts";
import { matchesPath } from "./plain.ts";
import { isAsset } from "../../project/paths.ts";
import { FontFile } from "../../resources/font-file.ts";

/** What a file that you do not trust may make. A class counts with its subclasses. */
export interface YamlPolicy {
  /** The files that `!Resource` may name, such as `data/items` or `art/*.png`. None by default. */
  readonly allowedPaths?: readonly string[];
  /** If given, no other class may be made. */
  readonly allowedTypes?: readonly (Class | string)[];
  /** These may not be made, even if they are allowed. */
  readonly blockedTypes?: readonly (Class | string)[];
}

export function whyTypeRefused(
  { allowedTypes, blockedTypes = [] }: YamlPolicy,
  type: Class,
): string | undefined {
  const isAmong = (others: readonly (Class | string)[]): boolean =>
    others.some((other) => extendsClass(type, other));
  if (isAmong(blockedTypes)) return `The policy blocks the type ${className(type)}.`;
  return allowedTypes && !isAmong(allowedTypes)
    ? `The type ${className(type)} is not among the policy's allowed types.`
    : undefined;
}

/** A pattern with no wildcard may be a file or a folder. */
function allows(given: string, path: string): boolean {
  const pattern = given.replace(/\/$/, "/**").replace(/^res:\/\/|^\.\//, "");
  return matchesPath(pattern, path) || path.startsWith(pattern.endsWith(":") ? pattern : `${pattern}/`);
}

/** `path` has been normalized, so it has no `..` to slip past a pattern. */
export function whyPathRefused({ allowedPaths = [] }: YamlPolicy, path: string): string | undefined {
  if (allowedPaths.some((pattern) => allows(pattern, path))) return undefined;
  return allowedPaths.length === 0
    ? `No !Resource is loaded unless a policy allows its path. Add "${path}" to \`policy.allowedPaths\`.`
    : `"${path}" is not among the policy's allowed paths.`;
}

function typeNamesIn(data: Data | undefined, names: Set<string>, seen = new Set<unknown>()): void {
  if (typeof data !== "object" || data === null || seen.size === seen.add(data).size) return;
  if (isRecord(data) && typeof data.type === "string") names.add(data.type);
  for (const inner of Object.values(data)) typeNamesIn(inner, names, seen);
}

/** Holds a fetched file, and the scenes and resources that it refers to, to a policy, before any object is made. */
export function whyFileRefused(policy: YamlPolicy, catalog: Catalog, file: ProjectFile): string | undefined {
  const dependencies = new Dependencies(catalog, file);
  dependencies.missing();
  for (const each of dependencies.files) {
    if (isAsset(each.type) && each !== file) continue;
    const names = new Set<string>();
    typeNamesIn(each.data, names);
    const types = [
      each.type === "image" ? Texture2D : each.type === "scene" ? PackedScene : undefined,
      each.type === "font" ? FontFile : undefined,
      ...[...names].map((name) => catalog.classes.find(name)),
    ];
    const refusal =
      whyPathRefused(policy, each.path) ??
      types.map((type) => type && whyTypeRefused(policy, type)).find(Boolean);
    if (refusal) return each === file ? refusal : `${file.path} refers to ${each.path}. ${refusal}`;
  }
  return undefined;
}
