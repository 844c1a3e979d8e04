import { CenterContainer, Label, Project, prop, Registry, Resource, watch } from "toolmode";
import { Inventory, InventoryGrid, type Item } from "./inventory.ts";
import { applyStart, itemsOfMods } from "./mods.ts";

export class SaveGame extends Resource.exporting({
  stock: prop.resource(Inventory),
  bag: prop.resource(Inventory),
}) {}

const SAVE = "saves/shop.res.yaml";

/** Moves items between two inventories. The scene connects its grids and buttons to these methods. */
export class Shop extends CenterContainer.exporting({
  catalog: prop.resource<Registry<Item>>(Registry),
  level: prop.int(1, { min: 1, max: 9, description: "It sells the catalog's items up to this level." }),
  special: prop.registryId("data/items.registry.yaml", "", { description: "One more item, of any level." }),
  mods: prop.array(prop.string(), { description: "Files with more items. Only a game reads them." }),
  stock: prop.resource(Inventory, { stored: false }),
  bag: prop.resource(Inventory),
  message: prop.node(Label),
}) {
  #restocks = 0;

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

  protected override onReady(): void {
    // A query reads only the registry's index. Just the items that it finds are loaded.
    const wares = (): string =>
      [...(this.catalog?.query({ level: (level) => level <= this.level }) ?? []), this.special].join();
    watch(wares, (ids) => this.#restock(ids.split(",")), { owner: this, immediate: true });
  }

  async #restock(wanted: string[]): Promise<void> {
    const turn = ++this.#restocks;
    const { catalog } = this;
    const items = [
      ...((await catalog?.loadAll({ ids: wanted.filter((id) => catalog.has(id)) }))?.values() ?? []),
    ];
    const project = this.isEditorHint ? null : Project.of(this);
    if (project) {
      items.push(...(await itemsOfMods(project, this.mods)));
      await applyStart(project, this);
    }
    if (turn === this.#restocks)
      this.stock = new Inventory({
        gold: 500,
        items: new Map(items.map((item) => [item, item.isStackable ? 6 : 1])),
      });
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
