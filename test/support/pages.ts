import { PNG } from "pngjs";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "./chromium.js";

/** Gives a test file one browser. Each call of the result gives a page with storage of its own. */
export function useBrowser(args = []) {
  let browser;
  beforeAll(async () => void (browser = await launchChromium(args)));
  afterAll(() => browser?.close());
  return async (
    viewport = { width: 1280, height: 720 },
    { expectsErrors = false, deviceScaleFactor = 1 } = {},
  ) => {
    const context = await browser.newContext({ viewport, deviceScaleFactor });
    const uncaught = [];
    context.setDefaultTimeout(20_000);
    context.on("weberror", (error) => uncaught.push(error.error().stack));
    onTestFinished(async () => {
      await context.close();
      if (!expectsErrors) expect(uncaught).toEqual([]);
    });
    return context.newPage();
  };
}

/** How many pixels of a colour the page's first canvas shows, and the box around them in the page's space. */
export async function findColor(page, color, canvas = page.locator("canvas").first()) {
  const clip = await canvas.boundingBox();
  const { data, width } = PNG.sync.read(
    await page.screenshot({ clip, style: ".tm-overlay, .tm-toasts { display: none !important }" }),
  );
  const wanted = [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));
  const box = { count: 0, left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let i = 0; i < data.length / 4; i++) {
    if (wanted.some((channel, c) => Math.abs(data[4 * i + c] - channel) > 2)) continue;
    const [x, y] = [clip.x + (i % width), clip.y + Math.floor(i / width)];
    Object.assign(box, {
      count: box.count + 1,
      left: Math.min(box.left, x),
      top: Math.min(box.top, y),
      right: Math.max(box.right, x + 1),
      bottom: y + 1,
    });
  }
  return {
    ...box,
    width: box.right - box.left,
    height: box.bottom - box.top,
    x: (box.left + box.right) / 2,
    y: (box.top + box.bottom) / 2,
  };
}

export async function drag(page, from, to, { release = true } = {}) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 5 });
  if (release) await page.mouse.up();
}

export async function centerOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

export const shifted = ({ x, y }, right, down = 0) => ({ x: x + right, y: y + down });
