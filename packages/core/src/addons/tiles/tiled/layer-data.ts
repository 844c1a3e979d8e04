import { Decompress } from "fflate";
import { Decompress as Unzstd } from "fzstd";
import { shown } from "../../shared/arguments.ts";
import { FLIP_H, FLIP_V, MAX_TILE_ID, TURN_SHIFT } from "../cell-code.ts";
import { Draft, isInReach, type Regions } from "../regions.ts";
import type { Item } from "./item.ts";

/** The bits of a gid that are no flags. */
export const GID_BITS = 0x0f_ff_ff_ff;
export const isFlippedH = (gid: number): boolean => !!(gid & 0x80_00_00_00);
export const isFlippedV = (gid: number): boolean => !!(gid & 0x40_00_00_00);

/** Data is unpacked this many bytes at a time, so that it can be given up as soon as there is too much. */
const SLICE = 4096;
/** A zstd frame whose window is larger than 2 to this power is refused. */
const MOST_WINDOW_BITS = 27;

class Fault extends Error {}

export function bytesOf(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

function asksTooMuch(frame: Uint8Array): boolean {
  const [descriptor = 0, window = 0] = frame.subarray(4);
  // A frame of one segment has a window as large as its content, whose size follows any dictionary id.
  if (!(descriptor & 0x20)) return 10 + (window >> 3) > MOST_WINDOW_BITS;
  const size = frame
    .subarray(5 + ([0, 1, 2, 4][descriptor & 3] as number))
    .subarray(0, 1 << (descriptor >> 6));
  return size.reduceRight((sum, byte) => 256 * sum + byte, 0) > 2 ** MOST_WINDOW_BITS;
}

function unpacked(packed: Uint8Array, compression: string, size: number): Uint8Array {
  if (compression === "") return packed;
  if (!["zlib", "gzip", "zstd"].includes(compression))
    throw new Fault(`has the compression ${shown(compression)}, not zlib, gzip or zstd`);
  const tooMuch = (): Fault => new Fault("unpacks to more cells than its width and height have room for");
  if (compression === "zstd" && asksTooMuch(packed)) throw tooMuch();
  const bytes = new Uint8Array(size);
  let length = 0;
  function take(part: Uint8Array): void {
    if (length + part.length > size) throw tooMuch();
    bytes.set(part, length);
    length += part.length;
  }
  const stream = compression === "zstd" ? new Unzstd(take) : new Decompress(take);
  for (let at = 0; at < packed.length; at += SLICE)
    stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
  return bytes.subarray(0, length);
}

function gidsOf(part: Item, layer: Item, count: number): ArrayLike<unknown> {
  const data = part.raw("data") ?? [];
  const encoding = layer.text("encoding") || "csv";
  if (Array.isArray(data)) return data;
  if (encoding === "csv")
    return String(data)
      .split(",")
      .map((word) => (word.trim() === "" ? word : Number(word)))
      .filter((gid, i, all) => typeof gid === "number" || i < all.length - 1);
  if (encoding !== "base64") throw new Fault(`has the encoding ${shown(encoding)}, not csv or base64`);
  const bytes = unpacked(bytesOf(String(data)), layer.text("compression"), 4 * count);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return new Uint32Array(bytes.length >> 2).map((_, i) => view.getUint32(4 * i, true));
}

function codeOfGid(gid: number, isHex: boolean): number {
  const [flipH, flipV, isDiagonal] = [isFlippedH(gid), isFlippedV(gid), !!(gid & 0x20_00_00_00)];
  const code = (h: boolean, v: boolean, turns: number): number =>
    ((gid & GID_BITS) + 1) | (h ? FLIP_H : 0) | (v ? FLIP_V : 0) | (turns << TURN_SHIFT);
  if (isHex) return code(flipH, flipV, Number(isDiagonal) + (gid & 0x10_00_00_00 ? 2 : 0));
  return isDiagonal ? code(flipV, !flipH, 1) : code(flipH, flipV, 0);
}

/** The rectangles of cells that a tile layer gives data for. */
export function partsOf(layer: Item): Item[] {
  if (layer.hasOwn("chunks")) return layer.items("chunks");
  const data = layer.raw("data");
  // A layer of an infinite map may have no chunk at all.
  return data === undefined || (typeof data === "string" && data.trim() === "") ? [] : [layer];
}

export function cellCountOf(part: Item): number {
  return Math.abs(part.number("width") * part.number("height"));
}

/** The cells of a tile layer, with gids for ids. A part that is damaged is reported, and left empty. */
export function regionsOf(layer: Item, isHex: boolean): Regions {
  const draft = new Draft(new Map());
  for (const part of partsOf(layer)) {
    const [left, top] = part === layer ? [0, 0] : [part.number("x"), part.number("y")];
    const [width, height] = [part.number("width"), part.number("height")];
    try {
      if (
        ![left, top, width, height].every(Number.isInteger) ||
        width < 0 ||
        height < 0 ||
        !isInReach(left, top) ||
        !isInReach(left + width, top + height)
      )
        throw new Fault(
          "has a place or a size that is not in whole cells, or not within a million cells of 0",
        );
      const gids = gidsOf(part, layer, width * height);
      if (gids.length !== width * height)
        throw new Fault(`has ${gids.length} cells, but ${width} × ${height} are needed`);
      for (let i = 0; i < gids.length; i++) {
        const gid = gids[i] as number;
        if (gid === 0) continue;
        if (gid !== gid >>> 0 || (gid & GID_BITS) > MAX_TILE_ID)
          throw new Fault(
            `has ${shown(gid)} in cell ${left + (i % width)}, ${top + Math.floor(i / width)}, which is no tile id up to ${MAX_TILE_ID}`,
          );
        if (gid & GID_BITS) draft.set(left + (i % width), top + Math.floor(i / width), codeOfGid(gid, isHex));
      }
    } catch (error) {
      const cause = error instanceof Fault ? error.message : "is damaged, and cannot be unpacked";
      part.report(
        `The data of the layer ${shown(layer.text("name"))} ${cause}. Save the map in Tiled again.`,
      );
    }
  }
  return draft.finish();
}
