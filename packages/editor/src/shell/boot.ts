import type { ViteHotContext } from "vite/types/hot.js";
import { watch } from "#core/index.js";
import { hosted } from "#core/inner/index.js";
import { FILE_CHANGED, PLAY_ROUTE, type ModuleTable } from "../model/service-protocol.ts";
import { ServerStore, settingsIn } from "../workbench/server-store.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { launch } from "./launch.tsx";
import { ModuleLoader } from "./module-loader.ts";
import { previewProject } from "../workbench/preview-project.ts";

const settings = settingsIn(document);
const store = new ServerStore(settings);
const loader = new ModuleLoader();
let table: ModuleTable;
let running: Workbench | undefined;

/** Starts the editor as the development server's page. It is called again, with new imports, when components change. */
export function boot(modules: ModuleTable, hot: ViteHotContext, moduleUrl: string): void {
  table = modules;
  loader.compileError = undefined;
  listen(hot, moduleUrl);
  const bench = running;
  if (bench) return void bench.notices.attempt(() => bench.code.reload());

  const open = new URLSearchParams(location.search).get("open") ?? undefined;
  const launched = launch(document.body, {
    store,
    open,
    id: settings.projectId,
    name: settings.projectName,
    loadCode: () => loader.load(table),
    server: { playUrl: PLAY_ROUTE, folderUrl: settings.folderUrl },
  });
  const { editor, started } = launched;
  running = launched.bench;
  hosted.project = previewProject(running);
  void running.notices.attempt(() =>
    started.then(() => {
      watch(() => editor.path, showInAddress, { immediate: true });
      watch(
        () => `${editor.isDirty ? "● " : ""}${editor.path ?? settings.projectName} – Toolmode`,
        (title) => (document.title = title),
        { immediate: true },
      );
    }),
  );
}

/** So that a reload, or a bookmark, opens the same file. */
function showInAddress(path: string | null): void {
  history.replaceState(
    null,
    "",
    path === null ? location.pathname : `?open=${encodeURIComponent(path).replaceAll("%2F", "/")}`,
  );
}

/** Vite drops a module's listeners each time that it runs the module again. */
function listen(hot: ViteHotContext, moduleUrl: string): void {
  hot.on(FILE_CHANGED, (path: string) => store.changed.emit(path));
  hot.on("vite:error", ({ err }) => {
    const message = err.message
      .replaceAll(/\p{Cc}\[[\d;]*m/gu, "")
      .replace(/^Transform failed with \d+ errors?:\s*/, "");
    // After its first line comes a drawing of the source, with the place in its heading.
    const [, line = err.loc?.line, column = err.loc?.column] = /:(\d+):(\d+)\s*\]/.exec(message) ?? [];
    const place = line === undefined ? "" : `Line ${line}, column ${column}: `;
    const cause = message.split("\n")[0]?.replace(/^\[\w+\] (?:Error: )?/, "");
    loader.compileError = {
      file: (err.id ?? err.loc?.file ?? "").split("?")[0] ?? "",
      message: place + cause,
    };
    // While its overlay is in the page, Vite answers the next update with a reload.
    setTimeout(() => document.querySelector("vite-error-overlay")?.remove());
  });
  hot.on("vite:beforeFullReload", (payload) => {
    // Vite tells every page to reload when a change reaches the application's entry. This page needs only the new
    // modules. A reload for any other reason, such as newly bundled dependencies, goes ahead.
    if (!payload.triggeredBy) return;
    payload.path = "/another-page.html";
    const url = new URL(moduleUrl);
    url.searchParams.set("t", String(Date.now()));
    void import(/* @vite-ignore */ url.href);
  });
}
