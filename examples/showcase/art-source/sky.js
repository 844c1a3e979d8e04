import { paint } from "./picture.js";

const [width, height] = [320, 180];

// The backdrop has softer ramps of its own, which keeps it behind the sprites.
const dusk = "#2b2c5e #38346e #4a3c7d #624688 #7f5090 #a05c93 #c26c91 #df838c #f2a08a #fbc190".split(" ");

const bayer = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
const threshold = (x, y) => (bayer[(y % 4) * 4 + (x % 4)] + 0.5) / 16;

/** A repeatable number in [0, 1) for each pair of integers. */
function noise(x, y) {
  let hash = Math.imul(x + 71, 374761393) ^ Math.imul(y + 13, 668265263);
  hash = Math.imul(hash ^ (hash >>> 13), 1274126177);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}

/** A sine with a whole number of cycles across the picture, so that the sky repeats sideways. */
const wave = (x, cycles, phase) => Math.sin((x / width) * cycles * 2 * Math.PI + phase);
const zigzag = (x, cycles, phase) => (Math.asin(wave(x, cycles, phase)) * 2) / Math.PI;

function gradient(x, y) {
  const level = (y / 120) ** 1.15 * (dusk.length - 1);
  const blend = ((level % 1) - 0.5) * 2 + 0.5;
  return dusk[Math.min(dusk.length - 1, Math.floor(level) + (blend > threshold(x, y) ? 1 : 0))];
}

function stars(x, y) {
  if (noise(x, y) < 0.006 * (1 - y / 55)) return noise(y, x) < 0.35 ? "#f3e3ee" : "#8f86bd";
}

function sun(x, y) {
  const distance = Math.hypot(x - 84, y - 101);
  if (distance < 14.5) return "#fff0c2";
  if (distance < 17.5) return "#ffd9a0";
  if (distance < 22.5 && (x + y) % 2 === 0) return "#fbc190";
}

/** A flat-bottomed row of puffs, lit from below by the low sun. */
function cloud(left, base, radii, [top, body, glow]) {
  let next = left;
  const puffs = radii.map((radius) => ({ radius, center: (next += radius * 2) - radius }));
  const right = next;
  const inPuff = (x, y) =>
    puffs.some(({ radius, center }) => Math.hypot((x - center) / 1.3, y - base + radius / 2) < radius + 0.3);
  const inside = (x, y) => y <= base && inPuff(x, y);
  const streak = (x, from, to) => x >= from && x <= to;
  return (x, y) => {
    if (y === base && streak(x, left - 7, right + 5)) return glow;
    if (y === base + 1 && streak(x, left + 8, right - 14)) return glow;
    if (y === base + 4 && streak(x, right - 18, right + 10)) return top;
    if (inside(x, y)) return inside(x + 2, y - 4) && inside(x - 2, y - 3) ? body : top;
  };
}

const highCloud = ["#7f5c9f", "#6d5093", "#b06f9f"];
const lowCloud = ["#e396a0", "#d3829a", "#fbc190"];

const peaks = (x) => 110 + 10 * zigzag(x, 3, 2.9) + 6 * zigzag(x, 7, 1) + 1.5 * zigzag(x, 23, 0);

function mountains(x, y) {
  const depth = y - peaks(x);
  if (depth < 0) return;
  if ((y - 120) / 14 > threshold(x, y)) return "#b3739a";
  const along = x + depth * 0.6 + 2 * zigzag(y, 30, 0);
  return peaks(along + 5) < peaks(along - 5) ? "#aa6c98" : "#925f94";
}

/** A rolling ridge with stands of firs up to `treeHeight` tall, fading into mist. */
function hills({ level, cycles, phase, treeHeight, color, mist }) {
  const ridge = (x) => level + 5 * wave(x, cycles, phase) + 2 * wave(x, cycles + 3, phase * 2);
  const trees = Array.from({ length: 63 }, (_, index) => 5 + index * 5)
    .filter((x) => wave(x, 4, phase * 3) + noise(x, level) > 0.7)
    .map((x) => ({ x, top: Math.round(ridge(x) - treeHeight * (0.5 + noise(level, x) / 2)) }));
  return (x, y) => {
    if (y >= ridge(x)) return (y - level - 8) / 12 > threshold(x, y) ? mist : color;
    const covers = (tree) =>
      Math.abs(x - tree.x) <= (y - tree.top) / 3 + ((y - tree.top) % 3 === 2 ? 0.5 : 0);
    if (trees.some(covers)) return color;
  };
}

const frontToBack = [
  hills({ level: 166, cycles: 2, phase: 4, treeHeight: 15, color: "#3a3566", mist: "#34315e" }),
  hills({ level: 149, cycles: 3, phase: 1, treeHeight: 10, color: "#52437b", mist: "#5d4983" }),
  hills({ level: 134, cycles: 2, phase: 2.4, treeHeight: 6, color: "#73528b", mist: "#815891" }),
  mountains,
  cloud(24, 44, [3, 5, 8, 5, 3], highCloud),
  cloud(216, 36, [2, 4, 7, 4, 5, 2], highCloud),
  cloud(140, 76, [3, 5, 4, 8, 5, 3], lowCloud),
  cloud(266, 82, [2, 4, 6, 3, 2], lowCloud),
  cloud(14, 84, [2, 3, 5, 3, 2], lowCloud),
  sun,
  stars,
  gradient,
];

export const sky = paint(width, height, (x, y) =>
  frontToBack.reduce((color, layer) => color ?? layer(x, y), undefined),
);
