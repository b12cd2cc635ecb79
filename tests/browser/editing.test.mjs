import { PORTUGUESE, SIMULATED_KEYS, cell, expect, expectAccessible, headline, openJob, paste, planned, test } from "./harness.mjs";
import { SMALL } from "./jobs.mjs";

test("pasted parts and priced stock give a proven plan", async ({ page, site }) => {
  await page.goto(site.url);
  await page.getByLabel("Kerf", { exact: true }).fill("0");
  await paste(cell(page, "parts", 0), "400\t2\tLeg\r\n300\t4\tRail\r\n");
  await expect(page.getByText("How long are your bars?")).toBeVisible();
  await paste(cell(page, "stock", 0), "1000\t\t12.5\n650\t1\t9\n");
  await planned(page, "optimal");
  await expect(headline(page)).toHaveText(/^Buy 2 × 1000 mm · cost 25 · (100% parts, )?0% scrap$/);
  await expect(page.locator(".saving")).toHaveText(/^Costs \d.* less than a careful plan by hand/);
  await expect(page.locator(".pattern h4")).toHaveText(["New bar of 1000 mm × 2"]);
});

test("a job can be typed and changed with the keyboard alone", async ({ page, site, browserName }) => {
  test.skip(browserName === "webkit", SIMULATED_KEYS);
  await page.goto(site.url);
  await cell(page, "parts", 0).focus();
  for (let row = 0; row < 7; row++) {
    await page.keyboard.type(`${500 + row}`);
    await page.keyboard.press("Tab");
    await page.keyboard.type("2");
    await expect(cell(page, "parts", row + 1)).toBeAttached();
    await page.keyboard.press("Enter");
  }
  await expect(cell(page, "parts", 7)).toBeFocused();
  for (const [key, id] of [
    ["ArrowUp", "parts-6-0"],
    ["ArrowRight", "parts-6-1"],
    ["Shift+Enter", "parts-5-1"],
    ["ArrowRight", "parts-5-2"],
    ["ArrowRight", "parts-5-3"],
    ["ArrowRight", "parts-5-remove"],
    ["Enter", "parts-5-0"],
  ]) {
    await page.keyboard.press(key);
    await expect(page.locator(`#${id}`), key).toBeFocused();
  }
  await expect(cell(page, "parts", 5)).toHaveValue("506");
  await page.keyboard.press("Control+z");
  await expect(cell(page, "parts", 5)).toHaveValue("505");
  await page.keyboard.press("Control+Shift+z");
  await expect(cell(page, "parts", 5)).toHaveValue("506");
  await page.getByRole("button", { name: "12000 mm" }).press("Enter");
  await planned(page);
  await expect(page.locator("#plan [role=status]").first()).toHaveText(/^Buy 1 × 12000 mm.*proven best$/);
});

test("a bad cell is marked with its row and cause, and the old plan doesn't look current", async ({ page, site }) => {
  await openJob(page, site, SMALL);
  for (const [column, text, cause] of [
    [0, "0", /above zero/],
    [0, "-5", /negative/],
    [0, "abc", /“abc” is not a length/],
    [0, "2000000", /limit of 1 km/],
    [1, "1.5", /not a whole number/],
    [1, "1000000", /limit of 1,000,000 pieces/],
  ]) {
    const box = cell(page, "parts", 1, column);
    const before = await box.inputValue();
    await box.fill(text);
    await expect(page.locator("#parts-fault", { hasText: cause })).toHaveText(/^Part row 2: /);
    await expect(box).toHaveAttribute("aria-invalid", "true");
    await expect(page.locator("#plan")).not.toHaveAttribute("data-plan-status");
    await expect(page.locator(".stale .patterns")).toHaveCount(1);
    await expect(cell(page, "parts", 0, 2)).toHaveValue("Leg");
    await box.fill(before);
    await planned(page);
  }
  await page.getByLabel("Kerf", { exact: true }).fill("thin");
  await page.getByRole("button", { name: "Show me" }).click();
  await expect(cell(page, "settings", 0, 3)).toBeFocused();
  await expectAccessible(page);
});

test("the draft survives a reload, mistakes and all, and each tab keeps its own", async ({ page, context, site }) => {
  await openJob(page, site, SMALL);
  await cell(page, "parts", 2).fill("12o");
  await page.reload();
  await expect(cell(page, "parts", 2)).toHaveValue("12o");
  const other = await context.newPage();
  await other.goto(site.url);
  await expect(cell(other, "parts", 2)).toHaveValue("12o");
  await cell(other, "parts", 2).fill("99");
  await other.reload();
  await page.reload();
  await expect(cell(page, "parts", 2)).toHaveValue("12o");
  await expect(cell(other, "parts", 2)).toHaveValue("99");
});

test("a key pressed just before the page closes is kept, though it was never drawn", async ({ page, site }) => {
  await openJob(page, site, SMALL);
  const stored = await cell(page, "parts", 2).evaluate((input) => {
    input.value = "987";
    input.dispatchEvent(new InputEvent("input", { bubbles: true }));
    dispatchEvent(new Event("pagehide"));
    return localStorage.getItem("retalho.draft");
  });
  expect(stored).toMatch(/"987"/);
});

test("a stored draft of a later version is not overwritten", async ({ page, site }) => {
  const later = '{"version":99}';
  await page.goto(site.url);
  await page.evaluate((later) => localStorage.setItem("retalho.draft", later), later);
  await page.reload();
  await cell(page, "parts", 0).fill("700");
  await page.reload();
  await expect(page.getByText("from a later Retalho")).toBeVisible();
  await expect(cell(page, "parts", 0)).toHaveValue("700");
  expect(await page.evaluate(() => localStorage.getItem("retalho.draft"))).toBe(later);
  await page.getByRole("button", { name: "Discard it" }).click();
  expect(await page.evaluate(() => localStorage.getItem("retalho.draft"))).toMatch(/"700"/);
});

test("a change of unit asks whether to convert", async ({ page, site }) => {
  await openJob(page, site, SMALL);
  await page.getByLabel(/^Unit/).selectOption("cm");
  await expectAccessible(page);
  await page.getByRole("button", { name: "400 mm becomes 40 cm" }).click();
  await expect(cell(page, "parts", 0)).toHaveValue("40");
  await page.getByLabel(/^Unit/).selectOption("in");
  await expect(page.locator("dialog")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.locator("dialog")).toHaveCount(0);
  await expect(page.getByLabel(/^Unit/)).toHaveValue("cm");
  await page.getByLabel(/^Unit/).selectOption("in");
  await page.getByRole("button", { name: '40 cm becomes 40"' }).click();
  await planned(page);
  await expect(headline(page)).toHaveText(/^Buy 2 × 100"/);
});

test("settings change the plan, for the job and for one material", async ({ page, site }) => {
  const parts = ["Oak", "Ash"].map((material) => ({ material, length: 500, quantity: 2 }));
  await openJob(page, site, { parts, stock: [{ length: 1010 }], settings: { kerf: 10 } });
  await expect(headline(page)).toHaveText(/^Buy 2 bars/);
  await page.getByText("More settings").click();
  await page.getByLabel("Different settings for one material").selectOption("Ash");
  await page.getByRole("group", { name: "Only for Ash" }).getByLabel("Kerf", { exact: true }).fill("11");
  await planned(page);
  await expect(headline(page)).toHaveText(/^Buy 3 bars/);
  await expectAccessible(page);
});

test("Portuguese follows the browser, with decimal commas, and the switch is remembered", PORTUGUESE, async ({ page, site }) => {
  await page.goto(site.url);
  await cell(page, "parts", 0).fill("1.250");
  await cell(page, "stock", 0).fill("2500,5");
  await planned(page);
  await expect(headline(page)).toHaveText(/^Compr\S+ 1 × 2500,5 mm/);
  await expect(page.locator("html")).toHaveAttribute("lang", "pt-BR");
  await page.getByLabel("Idioma").selectOption("English");
  await page.reload();
  await planned(page);
  await expect(headline(page)).toHaveText(/^Buy 1 × 2500\.5 mm/);
  await expect(cell(page, "parts", 0)).toHaveValue("1250");
  await expect(page.locator("html")).toHaveAttribute("lang", "en");
});

test("a table of 20,000 rows draws only those in sight", async ({ page, site }) => {
  await page.goto(site.url);
  await paste(cell(page, "parts", 0), Array.from({ length: 20_000 }, (_, row) => `${1000 + (row % 7)}\t1\tP${row}`).join("\n"));
  await expect(page.getByText("20000 pieces", { exact: true })).toBeVisible();
  expect(await page.locator("#parts [role=row]").count()).toBeLessThan(60);
  await page.locator("#parts").evaluate((table) => table.scrollTo(0, table.scrollHeight));
  await expect(cell(page, "parts", 19_999, 2)).toHaveValue("P19999");
});
