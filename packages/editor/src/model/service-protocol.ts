import type { Diagnostic } from "#core/index.js";
import type { LibraryNames } from "./classes.ts";

// What the editor's page and the development server agree on.

export const EDITOR_ROUTE = "/__toolmode/";
export const PLAY_ROUTE = "/__toolmode/play";
export const FILES_ROUTE = "/__toolmode/files";
export const TOKEN_HEADER = "x-toolmode-token";
/** The version of a file that does not exist, for `If-Match`. */
export const NO_FILE = '"none"';
/** Says why a game is told that a file is missing although it is there. */
export const NOT_SHIPPED_HEADER = "x-toolmode-not-shipped";
/** In the query of a game's request: the file is for a parser, and so need not be one that ships. */
export const FOR_PARSER = "for-parser";
export const FILE_CHANGED = "toolmode:file-changed";

/** The answer to a POST of paths: for each, its version and its bytes in base64, or null if it must be asked for alone. */
export type ReadFiles = readonly ({ readonly version: string; readonly bytes: string } | null)[];

/** What the server writes into the page. */
export interface PageSettings {
  readonly token: string;
  /** Tells this project's unsaved edits and layout from those of another that was served on the same port. */
  readonly projectId: string;
  readonly projectName: string;
  /** What the URLs of modules in the project folder begin with. */
  readonly folderUrl: string;
}

/** The code of the project and of its libraries, by path. */
export interface ComponentTable extends LibraryNames {
  readonly components: Readonly<Record<string, () => Promise<Record<string, unknown>>>>;
}

/** That, and what only the editor needs. */
export interface ModuleTable extends ComponentTable {
  readonly plugins: ComponentTable["components"];
  /** What is wrong with the libraries that the settings name. */
  readonly diagnostics: readonly Diagnostic[];
}
