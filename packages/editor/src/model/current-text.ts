import {
  positionOf,
  type DataRecord,
  type Position,
  type ProjectFile,
  type Site,
  type SourceFile,
} from "#core/inner/index.js";
import { absolutePath } from "./commands/writing.ts";
import type { Workspace } from "./workspace.ts";

/** Writing and reading a larger file after each edit would make the editor stall. */
const MOST_BYTES = 300_000;

interface Text {
  readonly bytes: Uint8Array;
  readonly source: SourceFile;
}

const texts = new WeakMap<DataRecord, Text | undefined>();

/** A file's text as a save would write it now, if it has been edited since it was read. */
export function editedText(
  { files }: Workspace,
  { data, source, bytes, path }: ProjectFile,
): Text | undefined {
  if (!source || data === source.data || (bytes?.length ?? 0) > MOST_BYTES) return undefined;
  if (!texts.has(data)) {
    try {
      const written = source.write(data);
      texts.set(data, { bytes: written, source: files.codec.read(written, path) });
    } catch {
      // A save will say why.
      texts.set(data, undefined);
    }
  }
  return texts.get(data);
}

/** Where a site is in its file, counting the edits. Nothing for a new node of a file too large to work that out. */
export function currentPosition(workspace: Workspace, site: Site): Position | undefined {
  const text = editedText(workspace, site.file);
  const asRead = positionOf(site);
  try {
    if (text) return text.source.locate(absolutePath(site));
  } catch {
    // Its node has gone since the problem was found.
    return undefined;
  }
  return site.identity !== undefined && asRead.line === 1 && site.file.data !== site.file.source?.data
    ? undefined
    : asRead;
}
