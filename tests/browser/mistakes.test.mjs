// What a new user does, and would otherwise cut wrong.
import { PHONE, cell, expect, expectAccessible, headline, openJob, paste, planned, test } from "./harness.mjs";
import { expectFinished, findLayoutFaults } from "./layout.mjs";
import { expectRack, openWith, press, saveJobs, shopWith, show, tubeJob } from "./shop.mjs";

const type = (box, text) => box.selectText().then(() => box.pressSequentially(text, { delay: 30 }));
const values = (page, table, row) => page.locator(`[id^=${table}-${row}-]:is(input:not([type=checkbox]))`).evaluateAll((all) => all.map(({ value }) => value));

test("a bar of 8 and a kerf of 1/8 are asked about, and there is no plan until then", PHONE, async ({ page, site }) => {
  await page.goto(site.url);
  await page.getByLabel("Unit").selectOption("in");
  await type(cell(page, "parts", 0), "30");
  await type(cell(page, "stock", 0), "8");
  await expect(page.getByRole("heading", { name: "Did you mean 8 ft?" })).toBeVisible();
  await expect(headline(page)).toHaveCount(0);
  await expectFinished(page, "slip");
  await page.reload();
  await page.getByRole("button", { name: "8 ft", exact: true }).dblclick();
  await expect(headline(page)).toContainText("Buy 1 × 8'");

  await page.getByLabel("Unit").selectOption("ft");
  await page.getByRole("button", { name: "Convert them" }).click();
  await type(page.getByLabel("Kerf", { exact: true }), "1/8");
  await press(page, "1/8 in");
  await expect(page.locator(".totals")).toContainText('kerf 1/8"');
});

test("pasted lists are read as lists, over a filled row too, and nothing typed is lost", async ({ page, site }) => {
  await openJob(page, site, { parts: [{ length: 500 }], stock: [{ length: 6000 }] });
  await paste(cell(page, "parts", 0), "2400\t4\tSHS 40x40x2\n900\t7\tFlat 30x5");
  await expect.poll(() => values(page, "parts", 2)).toEqual(["900", "7", "", "Flat 30x5"]);
  await paste(cell(page, "parts", 0), "4\t1200\tRail");
  await expect.poll(() => values(page, "parts", 3)).toEqual(["1200", "4", "Rail", ""]);
  await paste(cell(page, "parts", 0), "Length\tQty\n700\t2");
  await expect.poll(() => values(page, "parts", 4)).toEqual(["700", "2", "", ""]);
  expect(await values(page, "parts", 0)).toEqual(["500", "1", "", ""]);

  await paste(cell(page, "stock", 1), "1850\t1\t\tFlat 30 x 5\tx");
  await expect(headline(page)).toContainText("use 1 remnant");
  await paste(cell(page, "stock", 2), "SHS\t6000\t42");
  await expect(page.getByRole("dialog")).toBeVisible();
  await expect(cell(page, "stock", 2)).toHaveValue("");
});

test("a list in inches asks before a metric job's stock and kerf change their unit", PHONE, async ({ page, site }) => {
  for (const [answer, cells] of [["Stay in millimetres", ["908.05", "6000", "3"]], ["Change the stock", ["35 3/4", "236 7/32", "1/8"]]]) {
    await page.goto(site.url);
    await press(page, "New");
    await press(page, "Empty job");
    await type(cell(page, "stock", 0), "6000");
    await paste(cell(page, "parts", 0), '4 x 35 3/4"');
    await expect(page.getByRole("dialog")).toContainText("The list is in inches");
    if (answer === "Stay in millimetres") await expectFinished(page, "unit of a list");
    await page.getByRole("button", { name: answer }).click();
    const boxes = [cell(page, "parts", 0), cell(page, "stock", 0), page.getByLabel("Kerf", { exact: true })];
    for (const [place, box] of boxes.entries()) await expect(box).toHaveValue(cells[place]);
  }
});

test("a corrected name keeps its depth, and a nearly equal one is pointed out", async ({ page, site }) => {
  const parts = [{ material: "Tbue 60x40", length: 1200, angles: [45, 45] }];
  await openJob(page, site, { materials: { "Tbue 60x40": { depth: 60, kerf: 2 } }, parts, stock: [{ material: "Tube60x40", length: 6000 }] });
  await expect(headline(page)).toHaveText("1 piece not cut");
  await expect(page.locator(".badge.good")).toHaveCount(0);
  await type(cell(page, "parts", 0, 3), "Tube 60x40");
  await expect(page.locator(".mitres summary")).toContainText("Tube 60x40 60 mm");
  await expectAccessible(page);
  await press(page, "Both are “Tube 60x40”");
  await expect(page.locator(".totals")).toContainText("kerf 2 mm");
  await planned(page, "optimal");
});

test("a double click removes one row, deletes one job and scraps one remnant", async ({ page, site }) => {
  const twice = (name) => page.getByRole("button", { name }).first().dblclick({ delay: 120 });
  await openWith(page, site, shopWith([["Oak", 900], ["Oak", 800], ["Oak", 700]]));
  await saveJobs(page, site, tubeJob("A", 1000), tubeJob("B", 2000), tubeJob("C", 1000, 2000, 3000));
  await twice("Remove row 1");
  await planned(page);
  await expect(page.getByText("2 pieces", { exact: true })).toBeVisible();
  await show(page, "Jobs");
  await twice(/^Delete/);
  await expect(page.getByRole("button", { name: /^Delete/ })).toHaveCount(2);
  await show(page, "Rack");
  await twice(/^Scrap R-0002/);
  await expectRack(page, ["R-0001 900 mm", "R-0003 700 mm"]);
});

test("a long length and a price with cents show whole, down to 320 px", async ({ page, site }) => {
  await openJob(page, site, { unit: "ft", parts: [{ length: 3, angles: [45, 0] }], stock: [{ length: 20 }] });
  await type(cell(page, "parts", 0), `12' 10 15/16"`);
  await type(cell(page, "parts", 0, 1), "12000");
  await type(cell(page, "stock", 0), `19' 10 15/16"`);
  await type(cell(page, "stock", 0, 2), "1012.98");
  await planned(page);
  for (const width of [320, 360, 1000, 1360]) {
    await page.setViewportSize({ width, height: 800 });
    const boxes = await page.locator(".grid .number").evaluateAll((all) => all.filter((box) => box.scrollWidth > box.clientWidth).map(({ id }) => id));
    expect(boxes, `${width}`).toEqual([]);
    // On a phone, the table scrolls in its own box sooner than cut a number short.
    if (width > 360) expect((await page.evaluate(findLayoutFaults)).filter((fault) => /number|sideways/.test(fault))).toEqual([]);
  }
});

test("no heading of the parts runs into the next at 320 px", async ({ page, site }) => {
  await openJob(page, site, { parts: [{ length: 900, angles: [45, 0] }], stock: [{ length: 6000 }] });
  await page.setViewportSize({ width: 320, height: 568 });
  const spills = (heading) => heading.scrollWidth > heading.clientWidth;
  for (const heading of await page.locator("#parts [role=columnheader]:not(.tail)").all()) {
    expect(await heading.evaluate(spills), await heading.innerText()).toBe(false);
  }
  if (process.env.PICTURES) await page.screenshot({ path: `${process.env.PICTURES}/small headings.png` });
});

test("a remnant of 1.2 in millimetres is asked about, and a button answers", PHONE, async ({ page, site }) => {
  await page.goto(`${site.url}#rack`);
  await press(page, "Add a remnant");
  await type(page.locator("#remnant-length"), "1.2");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toContainText("Did you mean 1.2 m?");
  await expectFinished(page, "unlikely remnant");
  await press(page, "1.2 m");
  await expectRack(page, ["R-0001 1200 mm"]);
});
