import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { build, preview } from "vite";
import { findChromium } from "../support/chromium.js";
import { leakRows } from "./leaks.js";

/** Builds and serves `page/`, and starts Chromium. `around` can put a profiler around a suite. */
export async function openBenchmarks() {
  const outDir = mkdtempSync(join(tmpdir(), "toolmode-bench-"));
  const config = {
    root: join(import.meta.dirname, "page"),
    logLevel: "error",
    build: { outDir, minify: false, emptyOutDir: true },
    // An isolated page has a finer clock.
    preview: {
      host: "127.0.0.1",
      port: 0,
      headers: {
        "Cross-Origin-Opener-Policy": "same-origin",
        "Cross-Origin-Embedder-Policy": "require-corp",
      },
    },
  };
  await build(config);
  const server = await preview(config);
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [
      "--enable-unsafe-swiftshader",
      "--disable-quic",
      "--js-flags=--expose-gc",
      "--enable-precise-memory-info",
    ],
  });
  return {
    version: browser.version(),
    async run(suite, around = (_page, body) => body()) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      page.on("pageerror", (error) => console.error(error));
      await page.goto(server.resolvedUrls.local[0]);
      const rows = await around(page, () =>
        suite === "leaks" ? leakRows(page) : page.evaluate((name) => window.runSuite(name), suite),
      );
      await page.close();
      return rows;
    },
    async close() {
      await Promise.all([browser.close(), server.close()]);
      rmSync(outDir, { recursive: true, force: true });
    },
  };
}
