import type { Problem, ProjectFile } from "../project-file.ts";
import type { Authored } from "../values/authored.ts";
import type { Instance } from "./instance.ts";
import type { Plan } from "./plan.ts";

/** What instancing needs from the files around a scene, whether they are documents or were compiled by a build. */
export interface SceneCatalog {
  planOf(file: ProjectFile): Plan;
  /** An authored value, with the shared resources and the instance's nodes that it refers to. */
  valueFor(instance: Instance, authored: Authored, problems: Problem[]): unknown;
  report(problems: readonly Problem[]): void;
}
