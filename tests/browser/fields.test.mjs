import { PHONE, cell, expect, expectAccessible, openJob, planned, test } from "./harness.mjs";
import { expectFinished } from "./layout.mjs";
import { download, press, tubeJob } from "./shop.mjs";

const JOB = {
  settings: { min_remnant: 300 },
  parts: [
    { label: "Rail", length: 2400, fields: { Order: "J2401", "Drawing and its latest revision": "A-17", Finish: "Galvanised, then painted green" } },
    { label: "Post", length: 1200, fields: { Order: "J2402" } },
  ],
  stock: [{ length: 6000 }],
};

test("a job's own columns are shown on request, edited, kept, and come back at the saw and in its CSV", PHONE, async ({ page, site }) => {
  await openJob(page, site, tubeJob("Plain", 1000));
  await expect(page.locator(".own-columns")).toHaveCount(0);

  await openJob(page, site, JOB);
  await expect(page.locator(".own-columns")).toHaveText(["Show 3 more columns"]);
  await expect(page.locator(".grid .own")).toHaveCount(0);
  await press(page, "Show 3 more columns");
  const order = page.getByLabel("Order, part row 1");
  await expect(order).toHaveValue("J2401");
  await expect(order).toBeInViewport({ ratio: 0.9 });
  await expectAccessible(page);
  await expectFinished(page, "fields");

  await order.fill("J9");
  await order.press("ArrowDown");
  await expect(cell(page, "parts", 1, 7)).toBeFocused();
  await press(page, "Hide 3 columns");
  await expect(page.locator(".grid .own")).toHaveCount(0);
  await page.reload();
  await planned(page);

  await press(page, "Download");
  const { text } = await download(page, "Cuts (CSV)");
  expect(text).toMatch(/,Order,Drawing and its latest revision,Finish\r\n.*,J9,A-17,/);
  await press(page, "Cut at the saw");
  await expect(page.locator(".saw-fields")).toHaveText([/^Order: J9 · Drawing/, "Order: J2402"]);
  await expectFinished(page, "fields at the saw");
});
