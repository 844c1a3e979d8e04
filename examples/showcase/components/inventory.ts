import { ArrowGridContainer, mutate, prop, Resource, Signal } from "toolmode";
import { Slot, SlotStyle } from "./slot.ts";

export class Item extends Resource.exporting({
  title: prop.string(),
  icon: prop.texture(),
  price: prop.int(10, { min: 0 }),
  rarity: prop.enum(["common", "rare", "epic", "legendary"]),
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
  readonly #slots = new Map<Item, Slot>();

  protected override onUpdate(): void {
    const items = this.inventory?.items ?? new Map<Item | null, number>();
    for (const [item, slot] of this.#slots) {
      if (items.has(item)) continue;
      slot.free();
      this.#slots.delete(item);
    }
    for (const [item, count] of items) {
      if (!item) continue;
      const slot = this.#slotFor(item);
      Object.assign(slot, { icon: item.icon, rarity: item.rarity, count, style: this.slotStyle });
      this.moveChild(slot, -1);
    }
  }

  #slotFor(item: Item): Slot {
    const slot = this.#slots.get(item) ?? this.addChild(new Slot());
    if (!this.#slots.has(item)) slot.pressed.connect(() => this.picked.emit(item));
    this.#slots.set(item, slot);
    return slot;
  }
}
