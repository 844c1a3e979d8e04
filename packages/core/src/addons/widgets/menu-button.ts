import {
  Button,
  hook,
  Node,
  PopupMenu,
  Signal,
  untracked,
  watch,
  type Description,
  type Input,
  type Menu,
  type MenuItems,
} from "../../public.ts";

/** A node of its own, since the button leaves `onInput` to subclasses. */
class Shortcuts extends Node {
  protected override onInput(event: Input): void {
    const button = this.parent as MenuButton;
    if (event.type === "keydown" && !button.disabled && button.isVisibleInTree) button.menu.handleKey(event);
  }
}

/** A button that drops down a menu. The shortcuts of its items work while it is shown and enabled. */
export class MenuButton extends Button {
  static override name = "MenuButton";

  /** Emits just before the menu opens, which is the time to fill it. */
  readonly aboutToPopup = new Signal(this);
  readonly #popup = this.addChild(new PopupMenu(), { internal: true });

  constructor(...init: ConstructorParameters<typeof Button>) {
    super(...init);
    this.addChild(new Shortcuts(), { internal: true });
    watch(
      () => this.disabled,
      (disabled) => disabled && this.#popup.close(),
      { owner: this },
    );
  }

  /** Set it to a `Menu`, or to a list of items. */
  get menu(): Menu {
    return this.#popup.menu;
  }

  set menu(source: Menu | MenuItems | (() => MenuItems)) {
    this.#popup.menu = source;
  }

  /** Whether its menu is open. */
  get isOpen(): boolean {
    return this.#popup.isOpen;
  }

  /** It also looks pressed while its menu is open. */
  override get isPressed(): boolean {
    return super.isPressed || this.isOpen;
  }

  override press(): void {
    untracked(() => {
      super.press();
      if (this.disabled || !this.isVisibleInTree) return;
      this.aboutToPopup.emit();
      if (this.isInsideTree && this.menu.entries.length > 0) this.#popup.popup(this);
    });
  }

  override [hook.describe](): Description {
    return {
      ...super[hook.describe](),
      states: { disabled: this.disabled, haspopup: "menu", expanded: this.isOpen },
    };
  }
}
