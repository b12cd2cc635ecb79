import { cell, expect, expectAccessible, openJob, test } from "./harness.mjs";
import {
  KEY, addRemnant, download, expectRack, markAsCut, openWith, pickBackup, press, sample, shopWith, show, stored, storedText, toast, tubeJob,
} from "./shop.mjs";

const SAMPLED = ["R-0002 1190 mm", "R-0003 350 mm", "R-0004 500 mm"];

/** Takes every character that is left, as another site on the same host might. */
function fillStorage(page) {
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
  const outcomes = await Promise.all(tabs.map((tab) => tab.locator(".cut-done, dialog .banner.bad").textContent()));
  const loser = outcomes.findIndex((outcome) => /R-0001, which has since left the rack/.test(outcome));
  expect(outcomes[1 - loser]).toMatch(/was marked as cut/);

  await press(tabs[loser].locator("dialog"), "Plan again");
  await expect(tabs[loser].locator(".headline")).toContainText("Buy 1 × 6000 mm");
  for (const tab of tabs) await expectRack(tab, [`R-0002 ${loser === 0 ? 600 : 500} mm`]);
  expect((await stored(page)).history.length).toBe(1);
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
  const lengths = (await stored(page)).holdings.remnants.map((remnant) => remnant[2] / 1e6);
  expect(lengths.sort()).toEqual([1000, 1000, 2000, 2000, 2000]);
});

test("a write waits for one that has not yet reached this tab", async ({ page, site }) => {
  await openWith(page, site, shopWith([]));
  const theirs = shopWith([["Oak", 700]]).replace('"revision":1', '"revision":2');
  await page.evaluate(
    ([key, theirs]) => {
      navigator.locks.request("retalho.revision.2", () => new Promise(() => {}));
      document.addEventListener("submit", () => setTimeout(() => localStorage.setItem(key, theirs), 300), true);
    },
    [KEY, theirs],
  );
  await addRemnant(page, "Pine", "900");
  await expectRack(page, ["R-0001 700 mm", "R-0002 900 mm"]);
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
  expect((await stored(page)).holdings.remnants.map((remnant) => remnant[2] / 1e6).sort()).toEqual(lengths);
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

test("full storage gives up the history before the rack", async ({ page, site }) => {
  await openWith(page, site, await sample("stored-1.json"));
  await fillStorage(page);
  await addRemnant(page, "Pine", "900");
  await toast(page, "R-0006");
  expect((await stored(page)).history.length).toBeLessThan(8);
  await page.reload();
  await expectRack(page, [...SAMPLED, "R-0006 900 mm"]);
});

test("full storage keeps the work on screen, offers it as a file, and saves it once there is room", async ({ page, site }) => {
  const before = shopWith([["Oak", 700]]);
  await openWith(page, site, before);
  await fillStorage(page);
  await addRemnant(page, "Pine ".repeat(20), "900");
  await expect(page.getByText("storage is full, so your latest changes")).toBeVisible();
  await expectRack(page, ["R-0001 700 mm", "R-0002 900 mm"]);
  expect(await storedText(page)).toBe(before);
  await expect(page.locator(".device-status .failed")).toContainText("Changes are not being saved");
  expect(JSON.parse((await download(page, "Save as a file")).text).holdings.remnants.length).toBe(2);

  // Noting the download is a change too, and would take the room first.
  await expect(page.getByText("Last backup:")).toBeVisible();
  await page.evaluate(() => localStorage.removeItem("filler"));
  await press(page, "Try again");
  await expect(page.locator(".banner.bad")).toHaveCount(0);
  await page.reload();
  await expectRack(page, ["R-0001 700 mm", "R-0002 900 mm"]);
});

test("a tab with unsaved changes never writes over another tab's", async ({ page, context, site }) => {
  await openWith(page, site, shopWith([]));
  await fillStorage(page);
  await addRemnant(page, "Pine ".repeat(20), "900");
  await expect(page.getByText("storage is full, so your latest changes")).toBeVisible();
  const other = await context.newPage();
  await other.goto(site.url);
  await other.evaluate(() => localStorage.removeItem("filler"));
  await addRemnant(other, "Oak", "700");
  await expect(page.getByText("Another tab has changed the rack")).toBeVisible();
  expect((await download(page, "Save as a file")).text).toMatch(/Pine/);
  await expectRack(page, ["R-0001 900 mm"]);
  expect(await storedText(other)).toMatch(/Oak/);
});

test("blocked storage is told of, and the work can be saved as a file and restored elsewhere", async ({ page, context, site, newProfile }) => {
  await context.addInitScript(() => {
    const refusal = new DOMException("Access is denied.", "SecurityError");
    const get = () => {
      throw refusal;
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
    if (isSecureContext) LockManager.prototype.request = LockManager.prototype.query = () => Promise.reject(refusal);
  });
  await openJob(page, site, tubeJob("A", 4000));
  await expect(page.getByText("This browser lets Retalho store nothing")).toBeVisible();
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

for (const [kind, spoil, words] of [
  ["corrupt", (text) => text.slice(0, 400), "are damaged"],
  ["later-version", (text) => text.replace('"version":1', '"version":99'), "a later version of Retalho"],
]) {
  test(`${kind} storage is never overwritten, and is offered as a download`, async ({ page, site }) => {
    const text = spoil(await sample("stored-1.json"));
    await openWith(page, site, text);
    await expect(page.getByRole("alert").getByText(words)).toBeVisible();
    await expectAccessible(page);
    await addRemnant(page, "Pine", "900");
    await expect(page.locator("dialog", { hasText: "Nothing was changed" })).toBeVisible();
    await press(page, "Cancel");
    expect(await storedText(page)).toBe(text);
    expect((await download(page, "Download them")).text).toBe(text);

    await press(page, "Set them aside");
    await addRemnant(page, "Pine", "900");
    await toast(page, "R-0006");
    await page.reload();
    await expectRack(page, ["R-0006 900 mm"]);
    expect((await download(page, "Download what was set aside (1)")).text).toBe(text);
  });
}

test("the frozen stored data opens", async ({ page, site }) => {
  await openWith(page, site, await sample("stored-1.json"));
  await expectRack(page, SAMPLED);
  await expectAccessible(page);
  await show(page, "Jobs");
  await press(page.getByRole("group", { name: "Gate" }), "Open");
  await expect(cell(page, "parts", 0)).toHaveValue("720");
});

test("restoring the frozen backup shows what will change, and can be undone", async ({ page, site }) => {
  await openWith(page, site, shopWith([["Oak", 700]]));
  const backup = await sample("backup-1.json");
  await pickBackup(page, backup.slice(0, 500));
  await toast(page, "damaged or cut short");
  await pickBackup(page, "length,quantity\n1200,4\n");
  await toast(page, "not a Retalho backup");

  await pickBackup(page, backup);
  await page.getByLabel("Replace").check();
  await expect(page.locator("dialog .out", { hasText: "R-0001 · 700 mm · Oak" })).toBeVisible();
  await expect(page.locator("dialog .in")).toHaveCount(4);
  await expectAccessible(page);
  await press(page, "Restore");
  await expectRack(page, SAMPLED);
  await press(page.locator(".toast"), "Undo");
  await expectRack(page, ["R-0001 700 mm"]);
  await show(page, "Plan");
  await expect(cell(page, "parts", 0)).toHaveValue("1200");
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
  const reminder = page.getByText("30 remnants have changed");
  await expect(reminder).toBeVisible();
  expect(await page.evaluate(() => window.askedToPersist)).toBe(true);
  expect((await download(page, "Download a backup")).name).toMatch(/^retalho-backup-\d{4}-\d\d-\d\d\.json$/);
  await expect(reminder).toHaveCount(0);
});
