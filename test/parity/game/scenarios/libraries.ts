import { Dial } from "@acme/kit";
import { Graphics } from "pixi.js";
import { load } from "toolmode/project";

export const library = {
  expected: [true, true, true, 5, "@acme/kit:art/face.png", 16, "art/face.png", 4, true, "kit", 2],
  async run() {
    const mine = (await load("ui/panel.scene.yaml")).instantiate();
    const theirs = (await load("@acme/kit:panel.scene.yaml")).instantiate();
    const dial = mine.getNode("Dial");
    return [
      dial instanceof Dial,
      mine.getNode("Old") instanceof Dial,
      Dial.Graphics === Graphics,
      dial.turns,
      dial.face.resourcePath,
      dial.face.size.x,
      dial.caption,
      dial.range.steps,
      dial.range.mark === dial.face,
      mine.getNode("Probe").owner,
      theirs.getNode("Dial").turns,
    ];
  },
};

export const fileTypes = {
  expected: [["Hall", "Yard"], "art/coin.png", [3, 16], ["boom", 4], ["abc", 3]],
  async run() {
    const room = (await load("maps/room.plan")).instantiate();
    const instanced = (await load("ui/panel.scene.yaml")).instantiate().getNode("Room/Yard");
    const sheet = await load("items/coins.json");
    const tones = await Promise.all([load("items/boom.tone"), load("@acme/kit:click.tone")]);
    return [
      room.children.map(({ name }) => name),
      instanced.texture.resourcePath,
      [sheet.frames, sheet.image.size.x],
      ...tones.map(({ data, length }) => [new TextDecoder().decode(data.bytes), length]),
    ];
  },
};
