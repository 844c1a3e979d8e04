import { render, type FunctionComponent } from "preact";
import { ref } from "#core/index.js";
import { FilesPanel } from "../panels/files/files-panel.tsx";
import { InspectorPanel } from "../panels/inspector/inspector.tsx";
import { ProblemsPanel } from "../panels/problems-panel.tsx";
import { SceneTreePanel } from "../panels/scene-tree/scene-tree.tsx";
import { renderInto } from "../widgets/boundary.tsx";
import { choose } from "../widgets/dialog.tsx";
import type { BuiltInPanel, Editor, EditorOptions, Panel } from "../workbench/api.ts";
import { createEditorApi } from "../workbench/editor-api.ts";
import type { LoadedCode } from "../workbench/project-code.ts";
import { startUp } from "../workbench/startup.ts";
import { Workbench } from "../workbench/workbench.ts";
import { App } from "./app.tsx";
import { addBuiltIns } from "./built-ins.tsx";
import controls from "./styles/controls.css?inline";
import inspector from "./styles/inspector.css?inline";
import layout from "./styles/layout.css?inline";
import overlays from "./styles/overlays.css?inline";
import table from "./styles/table.css?inline";
import textureView from "./styles/texture-view.css?inline";
import theme from "./styles/theme.css?inline";
import viewport from "./styles/viewport.css?inline";
import { LiveTreePanel } from "../panels/live/live-tree.tsx";
import { LiveValuesPanel } from "../panels/live/live-values.tsx";
import { tracked } from "../widgets/tracked.ts";
import type { Game } from "../workbench/playing.ts";

function whilePlaying(
  Live: FunctionComponent<{ bench: Workbench; game: Game }>,
  Edited: FunctionComponent<{ bench: Workbench }>,
): FunctionComponent<{ bench: Workbench }> {
  return tracked(({ bench }: { bench: Workbench }) => {
    const game = bench.playing.game.value;
    return game ? <Live bench={bench} game={game} /> : <Edited bench={bench} />;
  });
}

const PANELS: Readonly<
  Record<BuiltInPanel, [title: string, dock: Panel["dock"], content: FunctionComponent<{ bench: Workbench }>]>
> = {
  scene: ["Scene", "left", whilePlaying(LiveTreePanel, SceneTreePanel)],
  files: ["Files", "left", FilesPanel],
  inspector: ["Inspector", "right", whilePlaying(LiveValuesPanel, InspectorPanel)],
  problems: ["Problems", "bottom", ProblemsPanel],
};

function builtInPanel(bench: Workbench, id: BuiltInPanel): Panel {
  if (!Object.hasOwn(PANELS, id))
    throw new TypeError(`There is no built-in panel "${id}". Choose from ${Object.keys(PANELS).join(", ")}.`);
  const [title, dock, Content] = PANELS[id];
  return { id, title, dock, mount: (element) => renderInto(element, <Content bench={bench} />) };
}

async function askToSuspend(bench: Workbench): Promise<boolean> {
  const body = (
    <p>
      The editor stopped responding while component code was running. Without that code you can still edit and
      save, and unsaved edits are recovered either way.
    </p>
  );
  const choices = ["Run the code again", "Open without component code"];
  return (await choose(bench, "Open without component code?", body, choices)) !== choices[0];
}

const idsInUse = new Set<string>();

/** Editors that nothing else tells apart go by the order in which the page makes them. */
function unusedId(number = 1): string {
  return idsInUse.has(`editor-${number}`) ? unusedId(number + 1) : `editor-${number}`;
}

export interface LaunchOptions extends Omit<EditorOptions, "classes" | "libraries" | "plugins"> {
  /** Shown in the top bar. */
  readonly name?: string;
  /** Where the development server has the page for Play, and the project's modules. An embedded editor has neither. */
  readonly server?: { readonly playUrl: string; readonly folderUrl: string };
  loadCode(): Promise<LoadedCode>;
}

/** Puts an editor in an element. It shows at once; `started` settles when its files are open. */
export function launch(
  element: HTMLElement,
  options: LaunchOptions,
): { bench: Workbench; editor: Editor; started: Promise<void> } {
  const {
    store,
    id = store.id ?? unusedId(),
    panels = Object.keys(PANELS) as BuiltInPanel[],
    name = "Toolmode",
    open,
    loadCode,
  } = options;
  const bench = new Workbench(store, id);
  idsInUse.add(id);
  bench.playing.pageUrl = options.server?.playUrl;
  bench.problems.sourcePlaces.folderUrl = options.server?.folderUrl;
  const editor = createEditorApi(bench);
  for (const panel of panels) editor.addPanel(builtInPanel(bench, panel));
  addBuiltIns(bench, editor);

  // A constructed sheet, which a content security policy allows where it would refuse a style element.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync([theme, controls, layout, viewport, inspector, overlays, table, textureView].join("\n"));
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  const isStarting = ref(true);
  render(<App bench={bench} name={name} isStarting={isStarting} />, element);
  bench.signal.addEventListener("abort", () => {
    idsInUse.delete(id);
    render(null, element);
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
  });
  const started = startUp(bench, { open, loadCode, askToSuspend: () => askToSuspend(bench) }).finally(
    () => (isStarting.value = false),
  );
  return { bench, editor, started };
}
