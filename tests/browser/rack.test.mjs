import { PHONE, expect, expectAccessible, headline, openJob, test } from "./harness.mjs";
import { addRemnant, expectRack, markAsCut, openWith, press, sample, shopWith, show, storedRack, toast, tubeJob } from "./shop.mjs";

test("one job's remnant is on the rack after a reload, the next job uses it, and undo restores the rack", async ({ page, site }) => {
  await openJob(page, site, tubeJob("A", 2000, 2000));
  await markAsCut(page);
  await page.reload();
  await expect(page.locator(".cut-done", { hasText: "R-0001 (2000 mm)" })).toBeVisible();
  await expect(page.getByRole("button", { name: "Mark as cut" })).toBeDisabled();
  await expectRack(page, ["R-0001 2000 mm"]);
  const before = await storedRack(page);

  await openJob(page, site, tubeJob("B", 1500));
  await expect(page.locator(".shopping", { hasText: "R-0001" })).toBeVisible();
  await markAsCut(page);
  await expectRack(page, ["R-0002 500 mm"]);
  await page.reload();
  await show(page, "Rack");
  await press(page.locator(".rack-history"), "Undo");
  await expectRack(page, ["R-0001 2000 mm"]);
  await expect.poll(() => storedRack(page)).toEqual(before);
});

test("marking as cut takes a measured length, a batch and a binned remnant", PHONE, async ({ page, site }) => {
  await openJob(page, site, tubeJob("A", 4000, 4000));
  await press(page, "Mark as cut");
  await page.locator("#offcut-0-0").fill("about 2");
  await press(page, "Update the rack");
  await expect(page.locator("#offcut-0-0[aria-invalid]")).toBeFocused();
  await expectAccessible(page);
  await page.locator("#offcut-0-0").clear();
  await page.keyboard.type("1.99 m");
  await page.locator("#offcut-0-2").fill("H77");
  await page.getByRole("group", { name: "R-0002" }).getByLabel("Bin it").check();
  await press(page, "Update the rack");
  await expect(page.locator(".cut-done")).toBeVisible();
  await expectAccessible(page);
  await expectRack(page, ["R-0001 1990 mm"]);
  await expect(page.locator(".remnant-notes")).toHaveText(/^batch H77 · .* · A$/);
});

test("a job that was cut is planned again only when asked, and then uses its own remnant", async ({ page, site }) => {
  await openJob(page, site, tubeJob("A", 2000));
  await markAsCut(page);
  await expect(headline(page)).toHaveText(/^Buy 1 × 6000 mm/);
  await press(page, "Cut it again, as a new job");
  await expect(page.locator(".shopping", { hasText: "R-0001" })).toBeVisible();
  await markAsCut(page);
  await expectRack(page, ["R-0002 2000 mm"]);
});

test("a plan that has gone to the saw is held while the rack changes, until its own remnant is gone", async ({ page, site }) => {
  await openJob(page, site, tubeJob("Post", 4000));
  await press(page, "Cut at the saw");
  await expect(page.locator("dialog")).toBeVisible();
  await page.keyboard.press("Escape");
  await addRemnant(page, "40x40x2", "4000");
  await toast(page, "R-0002");
  await show(page, "Plan");
  await expect(page.getByText("This plan went to the saw")).toBeVisible();
  await expect(headline(page)).toHaveText(/^Buy 1 × 6000 mm/);
  await press(page, "Plan again");
  await expect(page.locator(".shopping", { hasText: "R-0002" })).toBeVisible();

  await press(page, "Cut at the saw");
  await expect(page.locator("dialog")).toBeVisible();
  await page.keyboard.press("Escape");
  await show(page, "Rack");
  await press(page, "Scrap R-0002");
  await toast(page, "is scrapped");
  await show(page, "Plan");
  await page.reload();
  await expect(page.getByText("Print or share this one in its place")).toBeVisible();
  await expect(page.locator(".headline", { hasText: "Buy 1 × 6000 mm" })).toBeVisible();
});

test("a plan names the remnant and its place, in any spelling of the material, until the rack is left out", async ({ page, site }) => {
  await openWith(page, site, shopWith([[" 40X40x2", 1600, "Bay 2"]]));
  await openJob(page, site, tubeJob("B", 1500));
  await expect(page.getByText("On the rack: R-0001 (Bay 2)")).toBeVisible();
  await page.getByLabel("Use remnants from the rack").click();
  await expect(page.locator(".headline", { hasText: "Buy 1 × 6000 mm" })).toBeVisible();
});

test("remnants are added, edited, searched, sorted and scrapped", PHONE, async ({ page, site }) => {
  await page.goto(site.url);
  await addRemnant(page, "<b>Oak</b>", "-5");
  await expect(page.getByText("is negative")).toBeVisible();
  await expectAccessible(page);
  await page.locator("#remnant-length").fill("900");
  await page.keyboard.press("Enter");
  await toast(page, "Write R-0001 on it");
  await addRemnant(page, "Pine", "1.2 m");
  await press(page, "Edit R-0002");
  await page.locator("#remnant-place").fill("Loft");
  await page.keyboard.press("Enter");
  await toast(page, "R-0002 is saved");
  await page.getByLabel("Sort by").selectOption("Shortest");
  await expect(page.locator(".remnant:first-child", { hasText: "<b>Oak</b>" })).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel("Search the rack").fill("loft");
  await expectRack(page, ["R-0002 1200 mm"]);
  await press(page, "Scrap R-0002");
  await expectRack(page, []);
  await press(page.locator(".toast"), "Undo");
  await expectRack(page, ["R-0002 1200 mm"]);
});

test("a material's chip lists just that material, and the search, typed key by key, narrows that", async ({ page, site }) => {
  await openWith(page, site, shopWith([["Oak", 900, "Bay 10"], ["Red oak", 1300, "Bay 2"], ["OAK", 1250, "Bay 2"], ["", 700, "Oak shed"]]));
  await show(page, "Rack");
  const chip = (name) => page.locator(".rack-totals button", { has: page.getByText(name, { exact: true }) });
  await page.getByLabel("Sort by").selectOption("Place");
  await expect(page.locator(".remnant code")).toHaveText(["R-0002", "R-0003", "R-0001", "R-0004"]);
  await chip("No material").click();
  await expectRack(page, ["R-0004 700 mm"]);
  await chip("Oak").click();
  await expectRack(page, ["R-0001 900 mm", "R-0003 1250 mm"]);
  await page.getByLabel("Search the rack").pressSequentially(">1200 bay 2");
  await expectRack(page, ["R-0003 1250 mm"]);
  await expect(chip("Oak")).toHaveAttribute("aria-pressed", "true");

  await chip("Red oak").click();
  await press(page, "Scrap R-0002");
  await expectRack(page, ["R-0001 900 mm", "R-0003 1250 mm", "R-0004 700 mm"]);
});

test("many remnants are pasted at once", async ({ page, site }) => {
  await page.goto(site.url);
  await show(page, "Rack");
  await press(page, "Paste a list");
  await expectAccessible(page);
  await page.locator("dialog textarea").fill("Code\tMaterial\tLength\tQuantity\tPlace\tBatch\nR-0040\tOak\t900\t1\tLoft\tH7\n\tPine\t1.2 m\t2\tBay 2\t\n");
  await page.locator("dialog form .primary").evaluate((add) => [add.click(), add.click()]);
  await toast(page, "Added 3 remnants, R-0040 to R-0042");
  await expectRack(page, ["R-0040 900 mm", "R-0041 1200 mm", "R-0042 1200 mm"]);
  await expect(page.locator(".remnant", { hasText: "Loft · batch H7" })).toBeVisible();
});

test("a label's link finds its remnant, or tells what became of it", async ({ page, site }) => {
  await openWith(page, site, await sample("stored-1.json"));
  await page.goto(`${site.url}#remnant=R-0002`);
  await expect(page.getByText("1 of 3")).toBeVisible();
  await page.goto(`${site.url}#remnant=R-0001`);
  await expect(page.getByText(/R-0001 left the rack on .*: Cut “Shelf”/)).toBeVisible();
});

test("a rack of 5,000 keeps few rows on the page as it scrolls, and is searched and planned with", async ({ page, site }) => {
  const remnants = Array.from({ length: 5000 }, (_, index) => [index % 2 ? "Pine" : "40x40x2", 400 + index, `Bay ${index % 50}`]);
  await openWith(page, site, shopWith(remnants));
  await show(page, "Rack");
  await expect(page.getByText("5000 remnants", { exact: true })).toBeVisible();
  await page.locator(".rack-list").evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(page.locator(".remnant", { hasText: "R-0001" })).toBeVisible();
  expect(await page.locator(".remnant").count()).toBeLessThan(50);
  await page.getByLabel("Search the rack").fill("pine >5397");
  await expectRack(page, ["R-4998 5397 mm", "R-5000 5399 mm"]);

  await openJob(page, site, tubeJob("B", 5398), "optimal");
  await expect(page.locator(".shopping", { hasText: "R-4999" })).toBeVisible();
  await markAsCut(page);
  await expect.poll(async () => (await storedRack(page)).length).toBe(4999);
});
