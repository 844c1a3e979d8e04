// Lets Pixi run under a strict content security policy.
import "pixi.js/unsafe-eval";
import { Application } from "pixi.js";
import { SceneTree } from "toolmode";
import { mount } from "toolmode/pixi";
import { load } from "toolmode/project";

async function start(): Promise<void> {
  const app = new Application();
  await app.init({
    resizeTo: window,
    background: "#1b1d2b",
    antialias: true,
    resolution: devicePixelRatio,
    autoDensity: true,
  });
  document.body.append(app.canvas);

  const tree = new SceneTree();
  tree.root.addChild((await load("main.scene.yaml")).instantiate());
  mount(tree, app);
}

void start();
