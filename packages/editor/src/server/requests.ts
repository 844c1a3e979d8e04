import type { IncomingMessage, ServerResponse } from "node:http";

const LOOPBACK_ADDRESS = /^(?:::1|(?:::ffff:)?127\.\d+\.\d+\.\d+)$/;
const LOOPBACK_HOST = /^(?:(?:[\w-]+\.)*localhost|127\.\d+\.\d+\.\d+|\[::1\])(?::\d+)?$/i;

/** Why a request is not from the editor's own page on this machine, if it is not. */
export function whyForeign({ socket, headers }: IncomingMessage): string | undefined {
  const host = String(headers[":authority"] ?? headers.host ?? "");
  if (!LOOPBACK_ADDRESS.test(socket.remoteAddress ?? ""))
    return "The editor answers only on the machine that runs it.";
  // A name that someone else controls can be pointed at this machine.
  if (!LOOPBACK_HOST.test(host)) return "Open the editor at localhost or 127.0.0.1.";
  const { origin } = headers;
  return origin === undefined || origin === `http://${host}` || origin === `https://${host}`
    ? undefined
    : "The editor answers only its own page.";
}

export function answer(
  response: ServerResponse,
  status: number,
  body: string | Uint8Array = "",
  headers: Record<string, string> = {},
): void {
  response.removeHeader("Access-Control-Allow-Origin");
  response.writeHead(status, {
    "Content-Type": "text/plain; charset=utf-8",
    "Cache-Control": "no-store",
    "X-Content-Type-Options": "nosniff",
    ...headers,
  });
  response.end(body);
}

/** The request's body, or nothing if it is longer than `limit`. */
export async function bodyOf(request: IncomingMessage, limit: number): Promise<Uint8Array | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= limit) chunks.push(chunk);
  }
  return size > limit ? undefined : Buffer.concat(chunks);
}

/** The request's URL, if its path is `route`, with or without the application's base before it. */
export function matchRoute(request: IncomingMessage, route: string, base: string): URL | undefined {
  const url = URL.canParse(request.url ?? "", "http://localhost")
    ? new URL(request.url ?? "", "http://localhost")
    : undefined;
  return url?.pathname === route || url?.pathname === base.replace(/\/$/, "") + route ? url : undefined;
}
