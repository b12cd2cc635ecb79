import { PHONE, cell, expect, expectAccessible, headline, openJob, planned, test } from "./harness.mjs";
import { markAsCut, openWith, press, saveJobs, shopWith, show, toast, tubeJob } from "./shop.mjs";

const TUBE = "40x40x2";
const worth = (page) => page.locator(".rack-worth");
const aim = (page) => page.getByLabel(/^Aim for/);
const goal = (page) => aim(page).locator("option:checked");

/** Types a new job of tube, as a user does. Each part is `[length, quantity]`. */
async function typeJob(page, ...parts) {
  await show(page, "Plan");
  await press(page, "New");
  await press(page, "Empty job");
  await expect(cell(page, "parts", 0)).toHaveValue("");
  await cell(page, "stock", 0).fill("6000");
  for (const [row, [length, quantity]] of parts.entries()) {
    for (const [column, text] of [[3, TUBE], [1, quantity], [0, length]]) await cell(page, "parts", row, column).fill(`${text}`);
  }
  await planned(page, "optimal");
}

async function details(page) {
  await page.getByText("Details").click();
  await planned(page, "optimal");
  return page.locator(".figures").innerText();
}

test("worth is learned as jobs are cut, and a link and a held plan keep the table they had", async ({ page, site, newProfile }) => {
  await openWith(page, site, shopWith([[TUBE, 900], [TUBE, 310]]), "#rack");
  await expect(worth(page)).toContainText("So far: 0");
  const remnant = page.locator(".remnant", { hasText: "R-0001" });
  const before = await remnant.innerText();
  expect(before).toMatch(/worth 0\.\d+ m/);

  for (const length of [2900, 2910, 2920, 2930, 2940]) {
    await typeJob(page, [length, 2]);
    await expect(goal(page)).toHaveText("Least over the year");
    await markAsCut(page);
  }
  await planned(page, "optimal");
  await show(page, "Rack");
  // This shop cuts nothing shorter than 2900, so its short remnants serve no job.
  await expect(worth(page)).toContainText("This rests on 5 jobs");
  await expect(worth(page)).toContainText("not worth");
  await expect(page.locator(".remnant", { hasText: "R-0002" })).toContainText("not worth its place");
  expect(await remnant.innerText()).not.toBe(before);
  await expectAccessible(page);

  await typeJob(page, [2500, 1]);
  const figures = await details(page);
  expect(figures).toMatch(/No plan's net cost is below/);
  await press(page, "Share");
  const visitor = await (await newProfile()).newPage();
  await visitor.goto(await page.locator("#share-link").inputValue());
  const netCost = (text) => text.match(/remnants' worth\s+(.*)/)[1];
  expect(netCost(await details(visitor))).toBe(netCost(figures));

  await page.keyboard.press("Escape");
  await markAsCut(page);
  await page.reload();
  await show(page, "Rack");
  await expect(worth(page)).toContainText("This rests on 6 jobs");
  await show(page, "Plan");
  expect(netCost(await details(page))).toBe(netCost(figures));
});

test("a plan that buys more today says so, and one click buys least today", PHONE, async ({ page, site }) => {
  // Each remnant would give one piece and 287 of scrap. A new bar gives both, and the remnants stay.
  await openWith(page, site, shopWith([[TUBE, 3280], [TUBE, 3280]]));
  await typeJob(page, [2990, 2]);
  await expect(headline(page)).toContainText("Buy 1 × 6000 mm");
  await expect(page.locator(".today")).toContainText(/buys 6 m more today than need be.*save \d/);
  await expectAccessible(page);
  await press(page.locator(".today"), "Least today");
  await expect(headline(page)).toContainText("Nothing to buy");
  await page.getByText("More settings", { exact: true }).click();
  await aim(page).selectOption("Least over the year");
  await expect(headline(page)).toContainText("Buy 1 × 6000 mm");

  await openJob(page, site, tubeJob("Linked", 2990, 2990));
  await expect(goal(page)).toHaveText("Least today");
  await expect(headline(page)).toContainText("Nothing to buy");
});

test("a plan says what would save a bar, and what would cut every piece", async ({ page, site }) => {
  await openJob(page, site, { settings: { kerf: 3 }, parts: [{ length: 3000, quantity: 2 }], stock: [{ length: 6000 }] });
  await expect(page.locator(".near-miss")).toContainText("The kerf of 3 mm alone costs a bar");
  await cell(page, "stock", 0, 1).fill("1");
  await expect(page.locator(".advice")).toHaveText("Every piece could be cut with 1 more bar of 6000 mm.");
  await expectAccessible(page);
});

test("the first of two jobs is cut with the next in view, and its remnant is marked for it", async ({ page, site }) => {
  // Alone, the first job gathers what is left into one remnant, which gives only one piece of the second.
  await saveJobs(page, site, tubeJob("Gate", 3000, 2000, 1500, 400), tubeJob("Rail", 2600, 2500));
  await show(page, "Jobs");
  for (const name of ["Gate", "Rail"]) await page.getByRole("checkbox", { name }).check();
  await press(page, "Plan these 2 jobs");
  await page.getByLabel("One after another").check();
  await expect(page.locator(".release-plans li")).toHaveCount(2);
  await press(page, "Send to the saw");
  await toast(page, "2 jobs have gone to the saw");
  await press(page.getByRole("group", { name: "Gate" }), "Open");
  await markAsCut(page);
  await page.reload();
  await show(page, "Rack");
  await expect(page.locator(".remnant").first()).toContainText("for Rail");
  await expectAccessible(page);
});
