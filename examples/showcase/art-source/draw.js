// Regenerates every file in ../art: node examples/showcase/art-source/draw.js
import { mkdirSync, writeFileSync } from "node:fs";
import { adventurers } from "./adventurers.js";
import { creatures, players, runner } from "./creatures.js";
import { equipment } from "./equipment.js";
import { loot } from "./loot.js";
import { encode } from "./picture.js";
import { bush, flag, forest } from "./scenery.js";
import { sky } from "./sky.js";
import { sheet, tiles } from "./tiles.js";
import { townsfolk } from "./townsfolk.js";
import { ui } from "./ui.js";
import { footstep, walker } from "./walker.js";

const folders = {
  items: { ...equipment, ...loot },
  heroes: { ...adventurers, ...townsfolk },
  level: { sky, flag, bush, runner, sheet },
  ui,
  tiles,
  forest: { ...forest, walker },
  creatures,
  players,
};

for (const [folder, pictures] of Object.entries(folders)) {
  const directory = new URL(`../art/${folder}/`, import.meta.url);
  mkdirSync(directory, { recursive: true });
  for (const [name, picture] of Object.entries(pictures)) {
    writeFileSync(new URL(`${name}.png`, directory), encode(picture));
  }
}

writeFileSync(new URL("../art/forest/step.wav", import.meta.url), footstep());
