import { ArrowGridContainer, bindList, mutate, prop, Resource, Signal } from "toolmode";
import { Slot, SlotStyle } from "./slot.ts";

export class Item extends Resource.exporting({
  title: prop.string(),
  icon: prop.texture(),
  price: prop.int(10, { min: 0 }),
  rarity: prop.enum(["common", "rare", "epic", "legendary"]),
  level: prop.int(1, { min: 1, max: 9, description: "Shops of this level and above sell it." }),
  weight: prop.float(1, { min: 0 }),
  isStackable: prop.bool(),
}) {}

export class Inventory extends Resource.exporting({
  gold: prop.int(0, { min: 0 }),
  items: prop.map(prop.resource(Item), prop.int(1, { min: 0 })),
}) {
  /** Sells one of an item to `buyer`. Returns false, and changes nothing, if the buyer cannot pay. */
  sell(item: Item, buyer: Inventory): boolean {
    if (!this.items.get(item) || buyer.gold < item.price) return false;
    this.#add(item, -1);
    buyer.#add(item, 1);
    this.gold += item.price;
    buyer.gold -= item.price;
    return true;
  }

  #add(item: Item, amount: number): void {
    mutate(this as Inventory, "items", (items) => {
      const count = (items.get(item) ?? 0) + amount;
      if (count > 0) items.set(item, count);
      else items.delete(item);
    });
  }
}

/** Shows an inventory, and follows it. */
export class InventoryGrid extends ArrowGridContainer.exporting({
  inventory: prop.resource(Inventory),
  slotStyle: prop.resource(SlotStyle),
}) {
  readonly picked = new Signal<[item: Item]>(this);

  protected override onReady(): void {
    bindList(this, () => [...(this.inventory?.items.keys() ?? [])].filter((item) => item !== null), {
      row: Slot,
      setUp: (slot, item) => slot.pressed.connect(() => this.picked.emit(item.value)),
      update: (slot, item) =>
        Object.assign(slot, {
          icon: item.icon,
          rarity: item.rarity,
          count: this.inventory?.items.get(item) ?? 0,
          style: this.slotStyle,
          tooltipText: `${item.title}, ${item.price} gold`,
        }),
    });
  }
}
