/** What the parts of the Vite plugin share. */
export interface Settings {
  /** The project folder. It is known once Vite's configuration is resolved. */
  folder: string;
  /** Proves that a request comes from a page that this server has served. */
  readonly token: string;
}
