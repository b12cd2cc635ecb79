// What the page's benchmarks share.
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../tests/browser/programs.mjs";
import { serve } from "../tests/browser/server.mjs";

/**
 * Opens the built site in Chromium, with its worker loaded, as it is by the time a user has a list to paste.
 * @param {(page: import("@playwright/test").Page) => Promise<void>} measure
 */
export async function withPage(measure) {
  const [site, browser] = [await serve(), await chromium.launch(chromiumOptions())];
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, serviceWorkers: "block" });
    await page.goto(site.url, { waitUntil: "networkidle" });
    await page.locator(".welcome").waitFor();
    await measure(page);
  } finally {
    await browser.close();
    site.stop();
  }
}

/** @param {number[]} milliseconds */
export function spread(milliseconds) {
  const sorted = milliseconds.toSorted((first, second) => first - second);
  const [median, most, all] = [0.5, 0.95, 1].map((share) => sorted[Math.ceil(share * sorted.length) - 1].toFixed(0));
  return `median ${median} ms, 95% within ${most} ms, longest ${all} ms`;
}

/**
 * Prints how long `act` takes, and the gaps between frames meanwhile.
 * @param {import("@playwright/test").Page} page
 * @param {string} name
 * @param {() => Promise<unknown>} act
 */
export async function frames(page, name, act) {
  const watch = await page.evaluateHandle(() => {
    const watch = { gaps: /** @type {number[]} */ ([]), last: performance.now(), over: false };
    const frame = () => {
      watch.gaps.push(performance.now() - watch.last);
      watch.last = performance.now();
      if (!watch.over) requestAnimationFrame(frame);
    };
    requestAnimationFrame(frame);
    return watch;
  });
  const start = performance.now();
  await act();
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  await page.waitForTimeout(300);
  console.log(`${name}, ${seconds} s, frame to frame: ${spread(await watch.evaluate((watch) => ((watch.over = true), watch.gaps)))}`);
}
