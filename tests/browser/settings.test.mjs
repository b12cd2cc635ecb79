// Fewer saw settings, and bundles.
import { PHONE, expect, expectAccessible, headline, openJob, planned, tap, test } from "./harness.mjs";
import { expectRack, press } from "./shop.mjs";

const saw = (page) => page.locator(".saw dialog");
const figure = (page, name) => page.locator(".figures div", { hasText: name }).locator("dd");

/** Many pieces of each length: the bars are soon proven, and their fewest settings are not. */
function seriesJob(lengths, seed) {
  const next = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const parts = Array.from({ length: lengths }, () => ({ length: 300 + next(2200), quantity: 10 + next(90) }));
  return { settings: { kerf: 3, min_remnant: 6000 }, parts, stock: [{ length: 6000 }] };
}

test("an idle worker offers fewer settings, and the plan waits for a click", async ({ page, site }) => {
  await openJob(page, site, seriesJob(30, 7), "optimal");
  await page.getByText("Details").click();
  const settings = async () => parseInt(await figure(page, "Saw settings").innerText(), 10);
  const [before, answer] = [await settings(), await headline(page).innerText()];
  await expect(page.locator(".fewer")).toContainText(/Same bars, \d+ settings? fewer/);
  expect(await settings()).toBe(before);
  await expectAccessible(page);

  await press(page, "Use that plan");
  await expect.poll(settings).toBeLessThan(before);
  await planned(page, "optimal");
  expect(await headline(page).innerText()).toBe(answer);
  await press(page.locator(".toast"), "Undo");
  await expect.poll(settings).toBe(before);
});

test("bundles are cut in passes, and one tick serves every bar in the saw", PHONE, async ({ page, site }) => {
  const parts = [{ length: 2500, quantity: 10 }];
  await openJob(page, site, { settings: { kerf: 0, min_remnant: 300, max_remnants: null }, parts, stock: [{ length: 6000 }] });
  await page.getByText("More settings").click();
  await page.getByLabel("Bars cut at once").fill("0");
  await expect(page.locator("#settings-fault")).toHaveText("Bars cut at once: it must be above zero");
  await page.getByLabel("Bars cut at once").fill("3");
  await planned(page, "optimal");
  await page.getByText("Details").click();
  await expect(figure(page, "Passes")).toHaveText("2");
  await expect(figure(page, "Saw settings")).toHaveText("1, proven fewest");
  await expect(figure(page, "unfinished")).toHaveText("1");

  await press(page, "Cut at the saw");
  for (const words of ["Bars 1–3 of 5", "Pass 1 of 2: 3 bars together", "mark them R-0001 to R-0003"]) {
    await expect(saw(page)).toContainText(words);
  }
  await tap(page.locator(".saw-pieces button").first());
  await expect(page.locator(".saw-progress")).toHaveText("3 of 10 cut");
  await expectAccessible(page);
  await press(saw(page), "Tick all");
  await press(saw(page), "Next bar");
  await expect(saw(page)).toContainText("Pass 2 of 2: 2 bars together");
  await press(saw(page), "Back");
  await expect(saw(page)).toContainText("Bars 1–3 of 5");
  await press(saw(page), "Next bar");
  await expect(saw(page)).toContainText("Pass 2 of 2");
  await press(saw(page), "Tick all");
  await press(saw(page), "Finish");
  await press(saw(page), "Done");
  await expectRack(page, [1, 2, 3, 4, 5].map((code) => `R-000${code} 1000 mm`));
});

for (const [answer, progress] of [
  ["One is spoiled", "2 of 6 cut"],
  ["All 3 are spoiled", "0 of 6 cut"],
]) {
  test(`a cut through a bundle counts for every bar when the operator says: ${answer}`, PHONE, async ({ page, site }) => {
    await openJob(page, site, { settings: { bundle: 3 }, parts: [{ length: 2500, quantity: 6 }], stock: [{ length: 6000 }] });
    await press(page, "Cut at the saw");
    await press(saw(page), "Spoiled a piece");
    await tap(page.locator(".saw-pieces button").first());
    await expectAccessible(page);
    await press(saw(page), answer);
    await expect(saw(page)).toContainText("Planned again");
    await expect(page.locator(".saw-progress")).toHaveText(progress);
  });
}
