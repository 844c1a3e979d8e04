import { paint, sprite } from "./picture.js";

const top = `
..hhhhhh..
.hhhhhhhh.
.hssssssh.
.ssessess.
..ssssss..
..cccccc..
.cccccccc.
.scccccdS.
..dddddd..`;

const LEGS = [
  "..tt..tt.. ..tt..tt.. ..bb..bb..",
  "..tt..tt.. ..bb..tt.. ......bb..",
  "..tt..tt.. ..tt..bb.. ..bb......",
];

const COLORS = {
  h: "#8a4b2a",
  s: "#f2c49b",
  S: "#d9a077",
  e: "#14101f",
  c: "#d94f4f",
  d: "#a83a46",
  t: "#3d4570",
  b: "#5a3a28",
};

/** Four cells of 16 × 16 in a row: standing, one step, standing and the other step. */
const cells = [0, 1, 0, 2].map((i) => sprite(`${top} ${LEGS[i]}`));
export const walker = paint(64, 16, (x, y) => {
  const color = cells[Math.floor(x / 16)].at(x % 16, y);
  return COLORS[color] ?? color;
});

/** A soft thud, as a WAV file of 8 bits. */
export function footstep() {
  const [rate, count] = [11_025, 900];
  const file = Buffer.alloc(44 + count);
  file.write("RIFF....WAVEfmt ");
  file.write("data", 36);
  for (const [at, value] of [
    [4, 36 + count],
    [16, 16],
    [20, 0x1_00_01],
    [24, rate],
    [28, rate],
    [32, 0x8_00_01],
    [40, count],
  ])
    file.writeUInt32LE(value, at);
  for (let i = 0; i < count; i++)
    file[44 + i] =
      128 + 90 * (1 - i / count) ** 3 * Math.sin(1400 * (1 - Math.exp(-i / rate)) * (1 - i / (3 * count)));
  return file;
}
