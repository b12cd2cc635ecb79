// Tabs that share one log, and a browser that fails to keep it.
import { expect, expectAccessible, openJob, test } from "./harness.mjs";
import {
  addRemnant, backUp, download, expectRack, markAsCut, openWith, pickBackup, press, shopWith, show, storedLengths, storedLog, storedRack, toast,
  tubeJob,
} from "./shop.mjs";

/** Takes every character that is left, as another site on the same host might. */
function fillLocalStorage(page) {
  return page.evaluate(() => {
    for (let size = 1 << 23, filler = ""; size >= 1; size >>= 1) {
      try {
        localStorage.setItem("filler", filler + "x".repeat(size));
        filler += "x".repeat(size);
      } catch {
        // The next size may fit.
      }
    }
  });
}

/** Runs in the page: takes away what browsers give only to https and localhost. */
function plainHttp() {
  ["locks", "storage", "serviceWorker", "clipboard", "mediaDevices"].forEach((name) => delete Navigator.prototype[name]);
}

/** Until `makeRoom`, this tab's writes to IndexedDB fail as on a full disk: the browser aborts them. */
function fillDisk(page) {
  return page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.makeRoom = () => void (IDBObjectStore.prototype.put = put);
    IDBObjectStore.prototype.put = function (...record) {
      const request = put.apply(this, record);
      request.addEventListener("success", () => this.transaction.abort());
      return request;
    };
  });
}

/** Leaves the page, and has its database deleted as a browser that is short of room would. */
async function wipeDatabase(page, site) {
  await page.goto(`${site.url}logo.svg`);
  await page.evaluate(() => new Promise((resolve) => (indexedDB.deleteDatabase("retalho").onsuccess = () => resolve())));
}

/** Clicks in every tab at one moment of the clock. */
function clickTogether(tabs, selector) {
  const moment = Date.now() + 500;
  const click = (button, moment) => {
    while (Date.now() < moment);
    button.click();
  };
  return Promise.all(tabs.map(async (tab) => (await tab.locator(selector).elementHandle()).evaluate(click, moment)));
}

test("two tabs racing for one remnant leave it used once", async ({ page, context, site }) => {
  await openWith(page, site, shopWith([["40x40x2", 2000]]));
  const tabs = [page, await context.newPage()];
  for (const [index, tab] of tabs.entries()) {
    await openJob(tab, site, tubeJob(`Job ${index}`, 1500 - 100 * index));
    await expect(tab.locator(".shopping", { hasText: "R-0001" })).toBeVisible();
    await press(tab, "Mark as cut");
  }
  await clickTogether(tabs, "dialog form .primary");
  const areCut = () => Promise.all(tabs.map((tab) => tab.locator(".cut-done").isVisible()));
  await expect.poll(areCut).toContain(true);
  const loser = (await areCut()).indexOf(false);
  await expect(tabs[loser].locator(".headline")).toContainText("Buy 1 × 6000 mm");
  await expect(tabs[loser].locator(".cut-done")).toHaveCount(0);
  for (const tab of tabs) {
    await tab.reload();
    await expectRack(tab, [`R-0002 ${loser === 0 ? 600 : 500} mm`]);
  }
});

test("two tabs that write at once keep both changes, and one's undo leaves the other's", async ({ page, context, site }) => {
  const tabs = [page, await context.newPage()];
  for (const tab of tabs) await tab.goto(site.url);
  for (let round = 0; round < 3; round++) {
    for (const [index, tab] of tabs.entries()) {
      await show(tab, "Rack");
      await press(tab, "Add a remnant");
      await tab.locator("#remnant-length").fill(`${index + 1}000`);
    }
    await clickTogether(tabs, "dialog form .primary");
    for (const tab of tabs) await expect(tab.locator(".rack-heading", { hasText: `${2 * round + 2} remnants` })).toBeVisible();
  }
  await press(page.locator(".toast"), "Undo");
  await toast(page, "Undone");
  await expect.poll(() => storedLengths(page)).toEqual([1000, 1000, 2000, 2000, 2000]);
});

/** Runs in the page. Adds remnants of these lengths through the form, as fast as it takes them, from one moment on. */
async function addInHaste([lengths, moment]) {
  const until = async (find) => {
    while (!find()) await new Promise((resolve) => setTimeout(resolve));
    return find();
  };
  await until(() => Date.now() >= moment);
  for (const length of lengths) {
    document.querySelector(".rack-heading .primary").click();
    const field = await until(() => document.querySelector("#remnant-length"));
    field.value = length;
    field.dispatchEvent(new InputEvent("input", { bubbles: true }));
    field.form.requestSubmit();
    await until(() => !field.isConnected);
  }
}

test("200 racing writes from two tabs on plain http lose none", async ({ page, context, site }) => {
  await context.addInitScript(plainHttp);
  const tabs = [page, await context.newPage()];
  for (const tab of tabs) {
    await tab.goto(`${site.url}#rack`);
    await expectRack(tab, []);
  }
  const lengths = Array.from({ length: 200 }, (_, index) => 100 + index);
  const moment = Date.now() + 500;
  await Promise.all(tabs.map((tab, side) => tab.evaluate(addInHaste, [lengths.filter((length) => length % 2 === side), moment])));
  for (const tab of tabs) await expect(tab.locator(".rack-heading", { hasText: "200 remnants" })).toBeVisible();
  await expect.poll(() => storedLengths(page)).toEqual(lengths);
  expect(new Set((await storedRack(page)).map(([code]) => code)).size).toBe(200);
  await page.reload();
  await expect(page.locator(".rack-heading", { hasText: "200 remnants" })).toBeVisible();
});

test("on plain http the rack is kept and links are copied, and the status says what is missing", async ({ page, context, site }) => {
  await context.addInitScript(plainHttp);
  await openJob(page, site, tubeJob("A", 4000));
  await markAsCut(page);
  await press(page, "Share");
  await press(page, "Copy the link");
  await expect(page.getByText("Link copied")).toBeVisible();
  await page.reload();
  await expectRack(page, ["R-0001 2000 mm"]);
  await expect(page.locator(".device-status .failed")).toHaveText([/needs an https address/]);
});

test("a write that fails keeps the work on screen, offers it as a file, and is made once there is room", async ({ page, site, newProfile }) => {
  await openWith(page, site, shopWith([["Oak", 700]]));
  const before = await storedLog(page);
  await fillDisk(page);
  await addRemnant(page, "Pine", "900");
  await expect(page.getByText("storage is full, so your latest changes")).toBeVisible();
  await expectRack(page, ["R-0001 700 mm", "R-0002 900 mm"]);
  expect(await storedLog(page)).toBe(before);
  await expect(page.locator(".device-status .failed")).toContainText("Changes are not being saved");

  const elsewhere = await (await newProfile()).newPage();
  await elsewhere.goto(site.url);
  await pickBackup(elsewhere, (await download(page, "Save as a file")).text);
  await press(elsewhere, "Restore");
  await expectRack(elsewhere, ["R-0001 700 mm", "R-0002 900 mm"]);

  await page.evaluate(() => window.makeRoom());
  await press(page, "Try again");
  await expect(page.locator(".banner.bad")).toHaveCount(0);
  expect(await storedLog(page)).toContain("Pine");
});

test("a tab with unsaved changes takes in another tab's, and both are kept", async ({ page, context, site }) => {
  await page.goto(site.url);
  await fillDisk(page);
  await addRemnant(page, "Pine", "900");
  await expect(page.getByText("storage is full, so your latest changes")).toBeVisible();
  const other = await context.newPage();
  await other.goto(site.url);
  await addRemnant(other, "Oak", "700");
  await expect(page.locator(".remnant")).toHaveCount(2);
  await page.evaluate(() => window.makeRoom());
  await press(page, "Try again");
  await expect(page.locator(".banner.bad")).toHaveCount(0);
  await other.reload();
  await expect(other.locator(".remnant")).toHaveCount(2);
});

test("with localStorage full, changes are saved and the missing copy is told of", async ({ page, site }) => {
  await page.goto(site.url);
  await fillLocalStorage(page);
  await addRemnant(page, "Pine", "900");
  await expect(page.getByText("no room for the rack's second copy")).toBeVisible();
  await page.evaluate(() => localStorage.removeItem("filler"));
  await page.reload();
  await expectRack(page, ["R-0001 900 mm"]);
  await expect.poll(() => storedLengths(page)).toEqual([900]);
});

test("with IndexedDB wiped the rack comes back, no code is given again, and a backup brings the rest", async ({ page, site }) => {
  await openWith(page, site, shopWith([["40x40x2", 2000, "Bay 1"], ["Oak", 700]]));
  await openJob(page, site, tubeJob("Gate", 1500));
  await markAsCut(page);
  const backup = await backUp(page);
  await addRemnant(page, "Pine", "900");
  await press(page, "Scrap R-0004");
  await toast(page, "is scrapped");
  const rack = ["R-0002 700 mm", "R-0003 500 mm"];

  await wipeDatabase(page, site);
  await page.goto(`${site.url}#rack`);
  await expect(page.getByText("The rack has come back from its second copy")).toBeVisible();
  await expectRack(page, rack);
  await expect(page.locator(".remnant", { hasText: "Bay 1" })).toBeVisible();
  await expect(page.locator(".device-status")).toContainText("gets R-0005");
  await expectAccessible(page);
  await pickBackup(page, backup);
  await press(page.locator("dialog"), "Merge");
  await toast(page, "The backup is merged");
  await page.reload();
  await expectRack(page, rack);
  await show(page, "Jobs");
  await expect(page.locator(".saved-jobs h3")).toHaveText(["Gate Cut"]);
});

test("blocked storage is told of, and the work can be saved as a file and restored elsewhere", async ({ page, context, site, newProfile }) => {
  await context.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("Access is denied.", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get: refuse });
    IDBFactory.prototype.open = refuse;
  });
  await openJob(page, site, tubeJob("A", 4000));
  await expect(page.getByText("This browser gives Retalho no database")).toBeVisible();
  await markAsCut(page);
  const file = await download(page, "Save as a file");

  const elsewhere = await (await newProfile()).newPage();
  await elsewhere.goto(site.url);
  await pickBackup(elsewhere, file.text);
  await press(elsewhere, "Restore");
  await expectRack(elsewhere, ["R-0001 2000 mm"]);
  await show(elsewhere, "Plan");
  await expect(elsewhere.locator(".cut-done")).toBeVisible();
});

test("the first change asks for persistent storage, and many ask for a backup", async ({ page, context, site, browserName }) => {
  test.skip(browserName === "webkit", "WebKitGTK has no navigator.storage");
  await context.addInitScript(() => isSecureContext && (StorageManager.prototype.persist = async () => (window.askedToPersist = true)));
  await page.goto(site.url);
  await show(page, "Rack");
  await press(page, "Add a remnant");
  await page.locator("#remnant-length").fill("900");
  await page.locator("#remnant-quantity").fill("30");
  await page.keyboard.press("Enter");
  const reminder = page.getByText("Work that is in no backup yet: 30 remnants");
  await expect(reminder).toBeVisible();
  expect(await page.evaluate(() => window.askedToPersist)).toBe(true);
  expect((await download(page, "Download a backup")).name).toMatch(/^retalho-backup-\d{4}-\d\d-\d\d\.json$/);
  await press(page, "No");
  await expect(reminder).toBeVisible();
  await expect(page.getByText("No backup has been made yet")).toBeVisible();
  await download(page, "Download a backup");
  await press(page, "Yes, it is saved");
  await expect(reminder).toHaveCount(0);
  await expect(page.getByText("Last backup:")).toBeVisible();
});
