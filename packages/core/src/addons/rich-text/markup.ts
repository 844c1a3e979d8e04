import { paint } from "../../public.ts";

/** What an icon is in the plain text. */
export const ICON = "\ufffc";

/** One link. Spans that share the object are parts of it. */
export interface Link {
  target: string;
  text: string;
}

/** What the tags around some text say. */
export interface Look {
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  readonly isUnderlined?: boolean;
  readonly isStruck?: boolean;
  readonly color?: string;
  readonly size?: number;
  readonly align?: "begin" | "center" | "end";
  readonly link?: Link;
}

export interface Icon {
  readonly name: string;
  readonly width?: number;
  readonly height?: number;
}

/** A part of the plain text with one look. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly look: Look;
  readonly icon?: Icon;
}

export interface Parsed {
  readonly text: string;
  /** In order, with no gaps. */
  readonly spans: readonly Span[];
  /** Why tags were left as text. */
  readonly problems: readonly string[];
}

const VALUE = String.raw`(?:[^[\]\n]|\[[lr]b\])*`;
const TAG = new RegExp(
  String.raw`\[img(?:=([^[\]\n]*))?\](${VALUE})\[/img\]|\[(/?)([a-z_]+)(?:=(${VALUE}))?\]`,
  "g",
);
const LARGEST = 1024;
const DEEPEST = 64;

const CHARACTERS = new Map(Object.entries({ lb: "[", rb: "]", br: "\n", none: "" }));
const FLAGS = new Map<string, Look>(
  Object.entries({
    b: { isBold: true },
    i: { isItalic: true },
    u: { isUnderlined: true },
    s: { isStruck: true },
    left: { align: "begin" },
    center: { align: "center" },
    right: { align: "end" },
  } as const),
);

/** Spells text so that none of it is taken for a tag, even where it follows the start of one, as in `[{{name}}]`. */
export function escapeMarkup(text: string, before = ""): string {
  const escaped = text.replaceAll(/[[\]]/g, (bracket) => (bracket === "[" ? "[lb]" : "[rb]"));
  return /\[\/?[a-z_]*$/.test(before.slice(-16)) ? `[none]${escaped}` : escaped;
}

function unescaped(value: string): string {
  return value.replaceAll(/\[([lr]b)\]/g, (_, name: string) => CHARACTERS.get(name) ?? "");
}

function pixelsIn(value = ""): number | undefined {
  return /^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= LARGEST ? Number(value) : undefined;
}

/** What an opening tag adds to the look, or what is wrong with it. Undefined if there is no such tag. */
function lookOf(name: string, value: string | undefined): Look | string | undefined {
  if (name === "url") return { link: { target: value ?? "", text: "" } };
  if (name === "size" || name === "font_size") {
    const size = pixelsIn(value);
    return size ? { size } : `needs a whole size from 1 to ${LARGEST}, as in [size=24]`;
  }
  if (name === "color") {
    try {
      paint.faded(value ?? "", true);
      return { color: value as string };
    } catch {
      return "needs a CSS colour, as in [color=gold] or [color=#ffd700]";
    }
  }
  if (name === "img") return "needs the name of an icon and an end, as in [img]coin[/img]";
  return value === undefined ? FLAGS.get(name) : undefined;
}

function iconOf(name: string, size: string | undefined, hasIcon: (name: string) => boolean): Icon | string {
  if (!hasIcon(name)) return `names no icon. Add ${JSON.stringify(name)} to the icons`;
  const sides = size?.split("x").map((side) => pixelsIn(side)) ?? [];
  if (sides.includes(undefined) || sides.length > 2)
    return "needs a size in pixels, as in [img=24] or [img=24x16]";
  return { name, width: sides[0], height: sides[1] };
}

/** Reads BBCode. Whatever is not a tag that can be obeyed stays in the text. */
export function parseMarkup(markup: string, hasIcon: (name: string) => boolean): Parsed {
  const source = markup.replaceAll(/\r\n?/g, "\n");
  const spans: Span[] = [];
  const problems = new Set<string>();
  const open: { readonly name: string; readonly adds: Look }[] = [];
  let look: Look = {};
  let text = "";

  function write(more: string, icon?: Icon): void {
    if (more === "") return;
    const last = spans.at(-1);
    const joins = last?.look === look && !last.icon && !icon;
    const start = joins ? (spans.pop() as Span).start : text.length;
    text += more;
    spans.push({ start, end: text.length, look, icon });
    if (look.link) look.link.text += icon?.name ?? more;
  }

  /** Returns false for text that only looks like a tag, and a sentence's end for a tag with a mistake. */
  function obey([, iconSize, iconName, slash, name = "", value]: RegExpExecArray): boolean | string {
    if (iconName !== undefined) {
      const icon = iconOf(unescaped(iconName).trim(), iconSize, hasIcon);
      if (typeof icon === "string") return icon;
      write(ICON, icon);
      return true;
    }
    if (CHARACTERS.has(name) && !slash && value === undefined) {
      write(CHARACTERS.get(name) as string);
      return true;
    }
    if (slash) {
      const index = open.findLastIndex((tag) => tag.name === name);
      if (index < 0 || value !== undefined) return FLAGS.has(name) && "closes a tag that is not open";
      open.splice(index, 1);
    } else {
      const adds = lookOf(name, value && unescaped(value).replace(/^"(.*)"$/, "$1"));
      if (typeof adds !== "object") return adds ?? false;
      if (open.length === DEEPEST) return `is inside ${DEEPEST} other tags. Close some of them`;
      open.push({ name, adds });
    }
    look = Object.assign({}, ...open.map(({ adds }) => adds)) as Look;
    return true;
  }

  let done = 0;
  for (const match of source.matchAll(TAG)) {
    write(source.slice(done, match.index));
    done = match.index + match[0].length;
    const result = obey(match);
    if (result === true) continue;
    write(unescaped(match[0]));
    if (result) problems.add(`${match[0]} ${result}. It shows as text.`);
  }
  write(source.slice(done));
  for (const {
    look: { link },
  } of spans)
    if (link) link.target ||= link.text;
  return { text, spans, problems: [...problems] };
}
