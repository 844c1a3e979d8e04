import type { Rect, Vec2 } from "../../public.ts";
import { around } from "./areas.ts";

export interface GridOptions {
  readonly shape: "square" | "isometric" | "staggered" | "hexagonal";
  readonly tileSize: Vec2;
  readonly staggerAxis: "x" | "y";
  readonly staggerIndex: "odd" | "even";
  readonly hexSide: number;
}

/** Where cells are. A cell's box is the rectangle around its shape, and that of cell 0, 0 begins at the origin. */
export class Grid {
  readonly shape: GridOptions["shape"];
  readonly width: number;
  readonly height: number;
  /** The size of one turn of a tile is a circle divided by this. */
  readonly turnCount: number;
  /** For staggered and hexagonal grids: the axis along which every other line is shifted, and how far apart those are. */
  readonly #axis: "x" | "y" | undefined;
  readonly #step: number;
  readonly #parity: number;

  constructor({ shape, tileSize, staggerAxis, staggerIndex, hexSide }: GridOptions) {
    this.shape = shape;
    this.width = tileSize.x;
    this.height = tileSize.y;
    this.turnCount = shape === "hexagonal" ? 6 : 4;
    this.#axis = shape === "staggered" || shape === "hexagonal" ? staggerAxis : undefined;
    const length = tileSize[staggerAxis];
    this.#step = (length + (shape === "hexagonal" ? Math.min(length, hexSide || length / 2) : 0)) / 2;
    this.#parity = staggerIndex === "odd" ? 1 : 0;
  }

  leftOf(x: number, y: number): number {
    if (this.shape === "isometric") return ((x - y) * this.width) / 2;
    if (this.#axis === "x") return x * this.#step;
    return (this.#axis && (y & 1) === this.#parity ? x + 0.5 : x) * this.width;
  }

  topOf(x: number, y: number): number {
    if (this.shape === "isometric") return ((x + y) * this.height) / 2;
    if (this.#axis === "y") return y * this.#step;
    return (this.#axis && (x & 1) === this.#parity ? y + 0.5 : y) * this.height;
  }

  centerOf({ x, y }: Vec2): Vec2 {
    return { x: this.leftOf(x, y) + this.width / 2, y: this.topOf(x, y) + this.height / 2 };
  }

  /** The box around a rectangle of cells. */
  boxOf({ x, y, width, height }: Rect): Rect {
    const ends = (first: number, count: number): number[] =>
      this.#axis && count > 1 ? [first, first + 1, first + count - 1] : [first, first + count - 1];
    return around(
      ends(x, width).flatMap((column) =>
        ends(y, height).map((row) => ({
          x: this.leftOf(column, row),
          y: this.topOf(column, row),
          width: this.width,
          height: this.height,
        })),
      ),
    );
  }

  /** The corners of a cell, clockwise. */
  outlineOf(cell: Vec2): Vec2[] {
    const center = this.centerOf(cell);
    const [across, down] = [this.width / 2, this.height / 2];
    const side = this.shape === "hexagonal" ? this.#step - (this.#axis === "x" ? across : down) : 0;
    const corners =
      this.shape === "square"
        ? [
            [-across, -down],
            [across, -down],
            [across, down],
            [-across, down],
          ]
        : side === 0
          ? [
              [0, -down],
              [across, 0],
              [0, down],
              [-across, 0],
            ]
          : this.#axis === "x"
            ? [
                [-side, -down],
                [side, -down],
                [across, 0],
                [side, down],
                [-side, down],
                [-across, 0],
              ]
            : [
                [0, -down],
                [across, -side],
                [across, side],
                [0, down],
                [-across, side],
                [-across, -side],
              ];
    return corners.map(([x = 0, y = 0]) => ({ x: center.x + x, y: center.y + y }));
  }

  cellAt(point: Vec2): Vec2 {
    const [x, y] = [point.x / this.width, point.y / this.height];
    const cell = (column: number, row: number): Vec2 => ({
      x: Math.floor(column) + 0,
      y: Math.floor(row) + 0,
    });
    if (this.shape === "isometric") return cell(y + x - 0.5, y - x + 0.5);
    const axis = this.#axis;
    if (!axis) return cell(x, y);
    // Two lines of cells overlap at the points of their shapes.
    const inLine = (line: number): Vec2 => {
      const shift = (line & 1) === this.#parity ? 0.5 : 0;
      return axis === "x" ? cell(line, y - shift) : cell(x - shift, line);
    };
    const line = Math.floor(point[axis] / this.#step);
    const [center, other, length] = [
      this.centerOf(inLine(line)),
      axis === "x" ? "y" : "x",
      axis === "x" ? this.width : this.height,
    ] as const;
    const offCenter =
      Math.abs(point[other] - center[other]) / ((axis === "x" ? this.height : this.width) / 2);
    return inLine(point[axis] - line * this.#step >= offCenter * (length - this.#step) ? line : line - 1);
  }

  /**
   * The neighbour that a slot of a 3 × 3 pattern stands for, where `across` and `down` are -1, 0 or 1. On an isometric grid the
   * pattern is turned clockwise onto its corner. A hexagon has no neighbours at its two points.
   */
  neighborOf(cell: Vec2, across: number, down: number): Vec2 | undefined {
    if (!this.#axis) return { x: cell.x + across, y: cell.y + down };
    const { x, y } = this.centerOf(cell);
    if (this.shape === "staggered")
      return this.cellAt({
        x: x + ((across - down) * this.width) / 2,
        y: y + ((across + down) * this.height) / 2,
      });
    const [along, aside] = this.#axis === "x" ? [across, down] : [down, across];
    if (along !== 0 && aside === 0) return undefined;
    const share = along === 0 ? aside : aside / 2;
    return this.cellAt(
      this.#axis === "x"
        ? { x: x + along * this.#step, y: y + share * this.height }
        : { x: x + share * this.width, y: y + along * this.#step },
    );
  }
}
