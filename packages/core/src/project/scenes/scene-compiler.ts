import type { DataRecord } from "../../properties/data.ts";
import { FileError } from "../diagnostic.ts";
import { Fields } from "../fields.ts";
import type { FileCatalog } from "../file-catalog.ts";
import { MAX_LEVELS } from "../limits.ts";
import { positionOf, type Problem, type ProjectFile, type Site } from "../project-file.ts";
import { NodeCompiler, type CompiledNode, type PlanSource } from "./node-compiler.ts";
import type { Plan } from "./plan.ts";
import { asSceneRoot } from "./scene-parts.ts";
import type { Authored } from "../values/authored.ts";
import { collectPaths } from "../values/resource-spelling.ts";

export interface CompiledScene {
  readonly plan: Plan;
  readonly root: CompiledNode;
  /** The values that the scene gives outside its nodes. */
  readonly authored: readonly Authored[];
  /** The files that the scene needs. */
  readonly paths: ReadonlySet<string>;
  /** Problems outside the nodes. */
  readonly problems: readonly Problem[];
  /** False while a scene inside it, at any depth, has not been fetched. */
  readonly isComplete: boolean;
  readonly mayRepeatIds: boolean;
}

interface Memo {
  readonly nodes: NodeCompiler;
  /** For each scene that the file instances, what that was when `nodes` used it, and where. */
  readonly bases: Map<
    string,
    { readonly found: CompiledScene | ProjectFile | undefined; readonly site: Site }
  >;
  latest?: { readonly data: DataRecord; revision: number; readonly scene: CompiledScene };
}

/** Keeps the plan of each scene file, and works it out again when the file or a scene inside it has changed. */
export class SceneCompiler {
  readonly #catalog: FileCatalog;
  readonly #memos = new WeakMap<ProjectFile, Memo>();
  /** The scenes being compiled, outermost first. */
  readonly #chain: ProjectFile[] = [];

  constructor(catalog: FileCatalog) {
    this.#catalog = catalog;
  }

  /** Throws a `FileError` if the scene contains itself or is over a limit. */
  compile(file: ProjectFile, level = 1): CompiledScene {
    if (file.error) throw file.error;
    const { revision } = this.#catalog.files;
    const known = this.#memos.get(file);
    if (known?.latest?.revision === revision) return known.latest.scene;
    this.#chain.push(file);
    try {
      const memo = known && this.#areBasesUnchanged(known, level) ? known : this.#createMemo(file);
      if (memo.latest?.data !== file.data) {
        const root = memo.nodes.compile(file.data.root as DataRecord, level);
        const problems: Problem[] = [];
        const authored: Authored[] = [];
        const plan = asSceneRoot(
          root.plan,
          new Fields(file.data, file.top, problems),
          known?.latest?.scene.plan.scene,
          authored,
        );
        const more: string[] = [];
        collectPaths(authored, this.#catalog.classes, more);
        const paths = more.length > 0 ? new Set([...root.paths, ...more]) : root.paths;
        const isComplete = [...memo.bases.values()].every(
          ({ found }) => found !== undefined && (!("isComplete" in found) || found.isComplete),
        );
        memo.latest = {
          data: file.data,
          revision,
          scene: {
            plan,
            root,
            authored,
            paths,
            problems,
            isComplete,
            mayRepeatIds: memo.nodes.hasSeenIdTwice,
          },
        };
      }
      memo.latest.revision = revision;
      return memo.latest.scene;
    } finally {
      this.#chain.pop();
    }
  }

  #areBasesUnchanged({ bases }: Memo, level: number): boolean {
    try {
      return [...bases].every(([path, { found, site }]) => this.#find(path, site, level) === found);
    } catch (error) {
      // The file may no longer use that scene. If it does, compiling it afresh throws again.
      if (error instanceof FileError) return false;
      throw error;
    }
  }

  #createMemo(file: ProjectFile): Memo {
    const bases: Memo["bases"] = new Map();
    const planOf: PlanSource = (path, site, level) => {
      const found = this.#find(path, site, level);
      bases.set(path, { found, site });
      if (found && "plan" in found) return found.plan;
      return { message: this.#catalog.whyUnusable(path), missingPath: found?.isMissing ? path : undefined };
    };
    const memo = { nodes: new NodeCompiler(file, this.#catalog.classes, planOf), bases };
    this.#memos.set(file, memo);
    return memo;
  }

  /** The compiled scene at a path, or the file if it cannot be used, or nothing if it has not been fetched. */
  #find(path: string, site: Site, level: number): CompiledScene | ProjectFile | undefined {
    const start = this.#chain.findIndex((file) => file.path === path);
    if (start >= 0) {
      const chain = [...this.#chain.slice(start).map((file) => file.path), path].join(" → ");
      throw new FileError(
        site.file.path,
        `A scene contains itself, in a cycle: ${chain}. Remove one of these instances.`,
        positionOf(site),
      );
    }
    if (this.#chain.length > MAX_LEVELS) {
      throw new FileError(
        site.file.path,
        `Scenes are nested too deeply: the limit is ${MAX_LEVELS} levels. Flatten some.`,
        positionOf(site),
      );
    }
    const file = this.#catalog.files.get(path);
    return file?.type === "scene" && !file.error ? this.compile(file, level) : file;
  }
}
