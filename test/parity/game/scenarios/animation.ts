import {
  AnimationPlayer,
  Node2D,
  SceneTree,
  tween,
  tweenSequence,
  type Panel,
  type FlatStyleBox,
  type Sprite2D,
} from "toolmode";
import { load } from "toolmode/project";

export const tweens = {
  expected: [{ x: 7.5, y: 0 }, "#808080", true],
  async run() {
    const tree = new SceneTree();
    const node = tree.root.addChild(new Node2D());
    const all = tweenSequence(node, [
      0.5,
      () => tween(node, { position: { x: 10 } }, { duration: 1, easing: "quadOut" }),
    ]);
    tween(node, { modulate: "black" }, { duration: 2, easing: [0.5, 0, 0.5, 1] });
    tree.process(1);
    const halfway = [node.position, node.modulate];
    tree.process(1);
    return [...halfway, await all];
  },
};

export const animations = {
  expected: [{ x: 5, y: 1.5 }, "art/coin.png", 4, 0, "start"],
  async run() {
    const [tree, scene] = [new SceneTree(), await load("ui/animated.scene.yaml")];
    const [moving, still] = [tree.root.addChild(scene.instantiate()), scene.instantiate()];
    const sprite = moving.getNode<Sprite2D>("Renamed");
    const radiusIn = (top) => (top.getNode<Panel>("Panel").panelStyle as FlatStyleBox).cornerRadius;
    tree.process(0.5);
    return [
      sprite.position,
      sprite.texture?.resourcePath,
      radiusIn(moving),
      radiusIn(still),
      sprite.isInGroup("moved") && moving.getNode("Player", AnimationPlayer).currentAnimation,
    ];
  },
};
