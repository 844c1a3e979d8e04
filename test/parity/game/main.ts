import "pixi.js/unsafe-eval";
import { startGame } from "toolmode/game";

// Awaited at the top level, where a chunk that imported this one would wait for ever.
await startGame();
