// What every browser test shares. Each test gets a clean profile and a server of its own, and fails if the
// page throws, breaks its Content-Security-Policy or asks another origin for anything.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test as base, expect } from "@playwright/test";
import { serve } from "./server.mjs";
import { webkitProfile } from "./webkit.mjs";

export { expect };
export { SITE } from "./server.mjs";

// Each of these goes between a test's name and its body.
export const PHONE = { tag: "@phone" };
export const PORTUGUESE = { tag: "@portuguese" };
/** Lets the service worker install. */
export const OFFLINE = { tag: "@offline" };
/** For a test that breaks the page on purpose. */
export const BROKEN = { tag: "@broken" };

/** As on a slow tablet. `BUSY=1` makes every test so. */
export const BUSY = { tag: "@busy" };

/** Why a test is skipped in WebKit. */
export const SIMULATED_KEYS = "a simulated key neither moves the focus nor does a browser's own work";

/** An option of Playwright's that depends on a test's tag. */
const option = ({ tag }, tagged, usual) => ({}, use, { tags }) => use(tags.includes(tag) ? tagged : usual);

/** Runs in the page. A rehearsal only speeds up later plans, and would cost a second at each load. The main flow keeps it. */
function skipRehearsal() {
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (request) {
    if (new TextDecoder().decode(request.subarray(1, 9)) !== "rehearse") post.call(this, request);
  };
}

/**
 * Runs in the page. After 16 ms of work Yew pauses, with its effects still to run, and renders nothing until it goes on.
 * This makes each of its steps seem that long, and each pause long enough for a test to act in.
 */
function seemBusy(pause) {
  const [{ now }, later] = [Date, setTimeout];
  const isOwn = () => new Error().stack.includes("wasm");
  let skew = 0;
  Date.now = () => now() + (isOwn() ? (skew += 16) : 0);
  window.setTimeout = (work, delay, ...rest) => later(work, delay || (isOwn() ? pause : 0), ...rest);
}

/** What a browser reports that is no fault of the page's. */
const HARMLESS = [
  // WebKitGTK has no manifests.
  /Unrecognized Content-Security-Policy directive 'manifest-src'/,
  // In Firefox, Playwright adds the style `body {}` for a screenshot.
  /sha256-YjaKGiklmzC6wjXA513HAMmzus8VE61XCOT/,
  // A worker was still loading when its page was left.
  /^NS_BINDING_ABORTED|^(Type|Network)Error: Load failed$|^Cannot load \S+\/workers-\S+ due to access control checks/,
];

/** Beside Playwright's `page` and `context`, a test may take `site`, and `newProfile` for a second device. */
export const test = base.extend({
  viewport: option(PHONE, { width: 360, height: 740 }, { width: 1280, height: 900 }),
  hasTouch: option(PHONE, true, false),
  locale: option(PORTUGUESE, "pt-BR", "en-US"),
  serviceWorkers: option(OFFLINE, "allow", "block"),

  async site({}, use) {
    const site = await serve();
    await use(site);
    site.stop();
  },

  // Playwright can't launch the system's WebKit.
  browser: [
    async ({ playwright, browserName }, use) => {
      const browser = browserName === "webkit" ? null : await playwright[browserName].launch();
      await use(browser);
      await browser?.close();
    },
    { scope: "worker", timeout: 0 },
  ],

  async newProfile({ browser, site, viewport, locale, serviceWorkers }, use, { tags }) {
    const [endings, faults] = [[], []];
    const watch = (context) => {
      context.on("weberror", (error) => tags.includes(BROKEN.tag) || site.hasRefused || faults.push(error.error().stack || String(error.error())));
      context.on("console", (line) => /Content.Security.Policy|panicked/.test(line.text()) && faults.push(line.text()));
      context.on("request", (request) => /^(blob:|data:|file:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url()));
    };
    await use(async () => {
      const onEnd = (ending) => endings.push(ending);
      const context = await (browser?.newContext() ?? webkitProfile({ viewport, locale, serviceWorkers, site }, watch, onEnd));
      if (browser) onEnd(() => context.close());
      if (browser) watch(context);
      await context.addInitScript(skipRehearsal);
      if (tags.includes(BUSY.tag) || process.env.BUSY) await context.addInitScript(seemBusy, 40);
      return context;
    });
    for (const end of endings.reverse()) await end();
    expect(faults.filter((fault) => !HARMLESS.some((pattern) => pattern.test(fault)))).toEqual([]);
  },

  context: async ({ newProfile }, use) => use(await newProfile()),
});

export function jobLink(site, job) {
  return `${site.url}#job=${encodeURIComponent(JSON.stringify({ version: 1, unit: "mm", ...job }))}`;
}

/** Makes a job the user's own draft, and waits for its plan as `planned` does. `version` and `unit` may be left out. */
export async function openJob(page, site, job, status) {
  await page.goto(jobLink(site, job));
  await page.locator(".guest-banner button").first().click();
  await page.locator(".toast .square").click();
  await planned(page, status);
}

/** Waits until the search is over, with the plan `optimal` or `feasible` if that is given. */
export function planned(page, status = /optimal|feasible/) {
  return expect(page.locator("#plan")).toHaveAttribute("data-plan-status", status);
}

export const headline = (page) => page.locator(".headline");

/** A cell of `parts` or `stock`, with rows and columns from 0. */
export function cell(page, table, row, column = 0) {
  return page.locator(`#${table}-${row}-${column}`);
}

export const browserOf = (page) => page.context().browser().browserType().name();

/** Only in Chromium does Playwright's touch end in a click. */
export const tap = (locator) => (browserOf(locator.page()) === "chromium" ? locator.tap() : locator.click());

/** Pastes as a user does, through the clipboard. In WebKit, whose keys are simulated, the event is too. */
export async function paste(locator, text) {
  const page = locator.page();
  if (browserOf(page) === "webkit") {
    await locator.focus();
    const isLeftToBrowser = await locator.evaluate((target, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      return target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, text);
    return isLeftToBrowser && page.keyboard.insertText(text);
  }
  if (browserOf(page) === "chromium") await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await locator.focus();
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+V");
}

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** In pieces, since WebKit's inspector takes no long message. */
async function loadAxe(page) {
  for (const piece of AXE.match(/[^]{1,200000}/g)) await page.evaluate((piece) => void (window.axePieces ??= []).push(piece), piece);
  await page.evaluate("void window.eval(window.axePieces.join(''))");
}

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
/** The rules of WCAG 2.2 AA that colours can break. */
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

/** What axe finds on screen in `light` or `dark`. */
export async function accessibilityFaults(page, colorScheme, runOnly = WCAG) {
  if (!(await page.evaluate(() => "axe" in window))) await loadAxe(page);
  // Firefox's BiDi can't yet set a colour scheme.
  if (colorScheme === "dark" && browserOf(page) === "firefox") return [];
  await page.emulateMedia({ colorScheme });
  return page.evaluate(async (runOnly) => {
    // An open menu half covers the buttons behind it, which axe would take for targets that are too small.
    const scope = document.querySelector(".menu-list:not([hidden])") ?? document;
    const { violations } = await window.axe.run(scope, { runOnly, resultTypes: ["violations"], preload: false });
    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`));
  }, runOnly);
}

/** No WCAG 2.2 AA violation in what is on screen, light or dark; and nothing wider than the screen. */
export async function expectAccessible(page) {
  await expect(page.locator("main, .obstacle:visible").first()).toBeVisible();
  expect(await accessibilityFaults(page, "dark", COLOUR_RULES), "in dark").toEqual([]);
  expect(await accessibilityFaults(page, "light"), "in light").toEqual([]);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
  expect(overflow, "the page scrolls sideways").toBe(0);
}
