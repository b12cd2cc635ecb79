// The questions under a plan, and the order book.
import { BROKEN, PHONE, PORTUGUESE, expect, expectAccessible, headline, openJob, planned, test } from "./harness.mjs";
import { saveJobs, show, showOrderBook, storedLog } from "./shop.mjs";

const parts = (...rows) => rows.map(([length, quantity]) => ({ length, quantity }));
const STOCK = [{ length: 6000 }];

/** Two bars that each leave 1800, and no way to gather the two. */
const TWO_REMNANTS = { settings: { kerf: 0, min_remnant: 300 }, parts: parts([4200, 2]), stock: STOCK };

/** Three bars in two patterns, or four bars that are all alike. */
const ONE_MORE_BAR = { settings: { kerf: 0, min_remnant: 300 }, parts: parts([3000, 4], [1500, 4]), stock: STOCK };

/** Sixty lengths: far more than the paper's models can finish. */
const HARD = { parts: Array.from({ length: 60 }, (_, row) => ({ length: 211 + ((row * 389) % 997) })), stock: STOCK };

async function ask(page, name, verdict = /./) {
  await page.getByRole("button", { name, exact: true }).click();
  await expect(page.locator("[data-study-status=done] .study-verdict")).toHaveText(verdict);
}

function column(page, index) {
  return page.locator(`.study-table:nth-last-child(2) tbody tr > :nth-child(${index + 1})`);
}

test("a cap is adopted from its chart, and undone", async ({ page, site }) => {
  await openJob(page, site, TWO_REMNANTS);
  await ask(page, "How many remnants?", /cap of 2 remnants is enough: loss falls from 3600 mm to 0 mm/);
  await expect(column(page, 1)).toHaveText(["3600 mm", "1800 mm", "0 mm", "0 mm", "0 mm"]);
  await expect(page.getByRole("button", { name: "In use: 1" })).toBeVisible();
  await expectAccessible(page);

  await page.locator(".study-chart circle.marked").first().click();
  await expect(page.getByRole("button", { name: "In use: 2" })).toBeVisible();
  await planned(page, "optimal");
  await page.locator(".toast").getByRole("button", { name: "Undo" }).click();
  await expect(page.getByRole("button", { name: "In use: 1" })).toBeVisible();
});

test("fewer saw settings are adopted by keyboard, and a new job closes the study", PHONE, async ({ page, site }) => {
  await openJob(page, site, ONE_MORE_BAR);
  await expect(headline(page)).toHaveText(/Buy 3 × 6000 mm/);
  await ask(page, "Fewer saw settings?", "1 pattern instead of 2, for one more bar (+6 m).");
  await expect(page.locator(".study-chart circle")).toHaveCount(2);
  await expectAccessible(page);

  await page.getByRole("button", { name: "Use: 1" }).press("Enter");
  await expect(page.getByRole("button", { name: "In use: 1" })).toBeVisible();
  await expect(headline(page)).toHaveText(/Buy 4 × 6000 mm/);
  await planned(page, "feasible");

  await page.locator("input[id^=parts-0-]").evaluateAll((cells) => cells.find((cell) => cell.value === "3000").select());
  await page.keyboard.type("2900");
  await expect(page.locator(".study")).toHaveCount(0);
});

test("the five methods are compared, in Portuguese too", PORTUGUESE, async ({ page, site }) => {
  await openJob(page, site, TWO_REMNANTS);
  await ask(page, "Comparar métodos");
  await expect(column(page, 0)).toHaveText(["Maior primeiro (FFD)", "RAG R2", "Modelo 1", "Modelo 2", "Exato"]);
  await expect(column(page, 1)).toHaveText(["2", "2", "2", "2", "2"]);
  await expect(page.locator(".study-notes")).toHaveText(/o limite subiu para 2/);
  await expectAccessible(page);
});

test("Stop ends a study's worker and keeps the rows so far", async ({ page, site }) => {
  await openJob(page, site, HARD);
  await page.getByRole("button", { name: "Compare methods" }).click();
  await page.getByRole("button", { name: "The paper's experiments" }).click();
  await expect(page.locator(".study-table tbody tr").first()).toBeVisible();
  const ended = Promise.any(page.workers().map((worker) => worker.waitForEvent("close")));
  await page.locator(".study").getByRole("button", { name: "Stop" }).click();
  await ended;
  await expect(page.locator("[data-study-status=stopped] .study-verdict")).toHaveText(/Stopped after \d+ of 267 steps/);
  await expect(page.locator(".study-table tbody th").first()).toHaveText("Longest first (FFD)");
});

test("a study whose worker can't load says so, and runs again", BROKEN, async ({ page, context, site }) => {
  await openJob(page, site, TWO_REMNANTS);
  await context.route("**/study*.wasm", (route) => route.abort());
  await page.getByRole("button", { name: "How many remnants?" }).click();
  await expect(page.locator("[data-study-status=failed]")).toBeVisible();
  await context.unrouteAll();
  await ask(page, "Run again", /cap of 2/);
});

test("the example order book runs every way, and says what is worth keeping", async ({ page, site }) => {
  await page.goto(site.url);
  await showOrderBook(page);
  await expectAccessible(page);
  await ask(page, "Try the example", /Looking ahead saves [1-9]/);
  await expect(column(page, 0)).toHaveCount(12);
  await expectAccessible(page);

  await ask(page, "What is worth keeping?", /Keep pieces of \d+ mm or more[^]*rests on 12 jobs/);
  await expectAccessible(page);
  const shortest = await page.locator("tr.marked th").textContent();
  await page.locator(".study-chart circle.marked").click();

  await page.locator("nav").getByText("Plan", { exact: true }).click();
  expect(`${await page.getByLabel("Shortest piece worth keeping").first().inputValue()} mm`).toBe(shortest);
});

test("saved jobs are put in order and planned, and the shop is not touched", async ({ page, site }) => {
  const job = (name, length) => ({ name, settings: { kerf: 0, min_remnant: 300 }, parts: parts([length, 1]), stock: STOCK });
  await saveJobs(page, site, job("Short", 2000), job("<b>Long</b>", 3500));
  await show(page, "Jobs");
  for (const name of ["Short", "<b>Long</b>"]) await page.getByRole("checkbox", { name }).check();
  await page.getByRole("button", { name: "Move <b>Long</b> earlier" }).click();
  await expect(page.locator(".ticked-jobs li")).toHaveText(["<b>Long</b>", "Short"]);
  await page.reload();
  await showOrderBook(page);
  const before = await storedLog(page);

  await ask(page, "Plan in order", /saves nothing over a careful operator/);
  await expect(column(page, 0)).toHaveText(["1. <b>Long</b>", "2. Short"]);
  await expect(column(page, 1)).toHaveText(["1 × 6000 mm", "Nothing to buy"]);
  await expectAccessible(page);
  await ask(page, "What is worth keeping?", /Too few jobs to tell/);
  expect(await storedLog(page)).toBe(before);
});
