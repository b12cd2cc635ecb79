// Every box of every form is typed in, key by key, and must keep both its text and the focus.
import { cell, expect, openJob, planned, test } from "./harness.mjs";
import { openWith, press, shopWith, show, showOrderBook } from "./shop.mjs";

const TUBE = "Tube 60x40x2";
const JOB = {
  settings: { kerf: 3, min_remnant: 300 },
  materials: { Oak: { kerf: 2 } },
  parts: [
    { label: "Rail", material: TUBE, length: 1200, quantity: 2, angles: [45, 45] },
    { material: "Oak", length: 7000 },
  ],
  stock: [{ length: 6000, label: "Yard" }],
};
const BOXES = "input:not([type=checkbox], [type=radio], [type=file], [readonly]):enabled:visible, textarea:not([readonly]):visible";
/** Longer than the page waits before it reads what was typed. */
const PAUSE = 350;

/** Empties a box and types 40, with a pause after the 4. Then puts back what it held. */
async function typeIn(page, box) {
  const [node, before] = [await box.elementHandle(), await box.inputValue()];
  const name = await node.evaluate((box) => box.id || box.labels[0]?.textContent || box.ariaLabel);
  const state = () => node.evaluate((box) => [box.value, box === document.activeElement]);
  await node.selectText();
  for (const [key, text] of [["Backspace", ""], ["4", "4"], ["0", "40"]]) {
    await page.keyboard.press(key);
    await page.waitForTimeout(text === "4" ? PAUSE : 30);
    expect(await state(), name).toEqual([text, true]);
  }
  await node.fill(before);
}

/** Says how many boxes there were. */
async function typeEverywhere(page, scope) {
  const boxes = scope.locator(BOXES);
  await expect(boxes.first()).toBeVisible();
  const count = await boxes.count();
  for (let place = 0; place < count; place++) await typeIn(page, boxes.nth(place));
  return count;
}

async function typeInDialog(page, open, count) {
  await open();
  expect(await typeEverywhere(page, page.getByRole("dialog"))).toBe(count);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
}

test("the job's name, its tables and the depth", async ({ page, site }) => {
  await openJob(page, site, JOB);
  await expect(page.getByRole("button", { name: "as its name suggests" })).toBeVisible();
  expect(await typeEverywhere(page, page.locator(".mitres, .job-bar, #parts, #stock"))).toBe(1 + 1 + 5 * 4 + 2 * 5);
});

test("the settings, for the job and for one material", async ({ page, site }) => {
  await openJob(page, site, JOB);
  await page.locator("details").evaluateAll((all) => all.forEach((details) => (details.open = true)));
  expect(await typeEverywhere(page, page.locator("[aria-labelledby=settings-heading]"))).toBe(13 + 12);
});

test("the plan's dialogs", async ({ page, site }) => {
  await openJob(page, site, JOB);
  await typeInDialog(page, () => cell(page, "parts", 0, 4).click(), 2);
  await planned(page);
  await typeInDialog(page, () => press(page, "Splice…"), 2);
  await typeInDialog(page, () => press(page, "Save"), 1);
  await typeInDialog(page, () => press(page, "Print").then(() => press(page, "Labels…")), 1);
  await typeInDialog(page, () => press(page, "Mark as cut"), 3);
});

test("the rack, its dialogs and the jobs", async ({ page, site }) => {
  await openWith(page, site, shopWith([[TUBE, 2450, "Bay 40"], ["Oak", 940]]), "#rack");
  await expect(page.locator(".remnant")).toHaveCount(2);
  expect(await typeEverywhere(page, page.locator("main"))).toBe(1);
  await typeInDialog(page, () => press(page, "Add a remnant"), 5);
  await typeInDialog(page, () => page.getByRole("button", { name: /^Edit/ }).first().click(), 4);
  await typeInDialog(page, () => press(page, "Paste a list"), 1);
  await typeInDialog(page, () => press(page, "Paste or scan a link"), 1);
  await press(page, "Take stock");
  await expect(page.locator("#count-code")).toBeVisible();
  expect(await typeEverywhere(page, page.locator("main"))).toBeGreaterThanOrEqual(3);
  await show(page, "Jobs");
  await showOrderBook(page);
  await expect(page.locator("main").locator(BOXES), "a form that this test should go through").toHaveCount(0);
});
