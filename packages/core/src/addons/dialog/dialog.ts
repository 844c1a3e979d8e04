import {
  Button,
  ColorRect,
  Container,
  effect,
  FlowContainer,
  hook,
  Label,
  paint,
  prop,
  ScrollContainer,
  showOnTop,
  Signal,
  untracked,
  watch,
  type Control,
  type Description,
  type Input,
  type Paint,
  type PropertyInfo,
  type Rect,
  type Vec2,
} from "../../public.ts";
import { DefaultButton } from "./default-button.ts";

/** Text wraps at this width, unless something else makes the dialog wider. */
const TEXT_WIDTH = 420;
const LEAST_WIDTH = 220;
/** The room that it leaves at the edges of the screen. */
const SCREEN_MARGIN = 12;
const ANCHORING = new Set(["position", "size", "anchors", "growH", "growV"]);

const DialogBase = Container.exporting({
  visible: prop.bool(false, { description: "It is open while it is visible." }),
  pointerMode: prop.enum(["auto", "catch", "ignore"], "catch"),
  title: prop.string(),
  text: prop.string("", { multiline: true }),
  buttons: prop.array(prop.string(), ["OK"], { description: "Each closes it, with its text as the answer." }),
  defaultButton: prop.string("", {
    description: "The button that Enter presses while the focus is in a field of one line.",
  }),
  dismissible: prop.bool(true, { description: "Escape closes it, with no answer." }),
  margins: prop.sides({ left: 20, top: 16, right: 20, bottom: 16 }, { min: 0, whole: true }),
  separation: prop.int(14, { min: 0 }),
  titleFontSize: prop.int(20, { min: 1, themed: true, group: "Theme" }),
  backdropColor: prop.color("#05061099", { themed: true, group: "Theme" }),
  popupStyle: prop.style(),
});

/**
 * A question in the middle of the screen. While it is open, nothing behind it gets input or the focus. Its children go
 * in a column between its text and its buttons.
 *
 * @example
 * if ((await this.getNode("Confirm", Dialog).popup()) === "Quit") quit();
 */
export class Dialog extends DialogBase {
  static override name = "Dialog";

  /** Emits when it closes, for whatever reason. There is no answer if it was dismissed or hidden. */
  readonly closed = new Signal<[answer: string | undefined]>(this);

  readonly #backdrop = this.addChild(
    new ColorRect({ visible: false, anchors: { left: 0, top: 0, right: 1, bottom: 1 } }),
    { internal: true },
  );
  readonly #title = this.addChild(new Label({ wrap: true, fontWeight: 700 }), { internal: true });
  readonly #scroll = this.addChild(new ScrollContainer({ scrollsH: false }), { internal: true });
  readonly #text = this.#scroll.addChild(new Label({ wrap: true, textAlignV: "begin" }));
  readonly #row = this.addChild(new FlowContainer({ alignment: "end" }), { internal: "above" });
  #takeDown: (() => void) | undefined;
  #answer: string | undefined;

  constructor(...init: ConstructorParameters<typeof DialogBase>) {
    super(...init);
    untracked(() => this.#makeButtons());
    this.addChild(new DefaultButton(), { internal: true });
    effect(
      () => {
        Object.assign(this.#title, { text: this.title, fontSize: this.titleFontSize });
        this.#text.text = this.text;
        this.#backdrop.color = this.backdropColor;
      },
      { owner: this },
    );
    // Nothing can be put on top while the dialog is still entering its tree.
    watch(
      () => (this.isInsideTree ? {} : undefined),
      () => this.#followVisible(),
      { owner: this },
    );
  }

  /**
   * Opens it, and resolves with the answer when it closes: the text of a button, what `close` was given, or undefined
   * for Escape. It rejects with an `AbortError` if the dialog is freed first.
   */
  popup(): Promise<string | undefined> {
    return untracked(() => {
      if (!this.isInsideTree)
        throw new Error("Dialog.popup needs the dialog to be in a tree. Add it to a node first.");
      const answer = new Promise<string | undefined>((resolve, reject) => {
        this.closed.connect((given) => resolve(given), { once: true });
        this.closed.next({ owner: this }).catch(reject);
      });
      // Nobody has to wait for it.
      answer.catch(() => {});
      this.visible = true;
      this.#followVisible();
      return answer;
    });
  }

  /** Closes it with an answer, and gives the focus back to what had it before. */
  close(answer?: string): void {
    if (answer !== undefined && typeof answer !== "string")
      throw new TypeError(
        `Dialog.close takes a string as the answer, or nothing. It was given a ${typeof answer}.`,
      );
    this.#answer = answer;
    this.visible = false;
    this.#answer = undefined;
  }

  /** The button with this text, for you to disable it, focus it or give it a `themeVariant`. */
  getButton(text: string): Button {
    const button = (this.#row.children as readonly Button[]).find((each) => each.text === text);
    if (button) return button;
    throw new Error(
      `The dialog has no button "${String(text)}". Its buttons are ${JSON.stringify(this.buttons)}.`,
    );
  }

  protected override onMeasure(items: readonly Control[]): Vec2 {
    const { left, top, right, bottom } = this.margins;
    const screen = this.tree?.viewportSize;
    const room = (axis: keyof Vec2): number => (screen?.[axis] || Infinity) - 2 * SCREEN_MARGIN;
    const unwrapped = [this.#title, this.#text].map((label) => paint.measureText(label, label.text).x);
    const inOneRow = this.#row.layoutItems.reduce(
      (sum, each) => sum + each.measuredSize.x + this.#row.hSeparation,
      0,
    );
    const wanted = Math.max(LEAST_WIDTH, inOneRow, Math.min(TEXT_WIDTH, Math.max(...unwrapped)));
    const parts = this.#parts(items);
    const needed = Math.max(
      0,
      ...parts.map((part) => (part === this.#title || part === this.#scroll ? 0 : part.measuredSize.x)),
    );
    const fixed = top + bottom + this.#fixedHeight(parts);
    // Text that is too long for the screen scrolls, so that the buttons can always be reached.
    const text = this.text
      ? Math.max(this.#scroll.measuredSize.y, Math.min(this.#text.measuredSize.y, room("y") - fixed))
      : 0;
    return {
      x: Math.max(needed + left + right, Math.min(wanted + left + right, room("x"))),
      y: fixed + text,
    };
  }

  protected override onPlace(items: readonly Control[], size: Vec2): void {
    const { left, top, right, bottom } = this.margins;
    const parts = this.#parts(items);
    const growing = items.filter((item) => item.expandV);
    let spare = size.y - top - bottom - this.#fixedHeight(parts);
    const text = !this.text ? 0 : growing.length > 0 ? Math.min(spare, this.#text.measuredSize.y) : spare;
    spare -= text;
    let y = top;
    for (const part of parts) {
      const extra = growing.includes(part) ? spare / growing.length : 0;
      const height = part === this.#scroll ? text : part.measuredSize.y + extra;
      if (part === this.#row) y = size.y - bottom - height;
      this.placeChild(part, { x: left, y, width: size.x - left - right, height });
      y += height + this.separation;
    }
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    return paint.style(this.popupStyle, area);
  }

  override [hook.input](event: Input): void {
    if (event.type !== "keydown" || event.key !== "Escape") return;
    event.accept();
    if (this.dismissible && !event.repeat) this.close();
  }

  override [hook.describe](): Description {
    return {
      role: "dialog",
      name: this.title || this.text,
      states: { modal: true, description: this.title && this.text },
    };
  }

  override [hook.propertyChanged](name: string): void {
    if (name === "buttons") this.#makeButtons();
    if (name !== "visible") return;
    this.#followVisible();
    if (!this.visible) this.closed.emit(this.#answer);
  }

  override [hook.exitTree](): void {
    this.#hide();
  }

  override [hook.validateProperty](info: PropertyInfo): void {
    super[hook.validateProperty](info);
    if (ANCHORING.has(info.name)) info.disabled = true;
  }

  #parts(items: readonly Control[]): Control[] {
    const parts = [
      this.title && this.#title,
      this.text && this.#scroll,
      ...items,
      this.buttons.length > 0 && this.#row,
    ];
    return parts.filter((part) => !!part);
  }

  /** The height of all but the text, with the gaps. */
  #fixedHeight(parts: readonly Control[]): number {
    const gaps = Math.max(0, parts.length - 1) * this.separation;
    return parts.reduce((sum, part) => sum + (part === this.#scroll ? 0 : part.measuredSize.y), gaps);
  }

  #makeButtons(): void {
    const before = this.#row.children as readonly Button[];
    for (const surplus of before.slice(this.buttons.length)) surplus.free();
    this.buttons.forEach((text, i) => {
      const button = before[i] ?? this.#row.addChild(new Button({ minSize: { x: 72, y: 0 } }));
      if (!before[i]) button.pressed.connect(() => this.close(button.text));
      button.text = text;
    });
  }

  #followVisible(): void {
    if (!this.visible || !this.isInsideTree) return this.#hide();
    if (this.#takeDown) return;
    this.#backdrop.visible = true;
    this.#scroll.scrollOffset = { x: 0, y: 0 };
    const ends = [
      showOnTop(this.#backdrop, { input: "none" }),
      showOnTop(this, { input: "modal", area: () => this.#area }),
    ];
    this.#takeDown = () => ends.forEach((end) => end());
  }

  #hide(): void {
    const takeDown = this.#takeDown;
    this.#takeDown = undefined;
    takeDown?.();
    this.#backdrop.visible = false;
  }

  get #area(): Rect {
    const [{ x: width, y: height }, screen] = [this.measuredSize, this.tree?.viewportSize ?? { x: 0, y: 0 }];
    return { x: Math.max(0, (screen.x - width) / 2), y: Math.max(0, (screen.y - height) / 2), width, height };
  }
}
