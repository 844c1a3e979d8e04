import { Clapperboard, Lock, TriangleAlert, X } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { SETTINGS_PATH } from "#core/inner/index.js";
import { askToDuplicate, newInheritedScene, newScene, openFile } from "../panels/files/file-dialogs.tsx";
import { showLine } from "../panels/problems-panel.tsx";
import { IconButton } from "../widgets/icon-button.tsx";
import { tracked } from "../widgets/tracked.ts";
import { fileEditorFor } from "../workbench/file-editors.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { ConflictBanner } from "./conflict-banner.tsx";

type Actions = Readonly<Record<string, () => unknown>>;

function Buttons({ bench, actions }: { bench: Workbench; actions: Actions }): VNode[] {
  return Object.entries(actions).map(([label, run]) => (
    <button key={label} type="button" class="tm-button" onClick={() => bench.notices.attempt(run)}>
      {label}
    </button>
  ));
}

/** Says why the file on show cannot be edited, and offers the ways around that. */
export const ReadOnlyNote = tracked(({ bench }: { bench: Workbench }): ComponentChildren => {
  const { workspace, tabs } = bench;
  const file = tabs.active?.document.file;
  const cause = file && !file.error && workspace.whyReadOnly(file.path);
  if (!file || !cause) return null;
  const actions: Actions = {
    ...(file.type === "scene" && { "Inherit…": () => newInheritedScene(bench, file.path) }),
    ...(!file.parsed && { "Duplicate…": () => askToDuplicate(bench, file.path) }),
  };
  return (
    <div class="tm-banner tm-read-only" role="note">
      <Lock size={15} aria-hidden="true" />
      <span>{cause}</span>
      <Buttons bench={bench} actions={actions} />
    </div>
  );
});

/** What needs the user's decision. It stays until it has one. */
export const Banners = tracked(({ bench }: { bench: Workbench }): VNode[] => {
  const { workspace, code, editing } = bench;
  const banners: [text: string, actions: Actions][] = [];
  if (code.isSuspended.value)
    banners.push([
      "Component code is off. Its nodes show as placeholders, and keep all their values.",
      { "Turn it on": () => code.resume() },
    ]);
  for (const document of workspace.documents) {
    const { path, saveError } = document;
    if (saveError.value !== undefined && document.isDirty)
      banners.push([
        `${path} could not be saved, and its edits are kept. ${saveError.value.replace(`${path}:1:1  `, "")}`,
        { "Try again": () => editing.save([document]) },
      ]);
  }
  const conflicts = workspace.documents
    .filter(({ conflict }) => conflict.value)
    .map((document) => <ConflictBanner key={document.path} bench={bench} document={document} />);
  return conflicts.concat(
    banners.map(([text, actions]) => (
      <div key={text} class="tm-banner" role="alert">
        <TriangleAlert size={15} class="tm-warning-text" aria-hidden="true" />
        <span>{text}</span>
        <Buttons bench={bench} actions={actions} />
      </div>
    )),
  );
});

export const Toasts = tracked(({ bench: { notices } }: { bench: Workbench }): VNode => (
  <div class="tm-toasts" role="status">
    {notices.all.value.map((notice) => (
      <div key={notice.message} class={notice.isError ? "tm-toast tm-error" : "tm-toast"}>
        <span>{notice.message}</span>
        <IconButton icon={X} label="Dismiss" onClick={() => notices.dismiss(notice)} />
      </div>
    ))}
  </div>
));

/** What the viewport says when it has no scene to show. */
export const ViewportMessage = tracked(
  ({ bench, isStarting }: { bench: Workbench; isStarting: boolean }): ComponentChildren => {
    const { tabs, projection, workspace } = bench;
    const loading = tabs.loading.progress.value;
    const error = tabs.active?.document.file.error ?? projection.error.value;
    const message = (title: string, text: string, actions: Actions = {}): VNode => (
      <div class="tm-viewport-message">
        <Clapperboard size={28} aria-hidden="true" />
        <strong>{title}</strong>
        <p>{text}</p>
        <div class="tm-actions">
          <Buttons bench={bench} actions={actions} />
        </div>
      </div>
    );
    if (loading ?? isStarting)
      return (
        <div class="tm-progress">
          <progress aria-label="Loading" value={loading?.share} />
          {loading?.text}
        </div>
      );
    if (error) {
      const { diagnostic } = error;
      const hasText = workspace.files.get(diagnostic.file)?.bytes;
      return message(
        `${diagnostic.file} cannot be opened`,
        diagnostic.message,
        hasText
          ? {
              [`Show line ${diagnostic.line}`]: () =>
                showLine(bench, { ...diagnostic, position: diagnostic }),
            }
          : {},
      );
    }
    const isSettings = tabs.active?.document.path === SETTINGS_PATH;
    if (projection.root && isSettings)
      return <p class="tm-viewport-note">Changes to the settings show here as you make them.</p>;
    if (projection.root)
      return (
        !tabs.active?.scene &&
        !fileEditorFor(bench, tabs.active?.document.file) && (
          <p class="tm-viewport-note">
            Edits to this resource show here if {tabs.staged?.document.path} uses it.
          </p>
        )
      );
    if (tabs.active)
      return message(
        isSettings ? "The project settings are open" : "A resource is open",
        isSettings
          ? "They are in the inspector. Open a scene to see them at work."
          : "Its properties are in the inspector. Open a scene that uses it to see edits live.",
        { "Open a scene…": () => openFile(bench) },
      );
    const hasFiles = workspace.paths.value.some(
      (path) => workspace.isDocument(path) && !workspace.libraryOf(path),
    );
    return message(
      hasFiles ? "No scene is open" : "Start with a scene",
      "A scene is a tree of nodes: a screen, a level, or a part to reuse.",
      { "New scene…": () => newScene(bench), ...(hasFiles && { "Open…": () => openFile(bench) }) },
    );
  },
);
