import assert from "node:assert/strict";
import { becomes, cell, expectAccessible, headline, openJob, paste, planned, test } from "./harness.mjs";
import { SMALL } from "./jobs.mjs";

const focused = (page) => page.evaluate(() => document.activeElement.id);

test("pasted parts and priced stock give a proven plan", async ({ page, site }) => {
  await page.goto(site.url);
  await page.getByLabel("Kerf", { exact: true }).fill("0");
  await paste(cell(page, "parts", 0), "400\t2\tLeg\r\n300\t4\tRail\r\n");
  await page.getByText("How long are your bars?").waitFor();
  await paste(cell(page, "stock", 0), "1000\t\t12.5\n650\t1\t9\n");
  assert.equal(await planned(page), "optimal");
  assert.equal(await headline(page), "Buy 2 × 1000 mm · cost 25 · 0% scrap");
  assert.match(await page.locator(".saving").textContent(), /^Costs \d.* less than cutting longest first/);
  assert.deepEqual(await page.locator(".pattern h4").allTextContents(), ["New bar of 1000 mm × 2"]);
});

test("a job can be typed and changed with the keyboard alone", async ({ page, site }) => {
  await page.goto(site.url);
  await cell(page, "parts", 0).focus();
  for (let row = 0; row < 7; row++) {
    await page.keyboard.type(`${500 + row}`);
    await page.keyboard.press("Tab");
    await page.keyboard.type("2");
    await page.keyboard.press("Enter");
  }
  assert.equal(await focused(page), "parts-7-0");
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
    assert.equal(await focused(page), id, key);
  }
  assert.equal(await cell(page, "parts", 5).inputValue(), "506");
  await page.keyboard.press("Control+z");
  await becomes(cell(page, "parts", 5), "505");
  await page.keyboard.press("Control+Shift+z");
  await becomes(cell(page, "parts", 5), "506");
  await page.getByRole("button", { name: "12000 mm" }).press("Enter");
  await planned(page);
  assert.match(await page.locator("#plan [role=status]").first().textContent(), /^Buy 1 × 12000 mm.*proven best$/);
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
    assert.match(await page.locator("#parts-fault", { hasText: cause }).textContent(), /^Part row 2: /);
    assert.equal(await box.getAttribute("aria-invalid"), "true");
    assert.equal(await page.locator("#plan").getAttribute("data-plan-status"), null);
    assert.equal(await page.locator(".stale .patterns").count(), 1);
    assert.equal(await cell(page, "parts", 0, 2).inputValue(), "Leg");
    await box.fill(before);
    await planned(page);
  }
  await page.getByLabel("Kerf", { exact: true }).fill("thin");
  await page.getByRole("button", { name: "Show me" }).click();
  await page.waitForFunction(() => document.activeElement.id === "settings-0-3");
  await expectAccessible(page);
});

test("the draft survives a reload, mistakes and all, and each tab keeps its own", async ({ page, context, site }) => {
  await openJob(page, site, SMALL);
  await cell(page, "parts", 2).fill("12o");
  await page.reload();
  assert.equal(await cell(page, "parts", 2).inputValue(), "12o");
  const other = await context.newPage();
  await other.goto(site.url);
  assert.equal(await cell(other, "parts", 2).inputValue(), "12o");
  await cell(other, "parts", 2).fill("99");
  await other.reload();
  await page.reload();
  assert.equal(await cell(page, "parts", 2).inputValue(), "12o");
  assert.equal(await cell(other, "parts", 2).inputValue(), "99");
});

test("a key pressed just before the page closes is kept, though it was never drawn", async ({ page, site }) => {
  await openJob(page, site, SMALL);
  const stored = await cell(page, "parts", 2).evaluate((input) => {
    input.value = "987";
    input.dispatchEvent(new InputEvent("input", { bubbles: true }));
    dispatchEvent(new Event("pagehide"));
    return localStorage.getItem("retalho.draft");
  });
  assert.match(stored, /"987"/);
});

test("a stored draft of a later version is not overwritten", async ({ page, site }) => {
  const later = '{"version":99}';
  await page.goto(site.url);
  await page.evaluate((later) => localStorage.setItem("retalho.draft", later), later);
  await page.reload();
  await cell(page, "parts", 0).fill("700");
  await page.reload();
  await page.getByText("from a later Retalho").waitFor();
  assert.equal(await cell(page, "parts", 0).inputValue(), "700");
  assert.equal(await page.evaluate(() => localStorage.getItem("retalho.draft")), later);
  await page.getByRole("button", { name: "Discard it" }).click();
  assert.match(await page.evaluate(() => localStorage.getItem("retalho.draft")), /"700"/);
});

test("a change of unit asks whether to convert", async ({ page, site }) => {
  await openJob(page, site, SMALL);
  await page.getByLabel(/^Unit/).selectOption("cm");
  await expectAccessible(page);
  await page.getByRole("button", { name: "400 mm becomes 40 cm" }).click();
  await becomes(cell(page, "parts", 0), "40");
  await page.getByLabel(/^Unit/).selectOption("in");
  await page.locator("dialog").waitFor();
  await page.keyboard.press("Escape");
  await page.locator("dialog").waitFor({ state: "detached" });
  assert.equal(await page.getByLabel(/^Unit/).inputValue(), "cm");
  await page.getByLabel(/^Unit/).selectOption("in");
  await page.getByRole("button", { name: '40 cm becomes 40"' }).click();
  await planned(page);
  assert.match(await headline(page), /^Buy 2 × 100"/);
});

test("settings change the plan, for the job and for one material", async ({ page, site }) => {
  const parts = ["Oak", "Ash"].map((material) => ({ material, length: 500, quantity: 2 }));
  await openJob(page, site, { parts, stock: [{ length: 1010 }], settings: { kerf: 10 } });
  assert.match(await headline(page), /^Buy 2 bars/);
  await page.getByText("More settings").click();
  await page.getByLabel("Different settings for one material").selectOption("Ash");
  await page.getByRole("group", { name: "Only for Ash" }).getByLabel("Kerf", { exact: true }).fill("11");
  await planned(page);
  assert.match(await headline(page), /^Buy 3 bars/);
  await expectAccessible(page);
});

test("Portuguese follows the browser, with decimal commas, and the switch is remembered", { locale: "pt-BR" }, async ({ page, site }) => {
  await page.goto(site.url);
  await cell(page, "parts", 0).fill("1.250");
  await cell(page, "stock", 0).fill("2500,5");
  await planned(page);
  assert.match(await headline(page), /^Compr\S+ 1 × 2500,5 mm/);
  assert.equal(await page.locator("html").getAttribute("lang"), "pt-BR");
  await page.getByLabel("Idioma").selectOption("English");
  await page.reload();
  await planned(page);
  assert.match(await headline(page), /^Buy 1 × 2500\.5 mm/);
  assert.equal(await cell(page, "parts", 0).inputValue(), "1250");
  assert.equal(await page.locator("html").getAttribute("lang"), "en");
});

test("a table of 20,000 rows draws only those in sight", async ({ page, site }) => {
  await page.goto(site.url);
  await paste(cell(page, "parts", 0), Array.from({ length: 20_000 }, (_, row) => `${100 + (row % 7)}\t1\tP${row}`).join("\n"));
  await page.getByText("20000 pieces").waitFor();
  assert.ok((await page.locator("#parts [role=row]").count()) < 60);
  await page.locator("#parts").evaluate((table) => table.scrollTo(0, table.scrollHeight));
  assert.equal(await cell(page, "parts", 19_999, 2).inputValue(), "P19999");
});
