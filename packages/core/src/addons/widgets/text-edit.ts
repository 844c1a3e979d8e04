import {
  computed,
  Control,
  hook,
  paint,
  prop,
  Signal,
  type Description,
  type Input,
  type Paint,
  type PointerInput,
  type Rect,
  type Vec2,
} from "../../public.ts";

/** The room at the right for the scroll bar. */
const BAR = 10;
const SHORTEST_THUMB = 20;
const NO_PADDING = { left: 0, top: 0, right: 0, bottom: 0 };

/** Paints the lines, as a child, so that they can be cut to the room for text. */
class Lines extends Control {
  readonly #paints: () => readonly Paint[];

  constructor(paints: () => readonly Paint[]) {
    super();
    this.#paints = paints;
  }

  override [hook.paint](): readonly Paint[] {
    return this.#paints();
  }
}

const TextEditBase = Control.exporting({
  text: prop.string("", { multiline: true }),
  placeholder: prop.string(),
  rows: prop.int(3, { min: 1, description: "How many lines it has room for, at least." }),
  maxRows: prop.int(0, {
    min: 0,
    description: "It grows with its text up to this many lines, and then scrolls.",
  }),
  maxLength: prop.int(0, { min: 0, description: "How much the user can type. 0 means any amount." }),
  readOnly: prop.bool(),
  disabled: prop.bool(),
  focusable: prop.bool(true),
  scrollTop: prop.float(0, { min: 0, stored: false, description: "How far it is scrolled, in pixels." }),
  ...prop.font(),
  thumbColor: prop.color("#7f89c4", { themed: true, group: "Theme" }),
  fieldStyle: prop.style(),
  focusStyle: prop.style(),
});

/** Several lines of text to edit. In a page, a real text area gives it selection, the clipboard and input methods. */
export class TextEdit extends TextEditBase {
  static override name = "TextEdit";

  /** Emits when the user changes the text. */
  readonly textEdited = new Signal<[text: string]>(this);
  /** Emits on Ctrl+Enter or Command+Enter. */
  readonly submitted = new Signal<[text: string]>(this);

  readonly #wrapWidth = computed(() => this.#textArea.width);
  /** The lines of each paragraph, until the width or the font changes. So typing wraps only one paragraph again. */
  readonly #cache = computed(() => {
    paint.measureText(this, "");
    return { width: this.#wrapWidth.value || Infinity, known: new Map<string, readonly string[]>() };
  });
  readonly #lines = computed(() => {
    const cache = this.#cache.value;
    const before = cache.known;
    cache.known = new Map();
    return (this.text || this.placeholder).split(/\r\n|[\r\n]/).flatMap((paragraph) => {
      const lines = before.get(paragraph) ?? paint.wrapText(this, paragraph, cache.width).split("\n");
      cache.known.set(paragraph, lines);
      return lines;
    });
  });
  /** Where a pointer that scrolls went down, and how far the text goes for a pixel of its movement. */
  #drag: { pointerId: number; y: number; scrollTop: number; gain: number } | undefined;

  constructor(init?: ConstructorParameters<typeof TextEditBase>[0]) {
    super(init);
    this.addChild(new Lines(() => this.#linePaints()), { internal: true });
  }

  protected override onMeasure(): Vec2 {
    const { left, top, right, bottom } = this.fieldStyle?.padding ?? NO_PADDING;
    const rows =
      this.maxRows > this.rows
        ? Math.max(this.rows, Math.min(this.maxRows, this.#lines.value.length))
        : this.rows;
    return { x: left + 10 * this.fontSize + Math.max(right, BAR), y: top + rows * this.#pitch + bottom };
  }

  override [hook.input](event: Input): void {
    if (this.disabled) return;
    if (event.type === "wheel") {
      if (!event.ctrlKey && this.#scrollTo(this.#scrolled + event.delta.y)) event.accept();
    } else if (event.type === "keydown" && event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
      event.accept();
      this.submitted.emit(this.text);
    } else if ("pointerId" in event) this.#handlePointer(event);
  }

  override [hook.clip](): Rect {
    // A little wider, for letters that lean out.
    const area = this.#textArea;
    return { ...area, x: area.x - 2, width: area.width + 4 };
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    const color = paint.faded(this.thumbColor, this.disabled);
    const thumb: Paint[] = this.#limit > 0 ? [{ kind: "box", area: this.#thumb, color, radius: 2 }] : [];
    return [...paint.style(this.fieldStyle, area), ...thumb, ...paint.focus(this, true)];
  }

  override [hook.describe](): Description {
    const { text, placeholder, maxLength, disabled } = this;
    return {
      name: placeholder,
      states: { disabled },
      editable: {
        text,
        placeholder,
        maxLength,
        isMultiline: true,
        isReadOnly: this.readOnly,
        area: this.#textArea,
        font: paint.font(this),
        color: this.fontColor,
        // The page may wrap a little differently, so it keeps to its own limit.
        scrollTop: this.scrollTop,
        scrolled: (scrollTop) => {
          if (this.hasFocus) this.scrollTop = scrollTop;
        },
        edited: (typed) => {
          this.text = typed;
          this.textEdited.emit(typed);
        },
      },
    };
  }

  get #textArea(): Rect {
    const { left, top, right, bottom } = this.fieldStyle?.padding ?? NO_PADDING;
    const { width, height } = this.rect;
    return {
      x: left,
      y: top,
      width: Math.max(0, width - left - Math.max(right, BAR)),
      height: Math.max(0, height - top - bottom),
    };
  }

  /** From the top of one line to the top of the next. */
  get #pitch(): number {
    return paint.measureText(this, "\n").y - paint.measureText(this, "").y;
  }

  get #limit(): number {
    return Math.max(0, this.#lines.value.length * this.#pitch - this.#textArea.height);
  }

  get #scrolled(): number {
    return Math.round(Math.min(this.scrollTop, this.#limit));
  }

  get #thumb(): Rect {
    const { y, height } = this.#textArea;
    const length = Math.min(
      height,
      Math.max(SHORTEST_THUMB, Math.round(height ** 2 / (height + this.#limit))),
    );
    return {
      x: this.rect.width - BAR + 3,
      y: y + Math.round(((height - length) * this.#scrolled) / this.#limit),
      width: 4,
      height: length,
    };
  }

  /** Returns whether it moved. */
  #scrollTo(scrollTop: number): boolean {
    const before = this.#scrolled;
    this.scrollTop = Math.max(0, Math.min(scrollTop, this.#limit));
    return this.#scrolled !== before;
  }

  /** Only the lines in view. Each has half of the line spacing above it, as in the page's text area. */
  #linePaints(): readonly Paint[] {
    const [area, pitch, scrolled] = [this.#textArea, this.#pitch, this.#scrolled];
    const first = Math.floor(scrolled / pitch);
    const lines = this.#lines.value.slice(first, Math.ceil((scrolled + area.height) / pitch));
    const y = area.y + first * pitch - scrolled + Math.floor(this.lineSpacing / 2);
    const color = paint.faded(this.fontColor, this.text === "" || this.disabled);
    return paint.text(this, lines.join("\n"), { ...area, y }, { alignV: "begin", color, isEditable: true });
  }

  /** The mouse drags the bar, and a finger the bar or the text. */
  #handlePointer(event: PointerInput): void {
    const { pointerId, type } = event;
    const { x, y } = this.toLocal(event.position);
    const isOnBar = x >= this.rect.width - BAR;
    if (
      type === "pointerdown" &&
      event.button === 0 &&
      this.#limit > 0 &&
      (isOnBar || event.pointerType === "touch")
    ) {
      const [thumb, area] = [this.#thumb, this.#textArea];
      const gain = isOnBar ? this.#limit / Math.max(1, area.height - thumb.height) : -1;
      if (isOnBar && (y < thumb.y || y > thumb.y + thumb.height))
        this.#scrollTo((y - area.y - thumb.height / 2) * gain);
      this.#drag = { pointerId, y, scrollTop: this.#scrolled, gain };
    }
    const drag = this.#drag;
    if (drag?.pointerId !== pointerId) return;
    if (type === "pointerup" || type === "pointercancel") this.#drag = undefined;
    const wanted = drag.scrollTop + (y - drag.y) * drag.gain;
    if (type === "pointermove") this.#scrollTo(wanted);
    // A finger that pulls past an end is left to a scroll box around it.
    if (drag.gain > 0 || (wanted >= 0 && wanted <= this.#limit)) event.accept();
  }
}
