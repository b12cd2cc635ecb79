import { PHONE, expect, expectAccessible, test } from "./harness.mjs";
import { expectRack, openWith, press, sample, shopWith, storedLengths, toast } from "./shop.mjs";

const SHOP = shopWith([["Oak", 700, "Bay 1"], ["Oak", 800, "Bay 1"], ["Pine", 900, "Bay 2"], ["Pine", 1000, "Bay 2"], ["Ash", 1100]]);
const ALL = ["R-0001 700 mm", "R-0002 800 mm", "R-0003 900 mm", "R-0004 1000 mm", "R-0005 1100 mm"];

const row = (page, code) => page.locator(".stocktaking").getByRole("group", { name: code });
const news = (page, words) => expect(page.locator(".stocktaking [role=status]")).toContainText(words);

/** As a hand scanner does. */
async function enter(page, text) {
  await page.locator("#count-code").fill(text);
  await page.keyboard.press("Enter");
}

test("remnants are ticked, typed, scanned and measured, and the rack changes once, at the end", PHONE, async ({ page, context, site }) => {
  await openWith(page, site, SHOP, "#rack");
  await press(page, "Take stock");
  await row(page, "R-0001").getByRole("checkbox").check();
  await enter(page, `${site.url}#remnant=R-0002`);
  await enter(page, "");
  await news(page, "Found: R-0002 · 800 mm");
  await enter(page, "r77");
  await news(page, "is not the code of a remnant on this rack");
  await enter(page, "hello");
  await news(page, "“hello” is not the code");
  await row(page, "R-0003").getByLabel("Length").fill("88o");
  await press(page, "Finish");
  await expect(row(page, "R-0003").getByLabel("Length")).toBeFocused();
  await expectAccessible(page);
  await row(page, "R-0003").getByLabel("Length").fill("880");

  // A phone's own camera opens the label in a new tab.
  const scanned = await context.newPage();
  await scanned.goto(`${site.url}#remnant=R-0005`);
  await news(scanned, "Found: R-0005");
  await expect(row(page, "R-0005").getByRole("checkbox")).toBeChecked();
  await scanned.close();
  await page.reload();
  await page.getByLabel("Only those not found yet (1)").check();
  await expect(page.locator(".count-row code")).toHaveText(["R-0004"]);

  await press(page, "Finish");
  await expect(page.locator("dialog li")).toHaveText([/R-0003 · 900 mm .* measures 880 mm/, /R-0004 · 1000 mm/]);
  await expectAccessible(page);
  expect(await storedLengths(page)).toEqual([700, 800, 900, 1000, 1100]);
  await page.getByLabel("Take the missing ones off the rack").check();
  await press(page, "Update the rack");
  await expectRack(page, ["R-0001 700 mm", "R-0002 800 mm", "R-0003 880 mm", "R-0005 1100 mm"]);
  await expect(page.locator(".stocktaking")).toHaveCount(0);
  await press(page.locator(".toast"), "Undo");
  await expectRack(page, ALL);
});

test("a row stays while it is measured, and a code that is found before its receipt comes is not missed", async ({ page, site }) => {
  await openWith(page, site, shopWith([["40x40x2", 2000], ["Pine", 900]]).replace('[2,"Pine"', '[7,"Pine"'), "#rack");
  await press(page, "Take stock");
  await enter(page, "R-0002");
  await page.getByLabel("Only those not found yet").check();
  await row(page, "R-0007").getByLabel("Length").selectText();
  await page.keyboard.type("880", { delay: 100 });
  await page.goto(`${site.url}#${(await sample("receipt-1.txt")).trim()}`);
  await press(page, "Update the rack");
  await toast(page, "The rack is up to date");
  await press(page, "Finish");
  await expect(page.locator("dialog li")).toHaveText([/R-0007 .* measures 880 mm/]);
});

test("the missing stay unless the user says otherwise, and a discarded count can be taken up again", async ({ page, site }) => {
  await openWith(page, site, SHOP, "#rack");
  await press(page, "Take stock");
  await enter(page, "R-0004");
  await press(page, "Finish");
  await press(page, "Discard the count");
  await expect(page.locator(".stocktaking")).toHaveCount(0);
  await press(page.locator(".toast"), "Undo");
  await expect(row(page, "R-0004").getByRole("checkbox")).toBeChecked();
  await press(page, "Finish");
  await press(page.locator("dialog"), "Finish");
  await toast(page, "The stocktaking is finished");
  await expectRack(page, ALL);
});
