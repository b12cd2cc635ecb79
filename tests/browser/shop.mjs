// What the tests of the rack, storage, links and offline use share.
import { readFile } from "node:fs/promises";
import { browserOf, expect, openJob } from "./harness.mjs";

/** Where earlier releases kept the shop. The page moves it into its log. */
export const EARLIER_KEY = "retalho.shop";

export const sample = (name) => readFile(new URL(`../samples/${name}`, import.meta.url), "utf8");

/** Pieces of tube from bars of 6000 mm, with no kerf. */
export function tubeJob(name, ...lengths) {
  const parts = lengths.map((length) => ({ material: "40x40x2", length }));
  return { name, settings: { kerf: 0, min_remnant: 300 }, parts, stock: [{ length: 6000, price: 42.5 }] };
}

export const press = (scope, name) => scope.getByRole("button", { name, exact: true }).first().click();
export const toast = (page, words) => expect(page.locator(".toast", { hasText: words })).toBeVisible();
export const installed = (page) => expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
/** A PNG. Hiding the caret would take a style that the page's policy refuses. */
export const photograph = (locator) => locator.screenshot({ caret: "initial" });
export const earlierText = (page) => page.evaluate((key) => localStorage.getItem(key), EARLIER_KEY);

/** The rack as localStorage has it, by code. Each bar is `[code, material, millimetres, place, batch]`. */
export async function storedRack(page) {
  const shelves = await page.evaluate(() => Object.entries({ ...localStorage }).filter(([key]) => key.startsWith("retalho.rack.")));
  const rows = shelves.flatMap(([, text]) => JSON.parse(text).bars);
  return rows.map(([, code, material, length, place, batch]) => [code, material, length / 1e6, place, batch]).sort();
}

export const storedLengths = async (page) => (await storedRack(page)).map((bar) => bar[2]).sort((one, other) => one - other);

/** The text of the log in IndexedDB, once the page has read it and moved any earlier shop into it. */
export async function storedLog(page) {
  await expect.poll(() => earlierText(page)).toBe(null);
  await expect.poll(() => page.evaluate(async () => (await indexedDB.databases()).length)).toBe(1);
  return page.evaluate(async () => {
    const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await answer(indexedDB.open("retalho"));
    const pages = await answer(database.transaction("log").objectStore("log").getAll());
    database.close();
    return pages.map((bytes) => new TextDecoder().decode(bytes)).join("");
  });
}

/** Goes to a view, and waits until it is drawn. */
export async function show(page, view) {
  await press(page.locator("nav"), view);
  await expect(page.locator("nav [aria-current]")).toHaveText(view);
}

/** Opens the page on a shop that an earlier release has stored. */
export async function openWith(page, site, text, fragment = "") {
  await page.goto(`${site.url}logo.svg`);
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [EARLIER_KEY, text]);
  await page.goto(site.url + fragment);
}

/** The text that the first release stored for a shop with these remnants, each `[material, millimetres, place]`. */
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

/** Opens the comparison of ways to cut several jobs. */
export async function showOrderBook(page) {
  await show(page, "Jobs");
  await page.locator(".order-book > summary").click();
}

export async function addRemnant(page, material, length) {
  await show(page, "Rack");
  await press(page, "Add a remnant");
  await page.locator("#remnant-material").fill(material);
  await page.locator("#remnant-length").fill(length);
  await page.keyboard.press("Enter");
}

export async function saveJobs(page, site, ...jobs) {
  for (const job of jobs) {
    await openJob(page, site, job);
    await press(page, "Save");
    await toast(page, `Saved “${job.name}”`);
    await page.locator(".toast .square").click();
  }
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

export async function backUp(page) {
  await show(page, "Rack");
  return (await download(page, "Download a backup")).text;
}

export async function pickBackup(page, text) {
  await show(page, "Rack");
  await page.locator("#backup-file").setInputFiles({ name: "backup.json", mimeType: "application/json", buffer: Buffer.from(text) });
}
