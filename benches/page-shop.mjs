// How a shop with years of work opens, saves, and is backed up and restored, in Chromium.
//
//   node benches/page-shop.mjs JOBS BARS bar|piece
import { execFileSync } from "node:child_process";
import { closeSync, openSync, statSync } from "node:fs";
import { frames, spread, withPage } from "./page-support.mjs";

const shop = process.argv.slice(2);
const backup = `target/busy-shop-${shop.join("-")}.json`;
const file = openSync(backup, "w");
const command = ["run", "--quiet", "--locked", "--release", "-p", "retalho-app", "--example", "busy_shop", "--", ...shop];
execFileSync("cargo", command, { stdio: ["ignore", file, "inherit"] });
closeSync(file);
console.log(`${shop[0]} jobs and ${shop[1]} bars, ticked by the ${shop[2]}: a backup of ${(statSync(backup).size / 1e6).toFixed(1)} MB`);

/**
 * Runs in the page. The time from submitting the form to the notice that calls the remnant saved.
 * @param {number} length
 */
async function addRemnant(length) {
  /** @param {() => unknown} holds */
  const until = (holds) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => holds() && resolve(observer.disconnect()));
      observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    });
  const field = /** @type {HTMLInputElement} */ (document.querySelector("#remnant-length"));
  const notice = () => document.querySelector(".toast")?.textContent;
  const before = notice();
  field.value = String(length);
  field.dispatchEvent(new InputEvent("input", { bubbles: true }));
  await new Promise((resolve) => setTimeout(resolve, 100));
  const start = performance.now();
  field.form?.requestSubmit();
  await until(() => notice() !== before);
  return performance.now() - start;
}

await withPage(async (page) => {
  page.setDefaultTimeout(300_000);
  /** @param {string} name */
  const press = (name) => page.getByText(name, { exact: true }).last().click();
  await page.locator("nav").getByText("Rack").click();
  const restore = page.locator("dialog .primary:enabled");
  await frames(page, "read the backup", () => page.locator("#backup-file").setInputFiles(backup).then(() => restore.waitFor()));
  await frames(page, "restore it", () => restore.click().then(() => page.locator(".toast").waitFor()));
  // The page writes its snapshot once it has been still for a second.
  await frames(page, "rest", () => page.waitForTimeout(3000));

  const address = page.url().replace("#rack", "#jobs");
  const openings = [];
  for (let round = 0; round < 5; round++) {
    await page.goto("about:blank");
    await page.goto(address);
    const shown = await page.waitForFunction(() => document.querySelector(".saved-jobs li") && performance.now());
    openings.push(Number(await shown.jsonValue()));
    await page.waitForTimeout(2000);
  }
  console.log(`open, to the list of jobs: ${spread(openings)}`);

  await page.locator("nav").getByText("Rack").click();
  const changes = [];
  for (let round = 0; round < 20; round++) {
    await press("Add a remnant");
    await page.locator("#remnant-length").waitFor();
    changes.push(await page.evaluate(addRemnant, 500 + round));
  }
  console.log(`save a change: ${spread(changes)}`);
  await frames(page, "back up", () => Promise.all([page.waitForEvent("download"), press("Download a backup")]));
});
