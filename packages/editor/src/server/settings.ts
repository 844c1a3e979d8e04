import type { AppConfig } from "./compilation.ts";
import type { Libraries } from "#core/inner/disk.js";

/** What the parts of the Vite plugin share. */
export interface Settings {
  /** The project folder as the plugin was given it, from Vite's root. */
  readonly given: string;
  /** The project folder. It and `app` are known once Vite's configuration is resolved. */
  folder: string;
  app: AppConfig;
  /** As they were at the last look. */
  libraries: Libraries;
  /** Proves that a request comes from a page that this server has served. */
  readonly token: string;
}
