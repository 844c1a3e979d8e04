import { Menu, type MenuEntry, type MenuItem } from "#core/index.js";
import type { Direction } from "../model/history.ts";
import { revert } from "../model/saving.ts";
import { closeTab, openFile } from "../panels/files/file-dialogs.tsx";
import { newFileItems } from "../panels/files/files-panel.tsx";
import { alignItems, anchorItems, clipboardItems, SEPARATOR, structureItems } from "../panels/node-menus.ts";
import { choose } from "../widgets/dialog.tsx";
import { reporting } from "../widgets/menu-popup.tsx";
import { pick, type Choice } from "../widgets/picker.tsx";
import type { Workbench } from "../workbench/workbench.ts";
import { viewItems } from "./view-menus.ts";

function fileItems(bench: Workbench): MenuItem[] {
  const { tabs, editing, workspace } = bench;
  async function confirmRevert(): Promise<void> {
    const document = tabs.active?.document;
    const body = <p>Its unsaved edits and its undo history are given up.</p>;
    if (
      document &&
      (await choose(bench, `Revert ${document.path}?`, body, ["Revert", "Cancel"])) === "Revert"
    )
      await revert(workspace, document);
  }
  function cycle(direction: number): void {
    const next = tabs.all.at(
      (tabs.all.findIndex((tab) => tab === tabs.active) + direction) % tabs.all.length,
    );
    if (next) tabs.activate(next);
  }
  return [
    ...newFileItems(bench),
    SEPARATOR,
    { label: "Open…", shortcut: "Mod+O", callback: () => openFile(bench) },
    {
      label: "Save",
      shortcut: "Mod+S",
      tooltip: "Saves every file that has unsaved edits",
      callback: () => editing.save(),
    },
    { label: "Revert…", condition: () => tabs.active?.document.isDirty ?? false, callback: confirmRevert },
    SEPARATOR,
    { label: "Project settings", callback: () => bench.settings.open() },
    SEPARATOR,
    {
      label: "Next tab",
      shortcut: "Alt+PageDown",
      condition: () => tabs.all.length > 1,
      callback: () => cycle(1),
    },
    {
      label: "Previous tab",
      shortcut: "Alt+PageUp",
      condition: () => tabs.all.length > 1,
      callback: () => cycle(-1),
    },
    {
      label: "Close tab",
      shortcut: "Alt+W",
      condition: () => !!tabs.active,
      callback: () => tabs.active && closeTab(bench, tabs.active),
    },
  ];
}

function editItems(bench: Workbench, showPalette: () => unknown): MenuItem[] {
  const { editing, selection, playing, tools } = bench;
  const canTravel = (direction: Direction) => (): boolean =>
    !playing.game.value &&
    (editing.next(direction) !== undefined || (direction === "undo" && editing.isBusy));
  function selectSiblings(): void {
    const { root, instances } = bench.projection;
    const parent = instances.get(selection.primary ?? "")?.parent ?? root;
    selection.set(
      parent?.children.flatMap((child) => (child && bench.projection.keyOf(child.node)) ?? []) ?? [],
    );
  }
  return [
    {
      label: "Undo",
      shortcut: "Mod+Z",
      condition: canTravel("undo"),
      callback: () => editing.travel("undo"),
    },
    {
      label: "Redo",
      shortcut: ["Mod+Shift+Z", "Mod+Y"],
      condition: canTravel("redo"),
      callback: () => editing.travel("redo"),
    },
    SEPARATOR,
    ...clipboardItems(bench),
    SEPARATOR,
    {
      label: "Select all siblings",
      shortcut: "Mod+A",
      condition: () => !!bench.scene && !playing.game.value,
      callback: selectSiblings,
    },
    {
      label: "Select none",
      shortcut: "Escape",
      condition: () => selection.keys.length > 0 && !playing.game.value,
      // The first Escape only puts down a tool that needs the selection.
      callback: () => (tools.active && "nodeClass" in tools.active ? (tools.id = null) : selection.set([])),
    },
    SEPARATOR,
    { label: "Command palette…", shortcut: ["Mod+K", "Mod+Shift+P"], callback: showPalette },
  ];
}

export function togglePlay({ playing, tabs }: Workbench): unknown {
  return playing.game.value ? playing.stop() : playing.start(tabs.staged?.document.path);
}

function runItems(bench: Workbench): MenuItem[] {
  const { playing, projection } = bench;
  const { game } = playing;
  const isRunning = (): boolean => !!game.value?.session.value;
  return [
    {
      label: "Play or stop",
      shortcut: "Mod+Enter",
      condition: () => !!(game.value ?? projection.root),
      callback: () => togglePlay(bench),
    },
    { label: "Play the main scene", shortcut: "Mod+Shift+Enter", callback: () => playing.start(undefined) },
    SEPARATOR,
    {
      label: "Pause",
      shortcut: "Mod+.",
      condition: isRunning,
      checked: () => game.value?.isPaused.value ?? false,
      callback: (_, isPaused) => game.value?.setPaused(isPaused),
    },
    { label: "Step one frame", shortcut: "Mod+/", condition: isRunning, callback: () => game.value?.step() },
  ];
}

function toolItems({ tools, playing }: Workbench): MenuItem[] {
  const choices = [{ id: null, label: "Select", shortcut: "V" }, ...tools.offered];
  return choices.map(({ id, label, shortcut }) => ({
    label,
    shortcut,
    condition: () => !playing.game.value,
    checked: () => (tools.active?.id ?? null) === id,
    callback: () => (tools.id = id),
  }));
}

function commandsIn(entries: readonly MenuEntry[], path: readonly string[] = []): Choice<MenuEntry>[] {
  return entries
    .filter((entry) => entry.isEnabled)
    .flatMap((entry) => {
      if (entry.children.length > 0) return commandsIn(entry.children, [...path, entry.label]);
      return [
        {
          value: entry,
          label: entry.label,
          detail: [path.join(" › "), entry.shortcutText].filter(Boolean).join("  ·  "),
        },
      ];
    });
}

/** Adds the editor's own commands as a plugin would, and makes the one menu that all commands are in. */
export function createMainMenu(bench: Workbench): Menu {
  const { extensions, problems } = bench;
  const showPalette = async (): Promise<unknown> =>
    (await pick(bench, "Commands", commandsIn(menu.entries)))?.value.activate();
  const builtIn: Record<string, MenuItem[]> = {
    File: fileItems(bench),
    Edit: editItems(bench, showPalette),
    Node: [
      ...structureItems(bench),
      SEPARATOR,
      { label: "Align", children: alignItems(bench) },
      { label: "Anchors", children: anchorItems(bench) },
    ],
    View: viewItems(bench),
    Run: runItems(bench),
  };
  for (const [name, items] of Object.entries(builtIn)) extensions.commands.add({ menu: name, items });

  function menus(): MenuItem[] {
    const byName = new Map<string, MenuItem[]>();
    const tools = extensions.tools.all.length > 0 ? [{ menu: "Tools", items: toolItems(bench) }] : [];
    for (const { menu: name, items } of [...extensions.commands.all, ...tools])
      byName.set(name, byName.has(name) ? [...(byName.get(name) ?? []), SEPARATOR, ...items] : [...items]);
    return reporting(
      bench,
      [...byName].map(([label, children]) => ({ label, children })),
    );
  }
  const menu: Menu = new Menu(menus, {
    onClash: (message) => (problems.clashes.value = [...new Set([...problems.clashes.value, message])]),
  });
  return menu;
}
