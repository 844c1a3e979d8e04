import type { ViteHotContext } from "vite/types/hot.js";
import { Resource } from "#core/index.js";
import { DESCRIBE, hosted } from "#core/inner/index.js";
import { PLAY_REQUEST, type PlayRequest } from "../model/play-protocol.ts";
import type { ComponentTable } from "../model/service-protocol.ts";
import { importCode } from "./components.ts";
import { playGame, playProject, reportError } from "./play-session.ts";

/**
 * Runs a game in a frame of the editor. With a page of its own, its modules start afresh, and its timers, listeners
 * and sounds end with the frame. It is called again when a component changes, and the game goes on as it was.
 */
export function bootPlay(components: ComponentTable, hot: ViteHotContext): void {
  hot.on(
    "vite:beforeFullReload",
    (payload) => void (payload.triggeredBy && (payload.path = "/another-page.html")),
  );
  if (hosted.project) return;
  const request = Reflect.get(frameElement ?? {}, PLAY_REQUEST) as PlayRequest | undefined;
  if (!request) return location.replace("./");
  addEventListener(
    "error",
    ({ error }) => error !== null && reportError(request, "an error was not caught", error),
  );
  addEventListener("unhandledrejection", ({ reason }) =>
    reportError(request, "a promise was rejected", reason),
  );
  Resource.errored.connect(({ resource, error }) =>
    reportError(request, `${resource[DESCRIBE]()} threw`, error),
  );
  // A game may accept any key, but must not be able to keep the one that stops it.
  addEventListener("keydown", (event) => (event.ctrlKey || event.metaKey) && request.onShortcut(event), {
    capture: true,
  });
  void playGame(request, (hosted.project = playProject(request, () => importCode(components))));
}
