// The part of the inner entry that needs Pixi.
export { runGame, type Game } from "../game/run-game.ts";
