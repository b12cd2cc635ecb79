// What the tests of the rack, storage, links and offline use share.
import { readFile } from "node:fs/promises";
import { browserOf, expect } from "./harness.mjs";

export const KEY = "retalho.shop";

export const sample = (name) => readFile(new URL(`../samples/${name}`, import.meta.url), "utf8");

/** Pieces of tube from bars of 6000 mm, with no kerf. */
export function tubeJob(name, ...lengths) {
  const parts = lengths.map((length) => ({ material: "40x40x2", length }));
  return { name, settings: { min_remnant: 300 }, parts, stock: [{ length: 6000, price: 42.5 }] };
}

export const press = (scope, name) => scope.getByRole("button", { name, exact: true }).first().click();
export const toast = (page, words) => expect(page.locator(".toast", { hasText: words })).toBeVisible();
export const installed = (page) => expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
/** A PNG. Hiding the caret would take a style that the page's policy refuses. */
export const photograph = (locator) => locator.screenshot({ caret: "initial" });
export const storedText = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);
export const stored = async (page) => JSON.parse(await storedText(page));

/** Goes to a view, and waits until it is drawn. */
export async function show(page, view) {
  await press(page.locator("nav"), view);
  await expect(page.locator("nav [aria-current]")).toHaveText(view);
}

/** Opens the page with this text in its storage. */
export async function openWith(page, site, text, fragment = "") {
  await page.goto(`${site.url}logo.svg`);
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, text]);
  await page.goto(site.url + fragment);
}

/** The stored text of a shop with these remnants, each `[material, millimetres, place]`. */
export function shopWith(remnants) {
  const rows = remnants.map(([material, length, place = ""], index) => [index + 1, material, length * 1e6, place, "", 1.79e12, ""]);
  const counters = { revision: 1, next_code: rows.length + 1, next_job: 1, changes_since_backup: 0 };
  const holdings = { remnants: rows, jobs: [], tickets: [], usual: [] };
  return JSON.stringify({ format: "retalho-shop", version: 1, ...counters, use_rack: true, holdings, history: [] });
}

/** Shows the rack, and waits until it lists these, each like `R-0001 2000 mm`. */
export async function expectRack(page, expected) {
  await show(page, "Rack");
  await expect(page.getByRole("heading", { name: "Rack", exact: true })).toBeVisible();
  const names = page.locator(".remnant-name");
  const listed = () => names.evaluateAll((all) => all.map(({ children }) => `${children[0].textContent} ${children[1].textContent}`));
  await expect.poll(async () => (await listed()).sort()).toEqual(expected);
}

export async function addRemnant(page, material, length) {
  await show(page, "Rack");
  await press(page, "Add a remnant");
  await page.locator("#remnant-material").fill(material);
  await page.locator("#remnant-length").fill(length);
  await page.keyboard.press("Enter");
}

export async function markAsCut(page) {
  await press(page, "Mark as cut");
  await press(page, "Update the rack");
  await expect(page.locator(".cut-done")).toBeVisible();
}

/** Runs in the page. Only Chromium tells Playwright of a saved file, so elsewhere this takes it as the page offers it. */
function catchFile() {
  const [{ createObjectURL }, { click }, blobs] = [URL, HTMLElement.prototype, []];
  URL.createObjectURL = (blob) => blobs.push(blob) && createObjectURL(blob);
  const caught = new Promise((resolve) => {
    HTMLAnchorElement.prototype.click = async function () {
      [URL.createObjectURL, HTMLAnchorElement.prototype.click] = [createObjectURL, click];
      resolve({ name: this.download, bytes: [...new Uint8Array(await blobs.pop().arrayBuffer())] });
    };
  });
  return { caught };
}

/** Presses a button, and gives the name, bytes and text of the file that it saves. */
export async function download(page, name) {
  if (browserOf(page) !== "chromium") {
    const offer = await page.evaluateHandle(catchFile);
    await press(page, name);
    const file = await offer.evaluate(({ caught }) => caught);
    const bytes = Buffer.from(file.bytes);
    return { name: file.name, bytes, text: bytes.toString() };
  }
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  const bytes = await readFile(await file.path());
  return { name: file.suggestedFilename(), bytes, text: bytes.toString() };
}

export async function pickBackup(page, text) {
  await show(page, "Rack");
  await page.locator("#backup-file").setInputFiles({ name: "backup.json", mimeType: "application/json", buffer: Buffer.from(text) });
}
