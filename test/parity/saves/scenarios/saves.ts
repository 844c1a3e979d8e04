import { CheckBox, Project } from "toolmode";
import { loadYaml, saveYaml } from "toolmode/data";
import { load, save } from "toolmode/project";
import { Goblin } from "../components/cast.tsx";
import { Progress } from "../components/progress.ts";

export const savedGames = {
  needsGame: true,
  expected: [7, true, "Shield", "Goblin CheckBox"],
  async run(stage, probe) {
    const held = await load("items/coin.res.yaml");
    await save(new Progress({ gold: 7, held }), "saves/1.res.yaml");
    const progress = await load("saves/1.res.yaml", { type: Progress, cache: "fresh" });

    const card = stage.addChild((await load("ui/card.scene.yaml")).instantiate({ title: "Shield" }));
    for (const Type of [Goblin, CheckBox]) card.addChild(new Type());
    await Project.of(probe).save(card, "saves/card.scene.yaml");
    const again = (await load("saves/card.scene.yaml")).instantiate();
    return [
      progress.gold,
      progress.held === held,
      again.title,
      again.children
        .slice(1)
        .map((node) => node.constructor.name)
        .join(" "),
    ];
  },
};

export const dataFiles = {
  needsGame: true,
  expected: [[["Mind the gap"]], [{ volume: 3 }]],
  async run(_, probe) {
    const project = Project.of(probe);
    await saveYaml(project, "saves/options.yaml", { volume: 3 });
    return Promise.all(
      ["data/tips.yaml", "saves/options.yaml"].map(async (path) => (await loadYaml(project, path)).documents),
    );
  },
};
