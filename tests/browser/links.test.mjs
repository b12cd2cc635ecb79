import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { PHONE, cell, expectAccessible, openJob, planned, test } from "./harness.mjs";
import { download, openWith, press, sample, shopWith, storedText, toast, tubeJob } from "./shop.mjs";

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

const bars = (page) => page.locator(".bar-key").allTextContents();

test("a link of 30 parts is short, decodes from its QR code, and shows the same plan in a clean profile", async ({ page, context, site, newProfile }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openWith(page, site, shopWith([["40x40x2", 2900], ["40x40x2", 1234], ["Oak", 3000]]));
  await openJob(page, site, jobOf(30));
  await page.locator(".shopping", { hasText: "R-0001" }).waitFor();
  const link = await share(page);
  assert.ok(link.startsWith(`${site.url}#plan=1.`) && link.length <= 2000, link);
  await page.getByText("Link copied").waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), link);
  const input = await page.locator(".share-qr").screenshot();
  assert.equal(execFileSync("zbarimg", ["--quiet", "--raw", "--nodbus", "png:-"], { input, encoding: "utf8" }).trim(), link);
  await expectAccessible(page);

  const receiver = await (await newProfile()).newPage();
  await receiver.goto(link);
  await planned(receiver);
  assert.ok((await bars(page)).length > 5);
  assert.deepEqual(await bars(receiver), await bars(page));
  assert.equal(await receiver.locator(".shopping").textContent(), await page.locator(".shopping").textContent());
  assert.equal(await receiver.evaluate(() => localStorage.length), 0);
});

test("the frozen link shows its own bars, and leaves rack and draft alone", PHONE, async ({ page, site }) => {
  const shop = shopWith([["Tube", 3000]]);
  await openWith(page, site, shop);
  await openJob(page, site, tubeJob("Mine", 777));
  await page.goto(`${site.url}#${(await sample("link-1.txt")).trim()}`);
  await page.locator(".shopping", { hasText: "R-0042" }).waitFor();
  await planned(page);
  assert.equal((await bars(page)).length, 4);
  await share(page);
  await expectAccessible(page);

  await page.goto(site.url);
  await planned(page);
  assert.equal(await cell(page, "parts", 0).inputValue(), "777");
  assert.equal(await storedText(page), shop);
});

test("a linked plan is called proven only once it is proven there", async ({ page, site, newProfile }) => {
  assert.equal(await openJob(page, site, tubeJob("A", 2000, 2500)), "optimal");
  const link = await share(page);
  for (const [refuse, status] of [[/worker_bg\.wasm/, "feasible"], [null, "optimal"]]) {
    site.refuse = refuse;
    const receiver = await (await newProfile()).newPage();
    await receiver.goto(link);
    assert.equal(await planned(receiver), status);
  }
});

test("a link that is cut short, damaged or of a later version says so", async ({ page, site }) => {
  const fragment = (await sample("link-1.txt")).trim();
  for (const [spoiled, words] of [
    [fragment.slice(0, 120), "cut short"],
    [fragment.replace("UG9y", "UG8y"), "is damaged"],
    [fragment.replace("=1.", "=2."), "later version"],
  ]) {
    await page.goto(`${site.url}#${spoiled}`);
    await toast(page, words);
  }
  assert.equal(await page.locator(".headline").count(), 0);
});

test("a job too large for a QR code is offered as a file that leads to its plan", async ({ page, site, newProfile }) => {
  const parts = Array.from({ length: 600 }, (_, row) => ({ label: Math.sin(row + 1).toString(36), length: 3000 }));
  await openJob(page, site, { name: "Large", parts, stock: [{ length: 6000 }] });
  await share(page);
  await page.getByText("too large for a QR code").waitFor();
  const file = await download(page, "Save as a file");
  const receiver = await (await newProfile()).newPage();
  await receiver.setContent(file.text);
  await receiver.getByRole("link").click();
  await receiver.locator(".headline", { hasText: "Buy 300 × 6000 mm" }).waitFor();
});
