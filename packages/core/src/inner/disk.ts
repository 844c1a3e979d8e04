// The part of the inner entry that needs Node.
export { findLibraries, type InstalledLibrary, type Libraries } from "../disk/find-libraries.ts";
export { listFolder } from "../disk/list-folder.ts";
