// Lets Pixi run under a strict content security policy.
import "pixi.js/unsafe-eval";
import { startGame } from "toolmode/game";

void startGame();
