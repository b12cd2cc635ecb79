import assert from "node:assert/strict";
import { PHONE, becomes, cell, expectAccessible, headline, jobLink, openJob, planned, test } from "./harness.mjs";
import { SMALL, hardJob, manyPatterns } from "./jobs.mjs";

test("#job= opens and solves a job, whose names stay text, and leaves the draft alone", async ({ page, site }) => {
  await openJob(page, site, SMALL);
  const parts = [{ label: "<b>Leg</b>", material: "<i>Oak</i>", length: 720, quantity: 4 }];
  await page.goto(jobLink(site, { parts, stock: [{ length: 3000 }] }));
  await page.locator(".bar-key", { hasText: "<b>Leg</b>" }).waitFor();
  assert.equal(await planned(page), "optimal");
  assert.ok((await page.locator(".bar-svg text").allTextContents()).includes("<b>Leg</b>"));
  assert.match(await page.locator(".material").textContent(), /^<i>Oak<\/i>/);
  assert.equal(await page.locator("#plan i, .bar-key b").count(), 0);
  await page.getByRole("button", { name: "Back to my job" }).click();
  await becomes(cell(page, "parts", 0, 2), "Leg");
  await page.waitForURL(site.url);
});

test("a bad link names its fault", async ({ page, site }) => {
  await page.goto(jobLink(site, { parts: [{ lenght: 5 }], stock: [] }));
  await page.locator(".toast.bad", { hasText: /Part row 1: unknown key “lenght”/ }).waitFor();
  await page.goto(`${site.url}#job=%7B%2`);
  await page.locator(".toast.bad", { hasText: "damaged or cut short" }).waitFor();
  await expectAccessible(page);
});

for (const [screen, options] of [["desktop", {}], ["phone", PHONE]]) {
  test(`each example is proven, and accessible on a ${screen}`, options, async ({ page, site }) => {
    await page.goto(site.url);
    await page.getByText("Your cutting plan appears here").waitFor();
    await expectAccessible(page);
    for (const name of ["Aircraft tubes", "Timber frame in inches", "Steel gate"]) {
      await page.getByRole("button", { name: "New", exact: true }).click();
      await page.locator(".menu-list").getByRole("button", { name }).click();
      await becomes(page.getByLabel("Job name"), name);
      await planned(page);
      await page.locator("[data-plan-status=optimal]").or(page.getByRole("button", { name: "Search longer" })).click();
      assert.equal(await planned(page), "optimal", name);
    }
    await page.locator(".toast .square").click({ timeout: 1000 }).catch(() => {});
    await page.getByText("Details", { exact: true }).click();
    await page.getByText("More settings").click();
    await page.evaluate(() => scrollTo(0, 0));
    await expectAccessible(page);
  });
}

test("a partial plan says why each piece is uncut", async ({ page, site }) => {
  const parts = [1200, 995, 600, 610].map((length) => ({ length }));
  await openJob(page, site, { settings: { trim_start: 10 }, parts, stock: [{ length: 1000, quantity: 1 }] });
  assert.match(await headline(page), /3 pieces not cut/);
  assert.match(await page.locator(".answer .banner.bad").textContent(), /longer than any bar.*because of the trim.*ran out/);
});

test("a long search shows its best so far, stops with it, and goes on", async ({ page, site }) => {
  await page.goto(jobLink(site, hardJob()));
  await page.locator(".headline").waitFor();
  const [stop, longer] = ["Stop", "Search longer"].map((name) => page.getByRole("button", { name, exact: true }));
  await planned(page);
  const cost = async () => Number((await headline(page)).match(/cost ([\d.]+)/)[1]);
  const before = await cost();
  await longer.click();
  await page.locator("[data-plan-status=solving]").getByText(/searching · [1-9]\d* s/).waitFor();
  await page.getByText(/No plan can be more than [\d.]+% better/).waitFor();
  await stop.click();
  assert.equal(await page.locator("#plan").getAttribute("data-plan-status"), "feasible");
  assert.ok((await cost()) <= before);
  assert.equal(await page.locator(".stale").count(), 0);
  await longer.waitFor();
});

test("a new job replaces a running search, whose answer never shows", async ({ page, site }) => {
  await page.goto(jobLink(site, hardJob()));
  await page.locator(".headline").waitFor();
  await page.goto(jobLink(site, SMALL));
  await page.locator("[data-plan-status=optimal]").waitFor();
  assert.equal(await headline(page), "Buy 2 × 1000 mm · 0% scrap");
});

const BROKEN = { expectErrors: true };

test("a worker that fails to load gives a message, and is replaced", BROKEN, async ({ page, site }) => {
  site.refuse = /worker_bg\.wasm/;
  await page.goto(jobLink(site, SMALL));
  await page.getByText("could not load. Your job is safe").waitFor();
  site.refuse = null;
  await tryUntilPlanned(page);
});

test("a worker that crashes gives a message, and is replaced", BROKEN, async ({ page, site }) => {
  await openJob(page, site, SMALL);
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function () {
      Worker.prototype.postMessage = post;
      setTimeout(() => this.dispatchEvent(new ErrorEvent("error")));
    };
  });
  await cell(page, "parts", 0, 1).fill("3");
  await page.getByText("could not load. Your job is safe").waitFor();
  await tryUntilPlanned(page);
});

/** A spare worker that was refused its file may fail one more try. */
async function tryUntilPlanned(page) {
  const [again, proven] = [page.getByRole("button", { name: "Try again" }), page.locator("[data-plan-status=optimal]")];
  for (let tries = 0; tries < 2 && !(await proven.count()); tries++) {
    await again.click();
    await again.or(proven).first().waitFor();
  }
  assert.equal(await proven.count(), 1);
}

test("several materials are solved in several workers", async ({ page, site }) => {
  const { parts, ...job } = hardJob(800);
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.asked = [];
    Worker.prototype.postMessage = function (request) {
      if (request.startsWith("solve exact")) window.asked.push(this);
      post.call(this, request);
    };
  });
  await page.goto(jobLink(site, { ...job, parts: parts.map((part, row) => ({ ...part, material: `M${row % 2}` })) }));
  await page.waitForFunction(() => window.asked.length === 2);
  assert.equal(await page.evaluate(() => new Set(window.asked).size), 2);
});

test("another method can be chosen under Details", async ({ page, site }) => {
  await openJob(page, site, SMALL);
  await page.getByText("Details", { exact: true }).click();
  await page.getByLabel(/^Method/).selectOption("Longest first (FFD)");
  await planned(page);
  assert.match(await headline(page), /^Buy 3 × 1000 mm/);
  await page.getByLabel(/^Method/).selectOption("Published Model 2");
  await planned(page);
  assert.match(await headline(page), /^Buy 2 × 1000 mm/);
});

test("a plan of 1,000 patterns draws those near the screen, down to the last", async ({ page, site }) => {
  await page.goto(jobLink(site, manyPatterns()));
  await planned(page);
  assert.match(await headline(page), /^Buy 1000 × 6000 mm/);
  const last = page.locator(".stretch").nth(199);
  await last.scrollIntoViewIfNeeded();
  await last.locator(".pattern").nth(4).waitFor();
  assert.ok((await page.locator(".pattern").count()) < 150);
});
