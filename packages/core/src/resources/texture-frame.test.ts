import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { int } from "../properties/kinds/number.ts";
import { Image } from "./image.ts";
import { svgSize } from "./svg-size.ts";
import { IMAGE, Texture2D } from "./texture-2d.ts";
import { FRAME, TURNS } from "./texture-frame.ts";

/** For each pixel, which pixel of the image it shows, if any. */
type Grid = (string | undefined)[][];

function gridOf(width: number, height: number, at: (x: number, y: number) => string | undefined): Grid {
  return Array.from({ length: height }, (_row, y) => Array.from({ length: width }, (_cell, x) => at(x, y)));
}

const small = fc.integer({ min: 0, max: 3 });
const length = fc.integer({ min: 1, max: 8 });
const cut = fc.record({
  region: fc.record({ x: small, y: small, width: length, height: length }),
  regionTurn: fc.constantFrom(...TURNS),
  trimMargins: fc.record({ left: small, top: small, right: small, bottom: small }),
});

describe("a texture's frame", () => {
  it("shows the pixels that cutting, turning back and padding a grid does, at any depth", () => {
    fc.assert(
      fc.property(fc.array(cut, { maxLength: 3 }), (cuts) => {
        let texture = Object.assign(new Texture2D(), {
          [IMAGE]: new Image("missing", { x: 9, y: 7 }),
        }) as Texture2D;
        let grid = gridOf(9, 7, (x, y) => `${x},${y}`);
        for (const each of cuts) {
          const { region, regionTurn, trimMargins: margins } = each;
          const [whole, { width, height }] = [grid, region];
          const part = gridOf(width, height, (x, y) => whole[region.y + y]?.[region.x + x]);
          const upright = {
            none: part,
            clockwise: gridOf(height, width, (x, y) => part[x]?.[width - 1 - y]),
            counterclockwise: gridOf(height, width, (x, y) => part[height - 1 - x]?.[y]),
          }[regionTurn];
          grid = gridOf(
            margins.left + (upright[0]?.length ?? 0) + margins.right,
            margins.top + upright.length + margins.bottom,
            (x, y) => upright[y - margins.top]?.[x - margins.left],
          );
          texture = new Texture2D({ atlas: texture, ...each });
        }
        const { filled, toImage } = texture[FRAME].value;
        const [a, b, c, d, left, top] = toImage;
        const shown = gridOf(texture.size.x, texture.size.y, (column, row) => {
          const [x, y] = [column + 0.5, row + 0.5];
          const isFilled =
            x > filled.x && x < filled.x + filled.width && y > filled.y && y < filled.y + filled.height;
          return isFilled ? [a * x + c * y + left, b * x + d * y + top].map(Math.floor).join() : undefined;
        });
        expect(shown).toEqual(grid);
      }),
    );
  });

  it("takes no notice of a subclass's own property with a newer name", () => {
    class Older extends Texture2D.exporting({ trimMargins: int(4) }) {}
    expect(new Older({ region: { x: 0, y: 0, width: 3, height: 2 } }).size).toEqual({ x: 3, y: 2 });
  });
});

describe("the size of an SVG", () => {
  it("is two whole numbers whatever its attributes say, and unknown without an svg tag", () => {
    const sizeOf = (text: string): ReturnType<typeof svgSize> => svgSize(new TextEncoder().encode(text));
    const value = fc.oneof(
      fc.constantFrom(
        "0",
        "-4",
        "1e999",
        "5constructor",
        ".",
        "0 0 1e999 1e999",
        "0 0 1e-320 9",
        "0 0 4 3",
        "12",
      ),
      fc.stringMatching(/^[\d .,e%px-]*$/),
    );
    fc.assert(
      fc.property(value, value, value, (width, height, viewBox) => {
        const size = sizeOf(`<svg width="${width}" height="${height}" viewBox="${viewBox}"/>`);
        expect([size?.x, size?.y].every((side) => Number.isInteger(side) && Number(side) >= 0)).toBe(true);
      }),
    );
    expect(sizeOf("<html><!-- <svg> -->")).toBeUndefined();
  });
});
