import { checkArgument } from "../../reactive/arguments.ts";
import { Signal } from "../../reactive/signal.ts";
import { projectPath, type Store } from "./store.ts";
import { writtenBytes } from "./written-bytes.ts";

/**
 * Files in memory, for tests and tools.
 *
 * @example
 * new MemoryStore({ "main.scene.yaml": "format: 1\nroot: { name: Main, type: Node }" });
 */
export class MemoryStore implements Store {
  readonly #files = new Map<string, Uint8Array>();
  readonly #changed = new Signal<[path: string]>();

  constructor(files: Readonly<Record<string, string | Uint8Array>> = {}) {
    checkArgument("new MemoryStore", "files", files, {});
    for (const [path, content] of Object.entries(files)) {
      this.#files.set(
        projectPath(path),
        typeof content === "string" ? new TextEncoder().encode(content) : content,
      );
    }
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    return this.#files.get(projectPath(path));
  }

  async write(path: string, bytes: Uint8Array): Promise<void> {
    this.#files.set(projectPath(path), writtenBytes("MemoryStore.write", bytes));
    this.#changed.emit(projectPath(path));
  }

  async remove(path: string): Promise<void> {
    if (this.#files.delete(projectPath(path))) this.#changed.emit(projectPath(path));
  }

  watch(listener: (path: string) => void): () => void {
    return this.#changed.connect(listener);
  }

  async list(): Promise<string[]> {
    return [...this.#files.keys()].sort();
  }
}
