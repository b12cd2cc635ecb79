import { PHONE, cell, expect, expectAccessible, headline, jobLink, openJob, planned, tap, test } from "./harness.mjs";
import { findLayoutFaults } from "./layout.mjs";
import { expectRack, markAsCut, press, show, tubeJob } from "./shop.mjs";

const saw = (page) => page.locator(".saw dialog");
/** Closing the saw's screen steps back in the history a moment later, which would cancel a reload. */
const leftSaw = (page) => expect.poll(() => page.evaluate(() => history.state)).toBe(null);
const piece = (page, index) => page.locator(".saw-pieces button").nth(index);
const says = (page, words) => expect(saw(page).getByText(words)).toBeVisible();

async function spoil(page, index) {
  await press(saw(page), "Spoiled a piece");
  await piece(page, index).click();
  await press(saw(page), "Plan again");
  await says(page, "Planned again");
}

test("pieces are ticked bar by bar, a reload keeps them, and each bar is booked", PHONE, async ({ page, site }) => {
  await page.addInitScript(() => {
    const request = async () => ((window.awake = true), { release: () => (window.awake = false) });
    Object.defineProperty(navigator, "wakeLock", { value: { request } });
  });
  await openJob(page, site, tubeJob("A", 3000, 3000, 4000));
  await press(page, "Cut at the saw");
  await says(page, "Bar 1 of 2");
  await press(saw(page), "Tick all");
  await press(saw(page), "Next bar");
  await says(page, "Bar 2 of 2");
  await tap(piece(page, 0));
  await expect(piece(page, 0)).toHaveAttribute("aria-pressed", "true");
  await piece(page, 0).click();
  await expect(piece(page, 0)).toHaveAttribute("aria-pressed", "false");
  const progress = await page.locator(".saw-progress").textContent();
  await expectAccessible(page);
  for (const button of await saw(page).getByRole("button").all()) {
    const { width, height } = await button.boundingBox();
    expect(Math.min(width, height), await button.textContent()).toBeGreaterThanOrEqual(64);
  }

  await page.reload();
  await says(page, "Bar 2 of 2");
  await expect(page.locator(".saw-progress")).toHaveText(progress);
  await expect.poll(() => page.evaluate(() => window.awake)).toBe(true);
  await press(saw(page), "Tick all");
  await press(saw(page), "Finish");
  await expectAccessible(page);
  await press(saw(page), "Done");
  await expect.poll(() => page.evaluate(() => window.awake)).toBe(false);
  await expectRack(page, ["R-0001 2000 mm"]);
});

test("a spoiled piece is cut again, and the rack gets what is really left", async ({ page, site }) => {
  await openJob(page, site, tubeJob("A", 2500, 2500));
  await press(page, "Cut at the saw");
  await says(page, "Keep 1000 mm and mark it R-0001");
  await piece(page, 0).click();
  await spoil(page, 1);
  await says(page, "1 of 2 cut");
  await expectAccessible(page);
  await page.reload();
  await says(page, "Keep 3500 mm and mark it R-0002");
  await piece(page, 0).click();
  await press(saw(page), "Finish");
  await press(saw(page), "Done");
  await expect(page.locator(".cut-done")).toBeVisible();
  await expect(cell(page, "parts", 2)).toHaveValue("");
  await expectRack(page, ["R-0001 1000 mm", "R-0002 3500 mm"]);
});

test("a spoiled piece asks about the one before it that has no tick", PHONE, async ({ page, site }) => {
  await openJob(page, site, tubeJob("A", 2500, 2000));
  await press(page, "Cut at the saw");
  await press(saw(page), "Spoiled a piece");
  await piece(page, 1).click();
  await says(page, "Piece 1 comes before it, and has no tick");
  await expectAccessible(page);
  await press(saw(page), "It was cut");
  await press(saw(page), "Plan again");
  await says(page, "Planned again");
  await says(page, "1 of 2 cut");
});

test("a job is cut in part, revised, and only its rest is planned", PHONE, async ({ page, site }) => {
  await openJob(page, site, tubeJob("A", 5000, 4500, 4000));
  await press(page, "Cut at the saw");
  await expect(piece(page, 0)).toContainText("5000 mm");
  await press(saw(page), "Tick all");
  await says(page, "1 of 3 cut");
  await page.keyboard.press("Escape");
  await expectRack(page, ["R-0001 1000 mm"]);
  await show(page, "Plan");

  await cell(page, "parts", 0).selectText();
  await page.keyboard.type("900", { delay: 100 });
  await expect(page.locator(".revision")).toContainText(/Cut in vain[^]*5000 mm/);
  await expect(page.locator(".revision")).toContainText("900 mm");
  await planned(page);
  await expect(headline(page)).toContainText("Buy 2 × 6000 mm");
  await page.reload();
  await expect(page.locator(".revision")).toContainText("Cut in vain");
  await cell(page, "parts", 0).fill("5000");
  await cell(page, "parts", 2).fill("1400");
  await expect(page.getByText("Pieces cut: 1 of 3")).toBeVisible();
  await expect(headline(page)).toContainText("Buy 1 × 6000 mm");
  await expectAccessible(page);
  await markAsCut(page);
  await expectRack(page, ["R-0001 1000 mm"]);
});

test("a double click ticks a piece, and goes on by one bar", async ({ page, site }) => {
  await openJob(page, site, tubeJob("A", 5000, 4500, 4000));
  await press(page, "Cut at the saw");
  await piece(page, 0).dblclick({ delay: 60 });
  await says(page, "1 of 3 cut");
  await saw(page).getByRole("button", { name: "Next bar" }).dblclick({ delay: 60 });
  await expect(piece(page, 0)).toContainText("4500 mm");
  await press(saw(page), "Tick all");
  await says(page, "2 of 3 cut");
  await says(page, "Bar 2 of 3");
});

test("an operator with only a link keeps the ticks and the new plan over a reload", async ({ page, site }) => {
  await page.goto(jobLink(site, tubeJob("A", 1000, 1500)));
  await planned(page);
  await press(page, "Cut at the saw");
  await spoil(page, 0);
  await page.reload();
  await says(page, "0 of 2 cut");
  await page.keyboard.press("Escape");
  await leftSaw(page);
  await page.reload();
  await planned(page);
  await expect(saw(page)).toHaveCount(0);
});

test("a slow tablet takes up the new plan too, however long it takes to draw", async ({ page, site }) => {
  await openJob(page, site, tubeJob("A", 2500, 2500));
  await press(page, "Cut at the saw");
  // Yew lets timers run between two renders once 16 ms have passed.
  await page.evaluate((now) => void (Date.now = () => (now += 20)), Date.now());
  await spoil(page, 0);
  await says(page, "0 of 2 cut");
});

test("on the smallest phone, upright and on its side, the next piece and the remnant's code are in view", PHONE, async ({ page, site }) => {
  const parts = [{ label: "Side", material: "Oak 1x3", length: 21.3125, quantity: 4, angles: [45, 45] }];
  await openJob(page, site, { name: "Frame", unit: "in", settings: { depth: 2.5, turn: "any", min_remnant: 12 }, parts, stock: [{ length: 96 }] });
  await press(page, "Cut at the saw");
  for (const [place, size] of [{ width: 320, height: 568 }, { width: 568, height: 320 }].entries()) {
    await page.setViewportSize(size);
    await piece(page, place).click();
    await expect(page.locator(".saw-pieces .next strong")).toBeInViewport({ ratio: 1 });
    for (const thing of [saw(page).getByText("R-0001"), ...(await page.locator(".saw-buttons button").all())]) {
      await expect(thing).toBeInViewport({ ratio: 1 });
    }
    expect((await page.locator(".saw-body").boundingBox()).height).toBeGreaterThan(260);
    expect(await page.evaluate(findLayoutFaults)).toEqual([]);
    if (process.env.PICTURES) await page.screenshot({ path: `${process.env.PICTURES}/small saw ${size.width}.png`, caret: "initial" });
  }
});

test("on the smallest phone, a mitred bar opens with its first step and its first piece in view", PHONE, async ({ page, site }) => {
  const parts = [{ label: "Head", material: "Oak", length: 35.75, quantity: 2, angles: [45, 45] }];
  await openJob(page, site, { name: "Frame", unit: "in", settings: { depth: 3.5, turn: "any" }, parts, stock: [{ length: 96 }] });
  for (const size of [{ width: 320, height: 568 }, { width: 568, height: 320 }]) {
    for (const way of ["Marks from the bar's end", "Each piece by itself"]) {
      await page.setViewportSize(size);
      await press(page, "Cut at the saw");
      await saw(page).getByLabel("Measure at the saw").selectOption(way);
      await page.reload();
      await expect(page.locator(".saw-steps")).toBeInViewport({ ratio: 1 });
      await expect(page.locator(".saw-pieces .next strong")).toBeInViewport({ ratio: 1 });
      if (process.env.PICTURES) await page.screenshot({ path: `${process.env.PICTURES}/small mitred saw ${size.width} ${way}.png` });
      await press(saw(page), "Close");
      await leftSaw(page);
    }
  }
});

test("Back closes the saw's screen, also after a reload, and closing it leaves no step behind", async ({ page, site }) => {
  await page.goto(`${site.url}#rack`);
  await page.goto(jobLink(site, tubeJob("A", 1000, 1500)));
  await planned(page);
  await press(page, "Cut at the saw");
  await spoil(page, 0);
  const link = page.url();
  await page.goBack();
  await expect(saw(page)).toHaveCount(0);
  expect(page.url()).toBe(link);

  await press(page, "Cut at the saw");
  await piece(page, 0).click();
  await says(page, "1 of 2 cut");
  await page.reload();
  await says(page, "1 of 2 cut");
  await page.goBack();
  await expect(saw(page)).toHaveCount(0);

  await press(page, "Cut at the saw");
  await press(saw(page), "Close");
  await leftSaw(page);
  await page.goBack();
  await expect(page.locator("nav [aria-current]")).toHaveText("Rack");
});

test("Forward opens the saw's screen again, but releases no other plan and leaves no dead step", async ({ page, site }) => {
  await openJob(page, site, tubeJob("A", 1000, 1500));
  await press(page, "Cut at the saw");
  await piece(page, 0).click();
  await says(page, "1 of 2 cut");
  for (let round = 0; round < 2; round++) {
    await page.goBack();
    await expect(saw(page)).toHaveCount(0);
    await page.goForward();
    await says(page, "1 of 2 cut");
  }
  await page.goBack();
  await expect(saw(page)).toHaveCount(0);

  await page.locator("#parts-2-0").fill("700");
  await expect(page.getByText("3 pieces", { exact: true }).first()).toBeVisible();
  await page.evaluate(() => {
    const { promise, resolve } = Promise.withResolvers();
    addEventListener("popstate", ({ state }) => state === null && resolve(null));
    history.forward();
    return promise;
  });
  await expect(saw(page)).toHaveCount(0);
});
