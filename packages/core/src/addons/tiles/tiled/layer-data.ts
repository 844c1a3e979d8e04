import { Decompress } from "fflate";
import { Decompress as Unzstd } from "fzstd";
import { shown } from "../../shared/arguments.ts";
import { FLIP_H, FLIP_V, MAX_TILE_ID, TURN_SHIFT } from "../cell-code.ts";
import { BLOCK, Draft, isInReach, type Regions } from "../regions.ts";
import type { Item } from "./item.ts";

/** The bits of a gid that are no flags. */
export const GID_BITS = 0x0f_ff_ff_ff;
export const isFlippedH = (gid: number): boolean => !!(gid & 0x80_00_00_00);
export const isFlippedV = (gid: number): boolean => !!(gid & 0x40_00_00_00);

/** Data is unpacked this many bytes at a time, so that it can be given up as soon as there is too much. */
const SLICE = 4096;
const ZSTD_MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
/** The zstd decoder moves its whole window after each block. This is the most that it may move for each byte of cells. */
const MOST_ZSTD_MOVES = 1024;

class Fault extends Error {}

export function bytesOf(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** The first zstd frame, under a header of our own, so that its window is never much larger than `size` bytes. */
function boundedFrame(packed: Uint8Array, size: number): Uint8Array {
  if (ZSTD_MAGIC.some((byte, i) => packed[i] !== byte)) throw new Error("It is no zstd frame.");
  const [descriptor = 0, window = 0] = packed.subarray(4);
  // A frame of one segment states no window, and always the size of its content.
  const isOneSegment = !!(descriptor & 0x20);
  const dictionaryBytes = [0, 1, 2, 4][descriptor & 3] as number;
  const sizeBytes = [Number(isOneSegment), 2, 4, 8][descriptor >> 6] as number;
  const start = (isOneSegment ? 5 : 6) + dictionaryBytes + sizeBytes;
  const statedBits = isOneSegment ? Infinity : 10 + Math.ceil(window / 8);
  const bits = Math.max(10, Math.min(statedBits, Math.ceil(Math.log2(size + 1))));
  let end = start;
  for (let blocks = 1, isLast = false; !isLast && end < packed.length; blocks++) {
    if (blocks * 2 ** bits > MOST_ZSTD_MOVES * Math.max(1024, size))
      throw new Fault("is packed in too many blocks");
    const [low = 0, middle = 0, high = 0] = packed.subarray(end);
    const isRun = (low & 6) === 2;
    isLast = !!(low & 1);
    end += 3 + (isRun ? 1 : (low | (middle << 8) | (high << 16)) >> 3);
  }
  const blocks = packed.subarray(start, end);
  const frame = new Uint8Array(6 + blocks.length);
  frame.set([...ZSTD_MAGIC, 0, (bits - 10) << 3]);
  frame.set(blocks, 6);
  return frame;
}

function unpacked(given: Uint8Array, compression: string, size: number): Uint8Array {
  if (compression === "") return given;
  if (!["zlib", "gzip", "zstd"].includes(compression))
    throw new Fault(`has the compression ${shown(compression)}, not zlib, gzip or zstd`);
  const packed = compression === "zstd" ? boundedFrame(given, size) : given;
  const bytes = new Uint8Array(size);
  let length = 0;
  function take(part: Uint8Array): void {
    if (length + part.length > size)
      throw new Fault("unpacks to more cells than its width and height have room for");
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

/** Cells are kept in square blocks, so a thin part takes as much room as one that is a block wide. */
export function cellCountOf(part: Item): number {
  return Math.max(BLOCK, Math.abs(part.number("width"))) * Math.max(BLOCK, Math.abs(part.number("height")));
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
        if (gid !== gid >>> 0 || (gid & GID_BITS) > MAX_TILE_ID)
          throw new Fault(
            `has ${shown(gid)} in cell ${left + (i % width)}, ${top + Math.floor(i / width)}, which is no tile id up to ${MAX_TILE_ID}`,
          );
      }
      for (let i = 0; i < gids.length; i++) {
        const gid = gids[i] as number;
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
