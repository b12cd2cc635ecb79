// The Jobs view.
import { PHONE, cell, expect, expectAccessible, headline, openJob, planned, test } from "./harness.mjs";
import { expectRack, markAsCut, press, saveJobs, show, toast, tubeJob } from "./shop.mjs";

const states = (page) => page.locator(".saved-jobs h3");
const job = (page, name) => page.getByRole("group", { name, exact: true });

/** Ticks these jobs, and asks for one plan. */
async function planTogether(page, ...names) {
  await show(page, "Jobs");
  for (const name of names) await page.getByRole("checkbox", { name }).check();
  await press(page, `Plan these ${names.length} jobs`);
}

test("jobs are saved, opened, duplicated and deleted with undo, and their stock is remembered", PHONE, async ({ page, site }) => {
  await openJob(page, site, tubeJob("", 720));
  await press(page, "Save");
  await page.locator("#saved-name").fill("Gate");
  await page.keyboard.press("Enter");
  await toast(page, "Saved “Gate”");

  await openJob(page, site, { ...tubeJob("Other", 900), stock: [{ length: 3000 }] });
  await press(page, "Add the usual stock for 40x40x2: 6000 mm at 42.50");
  await toast(page, "Added the usual stock");
  await expect(cell(page, "stock", 1)).toHaveValue("6000");

  await page.reload();
  await show(page, "Jobs");
  await press(page, "Duplicate");
  await press(page.getByRole("group", { name: "Gate (2)" }), "Delete");
  await toast(page, "Deleted “Gate (2)”");
  await expectAccessible(page);
  await press(page.locator(".toast"), "Undo");
  await press(page.getByRole("group", { name: "Gate (2)" }), "Open");
  await planned(page);
  await expect(cell(page, "parts", 0)).toHaveValue("720");
});

test("jobs that are released together share a bar, and each shows its own progress", PHONE, async ({ page, site }) => {
  await saveJobs(page, site, tubeJob("Gate", 3000, 500), tubeJob("Rail", 2000));
  await planTogether(page, "Gate", "Rail");
  await expect(page.locator(".release-plans")).toContainText("Buy 1 × 6000 mm");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Send to the saw" }).dblclick();
  await expect(states(page)).toHaveText(["Rail At the saw", "Gate At the saw"]);

  await press(job(page, "Rail"), "Open");
  await press(page, "Cut at the saw");
  await page.locator(".saw-pieces button", { hasText: "3000" }).click();
  await expect(page.locator(".saw-progress")).toHaveText("1 of 3 cut");
  await page.keyboard.press("Escape");
  await show(page, "Jobs");
  await expect(states(page)).toHaveText(["Rail At the saw", "Gate Partly cut"]);
  await expect(page.getByText("1 of 2 cut")).toBeVisible();
  await show(page, "Plan");
  await markAsCut(page);
  await show(page, "Jobs");
  await expect(states(page)).toHaveText([/ Cut$/, / Cut$/]);
  await expectRack(page, ["R-0001 500 mm"]);
});

test("jobs that are released one after another leave the rack that was promised", async ({ page, site }) => {
  await saveJobs(page, site, tubeJob("Gate", 3500), tubeJob("Rail", 2000));
  await planTogether(page, "Gate", "Rail");
  await page.getByLabel("One after another").check();
  await expect(page.locator(".release-plans li")).toHaveText([/Gate.*Buy 1 × 6000 mm/, /Rail.*Nothing to buy/]);
  await press(page, "Send to the saw");
  await toast(page, "2 jobs have gone to the saw");
  await page.reload();
  for (const [name, bars] of [["Gate", "Buy 1 × 6000 mm"], ["Rail", "Nothing to buy"]]) {
    await show(page, "Jobs");
    await press(job(page, name), "Open");
    await expect(headline(page)).toContainText(bars);
    await markAsCut(page);
  }
  await expectRack(page, ["R-0002 500 mm"]);
});

test("jobs are listed by the day that they are due, searched, and taken back from the saw", async ({ page, site }) => {
  await saveJobs(page, site, tubeJob("Gate", 3500), tubeJob("Rail", 2000));
  await press(page, "Share");
  await expect(page.locator("#share-link")).toBeVisible();
  await page.keyboard.press("Escape");
  await show(page, "Jobs");
  await job(page, "Gate").getByLabel("Due").fill("2020-03-04");
  await expect(states(page)).toHaveText(["Gate Not begun Overdue", "Rail At the saw"]);
  await press(page, "Take back from the saw");
  await expect(states(page).last()).toHaveText("Rail Not begun");
  for (let count = 3; count <= 6; count++) {
    await press(job(page, "Rail"), "Duplicate");
    await expect(states(page)).toHaveCount(count);
  }
  await page.reload();
  await page.getByLabel("Search by name, state or due date").pressSequentially("2020-03");
  await expect(states(page)).toHaveText([/^Gate/]);
});

test("a double click deletes one job, and not also the one that takes its place", async ({ page, site }) => {
  await saveJobs(page, site, tubeJob("Gate", 3500), tubeJob("Rail", 2000), tubeJob("Post", 1000));
  await show(page, "Jobs");
  await job(page, "Post").getByRole("button", { name: "Delete" }).hover();
  for (const clickCount of [1, 2]) {
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
    await toast(page, "Deleted “Post”");
  }
  await press(page.locator(".toast"), "Undo");
  await expect(states(page)).toHaveText([/^Post/, /^Rail/, /^Gate/]);
});
