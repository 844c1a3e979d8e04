import { Dialog, GridContainer, Label, makeDraggable, makeDropTarget, MenuButton } from "toolmode";
import { Slot } from "./slot.ts";

/** The page of the gallery whose controls need a little code. */
export class GalleryInteraction extends GridContainer {
  async ask(): Promise<void> {
    const answer = await this.getNode("%Confirm", Dialog).popup();
    this.getNode("%Answer", Label).text = answer
      ? `You chose to ${answer.toLowerCase()}.`
      : "You dismissed it.";
  }

  protected override onReady(): void {
    const order = this.getNode("%Order", Label);
    this.getNode("%Orders", MenuButton).menu = {
      March: { shortcut: "Alt+M", callback: () => (order.text = "The party marches.") },
      Rest: { separator: true, callback: () => (order.text = "The party rests.") },
      Flee: { callback: () => (order.text = "The party flees.") },
    };
    for (const slot of this.getNode("%Slots").children.filter((child) => child instanceof Slot)) {
      makeDraggable(slot, { data: () => slot.icon && slot });
      makeDropTarget(slot, {
        accepts: (data) => data instanceof Slot && data !== slot,
        drop: (from: Slot) => ([slot.icon, from.icon] = [from.icon, slot.icon]),
      });
    }
  }
}
