import { BROKEN, OFFLINE, cell, expect, headline, openJob, planned, test } from "./harness.mjs";
import { SMALL } from "./jobs.mjs";
import { download, press, toast } from "./shop.mjs";

const speak = (page, name) => page.locator(".language select").selectOption(name);
const fetched = (site) => site.requests.flatMap((file) => file.match(/language-(.*)\.txt/)?.[1] ?? []);
const prefer = (page, tags) => page.addInitScript((tags) => Object.defineProperty(navigator, "languages", { value: tags }), tags);

for (const [tag, folder, typed, buy] of [
  ["de-AT", "de", "1.234,5", "1 × 1234,5 mm kaufen"],
  ["fr-CA", "fr", "1 234,5", "Acheter 1 × 1234,5 mm"],
  ["es-ES", "es", "1.234", "Comprar 1 × 1234 mm"],
  ["es-MX", "es", "1,234", "Comprar 1 × 1234 mm"],
]) {
  test(`a browser in ${tag} fetches that language alone, and ${typed} is read its way`, async ({ page, site }) => {
    await prefer(page, ["ja", tag, "en"]);
    await page.goto(site.url);
    await cell(page, "parts", 0).fill("500");
    await cell(page, "stock", 0).fill(typed);
    await planned(page);
    await expect(headline(page).locator("b")).toHaveText(buy);
    expect(fetched(site)).toEqual([folder]);
  });
}

test("offline, a language that was never chosen serves the page and the sheet", OFFLINE, async ({ page, site }) => {
  await openJob(page, site, { ...SMALL, stock: [{ length: 1000, price: 617.25 }] });
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
  site.stop();
  await speak(page, "Deutsch");
  await expect(headline(page)).toContainText("Kosten 1.234,50");
  await page.reload();
  await planned(page);
  await press(page, "Herunterladen");
  expect((await download(page, "Sägeliste (HTML)")).text).toMatch(/Zu kaufen.*1\.234,50/s);
});

test("a language chosen just before a reload is not lost, even if it had yet to arrive", async ({ page, context, site }) => {
  await openJob(page, site, SMALL);
  site.stall = /language-fr/;
  await speak(page, "Français");
  await expect.poll(() => fetched(site)).toContain("fr");
  site.stall = null;
  await page.reload();
  await expect(headline(page)).toHaveText(/^Acheter/);

  const other = await context.newPage();
  await other.goto(site.url);
  await expect(headline(other)).toHaveText(/^Acheter/);
  await speak(other, "Español");
  await expect(headline(other)).toHaveText(/^Comprar/);
  await page.reload();
  await expect(headline(page)).toHaveText(/^Comprar/);
});

test("a language that can't be fetched says so, and the page stays as it was", BROKEN, async ({ page, site }) => {
  await openJob(page, site, SMALL);
  site.refuse = /language-fr/;
  await speak(page, "Français");
  await toast(page, "Français could not be loaded");
  await expect(page.getByLabel("Language")).toHaveValue("English");
  await page.reload();
  await expect(headline(page)).toHaveText(/^Buy/);
  site.refuse = null;
  await speak(page, "Français");
  await expect(headline(page)).toHaveText(/^Acheter/);

  site.refuse = /language-fr/;
  await page.reload();
  await expect(page.getByText("Retalho s’est arrêté")).toBeVisible();
  await expect(page.locator("#app")).toBeEmpty();
});
