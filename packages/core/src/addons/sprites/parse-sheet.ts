import {
  FileError,
  Texture2D,
  type FileContent,
  type ParseContext,
  type ParsedResource,
} from "../../public.ts";
import { jsonFaultIn } from "../shared/json-fault.ts";
import { positionsIn } from "../shared/text-positions.ts";
import { SpriteFrames } from "./sprite-frames.ts";

const MOST_FRAMES = 20_000;

type Json = Readonly<Record<string, unknown>>;

interface Frame {
  readonly name: string;
  readonly texture: ParsedResource;
  /** In milliseconds. Only Aseprite gives it. */
  readonly duration: number | undefined;
}

const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const objectsIn = (value: unknown): Json[] => (Array.isArray(value) ? value.filter(isObject) : []);

/** The numbers under some keys, if all of them are whole and none is negative. */
function numbersIn(value: unknown, keys: string): number[] | undefined {
  const numbers = [...keys].map((key) => (isObject(value) ? value[key] : undefined));
  return numbers.every((each) => Number.isInteger(each) && (each as number) >= 0)
    ? (numbers as number[])
    : undefined;
}

class SheetReader {
  readonly #file: FileContent;
  readonly #context: ParseContext;

  constructor(file: FileContent, context: ParseContext) {
    [this.#file, this.#context] = [file, context];
  }

  read(): ParsedResource {
    const sheet = this.#json();
    const meta = isObject(sheet.meta) ? sheet.meta : {};
    // Phaser's flavour lists several images, each with its frames.
    const pages = Array.isArray(sheet.textures)
      ? objectsIn(sheet.textures)
      : [{ image: meta.image, frames: sheet.frames }];
    const frames = pages.flatMap((page) => this.#framesOf(page));
    const tags = objectsIn(meta.frameTags);
    const animations =
      tags.length > 0
        ? this.#tagged(tags, frames)
        : isObject(sheet.animations)
          ? this.#listed(sheet.animations, frames)
          : numbered(frames);
    return {
      type: SpriteFrames,
      props: {
        textures: [...new Map(frames.map(({ name, texture }) => [name, texture]))],
        animations: [...new Map(animations)],
      },
    };
  }

  #json(): Json {
    const { path, text } = this.#file;
    try {
      const parsed: unknown = JSON.parse(text);
      return isObject(parsed) ? parsed : {};
    } catch (error) {
      throw new FileError(
        path,
        "The sprite sheet is not valid JSON. Export it again.",
        positionsIn(text)(jsonFaultIn(text, error)),
      );
    }
  }

  /** Where a name is first written. */
  #placeOf(name: string): { line: number; column: number } {
    const { text } = this.#file;
    return positionsIn(text)(Math.max(0, text.indexOf(JSON.stringify(name))));
  }

  #framesOf({ image, frames }: Json): Frame[] {
    const { path } = this.#file;
    if (typeof image !== "string")
      throw new FileError(path, 'The sprite sheet names no image. Export it again, with its "meta".');
    const entries: [string, unknown][] = isObject(frames)
      ? this.#inFileOrder(frames)
      : objectsIn(frames).map((frame, i) => [String(frame.filename ?? i), frame]);
    if (entries.length > MOST_FRAMES)
      throw new FileError(
        path,
        `The sprite sheet has ${entries.length} frames, over the limit of ${MOST_FRAMES}. Split it up.`,
      );
    // Aseprite may write the whole path that the image had when it was exported.
    const relative = image.replaceAll("\\", "/").replace(/^(?:[a-z]:)?\/.*\//i, "");
    const [atlas, imagePlace] = [this.#context.resolve(relative), this.#placeOf(image)];
    return entries.map(([name, entry]): Frame => {
      const { frame, rotated, spriteSourceSize, sourceSize, duration } = isObject(entry)
        ? entry
        : ({} as Json);
      const [x, y, width = 0, height = 0] = numbersIn(frame, "xywh") ?? [];
      if (x === undefined)
        throw new FileError(
          path,
          `The frame "${name}" needs whole numbers for x, y, w and h. Export the sheet again.`,
          this.#placeOf(name),
        );
      const [left = 0, top = 0] = numbersIn(spriteSourceSize, "xy") ?? [];
      const [fullWidth = 0, fullHeight = 0] = numbersIn(sourceSize, "wh") ?? [];
      const props = {
        atlas,
        region: rotated ? [x, y, height, width] : [x, y, width, height],
        regionTurn: rotated ? "clockwise" : "none",
        trimMargins: [
          left,
          top,
          Math.max(0, fullWidth - left - width),
          Math.max(0, fullHeight - top - height),
        ],
      };
      return {
        name,
        texture: this.#context.at(imagePlace, { type: Texture2D, props }),
        duration: Number(duration) > 0 ? Number(duration) : undefined,
      };
    });
  }

  /** JavaScript puts keys that are whole numbers first, and tags count frames as the file has them. */
  #inFileOrder(frames: Json): [string, unknown][] {
    const entries = Object.entries(frames);
    if (entries.every(([name]) => /^\d+$/.test(name)) || !entries.some(([name]) => /^\d+$/.test(name)))
      return entries;
    const order = new Map(
      [...this.#file.text.matchAll(/"((?:[^"\\]|\\.)*)"\s*:\s*\{/g)]
        .reverse()
        .map((match) => [match[1], match.index]),
    );
    return entries.sort(([a], [b]) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
  }

  #tagged(tags: readonly Json[], frames: readonly Frame[]): [string, unknown][] {
    return tags.flatMap(({ name: given, from, to, direction = "forward", repeat }): [string, unknown][] => {
      const name = String(given);
      const span =
        frames[from as number] && frames[to as number]
          ? frames.slice(from as number, (to as number) + 1)
          : [];
      if (span.length === 0) {
        const message = `The tag "${name}" is for frames that the sheet does not have. Export it again, without "Ignore Empty".`;
        this.#context.report(message, { ...this.#placeOf(name), severity: "warning" });
        return [];
      }
      const forth = String(direction).endsWith("reverse") ? span.toReversed() : span;
      const bounces = String(direction).startsWith("pingpong") && span.length > 1;
      const times = Math.min(100, Math.floor(Number(repeat)) || 0);
      if (times < 1)
        return [[name, animationOf(bounces ? [...forth, ...forth.slice(1, -1).reverse()] : forth, true)]];
      // For Aseprite, each way of a bounce is one repeat.
      const passes = Array.from({ length: times }, (_, i) =>
        !bounces || i === 0 ? forth : (i % 2 ? forth.toReversed() : forth).slice(1),
      );
      return [[name, animationOf(passes.flat(), false)]];
    });
  }

  #listed(animations: Json, frames: readonly Frame[]): [string, unknown][] {
    const byName = new Map(frames.map((frame) => [frame.name, frame]));
    return Object.entries(animations).map(([name, names]) => {
      const listed = (Array.isArray(names) ? names : []).map(String);
      for (const missing of listed.filter((each) => !byName.has(each)))
        this.#context.report(
          `The animation "${name}" has the frame "${missing}", which is not in this sheet. Pack them together.`,
          { ...this.#placeOf(missing), severity: "warning" },
        );
      return [
        name,
        animationOf(
          listed.flatMap((each) => byName.get(each) ?? []),
          true,
        ),
      ];
    });
  }
}

function animationOf(frames: readonly Frame[], loop: boolean): unknown {
  const usual = frames[0]?.duration ?? 100;
  const durations = frames.map(({ duration = usual }) => duration / usual);
  return {
    frames: frames.map(({ texture }) => texture),
    fps: 1000 / usual,
    loop,
    durations: durations.every((each) => each === 1) ? [] : durations,
  };
}

/** Frames whose names differ only in a number at the end, such as walk_1.png and walk_2.png, make an animation. */
function numbered(frames: readonly Frame[]): [string, unknown][] {
  if (frames.some(({ duration }) => duration !== undefined)) return [["default", animationOf(frames, true)]];
  const groups = new Map<string, [number, Frame][]>();
  for (const frame of frames) {
    const stem = frame.name.replace(/\.[a-z]+$/i, "");
    const number = /(?<!\d)\d+$/.exec(stem)?.[0] ?? "";
    const name = (number ? stem.slice(0, -number.length).replace(/[-_ /.]$/, "") : stem) || "default";
    if (!groups.get(name)?.push([Number(number), frame])) groups.set(name, [[Number(number), frame]]);
  }
  return [...groups].map(([name, members]) => [
    name,
    animationOf(
      members.sort(([a], [b]) => a - b).map(([, frame]) => frame),
      true,
    ),
  ]);
}

export function parseSheet(file: FileContent, context: ParseContext): ParsedResource {
  return new SheetReader(file, context).read();
}
