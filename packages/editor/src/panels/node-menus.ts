import { Control, type MenuItem } from "#core/index.js";
import type { Plan } from "#core/inner/index.js";
import { ROOT_KEY, type NodeKey } from "../model/node-keys.ts";
import { align, applyAnchors, distribute, movableSelection } from "../viewport/arranging.ts";
import { ask } from "../widgets/dialog.tsx";
import { renameNode } from "../model/commands/structure.ts";
import {
  clipboard,
  copySelection,
  cutSelection,
  deleteSelection,
  duplicateSelection,
  isLocked,
  paste,
  shiftSelection,
  toggleLocked,
  toggleVisible,
} from "../workbench/node-commands.ts";
import type { Workbench } from "../workbench/workbench.ts";
import {
  addInstance,
  addNode,
  changeType,
  makeSelectionLocal,
  reparent,
  saveBranch,
  wrap,
} from "./node-dialogs.tsx";
import { renamingIn } from "./scene-tree/renaming.tsx";
import type { OpenScene } from "../model/open-scene.ts";
import { unwrapSelection } from "../viewport/regrouping.ts";

// The menu bar, the context menus and the palette all show these.

export const SEPARATOR: MenuItem = { separator: true };

function conditions(
  bench: Workbench,
): Record<"hasScene" | "hasSelection" | "areOwn" | "areOwnChildren" | "isOneOwn", () => boolean> {
  const { selection } = bench;
  const hasScene = (): boolean => !!bench.scene && !bench.playing.game.value;
  const hasSelection = (): boolean => hasScene() && selection.keys.length > 0;
  const areOwn = (): boolean =>
    hasSelection() && selection.keys.every((key) => bench.scene?.find(key) && bench.scene.isOwn(key));
  return {
    hasScene,
    hasSelection,
    areOwn,
    areOwnChildren: () => areOwn() && !selection.keys.includes(ROOT_KEY),
    isOneOwn: () => areOwn() && selection.keys.length === 1,
  };
}

function rename(bench: Workbench, key: NodeKey): unknown {
  const hasTree =
    bench.extensions.panels.all.some(({ id }) => id === "scene") &&
    bench.preferences.isOpen.value.scene !== false;
  if (hasTree) return (renamingIn(bench).value = key);
  const submit = (name: string): void =>
    bench.editing.run("Rename", ({ transaction, scene }) => renameNode(transaction, scene, key, name));
  return ask(bench, {
    title: "Rename node",
    label: "Name",
    value: bench.scene?.plan(key).name ?? "",
    action: "Rename",
    submit,
  });
}

export function clipboardItems(bench: Workbench): MenuItem[] {
  const { hasScene, areOwn, areOwnChildren } = conditions(bench);
  return [
    {
      label: "Cut",
      shortcut: "Mod+X",
      condition: areOwnChildren,
      callback: () => cutSelection(bench),
    },
    { label: "Copy", shortcut: "Mod+C", condition: areOwn, callback: () => copySelection(bench) },
    {
      label: "Paste",
      shortcut: "Mod+V",
      condition: () => hasScene() && clipboard.value !== undefined,
      callback: () => paste(bench),
    },
    {
      label: "Duplicate",
      shortcut: "Mod+D",
      condition: areOwnChildren,
      callback: () => duplicateSelection(bench),
    },
    {
      label: "Delete",
      shortcut: ["Delete", "Backspace"],
      condition: areOwnChildren,
      callback: () => deleteSelection(bench),
    },
  ];
}

export function structureItems(bench: Workbench): MenuItem[] {
  const { selection } = bench;
  const { hasScene, hasSelection, areOwn, areOwnChildren, isOneOwn } = conditions(bench);
  const areAll = (fits: (plan: Plan, scene: OpenScene) => boolean): boolean =>
    selection.keys.every((key) => bench.scene && fits(bench.scene.plan(key), bench.scene));
  const primary = (): NodeKey => selection.primary ?? ROOT_KEY;
  return [
    { label: "Add node…", shortcut: "A", condition: hasScene, callback: () => addNode(bench) },
    {
      label: "Add instance…",
      shortcut: "Shift+A",
      tooltip: "Put another scene in this one",
      condition: hasScene,
      callback: () => addInstance(bench),
    },
    SEPARATOR,
    { label: "Rename", shortcut: "F2", condition: isOneOwn, callback: () => rename(bench, primary()) },
    { label: "Change type…", condition: areOwn, callback: () => changeType(bench) },
    {
      label: "Move up",
      shortcut: "Mod+Up",
      condition: areOwnChildren,
      callback: () => shiftSelection(bench, -1),
    },
    {
      label: "Move down",
      shortcut: "Mod+Down",
      condition: areOwnChildren,
      callback: () => shiftSelection(bench, 1),
    },
    { label: "Reparent…", condition: areOwnChildren, callback: () => reparent(bench) },
    {
      label: "Wrap in…",
      shortcut: "Mod+G",
      tooltip: "Put a new container or other node round the selection",
      condition: areOwnChildren,
      callback: () => wrap(bench),
    },
    {
      label: "Unwrap",
      shortcut: "Mod+Shift+G",
      tooltip: "Put a node's children in its place",
      condition: () =>
        areOwnChildren() && areAll((plan, scene) => plan.children.length > 0 && !scene.isInstance(plan)),
      callback: () => unwrapSelection(bench),
    },
    {
      label: "Make local",
      tooltip: "Replace an instance with a copy of its scene's nodes",
      condition: () => areOwn() && areAll((plan, scene) => scene.isInstance(plan)),
      callback: () => makeSelectionLocal(bench),
    },
    {
      label: "Save branch as scene…",
      condition: () => isOneOwn() && areOwnChildren(),
      callback: () => saveBranch(bench, primary()),
    },
    SEPARATOR,
    {
      label: "Hidden",
      shortcut: "H",
      condition: hasSelection,
      checked: () => selection.nodes.some((node) => "visible" in node && !node.visible),
      callback: () => toggleVisible(bench, selection.keys),
    },
    {
      label: "Locked",
      shortcut: "L",
      tooltip: "A locked node cannot be picked in the viewport",
      condition: areOwn,
      checked: () => isLocked(bench, primary()),
      callback: () => toggleLocked(bench, selection.keys),
    },
  ];
}

export function alignItems(bench: Workbench): MenuItem[] {
  const atLeast = (count: number) => (): boolean => movableSelection(bench).length >= count;
  const edges = [
    ["left", "x", 0],
    ["centres", "x", 0.5],
    ["right", "x", 1],
    ["top", "y", 0],
    ["middles", "y", 0.5],
    ["bottom", "y", 1],
  ] as const;
  return [
    ...edges.map(([name, axis, share]) => ({
      label: `Align ${name}`,
      condition: atLeast(2),
      callback: () => align(bench, axis, share),
    })),
    SEPARATOR,
    { label: "Distribute horizontally", condition: atLeast(3), callback: () => distribute(bench, "x") },
    { label: "Distribute vertically", condition: atLeast(3), callback: () => distribute(bench, "y") },
  ];
}

const ANCHOR_PRESETS = [
  { "Full rect": [0, 0, 1, 1], Centre: [0.5, 0.5, 0.5, 0.5] },
  {
    "Top left": [0, 0, 0, 0],
    "Top right": [1, 0, 1, 0],
    "Bottom left": [0, 1, 0, 1],
    "Bottom right": [1, 1, 1, 1],
  },
  {
    "Top centre": [0.5, 0, 0.5, 0],
    "Bottom centre": [0.5, 1, 0.5, 1],
    "Left centre": [0, 0.5, 0, 0.5],
    "Right centre": [1, 0.5, 1, 0.5],
  },
  {
    "Top wide": [0, 0, 1, 0],
    "Bottom wide": [0, 1, 1, 1],
    "Left wide": [0, 0, 0, 1],
    "Right wide": [1, 0, 1, 1],
  },
] as readonly Readonly<Record<string, readonly number[]>>[];

function anchorIcon([left = 0, top = 0, right = 0, bottom = 0]: readonly number[]): string {
  const box = `x="${3 + left * 6}" y="${3 + top * 6}" width="${4 + (right - left) * 6}" height="${4 + (bottom - top) * 6}"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect x=".5" y=".5" width="15" height="15" rx="2" fill="none" stroke="#80869c"/><rect ${box} fill="#6d7cff"/></svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

export function canAnchor(bench: Workbench): boolean {
  return movableSelection(bench).some((node) => node instanceof Control);
}

export function anchorItems(bench: Workbench): MenuItem[] {
  const itemFor = ([label, sides]: [string, readonly number[]]): MenuItem => {
    const [left = 0, top = 0, right = 0, bottom = 0] = sides;
    return {
      label,
      icon: anchorIcon(sides),
      condition: () => canAnchor(bench),
      callback: () => applyAnchors(bench, { left, top, right, bottom }),
    };
  };
  return ANCHOR_PRESETS.flatMap((group) => [SEPARATOR, ...Object.entries(group).map(itemFor)]).slice(1);
}

export function nodeMenu(bench: Workbench): MenuItem[] {
  const structure = structureItems(bench);
  return [...structure.slice(0, 3), ...clipboardItems(bench), SEPARATOR, ...structure.slice(3)];
}
