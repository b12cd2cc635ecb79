// The questions under a plan, and the order book.
import assert from "node:assert/strict";
import { expectAccessible, headline, openJob, PHONE, planned, test } from "./harness.mjs";

const parts = (...rows) => rows.map(([length, quantity]) => ({ length, quantity }));
const STOCK = [{ length: 6000 }];

/** Two bars that each leave 1800, and no way to gather the two. */
const TWO_REMNANTS = { settings: { min_remnant: 300 }, parts: parts([4200, 2]), stock: STOCK };

/** Three bars in two patterns, or four bars that are all alike. */
const ONE_MORE_BAR = { settings: { min_remnant: 300 }, parts: parts([3000, 4], [1500, 4]), stock: STOCK };

/** Sixty lengths: far more than the paper's models can finish. */
const HARD = { parts: Array.from({ length: 60 }, (_, row) => ({ length: 211 + ((row * 389) % 997) })), stock: STOCK };

async function ask(page, name) {
  await page.getByRole("button", { name, exact: true }).click();
  await page.locator("[data-study-status=done]").waitFor();
  return page.locator(".study-verdict").innerText();
}

function column(page, index) {
  return page.locator(`.study-table:nth-last-child(2) tbody tr > :nth-child(${index + 1})`).allTextContents();
}

test("a cap is adopted from its chart, and undone", async ({ page, site }) => {
  await openJob(page, site, TWO_REMNANTS);
  assert.match(await ask(page, "How many remnants?"), /cap of 2 remnants is enough: loss falls from 3600 mm to 0 mm/);
  assert.deepEqual(await column(page, 1), ["3600 mm", "1800 mm", "0 mm", "0 mm", "0 mm"]);
  await page.getByRole("button", { name: "In use: 1" }).waitFor();
  await expectAccessible(page);

  await page.locator(".study-chart circle.marked").first().click();
  await page.getByRole("button", { name: "In use: 2" }).waitFor();
  assert.equal(await planned(page), "optimal");
  await page.locator(".toast").getByRole("button", { name: "Undo" }).click();
  await page.getByRole("button", { name: "In use: 1" }).waitFor();
});

test("fewer saw settings are adopted by keyboard, and a new job closes the study", PHONE, async ({ page, site }) => {
  await openJob(page, site, ONE_MORE_BAR);
  assert.match(await headline(page), /Buy 3 × 6000 mm/);
  assert.equal(await ask(page, "Fewer saw settings?"), "1 pattern instead of 2, for one more bar (+6 m).");
  assert.equal(await page.locator(".study-chart circle").count(), 2);
  await expectAccessible(page);

  await page.getByRole("button", { name: "Use: 1" }).press("Enter");
  await page.getByRole("button", { name: "In use: 1" }).waitFor();
  assert.match(await headline(page), /Buy 4 × 6000 mm/);
  assert.equal(await planned(page), "feasible");

  await page.locator("input[id^=parts-0-]").evaluateAll((cells) => cells.find((cell) => cell.value === "3000").select());
  await page.keyboard.type("2900");
  await page.locator(".study").waitFor({ state: "detached" });
});

test("the five methods are compared, in Portuguese too", { locale: "pt-BR" }, async ({ page, site }) => {
  await openJob(page, site, TWO_REMNANTS);
  await ask(page, "Comparar métodos");
  assert.deepEqual(await column(page, 0), ["Maior primeiro (FFD)", "RAG R2", "Modelo 1", "Modelo 2", "Exato"]);
  assert.deepEqual(await column(page, 1), ["2", "2", "2", "2", "2"]);
  assert.match(await page.locator(".study-notes").innerText(), /o limite subiu para 2/);
  await expectAccessible(page);
});

test("Stop ends a study's worker and keeps the rows so far", async ({ page, site }) => {
  await openJob(page, site, HARD);
  await page.getByRole("button", { name: "Compare methods" }).click();
  await page.getByRole("button", { name: "The paper's experiments" }).click();
  await page.locator(".study-table tbody tr").first().waitFor();
  const ended = Promise.any(page.workers().map((worker) => worker.waitForEvent("close")));
  await page.locator(".study").getByRole("button", { name: "Stop" }).click();
  await ended;
  assert.match(await page.locator("[data-study-status=stopped] .study-verdict").innerText(), /Stopped after \d+ of 267 steps/);
  assert.equal(await page.locator(".study-table tbody th").first().textContent(), "Longest first (FFD)");
});

test("a study whose worker can't load says so, and runs again", { expectErrors: true }, async ({ page, context, site }) => {
  await openJob(page, site, TWO_REMNANTS);
  await context.route("**/study*.wasm", (route) => route.abort());
  await page.getByRole("button", { name: "How many remnants?" }).click();
  await page.locator("[data-study-status=failed]").waitFor();
  await context.unrouteAll();
  assert.match(await ask(page, "Run again"), /cap of 2/);
});

test("the example order book runs three ways, and says what is worth keeping", async ({ page, site }) => {
  await page.goto(site.url);
  await page.locator("nav").getByText("Order book").click();
  await expectAccessible(page);
  assert.match(await ask(page, "Try the example"), /Keeping remnants from job to job saves [1-9]/);
  assert.equal((await column(page, 0)).length, 12);
  await expectAccessible(page);

  assert.match(await ask(page, "What is worth keeping?"), /Keep pieces of \d+ mm or more[^]*rests on 12 jobs/);
  await expectAccessible(page);
  const shortest = await page.locator("tr.marked th").textContent();
  await page.locator(".study-chart circle.marked").click();

  await page.locator("nav").getByText("Plan", { exact: true }).click();
  assert.equal(`${await page.getByLabel("Shortest piece worth keeping").first().inputValue()} mm`, shortest);
});

async function saveTwoJobs(page, site) {
  for (const [name, length] of [["Short", 2000], ["<b>Long</b>", 3500]]) {
    await page.goto("about:blank");
    await openJob(page, site, { name, settings: { min_remnant: 300 }, parts: parts([length, 1]), stock: STOCK });
    await page.getByRole("button", { name: "Save", exact: true }).click();
    await page.locator(".toast", { hasText: "Saved" }).waitFor();
  }
}

test("a stored order of version 1 opens, and one of a later version is left as it is", async ({ page, site }) => {
  await saveTwoJobs(page, site);
  const open = async (order) => {
    await page.evaluate((order) => localStorage.setItem("retalho.order-book", order), order);
    await page.reload();
    await page.locator("nav").getByText("Order book").click();
    await page.locator(".book-jobs").waitFor();
    return page.locator(".book-jobs label").evaluateAll((all) => all.map((one) => [one.textContent, one.control.checked]));
  };
  assert.deepEqual(await open("v1 2 -1"), [["<b>Long</b>", true], ["Short", false]]);
  assert.deepEqual(await open("v2 ?"), [["Short", true], ["<b>Long</b>", true]]);
  await page.getByRole("checkbox", { name: "Short" }).uncheck();
  assert.equal(await page.evaluate(() => localStorage.getItem("retalho.order-book")), "v2 ?");
});

test("saved jobs are put in order and planned, and the rack is not touched", async ({ page, site }) => {
  await saveTwoJobs(page, site);
  await page.locator("nav").getByText("Order book").click();
  await page.getByRole("button", { name: "Move <b>Long</b> earlier" }).click();
  await page.reload();
  await page.locator("nav").getByText("Order book").click();
  const stored = () => page.evaluate(() => JSON.stringify(localStorage));
  const before = await stored();

  assert.match(await ask(page, "Plan in order"), /saves 6 m, or 50%/);
  assert.deepEqual(await column(page, 0), ["1. <b>Long</b>", "2. Short"]);
  assert.deepEqual(await column(page, 1), ["1 × 6000 mm", "Nothing to buy"]);
  await expectAccessible(page);
  assert.match(await ask(page, "What is worth keeping?"), /Too few jobs to tell/);
  assert.equal(await stored(), before);

  await ask(page, "Plan in order");
  await page.getByRole("button", { name: "Open: All together" }).click();
  await planned(page);
  assert.match(await page.locator("#plan").textContent(), /<b>Long<\/b>[^]*Short/);
});
