import { deflateSync, gzipSync } from "node:zlib";
import { MapObject, Node2D, prop, Sprite2D } from "../../../index.ts";
import { PNG, testProject } from "../../../project/project.fixture.ts";

export class Chest extends Node2D.exporting({
  coins: prop.int(1, { formerly: ["gold"] }),
  locked: prop.bool(),
  note: prop.string(),
  glow: prop.color(),
  metal: prop.enum(["iron", "brass"]),
  traps: prop.flags(["fire", "ice", "gas"]),
  icon: prop.texture(),
  key: prop.node(),
  size: prop.vec2(),
}) {}

export class Coin extends Sprite2D.exporting({ worth: prop.int(1) }) {}

export class Level extends MapObject.exporting({ music: prop.string() }) {}

/** `art/a.png` is 24 × 16 pixels, so this has six tiles. */
export const IMAGE = '<image source="../art/a.png" width="24" height="16"/>';
export const tileSet = (inside = "", more = 'firstgid="1"') =>
  `<tileset ${more} name="a" tilewidth="8" tileheight="8">${IMAGE}${inside}</tileset>`;

/** The map's tag is on line 2, and each part on a line of its own from line 3. */
export function tmx(parts, given = {}) {
  const all = { orientation: "orthogonal", width: 2, height: 2, tilewidth: 8, tileheight: 8, ...given };
  const attributes = Object.entries(all).map(([key, value]) => `${key}="${value}"`);
  const lines = [parts].flat().map((part) => ` ${part}\n`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n<map ${attributes.join(" ")}>\n${lines.join("")}</map>\n`;
}

export function tmj(layers, more = {}) {
  const tilesets = [{ firstgid: 1, image: "../art/a.png", tilewidth: 8, tileheight: 8 }];
  const grid = { orientation: "orthogonal", width: 2, height: 2, tilewidth: 8, tileheight: 8 };
  return JSON.stringify({ type: "map", ...grid, layers, tilesets, ...more }, null, 1);
}

export const layer = (csv = "1,2,3,4", more = 'name="Ground"', inside = "") =>
  `<layer ${more} width="2" height="2">${inside}<data encoding="csv">${csv}</data></layer>`;
export const objects = (...all) => `<objectgroup name="Things">${all.join("")}</objectgroup>`;
export const properties = (...all) =>
  `<properties>${all.map(([name, type, value]) => `<property name="${name}" type="${type}" value="${value}"/>`).join("")}</properties>`;

/** A zstd frame of blocks, each of which is bytes, or `[byte, count]` for a run. */
export function zstd(blocks, header = [0, 0x58]) {
  const parts = blocks.map((block, i) => {
    const isRun = Array.isArray(block);
    const bits = ((isRun ? block[1] : block.length) << 3) | (isRun ? 2 : 0) | (i === blocks.length - 1);
    return Buffer.from([bits, bits >> 8, bits >> 16, ...(isRun ? [block[0]] : block)]);
  });
  return Buffer.concat([Buffer.from([0x28, 0xb5, 0x2f, 0xfd, ...header]), ...parts]);
}

export const bytesOf = (gids) => Buffer.from(Uint32Array.from(gids).buffer);
export const PACKERS = {
  "": (bytes) => bytes,
  gzip: gzipSync,
  zlib: deflateSync,
  zstd: (bytes) => zstd([bytes]),
};

/** A project with a map at `maps/a.tmx`, or at `maps/a.tmj` if it is JSON. */
export function projectWith(map, files = {}) {
  const path = String(map).startsWith("{") ? "maps/a.tmj" : "maps/a.tmx";
  return { path, ...testProject({ "art/a.png": PNG, [path]: map, ...files }, { Chest, Coin, Level }) };
}

export async function open(map, files) {
  const { path, make, messages, project } = projectWith(map, files);
  const root = await make(path);
  return { root, project, problems: messages() };
}

/** For a map that should have no problem. */
export async function rootOf(map, files) {
  const { root, problems } = await open(map, files);
  if (problems.length > 0) throw new Error(problems.join("\n"));
  return root;
}

/** The place and message with which a map is refused. */
export async function refusalOf(map, files) {
  const { path, project } = projectWith(map, files);
  const { diagnostic } = await project.load(path).then(
    () => ({}),
    (error) => error,
  );
  return diagnostic && `${diagnostic.file}:${diagnostic.line}:${diagnostic.column} ${diagnostic.message}`;
}

export const cellsOf = ({ cells }) => cells.entries().map(([{ x, y }, { tile }]) => [x, y, tile]);
export const namesIn = ({ children }) => children.map(({ name }) => name);
