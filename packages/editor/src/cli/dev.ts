import { createHash } from "node:crypto";
import { existsSync, realpathSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join, relative, sep } from "node:path";
import type { Plugin } from "vite";
import { EDITOR_ROUTE } from "../model/service-protocol.ts";
import { PLUGIN_NAME, toolmode } from "../server/plugin.ts";
import { answer } from "../server/requests.ts";
import { CORE_DIST, EDITOR_DIST } from "../server/resolve-runtime.ts";
import { findApp } from "./vite-config.ts";

export interface DevOptions {
  readonly port: number | undefined;
  /** A file to open in the browser, once the server listens. */
  readonly open: string | undefined;
}

/** Leads from `/` to the editor if there is no application, and keeps Vite from following a link out of the folder. */
function standalone(folder: string): Plugin {
  const leadsOutside = (pathname: string): boolean => {
    try {
      const file = pathname.startsWith("/@fs/")
        ? decodeURIComponent(pathname.slice(4))
        : join(folder, decodeURIComponent(pathname));
      const [first] = relative(folder, file).split(sep);
      return (
        first !== ".." &&
        first !== "node_modules" &&
        relative(folder, realpathSync(file)).split(sep)[0] === ".."
      );
    } catch {
      return false;
    }
  };
  return {
    name: "toolmode:standalone",
    configureServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        const [pathname = "", search] = (request.url ?? "").split("?");
        if (pathname === "/" && !existsSync(join(folder, "index.html")))
          answer(response, 302, "", { Location: search ? `${EDITOR_ROUTE}?${search}` : EDITOR_ROUTE });
        else if (leadsOutside(pathname)) answer(response, 403, "That link leads outside the project folder.");
        else next();
      });
    },
  };
}

/** A project with no packages of its own gets no `node_modules` from us. */
function cacheFolder(folder: string): string {
  if (existsSync(join(folder, "node_modules"))) return join(folder, "node_modules", ".vite-toolmode");
  const id = createHash("sha256").update(folder).digest("hex").slice(0, 16);
  return join(tmpdir(), `toolmode-${userInfo().username}`, id, "node_modules", ".vite");
}

/** Serves the editor for a folder, until the process is ended. */
export async function dev(given: string, { port, open }: DevOptions): Promise<void> {
  const { vite, root, folder, config } = await findApp(given);
  const hasPlugin = config.plugins.some(({ name }) => name === PLUGIN_NAME);
  const cacheDir = cacheFolder(root);
  const server = await vite.createServer(
    vite.mergeConfig(config, {
      root,
      configFile: false,
      clearScreen: false,
      logLevel: "warn",
      cacheDir,
      plugins: [standalone(root), hasPlugin ? [] : toolmode()],
      server: {
        host: "127.0.0.1",
        port: port ?? 5180,
        strictPort: port !== undefined,
        open: false,
        cors: false,
        fs: { allow: [root, folder, cacheDir, CORE_DIST, EDITOR_DIST] },
      },
    }),
  );
  await server.listen();
  const url = new URL(EDITOR_ROUTE, server.resolvedUrls?.local[0]);
  if (open) url.searchParams.set("open", open);
  process.stdout.write(`Toolmode is editing ${folder}\n\n  ➜  ${url.href}\n\nPress Ctrl+C to stop.\n`);
  if (open === undefined || !process.stdout.isTTY) return;
  server.config.server.open = url.pathname + url.search;
  server.openBrowser();
}
