// On a slow device a user can act before the page has drawn their last step, or run its effects.
import { BUSY, cell, expect, jobLink, openJob, paste, test } from "./harness.mjs";
import { expectRack, openWith, pickBackup, press, shopWith, toast, tubeJob } from "./shop.mjs";

/** Takes these steps with no render between them. Each is a control to click, or a control and its new value. */
async function atOnce(page, ...steps) {
  const held = [];
  for (const [control, value] of steps.map((step) => [step].flat())) held.push([await control.elementHandle(), value]);
  await page.evaluate((steps) => {
    for (const [control, value] of steps) {
      if (value === undefined) control.click();
      else {
        control.value = value;
        for (const kind of ["input", "change"]) control.dispatchEvent(new Event(kind, { bubbles: true }));
      }
    }
  }, held);
}

const button = (page, name) => page.getByRole("dialog").getByRole("button", { name, exact: true });

test("a linked job that is kept as soon as it shows leaves the address", BUSY, async ({ page, site }) => {
  await page.goto(`${site.url}#rack`);
  await expectRack(page, []);
  await page.goto(jobLink(site, tubeJob("A", 4000)));
  const keep = await page.waitForFunction(() => document.querySelector(".guest-banner button"));
  await keep.evaluate((button) => button.click());
  await expect(page).toHaveURL(site.url);
});

test("a job is saved under the whole of its name", async ({ page, site }) => {
  await openJob(page, site, tubeJob("", 4000));
  await press(page, "Save");
  await page.locator("#saved-name").fill("Gat");
  await atOnce(page, [page.locator("#saved-name"), "Gate"], button(page, "Save"));
  await toast(page, "Saved “Gate”");
});

test("a splice has the whole of its lap", async ({ page, site }) => {
  await openJob(page, site, tubeJob("A", 9000));
  await press(page, "Splice…");
  await atOnce(page, [page.getByLabel("Lap at each joint"), "400"], button(page, "Replace with segments"));
  await expect(cell(page, "parts", 1)).toHaveValue("3400");
});

test("labels go on the paper that was last chosen", async ({ page, site, browserName }) => {
  test.skip(browserName === "webkit", "labels are only saved as PDF there");
  await page.addInitScript(() => (window.print = () => {}));
  await openJob(page, site, tubeJob("A", 4000));
  await press(page, "Print");
  await press(page, "Labels…");
  const last = await page.getByLabel("Paper").locator("option").last().textContent();
  await atOnce(page, [page.getByLabel("Paper"), last], button(page, "Print"));
  await expect(page.locator("#paper")).toBeAttached();
  await page.keyboard.press("Escape");
  await press(page, "Print");
  await press(page, "Labels…");
  await expect(page.getByLabel("Paper")).toHaveValue(last);
});

test("a menu that has just closed opens again", async ({ page, site }) => {
  await openJob(page, site, tubeJob("A", 4000));
  await press(page, "Download");
  await expect(page.getByRole("button", { name: "Job (JSON)" })).toBeVisible();
  await atOnce(page, page.locator("#parts-heading"), page.getByRole("button", { name: "Download" }));
  await expect(page.getByRole("button", { name: "Job (JSON)" })).toBeVisible();
});

test("a backup is not merged once Replace is chosen", async ({ page, site }) => {
  await openWith(page, site, shopWith([["Oak", 700]]), "#rack");
  const backup = { ...JSON.parse(shopWith([["Pine", 900]])), format: "retalho-backup" };
  await pickBackup(page, JSON.stringify(backup));
  await expect(button(page, "Merge")).toBeEnabled();
  await atOnce(page, page.getByLabel("Replace"), page.locator("dialog .primary"));
  await expect(page.locator("dialog .out")).toContainText("Oak");
  await press(page, "Restore");
  await expectRack(page, ["R-0001 900 mm"]);
});

test("a stocktaking takes off the missing, if that was last chosen", async ({ page, site }) => {
  await openWith(page, site, shopWith([["Oak", 700]]), "#rack");
  await press(page, "Take stock");
  await press(page, "Finish");
  await atOnce(page, page.getByLabel("Take the missing ones off the rack"), page.locator("dialog .primary"));
  await expectRack(page, []);
});

test("a list is not added as it was read before the last choice", async ({ page, site }) => {
  await page.goto(site.url);
  await paste(cell(page, "parts", 0), "Length;Qty\n1.250;2");
  await page.locator(".answers button", { hasText: "1250" }).click();
  await expect(button(page, "Add")).toBeEnabled();
  await atOnce(page, [page.getByLabel("Lengths are in"), "cm"], button(page, "Add"));
  await expect(page.locator(".preview-summary")).toContainText("1250 cm");
  await expect(cell(page, "parts", 0)).toHaveValue("");
});

test("a press at the saw never ticks a bar that has yet to be shown", async ({ page, site }) => {
  await openJob(page, site, tubeJob("A", 4000, 5000));
  await press(page, "Cut at the saw");
  await atOnce(page, button(page, "Next bar"), page.locator(".saw-pieces button"), button(page, "Tick all"));
  await expect(page.getByText("Bar 2 of 2")).toBeVisible();
  await expect(page.locator(".saw-progress")).toHaveText("0 of 2 cut");
});
