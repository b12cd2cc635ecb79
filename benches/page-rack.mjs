// How promptly the built page answers in Chromium with 5,000 remnants on the rack.
//
//   node benches/page-rack.mjs
import { frames, withPage } from "./page-support.mjs";

const REMNANTS = 5000;
const MATERIALS = ["40x40x2", "50x30x2", "Flat 50x8", "IPE 200", "Pine 45x45"];

const remnants = Array.from({ length: REMNANTS }, (_, index) => {
  const length = 300 + ((index * 7919) % 4700);
  return [index + 1, MATERIALS[index % MATERIALS.length], length * 1e6, `Bay ${index % 40}`, "", 1.79e12, "Earlier job"];
});
const counters = { revision: 1, next_code: REMNANTS + 1, next_job: 1, changes_since_backup: 0 };
const holdings = { remnants, jobs: [], tickets: [], usual: [] };
const shop = { format: "retalho-shop", version: 1, ...counters, use_rack: true, holdings, history: [] };
const parts = Array.from({ length: 12 }, (_, row) => ({ material: MATERIALS[row % 2], length: 450 + row * 173, quantity: 3 }));
const job = { version: 1, unit: "mm", settings: { kerf: 3, min_remnant: 300 }, parts, stock: [{ length: 6000 }] };

await withPage(async (page) => {
  await page.evaluate((text) => localStorage.setItem("retalho.shop", text), JSON.stringify(shop));
  await page.reload();
  await page.waitForFunction(() => !("retalho.shop" in localStorage));
  await page.reload();
  await page.locator(".welcome").waitFor();

  /** @param {string} name */
  const press = (name) => page.getByText(name, { exact: true }).first().click();

  await frames(page, "open the rack", () => press("Rack"));
  await frames(page, "scroll", () =>
    page.locator(".rack-list").evaluate(async (list) => {
      for (let frame = 0; frame < 300; frame++) await new Promise(requestAnimationFrame).then(() => list.scrollBy(0, 120));
    }),
  );
  await page.locator("#rack-search").focus();
  await frames(page, "search", () => page.keyboard.type("pine bay 14 >2000", { delay: 120 }));

  await page.evaluate((job) => (location.hash = `job=${encodeURIComponent(job)}`), JSON.stringify(job));
  await page.locator("[data-plan-status=optimal], [data-plan-status=feasible]").waitFor();
  await frames(page, "plan", async () => {
    await page.locator(".guest-banner button").first().click();
    await page.locator(".shopping", { hasText: "R-" }).waitFor();
    await page.locator("[data-plan-status=optimal], [data-plan-status=feasible]").waitFor();
  });
  console.log(`the plan is ${await page.locator("#plan").getAttribute("data-plan-status")}`);
  await frames(page, "mark as cut", async () => {
    await press("Mark as cut");
    await press("Update the rack");
    await page.locator(".cut-done").waitFor();
  });
});
