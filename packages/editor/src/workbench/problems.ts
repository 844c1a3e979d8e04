import { computed, FileError, hook, ref, Resource, type Diagnostic, type Node } from "#core/index.js";
import {
  callHook,
  Dependencies,
  DESCRIBE,
  eventsOf,
  fileTypeOf,
  hasHook,
  IDENTITY,
  problemsIn,
  SETTINGS_PATH,
  unreadThemeKeys,
  type DataRecord,
  type Position,
  type Problem,
  type ProjectFile,
} from "#core/inner/index.js";
import { ROOT_KEY, type NodeKey } from "../model/node-keys.ts";
import { bakeOf } from "../model/registry/baking.ts";
import { messageOf } from "../model/saving.ts";
import type { Workbench } from "./workbench.ts";
import type { PlayRequest } from "../model/play-protocol.ts";
import { problemsInSettings } from "../model/project-settings.ts";
import { SourcePlaces, stackOf } from "./source-places.ts";
import { currentPosition } from "../model/current-text.ts";
import type { Workspace } from "../model/workspace.ts";

/** One line of the Problems panel. */
export interface ListedProblem {
  readonly severity: Diagnostic["severity"];
  readonly message: string;
  readonly file: string;
  readonly position?: Position | undefined;
  /** The node, in that file's scene. */
  readonly key?: NodeKey | undefined;
  /** A file that is missing, and can be relinked. */
  readonly missingPath?: string | undefined;
  /** For what the project's code threw. */
  readonly stack?: string | undefined;
}

/** Checking files takes time in proportion to their size, so it waits for a pause in editing. */
const PAUSE_MILLISECONDS = 120;
const MOST_FROM_A_GAME = 100;

function listedIn(workspace: Workspace, problem: Problem): ListedProblem {
  const { severity = "error", message } = problem;
  const { identity, file: source } = problem.site;
  const isRoot = identity === (source.data.root as DataRecord | undefined)?.[IDENTITY];
  const key = identity === undefined ? undefined : isRoot ? ROOT_KEY : String(identity);
  return {
    severity,
    message,
    file: problem.file ?? source.path,
    position: problem.file === undefined ? currentPosition(workspace, problem.site) : problem.position,
    key,
    missingPath: problem.missingPath,
    stack: stackOf(problem.cause),
  };
}

/** All that is wrong in the open files, the live nodes and the project's code. */
export class Problems {
  /** Shortcuts that two commands have. */
  readonly clashes = ref<readonly string[]>([]);
  readonly sourcePlaces = new SourcePlaces();
  readonly #bench: Workbench;
  readonly #inFiles = ref<readonly ListedProblem[]>([]);
  readonly #inGame = ref<readonly ListedProblem[]>([]);
  readonly #thrown = ref<ReadonlyMap<Node | Resource, unknown>>(new Map());
  readonly #warners = computed(() =>
    [...this.#bench.projection.instances].filter(
      ([, { node }]) => node[hook.configurationWarnings] || hasHook(node, "getConfigurationWarnings"),
    ),
  );
  readonly #all = computed(() => this.#gather());
  readonly #byNode = computed(() => this.#index());
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(bench: Workbench) {
    this.#bench = bench;
    const { tree } = bench.projection;
    tree.errored.connect(({ node, error }) => this.#setThrown(node, error));
    eventsOf(tree).on("recovered", (node) => this.#forgetThrown((other) => other === node));
    const disconnect = Resource.errored.connect(({ resource, error }) => this.#setThrown(resource, error));
    // An edit gives resources another try, and they throw again if they still must.
    bench.workspace.events.on("changing", (contents) => {
      this.#forgetThrown((other) =>
        other instanceof Resource
          ? other.resourcePath === null ||
            contents.size === 0 ||
            [...contents.keys()].some(({ file }) => file.type === "resource")
          : other.isFreed,
      );
    });
    bench.signal.addEventListener("abort", () => (disconnect(), clearTimeout(this.#timer)));
  }

  get all(): readonly ListedProblem[] {
    return this.#all.value;
  }

  /** Those of a node in the scene on show. */
  ofNode(key: NodeKey): readonly ListedProblem[] {
    return this.#byNode.value.get(key) ?? [];
  }

  checkSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#inFiles.value = this.#checkFiles();
      if (this.#inFiles.value.some(({ message }) => message.includes("No class or variant")))
        this.#lookForVariants();
    }, PAUSE_MILLISECONDS);
  }

  /** A scene that is not open may have the variant that a theme's key is for. */
  #lookForVariants(): void {
    const { files, paths } = this.#bench.workspace;
    const unread = paths.value.filter((path) => fileTypeOf(path) === "scene" && !files.get(path));
    // If they cannot be fetched, the warning stays.
    if (unread.length > 0)
      files.fetch(unread).then(
        () => this.checkSoon(),
        () => {},
      );
  }

  /** Lists what goes wrong in a game, until the next one starts. */
  followGame(file: string): Pick<PlayRequest, "onError" | "onDiagnostic"> {
    this.#inGame.value = [];
    const add = (problem: ListedProblem): void => {
      const known = this.#inGame.value;
      if (known.length >= MOST_FROM_A_GAME || known.some(({ message }) => message === problem.message))
        return;
      if (problem.stack) console.error(problem.message, `\n${problem.stack}`);
      this.#inGame.value = [...known, problem];
    };
    return {
      onError: (message, stack) =>
        add({ severity: "error", message: `While playing, ${message}`, file, stack }),
      onDiagnostic: (diagnostic) => add({ ...diagnostic, position: diagnostic }),
    };
  }

  #setThrown(source: Node | Resource, error: unknown): void {
    const thrown = this.#thrown.value;
    if (thrown.has(source) && messageOf(thrown.get(source)) === messageOf(error)) return;
    // The console has the stack, with source maps.
    console.error(`${source[DESCRIBE]()}:`, error);
    this.#thrown.value = new Map(thrown).set(source, error);
  }

  #forgetThrown(isGone: (source: Node | Resource) => boolean): void {
    const kept = [...this.#thrown.value].filter(([source]) => !isGone(source));
    if (kept.length < this.#thrown.value.size) this.#thrown.value = new Map(kept);
  }

  #checkFiles(): ListedProblem[] {
    const { workspace, tabs, projection } = this.#bench;
    const listed = (problem: Problem): ListedProblem => listedIn(workspace, problem);
    const files = new Set<ProjectFile>();
    const settings = workspace.files.get(SETTINGS_PATH);
    for (const top of [
      ...tabs.all.map(({ document }) => document.file),
      ...(settings && !settings.isMissing ? [settings] : []),
    ]) {
      const dependencies = new Dependencies(workspace.catalog, top);
      dependencies.missing();
      for (const file of dependencies.files) if (!file.error || file === top) files.add(file);
    }
    // What is wrong with a registry's entries is known once its table has fetched them.
    const inEntries = tabs.all.flatMap(({ table, document }) =>
      table?.progress.value === 1 && !document.file.error ? bakeOf(workspace, document.file).problems : [],
    );
    const inFiles = [...files].flatMap((file): ListedProblem[] => {
      try {
        return problemsIn(workspace.catalog, file, unreadThemeKeys).map(listed);
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        return [{ ...error.diagnostic, position: error.diagnostic }];
      }
    });
    const all = [
      ...inFiles,
      ...inEntries.map(listed),
      ...problemsInSettings(workspace).map(listed),
      ...[...projection.problems.values()].flat().map(listed),
    ];
    return [...new Map(all.map((problem) => [JSON.stringify(problem), problem])).values()];
  }

  #gather(): ListedProblem[] {
    const { projection, tabs, code, extensions } = this.#bench;
    const file = tabs.staged?.document.path ?? "";
    const thrown = [...this.#thrown.value].flatMap(([source, error]): ListedProblem[] => {
      const [message, stack] = [messageOf(error), stackOf(error)];
      if (source instanceof Resource)
        return [
          {
            severity: "error",
            file: source.resourcePath ?? file,
            stack,
            message: `${source[DESCRIBE]()} threw: ${message}`,
          },
        ];
      const node = source.isFreed ? undefined : projection.instanceAround(source)?.node;
      return node
        ? [
            {
              severity: "error",
              file,
              key: projection.keyOf(node),
              stack,
              message: `${source.name} threw: ${message}`,
            },
          ]
        : [];
    });
    const warnings = this.#warners.value.flatMap(([key, { node }]) =>
      warningsOf(node).map((message): ListedProblem => ({
        severity: "warning",
        file,
        key,
        message: `${node.name}: ${message}`,
      })),
    );
    return [
      ...[...code.current.value.problems, ...extensions.failures.all].map((problem): ListedProblem => ({
        severity: "error",
        ...problem,
      })),
      ...thrown,
      ...this.#inGame.value.filter(
        (problem) =>
          !this.#inFiles.value.some(
            (other) => other.file === problem.file && other.message === problem.message,
          ),
      ),
      // With the project's code left out, each of its classes and themed properties would be listed as unknown.
      ...this.#inFiles.value.filter(
        ({ message }) =>
          !code.isSuspended.value || !/^(?:Unknown class|Nothing reads the theme key)/.test(message),
      ),
      ...warnings,
      ...this.clashes.value.map((message): ListedProblem => ({ severity: "warning", file: "", message })),
    ];
  }

  #index(): Map<NodeKey, ListedProblem[]> {
    const byNode = new Map<NodeKey, ListedProblem[]>();
    const path = this.#bench.tabs.staged?.document.path;
    for (const problem of this.all)
      if (problem.key !== undefined && problem.file === path)
        byNode.set(problem.key, [...(byNode.get(problem.key) ?? []), problem]);
    return byNode;
  }
}

function warningsOf(node: Node): string[] {
  try {
    return node.isFreed
      ? []
      : ([hook.configurationWarnings, "getConfigurationWarnings"] as const)
          .flatMap((name) => callHook(node, name) ?? [])
          .map(String);
  } catch (error) {
    return [`getConfigurationWarnings threw: ${messageOf(error)}`];
  }
}
