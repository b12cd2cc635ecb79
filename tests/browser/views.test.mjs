// Every view and dialog, as `expectFinished` checks them.
import { PHONE, cell, expect, jobLink, openJob, planned, test } from "./harness.mjs";
import { expectFinished, findLayoutFaults } from "./layout.mjs";
import { markAsCut, openWith, pickBackup, press, sample, saveJobs, shopWith, show, showOrderBook, tubeJob } from "./shop.mjs";

const TUBE = "Square tube 40x40x2";
const RACK = shopWith([[TUBE, 2450, "Upper shelf, left"], [TUBE, 310], ["Flat bar 50x5", 1875.5, "B2"], ["Oak", 900]]);

/** Has every column, a mitre, a piece that no bar holds, and a material with settings of its own. */
const FULL = {
  name: "Gates and railings for the north yard",
  settings: { kerf: 2.5, min_remnant: 300, trim_start: 10, price_per_cut: 0.4 },
  materials: { [TUBE]: { depth: 40, turn: "any", weight: 2.31 } },
  parts: [
    { label: "Top and bottom rail", material: TUBE, length: 1850.5, quantity: 4, angles: [45, 45] },
    { label: "Stile", material: TUBE, length: 1200, quantity: 3, angles: [22.5, -45] },
    { label: "Strap", material: "Flat bar 50x5", length: 410, quantity: 12 },
    { label: "Handrail", material: "Flat bar 50x5", length: 12500 },
  ],
  stock: [
    { material: TUBE, length: 6000, price: 1042.5 },
    { material: "Flat bar 50x5", length: 6000, price: 18 },
    { label: "Behind the saw", material: TUBE, length: 1400, quantity: 1, remnant: true },
  ],
};

/** Opens a dialog or a menu, checks it, and closes it. */
async function look(page, name, open) {
  await open();
  await expect(page.locator("dialog[open], .menu-list:visible")).toBeVisible();
  await expectFinished(page, name);
  await page.keyboard.press("Escape");
}

async function study(page, question) {
  await press(page, question);
  await expect(page.locator("[data-study-status=done]")).toBeVisible();
}

test("the check finds each kind of fault", async ({ page }) => {
  await page.setContent(`<button style="width: 40px; white-space: nowrap">Unbreakable</button>
    <p style="width: 40px; overflow-wrap: anywhere">Unbreakable</p>
    <input style="width: 40px" placeholder="Unbreakable">
    <div style="overflow: auto"><hr style="width: 9000px"></div>`);
  const kinds = (await page.evaluate(findLayoutFaults)).map((fault) => fault.split(":")[0]);
  expect(kinds).toEqual(["out of its box", "split", "clipped", "scrolls sideways", "off the screen"]);
});

test("the empty views, an example in inches and a list's preview", PHONE, async ({ page, site }) => {
  await page.goto(site.url);
  await expectFinished(page, "welcome");
  await look(page, "new", () => press(page, "New"));
  for (const view of ["Rack", "Jobs"]) {
    await show(page, view);
    await expectFinished(page, `empty ${view}`);
  }
  await show(page, "Plan");
  await cell(page, "parts", 0).fill("1200");
  await expect(page.getByText("How long are your bars?")).toBeVisible();
  await expectFinished(page, "no bars");
  await press(page, "New");
  await press(page, "Timber frame in inches");
  await planned(page);
  await expectFinished(page, "inches");
  await look(page, "unit", () => page.getByLabel("Unit").selectOption("mm"));
  await look(page, "import", async () => {
    const buffer = Buffer.from("Gate\nName;Length;Qty;Section\nRail;1.250;4;40x40\nStile;long;2;40x40\nTotal;;6;\n");
    await page.locator(".editor input[type=file]").first().setInputFiles({ name: "gate.csv", mimeType: "text/csv", buffer });
    await expect(page.locator(".preview table")).toBeVisible();
  });
  await look(page, "import with a question", async () => {
    const list = "Frame\nCode,Length 250,Length 300,Qty\nKS204,430,480,4\nKS310,600,650,2\nKS204,900,950,1\nM8 bolt,40,40,6";
    await page.locator(".editor [type=file]").first().setInputFiles({ name: "frame.csv", mimeType: "text/csv", buffer: Buffer.from(list) });
    await expect(page.locator(".question")).toBeVisible();
  });
});

test("a job that uses everything, and its dialogs", PHONE, async ({ page, site }) => {
  await page.goto(jobLink(site, FULL));
  await expect(page.getByRole("button", { name: "Splice…" })).toBeVisible();
  await planned(page);
  await page.locator("details").evaluateAll((all) => all.forEach((details) => (details.open = true)));
  await expectFinished(page, "full job");
  await look(page, "ends", () => cell(page, "parts", 1, 4).click());
  for (const name of ["Splice…", "Share", "Download", "Print"]) await look(page, name, () => press(page, name));
  await look(page, "labels", () => press(page, "Print").then(() => press(page, "Labels…")));
});

test("the saw, the rack and the saved jobs", PHONE, async ({ page, site }) => {
  await openWith(page, site, RACK);
  await openJob(page, site, { ...FULL, parts: FULL.parts.slice(0, 3) });
  await press(page, "Save");
  await press(page, "Cut at the saw");
  await page.locator(".saw-pieces button").first().click();
  await expectFinished(page, "saw");
  await press(page, "Spoiled a piece");
  await page.locator(".saw-pieces button").last().click();
  await expectFinished(page, "spoiled");
  await page.keyboard.press("Escape");
  await look(page, "mark as cut", () => press(page, "Mark as cut"));
  await markAsCut(page);
  await expectFinished(page, "cut");
  await show(page, "Rack");
  await expectFinished(page, "rack");
  for (const name of ["Add a remnant", "Paste a list"]) await look(page, name, () => press(page, name));
  await show(page, "Jobs");
  await expectFinished(page, "jobs");
  await showOrderBook(page);
  await expectFinished(page, "order book");
});

test("several jobs, a revision and a conflict", PHONE, async ({ page, site }) => {
  await openWith(page, site, RACK);
  await saveJobs(page, site, { ...FULL, parts: FULL.parts.slice(0, 3) }, tubeJob("Rail", 2000), tubeJob("Posts", 5000, 4500, 4000));
  await press(page, "Cut at the saw");
  await press(page, "Tick all");
  await expect(page.locator(".saw-progress")).toHaveText("1 of 3 cut");
  await page.keyboard.press("Escape");
  for (const [row, length] of [[0, "900"], [3, "1200"]]) await cell(page, "parts", row).fill(length);
  await expect(page.locator(".revision")).toContainText("1200");
  await planned(page);
  await expectFinished(page, "revision");
  await show(page, "Jobs");
  for (const name of ["Rail", FULL.name]) await page.getByRole("checkbox", { name, exact: true }).check();
  await expectFinished(page, "ticked jobs");
  await look(page, "release", () => press(page, "Plan these 2 jobs").then(() => page.locator(".release-plans").waitFor()));
  await pickBackup(page, await sample("backup-3.json"));
  await press(page, "Merge");
  await expect(page.locator(".conflicts")).toBeVisible();
  await expectFinished(page, "conflicts");
});

test("the studies, and a trouble with storage", PHONE, async ({ page, site }) => {
  await openJob(page, site, tubeJob("", 4200, 4200, 1500));
  await look(page, "save", () => press(page, "Save"));
  for (const question of ["How many remnants?", "Compare methods"]) {
    await study(page, question);
    await expectFinished(page, question.replace("?", ""));
  }
  await showOrderBook(page);
  await study(page, "Try the example");
  await expectFinished(page, "example book");
  await openWith(page, site, "{damaged", "#rack");
  await expect(page.locator(".banner.bad")).toBeVisible();
  await expectFinished(page, "damaged storage");
});

test("receipts, backups, links and stocktaking, on an iPad", PHONE, async ({ page, site }) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "standalone", { value: false });
    Object.defineProperty(navigator, "maxTouchPoints", { value: 5 });
  });
  await openWith(page, site, RACK, "#rack");
  await expect(page.getByText("has storage of its own and starts empty").first()).toBeVisible();
  await look(page, "receipt", async () => page.goto(`${site.url}#${(await sample("receipt-1.txt")).trim()}`));
  await look(page, "merge", async () => pickBackup(page, await sample("backup-3.json")));
  await look(page, "open a link", () => press(page, "Paste or scan a link"));
  await press(page, "Take stock");
  await page.locator("#count-code").fill("R-0001");
  await page.keyboard.press("Enter");
  await expectFinished(page, "stocktaking");
  await look(page, "findings", () => press(page, "Finish"));

  await page.goto(`${site.url}#${(await sample("link-3.txt")).trim()}`);
  await press(page, "Mark as cut");
  await press(page, "Update the rack");
  await expect(page.getByText("Take this receipt back")).toBeVisible();
  await expectFinished(page, "receipt to take back");
});
