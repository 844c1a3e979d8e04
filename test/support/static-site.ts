import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { onTestFinished } from "vitest";

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

/** Serves a build under /games/mine/ until the test ends. `requests` lists the files that were asked for. */
export async function serveBuild(folder, headers = {}) {
  const requests = [];
  const server = createServer(({ url }, response) => {
    const path =
      decodeURIComponent(new URL(url, "http://localhost").pathname).replace(/^\/games\/mine\//, "") ||
      "index.html";
    const isThere = !path.startsWith("/") && existsSync(join(folder, path));
    requests.push(path);
    response.writeHead(isThere ? 200 : 404, {
      "Content-Type": TYPES[extname(path)] ?? "text/plain",
      ...headers,
    });
    response.end(isThere ? readFileSync(join(folder, path)) : "");
  });
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${server.address().port}/games/mine/`, requests };
}

export const STRICT_POLICY = { "Content-Security-Policy": "default-src 'self'" };
