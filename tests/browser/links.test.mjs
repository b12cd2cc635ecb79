import { execFileSync } from "node:child_process";
import { PHONE, cell, expect, expectAccessible, openJob, planned, test } from "./harness.mjs";
import { download, expectRack, openWith, photograph, press, sample, shopWith, storedLog, toast, tubeJob } from "./shop.mjs";

const NAMES = ["Top rail", "Bottom rail", "Post", "Brace", "Tread support", "Stringer", "Handrail", "Baluster", "Cleat", "Kick plate"];

function jobOf(count) {
  const parts = Array.from({ length: count }, (_, row) => ({
    label: `${NAMES[row % 10]} ${(row * 7919) % 1000}`,
    material: ["40x40x2", "IPE 200 S355", "Flat 50x8"][row % 3],
    length: 311.5 + ((row * row * 37) % 2500),
    quantity: 1 + (row % 3),
  }));
  return { name: "Mezzanine", settings: { kerf: 3, min_remnant: 300 }, parts, stock: [{ length: 6000, price: 42.5 }] };
}

async function share(page) {
  await press(page, "Share");
  return page.locator("#share-link").inputValue();
}

const bars = (page) => page.locator(".bar-key");

test("a link of 30 parts is short, decodes from its QR code, and shows the same plan in a clean profile", async ({ page, context, site, newProfile, browserName }) => {
  if (browserName === "chromium") await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openWith(page, site, shopWith([["40x40x2", 2900], ["40x40x2", 1234], ["Oak", 3000]]));
  await openJob(page, site, jobOf(30));
  await expect(page.locator(".shopping", { hasText: "R-0001" })).toBeVisible();
  const link = await share(page);
  expect(link).toContain(`${site.url}#plan=`);
  expect(link.length).toBeLessThanOrEqual(2000);
  // WebKit gives a simulated click no clipboard.
  if (browserName !== "webkit") {
    await expect(page.getByText("Link copied")).toBeVisible();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  }
  const input = await photograph(page.locator(".share-qr"));
  expect(execFileSync("zbarimg", ["--quiet", "--raw", "--nodbus", "png:-"], { input, encoding: "utf8" }).trim()).toBe(link);
  await expectAccessible(page);

  const receiver = await (await newProfile()).newPage();
  await receiver.goto(link);
  await planned(receiver);
  expect(await bars(page).count()).toBeGreaterThan(5);
  await expect(bars(receiver)).toHaveText(await bars(page).allTextContents());
  expect(await storedLog(receiver)).toBe("");
});

test("a link gives away prices and other remnants only if the sender ticks that", async ({ page, site, newProfile }) => {
  await openWith(page, site, shopWith([["40x40x2", 700]]));
  await openJob(page, site, tubeJob("A", 4000));
  const [plain, receiver] = [await share(page), await (await newProfile()).newPage()];
  await receiver.goto(plain);
  await expect(receiver.locator(".headline")).toContainText("Buy 1 × 6000 mm");
  await expect(receiver.locator("main")).not.toContainText(/42\.50|cost/);

  await page.getByLabel("Include the prices").check();
  await expect(page.locator("#share-link")).not.toHaveValue(plain);
  await receiver.goto(await page.locator("#share-link").inputValue());
  await expect(receiver.locator(".headline")).toContainText("cost 42.50");
});

test("the frozen link shows its own bars, and leaves rack and draft alone", PHONE, async ({ page, site }) => {
  await openWith(page, site, shopWith([["Tube", 3000]]));
  const before = await storedLog(page);
  await openJob(page, site, tubeJob("Mine", 777));
  await page.goto(`${site.url}#${(await sample("link-1.txt")).trim()}`);
  await expect(page.locator(".shopping", { hasText: "R-0042" })).toBeVisible();
  await planned(page);
  await expect(bars(page)).toHaveCount(4);
  expect(await storedLog(page)).toBe(before);
  await share(page);
  await expectAccessible(page);

  await page.goto(site.url);
  await planned(page);
  await expect(cell(page, "parts", 0)).toHaveValue("777");
  await expectRack(page, ["R-0001 3000 mm"]);
});

test("a linked plan is called proven only once it is proven there", async ({ page, site, newProfile }) => {
  await openJob(page, site, tubeJob("A", 2000, 2500), "optimal");
  const link = await share(page);
  for (const [refuse, status] of [[/solver_bg\.wasm/, "feasible"], [null, "optimal"]]) {
    site.refuse = refuse;
    const receiver = await (await newProfile()).newPage();
    await receiver.goto(link);
    await planned(receiver, status);
  }
});

test("a link that is cut short, damaged or of a later version says so", async ({ page, site }) => {
  const fragment = (await sample("link-1.txt")).trim();
  for (const [spoiled, words] of [
    [fragment.slice(0, 120), "cut short"],
    [fragment.replace("UG9y", "UG8y"), "is damaged"],
    [fragment.replace("=1.", "=99."), "later version"],
  ]) {
    await page.goto(`${site.url}#${spoiled}`);
    await toast(page, words);
  }
  await expect(page.locator(".headline")).toHaveCount(0);
});

test("a job too large for a QR code is offered as a file that leads to its plan", async ({ page, site, newProfile }) => {
  const parts = Array.from({ length: 600 }, (_, row) => ({ label: Math.sin(row + 1).toString(36), length: 3000 }));
  await openJob(page, site, { name: "Large", settings: { kerf: 0 }, parts, stock: [{ length: 6000 }] });
  await share(page);
  await expect(page.getByText("too large for a QR code")).toBeVisible();
  const file = await download(page, "Save as a file");
  const receiver = await (await newProfile()).newPage();
  await receiver.setContent(file.text);
  await receiver.getByRole("link").click();
  await expect(receiver.locator(".headline", { hasText: "Buy 300 × 6000 mm" })).toBeVisible();
});
