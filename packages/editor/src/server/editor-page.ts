import { createHash } from "node:crypto";
import { basename, posix, relative } from "node:path";
import type { Plugin } from "vite";
import { EDITOR_ROUTE, PLAY_ROUTE, type PageSettings } from "../model/service-protocol.ts";
import { BOOT_MODULE, PLAY_MODULE } from "./component-modules.ts";
import { answer, matchRoute, whyForeign } from "./requests.ts";
import type { Settings } from "./settings.ts";
import { withSlashes } from "./slashes.ts";

const ICON = `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'><rect width='16' height='16' rx='4' fill='%235b6cff'/><path d='M4 4h8v2.5H9.25V12h-2.5V6.5H4z' fill='white'/></svg>`;

const BLANK_PAGE = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
  </head>
  <body></body>
</html>
`;

function commonHead(module: string, base: string): string {
  return `<style>html, body { height: 100%; margin: 0; overflow: hidden; background: #16171d; } vite-error-overlay { display: none; }</style>
    <script type="module" src="${base}@id/${module}"></script>`;
}

function editorHead({ token, folder, app }: Settings, base: string): string {
  const projectId = createHash("sha256").update(folder).digest("hex").slice(0, 16);
  const fromRoot = withSlashes(relative(app.root, folder));
  const folderUrl = posix.join(
    base,
    fromRoot.startsWith("..") ? `@fs/${withSlashes(folder)}` : fromRoot,
    "/",
  );
  const settings: PageSettings = { token, projectId, projectName: basename(folder), folderUrl };
  return `<meta name="toolmode" content="${encodeURIComponent(JSON.stringify(settings))}" />
    <title>Toolmode</title>
    <link rel="icon" href="data:image/svg+xml,${ICON}" />
    ${commonHead(BOOT_MODULE, base)}`;
}

/** Serves the editor's page, which carries the token for the file service, and the page that Play runs a game in. */
export function editorPage(settings: Settings): Plugin {
  return {
    name: "toolmode:page",
    apply: "serve",
    configureServer(server) {
      const { base } = server.config;
      server.middlewares.use((request, response, next) => {
        const withoutSlash = matchRoute(request, EDITOR_ROUTE.slice(0, -1), base);
        if (withoutSlash)
          return answer(response, 302, "", { Location: `${withoutSlash.pathname}/${withoutSlash.search}` });
        const isPlay = matchRoute(request, PLAY_ROUTE, base);
        if (!isPlay && !matchRoute(request, EDITOR_ROUTE, base)) return next();
        const refusal = whyForeign(request);
        if (refusal) return answer(response, 403, refusal);
        const head = isPlay
          ? `<title>Game</title>${commonHead(PLAY_MODULE, base)}`
          : editorHead(settings, base);
        // The app's plugins may add what its modules need in any page, as React's does. They never see the token.
        server.transformIndexHtml(EDITOR_ROUTE, BLANK_PAGE).then(
          (page) =>
            answer(
              response,
              200,
              page.replace("</head>", () => `${head}</head>`),
              {
                "Content-Type": "text/html; charset=utf-8",
                "Content-Security-Policy": "frame-ancestors 'self'",
              },
            ),
          next,
        );
      });

      const { printUrls } = server;
      server.printUrls = () => {
        printUrls();
        const [local] = server.resolvedUrls?.local ?? [];
        if (local) server.config.logger.info(`  ➜  Editor:  ${new URL(EDITOR_ROUTE, local).href}`);
      };
    },
  };
}
