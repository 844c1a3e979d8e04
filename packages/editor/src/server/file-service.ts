import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Plugin, ResolvedConfig } from "vite";
import { FileError } from "#core/index.js";
import {
  fileTypeOf,
  hasEnding,
  isSurelyLibrary,
  libraryOf,
  MAX_FILE_BYTES,
  whyLibraryIsReadOnly,
} from "#core/inner/index.js";
import { DiskStore } from "#core/node.js";
import {
  FILE_CHANGED,
  FILES_ROUTE,
  NO_FILE,
  TOKEN_HEADER,
  type ReadFiles,
} from "../model/service-protocol.ts";
import { answer, bodyOf, matchRoute, whyForeign } from "./requests.ts";
import type { Settings } from "./settings.ts";
import { isProgram } from "../model/program-files.ts";
import { compile } from "./compilation.ts";
import { isComponentSource, pathsOf } from "./project-folder.ts";
import { LIBRARIES_CHANGED } from "./follow-libraries.ts";
import { isServed, readServed, refuseToServe, servedPath } from "./served-files.ts";

const REASONS: Readonly<Record<string, string>> = {
  ENOSPC: "The disk is full. Free some room, and save again.",
  EDQUOT: "The disk quota is used up. Free some room, and save again.",
  EROFS: "The disk is read-only.",
  EACCES: "Permission was denied. Check who may write to the file and its folder.",
  EPERM: "Permission was denied. Check who may write to the file and its folder.",
  EISDIR: "A folder has that name.",
};

function digest(content: Uint8Array | string): Buffer {
  return createHash("sha256").update(content).digest();
}

function versionOf(bytes: Uint8Array | undefined): string {
  return bytes ? `"${digest(bytes).toString("hex")}"` : NO_FILE;
}

function readSeveral(store: DiskStore, paths: readonly string[]): Promise<ReadFiles> {
  async function read(path: string): Promise<ReadFiles[number]> {
    const bytes = fileTypeOf(path) && (await store.read(servedPath(path)));
    return bytes && bytes.length < 100_000
      ? { version: versionOf(bytes), bytes: Buffer.from(bytes).toString("base64") }
      : null;
  }
  return Promise.all(paths.slice(0, 256).map((path) => read(path).catch(() => null)));
}

/** Reads, writes, deletes and lists the project's files for the editor's page, and tells it when they change. */
export function fileService(settings: Settings): Plugin {
  /** One change at a time, so that comparing a file and replacing it is one step. */
  let turn: Promise<unknown> = Promise.resolve();
  /** Those of the project's file types. Only its code can tell, so they are found when a write first needs them. */
  let extensions: Promise<readonly string[]> | undefined;
  let config: ResolvedConfig;

  async function refuseUnlessLoadable(store: DiskStore, path: string, bytes: Uint8Array): Promise<void> {
    if (fileTypeOf(path)) return;
    await readServed(store, path, settings, config);
    extensions ??= compile(settings).then(
      (compilation) => compilation.extensions,
      () => [],
    );
    if (!hasEnding(path, await extensions) || (bytes.length > 0 && isProgram(path, bytes)))
      refuseToServe(path);
  }

  async function serve(
    request: IncomingMessage,
    response: ServerResponse,
    given: string | null,
  ): Promise<void> {
    const store = new DiskStore(settings.folder);
    if (given === null && request.method === "POST") {
      const paths: unknown = JSON.parse(new TextDecoder().decode(await bodyOf(request, 1e6)));
      return answer(response, 200, JSON.stringify(await readSeveral(store, [paths].flat().map(String))), {
        "Content-Type": "application/json",
      });
    }
    if (given === null)
      return answer(response, 200, JSON.stringify((await store.list()).filter(isServed)), {
        "Content-Type": "application/json",
      });
    const path = servedPath(given);
    if (request.method === "GET") {
      const bytes = await readServed(store, path, settings, config);
      // Not 404, which a browser would log as an error. A missing file is an ordinary answer here.
      return answer(response, bytes ? 200 : 204, bytes, {
        "Content-Type": "application/octet-stream",
        ETag: versionOf(bytes),
      });
    }
    if (request.method !== "PUT" && request.method !== "DELETE")
      return answer(response, 405, "Use GET, PUT or DELETE.");
    const library = libraryOf(path);
    if (library && isSurelyLibrary(library)) throw new FileError(path, whyLibraryIsReadOnly(library));
    const bytes = await bodyOf(request, MAX_FILE_BYTES);
    if (!bytes) return answer(response, 413, `The file is over the limit of ${MAX_FILE_BYTES / 1e6} MB.`);
    await refuseUnlessLoadable(store, path, bytes);
    const change = turn.then(async () => {
      if (request.method === "DELETE") return store.remove(path).then(() => answer(response, 204));
      if (request.headers["if-match"] !== versionOf(await store.read(path)))
        return answer(
          response,
          412,
          "The file has just been changed by someone else. Save again to compare.",
        );
      await store.write(path, bytes);
      answer(response, 204, "", { ETag: versionOf(bytes) });
    });
    turn = change.catch(() => {});
    await change;
  }

  return {
    name: "toolmode:files",
    apply: "serve",
    configureServer(server) {
      ({ config } = server);
      server.watcher.add(settings.folder);
      server.watcher.on("all", (_event, file) => {
        if (isComponentSource(settings, file)) extensions = undefined;
        for (const path of pathsOf(settings, file).filter(isServed)) server.hot.send(FILE_CHANGED, path);
      });
      server.watcher.on(LIBRARIES_CHANGED, () => (extensions = undefined));
      server.middlewares.use((request, response, next) => {
        const url = matchRoute(request, FILES_ROUTE, server.config.base);
        if (!url) return next();
        const hasToken = timingSafeEqual(
          digest(String(request.headers[TOKEN_HEADER])),
          digest(settings.token),
        );
        const refusal = whyForeign(request);
        if (refusal ?? !hasToken)
          return answer(
            response,
            refusal ? 403 : 401,
            refusal ?? "The request does not have the editor's token.",
          );
        serve(request, response, url.searchParams.get("path")).catch((error: NodeJS.ErrnoException) => {
          if (error instanceof FileError) answer(response, 422, error.diagnostic.message);
          else
            answer(
              response,
              500,
              REASONS[error.code ?? ""] ?? `The file system failed with ${error.code ?? error.message}.`,
            );
        });
      });
    },
  };
}
