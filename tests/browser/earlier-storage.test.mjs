// What earlier releases have stored.
import { cell, expect, expectAccessible, test } from "./harness.mjs";
import { addRemnant, download, earlierText, expectRack, openWith, pickBackup, press, sample, shopWith, show, toast } from "./shop.mjs";

const SAMPLED = ["R-0002 1190 mm", "R-0003 350 mm", "R-0004 500 mm"];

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
    await toast(page, "R-0006");
    expect(await earlierText(page)).toBe(text);
    expect((await download(page, "Download them")).text).toBe(text);

    await press(page, "Set them aside");
    await expect(page.locator(".banner.bad")).toHaveCount(0);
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

test("a browser's whole storage opens with its held plan, ticks and count, and takes the receipt of that time", async ({ page, site }) => {
  await page.goto(`${site.url}logo.svg`);
  await page.evaluate((texts) => Object.assign(localStorage, texts) && null, JSON.parse(await sample("local-storage-3.json")));
  await page.goto(`${site.url}#rack`);
  await expect(page.getByRole("group", { name: "R-0001" }).getByLabel("Length")).toHaveValue("890");
  await expect.poll(() => earlierText(page)).toBe(null);
  await page.reload();
  await show(page, "Jobs");
  await expect(page.locator(".saved-jobs h3")).toHaveText(["Shelf At the saw", "Rail Not begun", "Gate Partly cut", "Bench Partly cut"]);
  await expect(page.getByText("1 of 4 cut")).toBeVisible();

  await page.goto(`${site.url}#${(await sample("receipt-1-shelf.txt")).trim()}`);
  await press(page, "Update the rack");
  await toast(page, "The rack is up to date");
  await show(page, "Jobs");
  await expect(page.locator(".saved-jobs h3", { hasText: "Shelf" })).toHaveText("Shelf Cut");
});
