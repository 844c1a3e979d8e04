import { Node, untracked } from "../../public.ts";
import { Dialog } from "./dialog.ts";

type DialogInit = NonNullable<ConstructorParameters<typeof Dialog>[0]>;

/**
 * Asks a question in a `Dialog` that is made for it, with the theme around `owner`. It resolves with the text of the
 * button that was pressed, or undefined for Escape. It rejects with an `AbortError` if `owner` is freed first.
 *
 * @example
 * const answer = await showDialog(this, { title: "Quit?", buttons: ["Stay", "Quit"] });
 */
export function showDialog<const Answer extends string = "OK">(
  owner: Node,
  init: Omit<DialogInit, "buttons" | "visible"> & { readonly buttons?: readonly Answer[] },
): Promise<Answer | undefined> {
  return untracked(() => {
    if (!(owner instanceof Node) || !owner.isInsideTree)
      throw new TypeError(
        "showDialog needs a node that is in a tree, as in showDialog(this, { text }). Call it in onReady or later.",
      );
    const dialog = owner.addChild(new Dialog(init), { internal: true });
    const answer = dialog.popup();
    dialog.closed.connect(() => dialog.queueFree());
    return answer as Promise<Answer | undefined>;
  });
}
