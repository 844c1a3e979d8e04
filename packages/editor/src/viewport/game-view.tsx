import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { detached } from "#core/inner/index.js";
import { playGame, playProject } from "../client/play-session.ts";
import { PLAY_REQUEST } from "../model/play-protocol.ts";
import type { Game } from "../workbench/playing.ts";
import type { Workbench } from "../workbench/workbench.ts";

function frameFor({ request }: Game, src: string): HTMLElement {
  const frame = Object.assign(document.createElement("iframe"), {
    src,
    title: "Game",
    className: "tm-game",
    [PLAY_REQUEST]: request,
  });
  frame.addEventListener("load", () => frame.contentWindow?.focus());
  return frame;
}

/** For an embedded editor, which is given its classes and cannot import them again. */
function inPage({ request }: Game, { code }: Workbench): HTMLElement {
  const element = Object.assign(document.createElement("div"), { className: "tm-game" });
  const loaded = code.current.value;
  void playGame(
    request,
    playProject(request, async () => loaded),
    element,
  ).then((game) => {
    if (game && element.isConnected)
      Object.assign(game.app.canvas, { tabIndex: 0, role: "application", ariaLabel: "Game" }).focus();
  });
  return element;
}

/** The game that is being played, over the scene. */
export function GameView({ bench, game }: { bench: Workbench; game: Game }): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const { pageUrl } = bench.playing;
    const element = detached(() => (pageUrl === undefined ? inPage(game, bench) : frameFor(game, pageUrl)));
    host.current?.append(element);
    return () => element.remove();
  }, [game]);
  return <div ref={host} class="tm-game" />;
}
