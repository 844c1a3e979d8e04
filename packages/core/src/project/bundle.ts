import { IDENTITY, type Data } from "../properties/data.ts";
import { nextIdentity, type Codec } from "./codec.ts";
import { BareProject, CATALOG, type LoadOptions } from "./project.ts";
import { download } from "./stores/download.ts";
import { projectPath, type Store } from "./stores/store.ts";
import type { Resource } from "../resources/resource.ts";
import type { FileKind } from "./paths.ts";
import { builtDocuments } from "./project-file.ts";

/** For each path, the URL of an asset, or the way to a module with a document and the classes that it names. */
export type BundledFiles = Readonly<
  Record<
    string,
    | readonly [url: string, ...unknown[]]
    | (() => Promise<{
        readonly text: string;
        readonly kind: FileKind;
        readonly classes?: Readonly<Record<string, unknown>>;
      }>)
  >
>;

function identify(node: unknown): void {
  if (typeof node !== "object" || node === null) return;
  const record = node as Record<string, unknown>;
  record[IDENTITY] = nextIdentity();
  if (Array.isArray(record.children)) record.children.forEach(identify);
}

function refuseToWrite(): never {
  throw new Error("A bundled file cannot be written.");
}

/** A build writes each document as JSON with no spaces. That is YAML too, so any other project can read it. */
const jsonCodec: Codec = {
  read(bytes) {
    // These keys are escaped as `encodeKey` does, before an object can reorder them.
    const data = JSON.parse(
      new TextDecoder().decode(bytes).replaceAll(/([{,])"(\d+|__proto__)":/g, '$1"\\u0000\\"$2\\"":'),
    ) as Data;
    identify((data as { root?: unknown }).root);
    return {
      data,
      locate: () => ({ line: 1, column: 1 }),
      commentInPlaceOf: () => undefined,
      write: refuseToWrite,
    };
  },
  create: refuseToWrite,
};

/** The files of a build that ships documents. `onClasses` is given those that each document names. */
export function bundledStore(
  files: BundledFiles,
  onClasses?: (classes: Readonly<Record<string, unknown>>) => void,
): Store {
  return {
    async read(given, options) {
      const path = projectPath(given);
      const file = Object.hasOwn(files, path) ? files[path] : undefined;
      if (typeof file !== "function") return file && download(file[0], path, options?.signal);
      const { text, kind, classes = {} } = await file();
      onClasses?.(classes);
      const bytes = new TextEncoder().encode(text);
      builtDocuments.set(bytes, kind);
      return bytes;
    },
  };
}

/** The `load` of a build that ships documents and cannot save. It learns each class as a file that names it arrives. */
export function openBundle(
  files: BundledFiles,
  extensions: readonly string[] = [],
): (path: string, options?: LoadOptions) => Promise<Resource> {
  const store = bundledStore(files, (classes) => project[CATALOG].classes.add(classes));
  const project: BareProject = new BareProject({ store, codec: jsonCodec });
  project[CATALOG].classes.extensions.push(...extensions);
  return (path, options) => project.load(path, options);
}
