import { Rectangle, Texture, type TextureSource } from "pixi.js";
import type { Rect } from "../../properties/geometry.ts";
import type { Lease } from "../../reactive/while-read.ts";
import { overlap, type Frame } from "../../resources/texture-frame.ts";
import type { Filter } from "../painter.ts";
import { paintCanvas } from "./decoding.ts";
import { copyOut, createSource, type Sheet } from "./sheet.ts";

// The GPU reads past the edge of a frame: half a pixel with linear filtering, and more with antialiasing. A source for
// each frame would hide its neighbours, but sprites would no longer be drawn in one batch. So the frames in use are
// copied to a few pages, with their edge pixels repeated around them.

/** In pixels. It is enough with antialiasing down to about a ninth of a frame's size. */
const GUTTER = 4;
/** A page is uploaded again when it gains a frame, so it is kept small. */
const MAX_PAGE_SIDE = 1024;
/** Pages that nothing shows are kept for animations to come back to, up to this many times the sheet's area. */
const SPARE = 4;

interface Page {
  readonly canvas: HTMLCanvasElement;
  readonly source: TextureSource;
  users: number;
}

interface Cell {
  readonly page: Page;
  readonly texture: Texture;
  draw(): void;
}

/** Draws a picture with its edges stretched over the gutter, by the three columns and three rows that this makes. */
function drawWithGutter(page: Page, picture: HTMLCanvasElement, x: number, y: number, gutter: number): void {
  const context = page.canvas.getContext("2d") as CanvasRenderingContext2D;
  const { width, height } = picture;
  const bands = (start: number, length: number): [number, number, number, number][] => [
    [0, 1, start - gutter, gutter],
    [0, length, start, length],
    [length - 1, 1, start + length, gutter],
  ];
  context.imageSmoothingEnabled = false;
  context.clearRect(x - gutter, y - gutter, width + 2 * gutter, height + 2 * gutter);
  for (const [fromX, fromWidth, toX, toWidth] of bands(x, width))
    for (const [fromY, fromHeight, toY, toHeight] of bands(y, height))
      context.drawImage(picture, fromX, fromY, fromWidth, fromHeight, toX, toY, toWidth, toHeight);
  // `update` would upload it at once, for each of many new frames. This waits until it is drawn.
  page.source.unload();
}

/** What is filled, and a pixel more, so that a trimmed edge fades out as it did in the original picture. */
function areaToCopy({ filled, width, height }: Frame): Rect {
  return overlap(new Rectangle(filled.x, filled.y, filled.width, filled.height).pad(1), {
    x: 0,
    y: 0,
    width,
    height,
  });
}

/** The frames of one sheet that sprites show with one filter. */
export class SpritePages {
  readonly #sheet: Sheet;
  readonly #filter: Filter;
  readonly #side: number;
  readonly #pages = new Set<Page>();
  readonly #cells = new Map<string, Cell>();
  /** The row that is being filled. */
  #row: { readonly page: Page; x: number; y: number; height: number } | undefined;

  constructor(sheet: Sheet, filter: Filter) {
    this.#sheet = sheet;
    this.#filter = filter;
    const longest = Math.max(sheet.width, sheet.height) * sheet.resolution;
    this.#side = Math.min(MAX_PAGE_SIDE, Math.ceil(2 * (longest + 2 * GUTTER)));
  }

  lease(key: string, frame: Frame): Lease<Texture> {
    const cell = this.#cells.get(key) ?? this.#add(frame);
    this.#cells.set(key, cell);
    cell.page.users++;
    return { value: cell.texture, release: () => void cell.page.users-- };
  }

  redraw(): void {
    for (const cell of this.#cells.values()) cell.draw();
  }

  dropUnused(): void {
    for (const [key, { page, texture }] of this.#cells) {
      if (page.users > 0) continue;
      texture.destroy();
      this.#cells.delete(key);
      if (this.#pages.delete(page)) page.source.unload();
    }
  }

  #add(frame: Frame): Cell {
    const area = areaToCopy(frame);
    const copy = (): HTMLCanvasElement => copyOut(this.#sheet, frame, area);
    const picture = copy();
    const { page, x, y, gutter } = this.#place(picture.width, picture.height);
    const units = (pixels: number): number => pixels / this.#sheet.resolution;
    const texture = new Texture({
      source: page.source,
      frame: new Rectangle(units(x), units(y), units(picture.width), units(picture.height)),
      orig: new Rectangle(0, 0, frame.width, frame.height),
      trim: new Rectangle(area.x, area.y, area.width, area.height),
    });
    drawWithGutter(page, picture, x, y, gutter);
    return { page, texture, draw: () => drawWithGutter(page, copy(), x, y, gutter) };
  }

  #place(width: number, height: number): { page: Page; x: number; y: number; gutter: number } {
    const side = this.#side;
    const [across, down] = [width + 2 * GUTTER, height + 2 * GUTTER];
    // It would leave room for no other, and alone it needs no gutter.
    if (Math.max(across, down) > side || Math.min(across, down) > side / 2)
      return { page: this.#open(width, height), x: 0, y: 0, gutter: 0 };
    let row = this.#row;
    if (row && row.x + across > side) row = { page: row.page, x: 0, y: row.y + row.height, height: 0 };
    if (!row || row.y + down > side || !this.#pages.has(row.page))
      row = { page: this.#open(side, side), x: 0, y: 0, height: 0 };
    this.#row = { ...row, x: row.x + across, height: Math.max(row.height, down) };
    return { page: row.page, x: row.x + GUTTER, y: row.y + GUTTER, gutter: GUTTER };
  }

  #open(width: number, height: number): Page {
    const sheet = this.#sheet;
    let spare = 0;
    for (const { users, canvas } of this.#pages) if (users === 0) spare += canvas.width * canvas.height;
    if (spare > SPARE * Math.max(this.#side ** 2, sheet.width * sheet.height * sheet.resolution ** 2))
      this.dropUnused();
    const canvas = paintCanvas(width, height, () => {});
    const page = { canvas, source: createSource(sheet, canvas, this.#filter), users: 0 };
    this.#pages.add(page);
    return page;
  }
}
