import {
  computed,
  Control,
  FontFile,
  hook,
  paint,
  prop,
  ref,
  Signal,
  watch,
  type Description,
  type Font,
  type Paint,
  type Rect,
  type Vec2,
} from "../../public.ts";
import { escapeMarkup, ICON, parseMarkup, type Icon, type Link, type Look } from "./markup.ts";
import { RichTextLink } from "./rich-text-link.ts";
import { characterEnds, setText, widestWord, type Ruler, type Run } from "./setting.ts";
import { readsReversed } from "./directions.ts";

const ALIGNMENTS = ["begin", "center", "end"] as const;
const SHARES = { begin: 0, center: 0.5, end: 1 };
/** Wrapped text asks for room for its longest word, up to this many times the font size. */
const LONGEST_KEPT_WORD = 10;

const RichTextBase = Control.exporting({
  text: prop.string("", {
    multiline: true,
    escape: escapeMarkup,
    description: "With tags such as [b], [i], [color=gold], [size=24], [img]coin[/img] and [url=shop].",
  }),
  icons: prop.map(prop.string(), prop.texture(), { description: "The pictures that [img] can name." }),
  visibleCharacters: prop.int(-1, { min: -1, description: "How many characters show. -1 means all." }),
  wrap: prop.bool(true, { description: "Breaks lines at its width, and grows in height to fit them." }),
  textAlignH: prop.enum(ALIGNMENTS),
  textAlignV: prop.enum(ALIGNMENTS),
  ...prop.font(),
  boldFont: prop.resource(FontFile, { themed: true, description: "For [b], in place of the font." }),
  italicFont: prop.resource(FontFile, { themed: true, description: "For [i], in place of the font." }),
  linkColor: prop.color("#9fb0ff", { themed: true, group: "Theme" }),
  linkHoverColor: prop.color("#d5dcff", { themed: true, group: "Theme" }),
  focusStyle: prop.style(),
});

/**
 * Shows text with bold, italic, colours, sizes, icons and links, written in BBCode.
 *
 * @example
 * new RichTextLabel({ text: "Bring me [b]3[/b] [color=gold]keys[/color]. [url=map]Where?[/url]" });
 */
export class RichTextLabel extends RichTextBase {
  static override name = "RichTextLabel";

  /** Spells text so that it shows as it is. Use it on a player's words before you join them to markup. */
  static escape(text: string): string {
    if (typeof text !== "string") throw new TypeError("RichTextLabel.escape needs text.");
    return escapeMarkup(text);
  }

  /** Emits when a link is clicked, or pressed by a key. `target` is what follows `[url=`, or else the link's text. */
  readonly linkClicked = new Signal<[target: string]>(this);

  readonly #parsed = computed(() => parseMarkup(this.text, (name) => this.icons.has(name)));
  readonly #ends = computed(() => characterEnds(this.#parsed.value.text));
  // Apart from the rectangle, so that moving it sets no text again.
  readonly #width = computed(() => this.rect.width);
  readonly #height = computed(() => this.rect.height);
  /** Until it has been laid out, it has no width to wrap at. */
  readonly #setting = computed(() =>
    setText(this.#parsed.value, this.#ruler, (this.wrap && this.#width.value) || Infinity),
  );
  readonly #widestWord = computed(() => widestWord(this.#parsed.value, this.#ruler));
  readonly #runs = computed(() => this.#shownRuns());
  readonly #links = ref<ReadonlyMap<Link, RichTextLink>>(new Map());

  constructor(init?: ConstructorParameters<typeof RichTextBase>[0]) {
    super(init);
    watch(
      () => [this.#runs.value, this.focusStyle] as const,
      ([runs]) => this.#placeLinks(runs),
      { owner: this },
    );
  }

  /** The text without its tags and icons. */
  get plainText(): string {
    return this.#parsed.value.text.replaceAll(ICON, "");
  }

  /** How far `visibleCharacters` must count to show all. An icon, an emoji and a line break are one each. */
  get characterCount(): number {
    return this.#ends.value.length;
  }

  protected override onMeasure(): Vec2 {
    const { size } = this.#setting.value;
    return this.wrap
      ? { x: Math.min(this.#widestWord.value, LONGEST_KEPT_WORD * this.fontSize), y: size.y }
      : size;
  }

  override [hook.paint](_area: Rect): readonly Paint[] {
    // All shadows go behind all outlines, and those behind all letters, so that no run covers its neighbour.
    const layers: Paint[][] = [[], [], [], []];
    for (const run of this.#runs.value) {
      const {
        span: { look, icon },
        area,
      } = run;
      const color = this.#colorOf(look);
      const texture = icon && this.icons.get(icon.name);
      if (texture) layers[3]?.push({ kind: "image", texture, area });
      if (icon) continue;
      const paints = paint.text(this, markedText(run), area, { font: this.#fontOf(look), color });
      const baselineFont =
        look.isBold || look.isItalic ? { ...paint.font(this), size: this.#fontOf(look).size } : undefined;
      paints.forEach((each, i) =>
        layers[3 - paints.length + i]?.push(
          baselineFont && each.kind === "text" ? { ...each, baselineFont } : each,
        ),
      );
      layers[3]?.push(...rulesOf(run, this.#fontOf(look).size, color));
    }
    return layers.flat();
  }

  override [hook.describe](): Description {
    return { name: this.plainText };
  }

  override [hook.configurationWarnings](): readonly string[] {
    return this.#parsed.value.problems;
  }

  get #ruler(): Ruler {
    const fonts = new Map<Look, Font>();
    const fontOf = (look: Look): Font =>
      fonts.get(look) ?? (fonts.set(look, this.#fontOf(look)).get(look) as Font);
    return {
      sizeOf: ({ look, icon }, text) =>
        icon ? this.#iconSize(icon, fontOf(look).size) : paint.measureText(this, text, fontOf(look)),
      fontSizeOf: (look) => fontOf(look).size,
      lineSpacing: this.lineSpacing,
    };
  }

  /** A file for bold or italic has that look already. The browser makes up any other. */
  #fontOf({ isBold, isItalic, size }: Look): Font {
    const font = paint.font(this);
    const italic = isItalic ? this.italicFont : null;
    const bold = isBold && !italic ? this.boldFont : null;
    return {
      ...font,
      size: size ?? font.size,
      file: italic ?? bold ?? font.file,
      weight: bold ? 400 : isBold ? Math.max(700, this.fontWeight) : this.fontWeight,
      isItalic: isItalic && !italic,
    };
  }

  #colorOf({ color, link }: Look): string {
    if (!link) return color ?? this.fontColor;
    return this.#links.value.get(link)?.isHovered ? this.linkHoverColor : (color ?? this.linkColor);
  }

  /** An icon keeps its shape, and is as high as the font size unless its tag gives a size. */
  #iconSize({ name, width, height }: Icon, fontSize: number): Vec2 {
    const { x = 0, y = 0 } = this.icons.get(name)?.size ?? {};
    const ratio = x / y || 1;
    return width
      ? { x: width, y: height ?? Math.round(width / ratio) }
      : { x: Math.round(fontSize * ratio), y: fontSize };
  }

  /** The runs where they are drawn. The whole text is set first, so that no word moves while a typewriter reveals it. */
  #shownRuns(): Run[] {
    const { lines, size } = this.#setting.value;
    const count = this.visibleCharacters;
    const limit = count < 0 ? Infinity : count === 0 ? 0 : (this.#ends.value[count - 1] ?? Infinity);
    const top = Math.floor((this.#height.value - size.y) * SHARES[this.textAlignV]);
    return lines.flatMap(({ runs, width, align = this.textAlignH }) => {
      const left = Math.floor((this.#width.value - width) * SHARES[align]);
      return runs
        .filter(({ start }) => start < limit)
        .map((run) => {
          const isWhole = run.end <= limit;
          const text = isWhole ? run.text : run.text.slice(0, limit - run.start);
          const shown = isWhole ? run.area.width : this.#ruler.sizeOf(run.span, text).x;
          const x = left + run.area.x + (run.isReversed ? run.area.width - shown : 0);
          return {
            ...run,
            text,
            baseline: top + run.baseline,
            area: { ...run.area, x, y: top + run.area.y, width: shown },
          };
        });
    });
  }

  /** The parts are used again in their order, so that a link keeps the focus while the text around it changes. */
  #placeLinks(runs: readonly Run[]): void {
    const areas = new Map<Link, Rect[]>();
    for (const { span, area } of runs.toSorted((a, b) => a.start - b.start))
      if (span.look.link) areas.set(span.look.link, [...(areas.get(span.look.link) ?? []), area]);
    const spare = [...this.#links.value.values()];
    if (areas.size + spare.length === 0) return;
    this.#links.value = new Map(
      Array.from(areas, ([link, parts]) => {
        const part = spare.shift() ?? this.#addLink();
        Object.assign(part, link, { focusStyle: this.focusStyle }).cover(parts);
        return [link, part];
      }),
    );
    for (const part of spare) part.free();
  }

  #addLink(): RichTextLink {
    const part = this.addChild(new RichTextLink(), { internal: true });
    part.pressed.connect(() => this.linkClicked.emit(part.target));
    return part;
  }
}

/** A run may start with a mark or a word of the other direction, so an invisible mark says which way it reads. */
function markedText({ text, isReversed }: Run): string {
  return readsReversed(text) === isReversed ? text : (isReversed ? "\u200f" : "\u200e") + text;
}

/** The lines under a run, and through it. */
function rulesOf({ span: { look }, area, baseline }: Run, size: number, color: string): Paint[] {
  const height = Math.max(1, Math.round(size / 16));
  const offsets = [...(look.isUnderlined || look.link ? [0.12] : []), ...(look.isStruck ? [-0.33] : [])];
  return offsets.map((share) => ({
    kind: "fill",
    color,
    area: { ...area, y: baseline + Math.round(share * size), height },
  }));
}
