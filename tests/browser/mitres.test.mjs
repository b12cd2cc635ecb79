import { PHONE, cell, expect, expectAccessible, headline, openJob, paste, planned, test } from "./harness.mjs";
import { download, press } from "./shop.mjs";

const dialog = (page) => page.getByRole("dialog");
const pieces = (page) => page.locator(".saw-pieces button");
const FRAME = [45, 45];

test("window frames are entered by shape, nest once they may be turned, and reach their sheet", async ({ page, site }) => {
  await page.goto(site.url);
  await paste(cell(page, "parts", 0), "1200\t2\tHead\t60x40\n1230\t3\tJamb\t60x40");
  await cell(page, "stock", 0).fill("6000");
  await expect(headline(page)).toContainText("Buy 2 × 6000 mm");
  await expect(page.locator(".mitres, .grid .ends")).toHaveCount(0);

  await page.getByLabel("Angled ends").check();
  await press(page, "Ends, part row 1: Square");
  await dialog(page).getByLabel("Frame side").check();
  await expectAccessible(page);
  await press(dialog(page), "Use for all 2 parts of this material");
  await expect(cell(page, "parts", 1, 4)).toHaveText("45° 45°");
  await expect(page.locator(".mitres summary")).toContainText("planned as square until it has a depth");
  await press(page, "Use 60 mm, as its name suggests");
  await planned(page, "optimal");
  await expect(headline(page)).toContainText("Buy 2 × 6000 mm");

  // A cut at 45° takes 3 / cos 45° = 4.24, and a nest shares 60 · tan 45° = 60. The pieces are 6090 long and have
  // four joints, so they span 6090 + 4 · (4.24 − 60) = 5866.96. After the last cut, 128.8 is left.
  await page.getByLabel("Any way").check();
  await expect(headline(page)).toContainText("Buy 1 × 6000 mm");
  await planned(page, "optimal");
  await expect(page.locator(".patterns")).toContainText("Scrap 128.8 mm");
  await expect(page.locator(".totals")).toHaveText("5 pieces · 6 cuts · kerf 3 mm");
  await expectAccessible(page);

  const sheet = async () => {
    await press(page, "Download");
    const { text } = await download(page, "Cutting sheet (HTML)");
    return text.slice(text.indexOf("<body"));
  };
  expect(await sheet()).toMatch(/First cut the left end: 45°, long point on the (far|near) edge[^]*>45° (far|near)</);
  await press(page, "Cut at the saw");
  await expect(page.locator(".saw-steps")).toContainText("It must measure 60 mm from the near edge to the far edge");
  await expect(pieces(page).last()).toContainText(/Right end: 45°, long point on the (far|near) edge$/);
  await dialog(page).getByLabel("Measure at the saw").selectOption("Marks from the bar's end");
  await page.reload();
  await expect(pieces(page).last()).toContainText("at 5867 mm; blade right of the mark");
  await page.keyboard.press("Escape");
  expect(await sheet()).toContain("<span>5867</span>");
  await press(page, "Cut at the saw");
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  await expect(page.getByText("went to the saw")).toBeVisible();
  await cell(page, "parts", 0, 4).click();
  await dialog(page).getByLabel("° from square").first().fill("30");
  await press(dialog(page), "Done");
  await expect(cell(page, "parts", 0, 4)).toHaveText("30° 45°");
  await planned(page);
  await expect(page.locator(".cut-held")).toHaveCount(0);
  await expect(page.getByText("The job has changed since its plan went to the saw")).toBeVisible();
});

test("ends that cross, an angle that no saw cuts and a depth of zero are marked in place", PHONE, async ({ page, site }) => {
  await openJob(page, site, { parts: [{ length: 150, angles: FRAME }], stock: [{ length: 6000 }] });
  const [depth, ends] = [page.getByLabel("Depth of the section"), cell(page, "parts", 0, 4)];
  await depth.pressSequentially("100");
  await expect(page.locator("#parts-fault")).toContainText("Part row 1: its ends would cross");
  await expect(ends).toHaveClass("invalid");
  await depth.fill("0");
  await expect(page.locator(".mitres .fault")).toHaveText("it must be above zero");
  await expect(depth).toHaveAttribute("aria-invalid", "true");
  await expectAccessible(page);
  await depth.fill("40");
  await ends.click();
  await dialog(page).getByLabel("° from square").last().fill("90");
  await expect(dialog(page).getByRole("alert")).toContainText("less than 90° from square");
  await expectAccessible(page);
  await dialog(page).getByLabel("° from square").last().fill("45");
  await press(dialog(page), "Done");
  await planned(page, "optimal");
});

test("sets, an allowance, a limit of pieces, weight and prices are typed, and outlast a spoiled piece", async ({ page, site }) => {
  await openJob(page, site, { settings: { min_remnant: 300 }, parts: [{ length: 1000, quantity: 2 }], stock: [{ length: 6000 }] });
  await page.getByText("More settings").click();
  await page.getByText("Weight and prices").click();
  await page.getByLabel("Price of a kilogram").fill("2");
  await expect(page.locator("#settings-fault")).toContainText("needs the material's weight");
  await expect(page.getByLabel("Price of a kilogram")).toHaveAttribute("aria-invalid", "true");
  const typed = { Weight: "1.5", "Price of a cut": "0.5", Sets: "3", Allowance: "5", "Most pieces from one bar": "3" };
  for (const [name, text] of Object.entries(typed)) await page.getByLabel(name, { exact: true }).fill(text);
  // Two bars of 6 m at 1.5 kg/m weigh 18 kg, and cost 36.
  await expect(page.locator(".totals")).toHaveText("6 pieces in 3 sets · 6 cuts · kerf 3 mm · 18 kg bought, 9 kg in parts · cutting 3 · total 39");
  await expectAccessible(page);

  await press(page, "Cut at the saw");
  await expect(pieces(page).first()).toContainText(/1005 mm.*finished 1000 mm/);
  await press(page, "Spoiled a piece");
  await pieces(page).first().click();
  await press(page.locator(".saw"), "Plan again");
  await expect(page.locator(".saw")).toContainText("Planned again");
  await expect(page.locator(".saw-progress")).toHaveText("0 of 6 cut");
  await expect(pieces(page).first()).toContainText(/1005 mm.*finished 1000 mm/);
});

test("a part that is longer than every bar is spliced", PHONE, async ({ page, site }) => {
  await openJob(page, site, { parts: [{ label: "Purlin", length: 9000 }], stock: [{ length: 6000 }] });
  await press(page, "Splice…");
  await page.getByLabel("Lap at each joint").fill("6000");
  await expect(dialog(page).getByRole("alert")).toContainText("Part row 1: no bar can hold a lap of 6000 mm");
  await page.getByLabel("Lap at each joint").fill("400");
  await expect(dialog(page).getByRole("listitem")).toHaveText(["1 × 6000 mmPurlin 1/2", "1 × 3400 mmPurlin 2/2"]);
  await expectAccessible(page);
  await press(page, "Replace with segments");
  await expect(headline(page)).toContainText("Buy 2 × 6000 mm");
  await expect(page.getByRole("button", { name: "Splice…" })).toHaveCount(0);
});
