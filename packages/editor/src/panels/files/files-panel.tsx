import { CornerLeftUp, FilePlus, Folder, Package } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { MenuItem } from "#core/index.js";
import { fileTypeOf } from "#core/inner/index.js";
import { importFiles } from "../../viewport/dropping.ts";
import { carries, FILE_DRAG } from "../../widgets/dragging.ts";
import { IconButton } from "../../widgets/icon-button.tsx";
import { showMenu } from "../../widgets/menu-popup.tsx";
import { FileThumbnail } from "../../widgets/thumbnail.tsx";
import { SearchBox } from "../../widgets/search-box.tsx";
import { tracked } from "../../widgets/tracked.ts";
import { useUniqueId } from "../../widgets/unique-id.ts";
import { rowAfterKey, VirtualList } from "../../widgets/virtual-list.tsx";
import { moveFile } from "../../model/moving-files.ts";
import { addNodeForFile } from "../../workbench/node-commands.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { SEPARATOR } from "../node-menus.ts";
import {
  askToDuplicate,
  confirmDelete,
  findUsers,
  newInheritedScene,
  newRegistry,
  newResource,
  newScene,
  renameFile,
} from "./file-dialogs.tsx";
import { confirmDeleteFolder, newFolder, renameFolder } from "./folder-dialogs.tsx";
import { folderIn } from "./new-paths.ts";
import { addFont, settingsItems } from "./settings-items.ts";
import { entriesIn, type Entry } from "./entries.ts";

export function newFileItems(bench: Workbench): MenuItem[] {
  function importAssets(): void {
    const input = Object.assign(document.createElement("input"), {
      type: "file",
      multiple: true,
      accept: ["image/*,.ttf,.otf,.woff,.woff2", ...bench.workspace.catalog.classes.extensions].join(),
    });
    input.addEventListener("change", () =>
      bench.notices.attempt(() => importFiles(bench, [...(input.files ?? [])], folderIn(bench).value)),
    );
    input.click();
  }
  return [
    { label: "New scene…", shortcut: "Alt+N", callback: () => newScene(bench) },
    {
      label: "New inherited scene…",
      condition: () => bench.workspace.pathsOf("scene").length > 0,
      callback: () => newInheritedScene(bench),
    },
    { label: "New resource…", callback: () => newResource(bench) },
    { label: "New registry…", callback: () => newRegistry(bench) },
    { label: "New folder…", callback: () => newFolder(bench) },
    { label: "Import images or fonts…", callback: importAssets },
  ];
}

function fileMenu(bench: Workbench, path: string): MenuItem[] {
  const type = bench.workspace.kindOf(path);
  const condition = (): boolean => !bench.workspace.libraryOf(path);
  return [
    {
      label: "Open",
      condition: () => bench.workspace.isDocument(path),
      callback: () => bench.tabs.open(path),
    },
    {
      label: "Add to scene",
      condition: () =>
        (type === "scene" || type === "image") && !!bench.scene && bench.scene.file.path !== path,
      callback: () => addNodeForFile(bench, path),
    },
    {
      label: "New inherited scene…",
      condition: () => type === "scene",
      callback: () => newInheritedScene(bench, path),
    },
    ...settingsItems(bench, path),
    SEPARATOR,
    { label: "Show what uses it", callback: () => findUsers(bench, path) },
    { label: "Duplicate…", shortcut: "Mod+D", callback: () => askToDuplicate(bench, path) },
    { label: "Rename or move…", shortcut: "F2", condition, callback: () => renameFile(bench, path) },
    { label: "Delete…", shortcut: "Delete", condition, callback: () => confirmDelete(bench, path) },
  ];
}

function folderMenu(bench: Workbench, path: string): MenuItem[] {
  const condition = (): boolean => !bench.workspace.libraryOf(path);
  return [
    { label: "Rename or move…", shortcut: "F2", condition, callback: () => renameFolder(bench, path) },
    { label: "Delete…", shortcut: "Delete", condition, callback: () => confirmDeleteFolder(bench, path) },
  ];
}

export const FilesPanel = tracked(({ bench }: { bench: Workbench }): VNode => {
  const { notices } = bench;
  const id = useUniqueId();
  const folder = folderIn(bench);
  const [query, setQuery] = useState("");
  const [currentPath, setCurrentPath] = useState<string>();
  const entries = entriesIn(bench.workspace, folder.value, query.trim());
  const current = entries.findIndex(({ path }) => path === currentPath);
  const entry = entries[current];

  function open({ path, isFolder }: Entry): void {
    if (isFolder) {
      setCurrentPath(folder.value);
      folder.value = path;
    } else {
      void notices.attempt<unknown>(async () =>
        fileTypeOf(path) === "image" && !(await bench.tabs.canOpen(path))
          ? bench.scene && addNodeForFile(bench, path)
          : fileTypeOf(path) === "font" && !(await bench.tabs.canOpen(path))
            ? addFont(bench, path)
            : bench.tabs.open(path),
      );
    }
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey) {
      // The others are the editor's shortcuts, such as the one for Play.
      if (event.key.toLowerCase() !== "d") return;
      if (entry && !entry.isFolder) void notices.attempt(() => askToDuplicate(bench, entry.path));
      return event.preventDefault();
    }
    const next = rowAfterKey(event.key, current, entries.length);
    const path = entry?.name === ".." ? undefined : entry?.path;
    const [rename, remove] = entry?.isFolder
      ? [renameFolder, confirmDeleteFolder]
      : [renameFile, confirmDelete];
    if (next !== undefined) setCurrentPath(entries[next]?.path);
    else if (event.key === "Enter" && entry) open(entry);
    else if (event.key === "F2") void (path && notices.attempt(() => rename(bench, path)));
    else if (event.key === "Delete" || event.key === "Backspace")
      void (path && notices.attempt(() => remove(bench, path)));
    else return;
    event.preventDefault();
  }
  function dropInto(event: DragEvent, target: string): void {
    event.preventDefault();
    event.stopPropagation();
    const path = event.dataTransfer?.getData(FILE_DRAG);
    void notices.attempt<Promise<unknown>>(() =>
      path
        ? moveFile(bench.workspace, path, target + path.split("/").at(-1))
        : importFiles(bench, [...(event.dataTransfer?.files ?? [])], target),
    );
  }
  const menuFor = (each: Entry | undefined): MenuItem[] =>
    !each || each.name === ".."
      ? newFileItems(bench)
      : (each.isFolder ? folderMenu : fileMenu)(bench, each.path);
  function renderRow(index: number, style: Record<string, string>): VNode {
    const each = entries[index] as Entry;
    const FolderIcon = each.name === ".." ? CornerLeftUp : each.isLibrary ? Package : Folder;
    return (
      <div
        key={each.path}
        id={`${id}-${index}`}
        class="tm-row tm-file"
        role="option"
        aria-selected={index === current}
        style={style}
        title={each.path}
        draggable={!each.isFolder}
        onClick={() => setCurrentPath(each.path)}
        onDblClick={() => open(each)}
        onContextMenu={(event) => (setCurrentPath(each.path), showMenu(bench, event, "File", menuFor(each)))}
        onDragStart={(event) => event.dataTransfer?.setData(FILE_DRAG, each.path)}
        onDragOver={(event) => each.isFolder && carries(event, FILE_DRAG) && event.preventDefault()}
        onDrop={(event) => each.isFolder && dropInto(event, each.path)}
      >
        {each.isFolder ? (
          <span class="tm-thumbnail">
            <FolderIcon size={15} aria-hidden="true" />
          </span>
        ) : (
          <FileThumbnail bench={bench} path={each.path} size={22} />
        )}
        <span class="tm-row-name">{each.name}</span>
        {each.name === ".." && <span class="tm-row-detail">{folder.value}</span>}
        {each.isLibrary && <span class="tm-row-detail">library</span>}
      </div>
    );
  }

  return (
    <div
      class="tm-fill"
      onDragOver={(event) => carries(event, "Files") && event.preventDefault()}
      onDrop={(event) => carries(event, "Files") && dropInto(event, folder.value)}
    >
      <div class="tm-toolbar">
        <SearchBox label="Search files" text={query} onChange={setQuery} />
        <IconButton
          icon={FilePlus}
          label="New file"
          aria-haspopup="menu"
          onClick={(event) => showMenu(bench, event, "New file", newFileItems(bench))}
        />
      </div>
      {entries.length === 0 ? (
        <p class="tm-empty">
          {query ? "No file matches." : "No files yet. Drop images here to import them."}
        </p>
      ) : (
        <VirtualList
          count={entries.length}
          rowHeight={26}
          current={current}
          renderRow={renderRow}
          attributes={{
            role: "listbox",
            tabIndex: 0,
            "aria-label": "Project files",
            "aria-activedescendant": entry && `${id}-${current}`,
            onKeyDown,
            onContextMenu: (event) =>
              showMenu(bench, event, "File", menuFor(event.button === 2 ? undefined : entry)),
          }}
        />
      )}
    </div>
  );
});
