import { cell, expect, jobLink, openJob, planned, test } from "./harness.mjs";
import { openWith, press, sample, show, tubeJob } from "./shop.mjs";

const expectView = (page, name) => expect(page.locator("nav [aria-current]")).toHaveText(name);

/** Back or Forward. In Firefox, Playwright's own would wait for a new document. */
const go = (page, steps) => page.evaluate((steps) => history.go(steps), steps);

test("each view has an address, which a reload, Back and Forward keep", async ({ page, site }) => {
  await page.goto(site.url);
  for (const [view, fragment] of [["Rack", "#rack"], ["Jobs", "#jobs"]]) {
    await show(page, view);
    await expect(page).toHaveURL(site.url + fragment);
  }
  await page.reload();
  await expectView(page, "Jobs");
  for (const view of ["Rack", "Plan"]) {
    await go(page, -1);
    await expectView(page, view);
  }
  await go(page, 1);
  await expectView(page, "Rack");
  await page.goto(`${site.url}#order-book`);
  await expectView(page, "Jobs");
  await page.goto(`${site.url}#nowhere`);
  await expectView(page, "Plan");
});

test("a linked job keeps its link and its edits across views, and Back returns to the user's own", async ({ page, site }) => {
  await openJob(page, site, tubeJob("Mine", 777));
  await expect(page).toHaveURL(site.url);
  const link = jobLink(site, tubeJob("Theirs", 1234));
  await page.goto(link);
  await expect(cell(page, "parts", 0)).toHaveValue("1234");
  await cell(page, "parts", 0).fill("1500");
  await show(page, "Rack");
  await expect(page).toHaveURL(`${site.url}#rack`);
  await show(page, "Plan");
  await expect(page).toHaveURL(link);
  await go(page, -1);
  await expectView(page, "Rack");
  await go(page, -1);
  await expect(cell(page, "parts", 0)).toHaveValue("1500");
  await go(page, -1);
  await expect(cell(page, "parts", 0)).toHaveValue("777");
  await expect(page.locator(".guest-banner")).toHaveCount(0);
});

test("a label's link opens on the rack, can be scanned twice, and an opened job is a step of history", async ({ page, site }) => {
  await openWith(page, site, await sample("stored-1.json"), "#remnant=R-0002");
  const search = page.getByLabel("Search the rack");
  await expect(search).toHaveValue("R-0002");
  await search.fill("oak");
  await page.goto(`${site.url}#remnant=R-0002`);
  await expect(search).toHaveValue("R-0002");

  await show(page, "Jobs");
  await press(page.getByRole("group", { name: "Gate" }), "Open");
  await planned(page);
  await expect(page).toHaveURL(site.url);
  await go(page, -1);
  await expectView(page, "Jobs");
});
