import type { Game, GameHost, GameOptions } from "./game/run-game.ts";
// Through an entry, which a development server can replace with its joined files.
import { runGame } from "./inner/game.ts";
import { load } from "./project.ts";

export type { Game, GameOptions };

/**
 * Runs the project's main scene, as its settings say. It shows a progress bar while the game loads. If that fails, it
 * shows why, and rejects.
 *
 * @example
 * void startGame();
 */
export function startGame(options?: GameOptions): Promise<Game> {
  return runGame({ load: load as GameHost["load"] }, options);
}
