import { watch } from "#core/index.js";
import { affectedBy, reconcile } from "../model/merging/outside-changes.ts";
import type { LoadedCode } from "./project-code.ts";
import type { Workbench } from "./workbench.ts";

export interface Startup {
  readonly open: string | undefined;
  loadCode(): Promise<LoadedCode>;
  /** Asks whether to leave the project's code out, since it hung last time. */
  askToSuspend(): Promise<boolean>;
}

/** Loads the code, brings back unsaved edits and tabs, and from then on follows the store. */
export async function startUp(bench: Workbench, { open, loadCode, askToSuspend }: Startup): Promise<void> {
  const { workspace, tabs, notices, storage } = bench;
  followStore(bench);
  bench.code.isSuspended.value = (await bench.hangGuard.didHang()) && (await askToSuspend());
  await Promise.all([bench.code.reload(loadCode), notices.attempt(() => workspace.refreshPaths())]);

  await notices.attempt(() => bench.settings.fetch());
  const recovered = (await notices.attempt(() => bench.recovery.restore())) ?? [];
  await Promise.allSettled(recovered.map(({ path }) => reconcile(workspace, path)));
  const paths = workspace.paths.value;
  const last = storage.get<{ all: string[]; active?: string }>("tabs");
  const earlier = last?.all.filter((path) => paths.includes(path)) ?? [];
  const scenes = workspace
    .pathsOf("scene")
    .filter((path) => !workspace.whyReadOnly(path))
    .sort((a, b) => a.split("/").length - b.split("/").length);
  const first =
    open ??
    [last?.active, ...earlier].find((path) => path && earlier.includes(path)) ??
    recovered[0]?.path ??
    scenes.find((path) => path === bench.settings.current.mainScene) ??
    scenes[0];
  for (const path of earlier) await notices.attempt(() => tabs.open(path, { inBackground: true }));
  for (const document of recovered) tabs.show(document);
  for (const tab of tabs.all)
    if (!earlier.includes(tab.document.path) && tabs.isInTable(tab.document)) tabs.close(tab);
  tabs.arrange(earlier);
  if (first !== undefined) await notices.attempt(() => tabs.open(first));
  if (recovered.length > 0)
    notices.say(
      `Recovered unsaved edits to ${recovered.length > 5 ? `${recovered.length} files` : recovered.map(({ path }) => path).join(", ")}.`,
    );

  const state = (): object => ({
    all: tabs.all.map(({ document }) => document.path),
    active: tabs.active?.document.path,
  });
  bench.signal.addEventListener(
    "abort",
    watch(state, (now) => storage.set("tabs", now), { immediate: true }),
  );
}

/** A tool that writes a file may empty or delete it first, so a change is looked at after a short pause. */
const SETTLE_MILLISECONDS = 60;

function followStore({ workspace, editing, notices, signal }: Workbench): void {
  workspace.events.on("merging", () => editing.finish());
  workspace.events.on("merged", ({ path }) =>
    notices.say(`${path} changed on disk. Those changes are merged with your unsaved edits.`),
  );
  const changed = new Set<string>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  function look(paths: readonly string[]): void {
    // A store that cannot be reached now is reported when the user next needs it.
    void Promise.allSettled([
      workspace.refreshPaths(paths),
      ...affectedBy(workspace, paths).map((path) => reconcile(workspace, path)),
    ]);
  }
  const stop = workspace.files.store.watch?.((path) => {
    if (!workspace.catalog.classes.canLoad(path) && affectedBy(workspace, [path]).length === 1) return;
    changed.add(path);
    clearTimeout(timer);
    timer = setTimeout(() => (look([...changed]), changed.clear()), SETTLE_MILLISECONDS);
  });
  addEventListener("focus", () => look(workspace.documents.map(({ path }) => path)), { signal });
  signal.addEventListener("abort", () => (stop?.(), clearTimeout(timer)));
}
