import { CenterContainer, Label, Project, prop, Resource } from "toolmode";
import { Inventory, InventoryGrid, type Item } from "./inventory.ts";

export class SaveGame extends Resource.exporting({
  stock: prop.resource(Inventory),
  bag: prop.resource(Inventory),
}) {}

const SAVE = "saves/shop.res.yaml";

/** Moves items between two inventories. The scene connects its grids and buttons to these methods. */
export class Shop extends CenterContainer.exporting({
  stock: prop.resource(Inventory),
  bag: prop.resource(Inventory),
  message: prop.node(Label),
}) {
  trade(item: Item, direction: "buy" | "sell"): void {
    const [seller, buyer] = direction === "buy" ? [this.stock, this.bag] : [this.bag, this.stock];
    const isDone = buyer && seller?.sell(item, buyer);
    this.#say(
      isDone
        ? `${direction === "buy" ? "Bought" : "Sold"} ${item.title} for ${item.price} gold.`
        : `Not enough gold for ${item.title}.`,
    );
  }

  async saveGame(): Promise<void> {
    const game = new SaveGame({ stock: this.stock, bag: this.bag });
    // The inventories have changed in play, so they go into the save. The items stay paths.
    await Project.of(this)?.save(game, SAVE, { embed: (resource) => resource instanceof Inventory });
    this.#say("Saved.");
  }

  async loadGame(): Promise<void> {
    const game = await Project.of(this)
      ?.load(SAVE, { type: SaveGame, cache: "fresh" })
      .catch(() => undefined);
    if (game) [this.stock, this.bag] = [game.stock, game.bag];
    this.#say(game ? "Loaded." : "There is no saved game yet.");
  }

  protected override onUpdate(): void {
    for (const [side, inventory] of [
      ["Stock", this.stock],
      ["Bag", this.bag],
    ] as const) {
      this.getNode(`%${side}`, InventoryGrid).inventory = inventory;
      this.getNode(`%${side}Gold`, Label).text = `${inventory?.gold ?? 0} gold`;
    }
  }

  #say(text: string): void {
    if (this.message) this.message.text = text;
  }
}
